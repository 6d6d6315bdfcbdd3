#include "database/specification_files.h"

namespace lotgate::db {

void addSpecificationFile(Connection& connection, const SpecificationFile& file, EventId event) {
    connection.run("INSERT INTO specification_files (name, contents, event_id) VALUES (?, ?, ?)",
                   {file.name, file.text, event});
}

std::vector<SpecificationFile> specificationFiles(Connection& connection) {
    std::vector<SpecificationFile> files;
    for (const Record& row : connection.run("SELECT name, contents FROM specification_files ORDER BY id")) {
        files.push_back({row[0].text(), row[1].text()});
    }
    return files;
}

} // namespace lotgate::db
