#include "tests/support/files.h"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace lotgate::test {
namespace {

std::vector<std::string> cellsOf(const std::string& line) {
    std::vector<std::string> cells(1);
    bool quoted = false;
    for (const char letter : line) {
        if (letter == '"') {
            quoted = !quoted;
        } else if (letter == ',' && !quoted) {
            cells.emplace_back();
        } else if (letter != '\r') {
            cells.back() += letter;
        }
    }
    return cells;
}

} // namespace

std::filesystem::path sourcePath(std::string_view relative) {
    return std::filesystem::path(LOTGATE_SOURCE_DIR) / relative;
}

std::filesystem::path sharedPath(std::string_view relative) {
    return sourcePath("../shared") / relative;
}

std::string contentsOf(const std::filesystem::path& file) {
    const std::ifstream stream(file, std::ios::binary);
    if (!stream) {
        throw std::runtime_error("cannot read " + file.string());
    }
    std::ostringstream contents;
    contents << stream.rdbuf();
    return contents.str();
}

std::vector<std::map<std::string, std::string>> rowsOf(const std::filesystem::path& file) {
    std::istringstream lines(contentsOf(file));
    std::string line;
    std::getline(lines, line);
    const auto headings = cellsOf(line);
    std::vector<std::map<std::string, std::string>> rows;
    while (std::getline(lines, line)) {
        const auto cells = cellsOf(line);
        auto& row = rows.emplace_back();
        for (std::size_t column = 0; column < headings.size(); ++column) {
            row[headings[column]] = cells.at(column);
        }
    }
    return rows;
}

ScratchFolder::ScratchFolder() {
    std::string name = (std::filesystem::temp_directory_path() / "lotgate-test-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) {
        throw std::runtime_error("cannot make " + name);
    }
    folder_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

std::filesystem::path ScratchFolder::write(std::string_view name, std::string_view contents) const {
    if (!(std::ofstream(path(name), std::ios::binary) << contents << std::flush)) {
        throw std::runtime_error("cannot write " + path(name).string());
    }
    return path(name);
}

} // namespace lotgate::test
