#include "database/backup/copying.h"

#include "database/audit/snapshot.h"
#include "database/engine/placeholders.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <QUuid>
#include <fcntl.h>
#include <unistd.h>

namespace lotgate::db {
namespace {

constexpr int rowsInInsert = 50;

void flushToDisk(const std::filesystem::path& path) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    // Some file systems cannot flush a folder, and say so with EINVAL.
    const bool failed = descriptor < 0 || (fsync(descriptor) != 0 && errno != EINVAL);
    const int cause = errno;
    close(descriptor);
    if (failed) {
        throw Fault(phrase("cannot write %1: %2", path.string(), std::generic_category().message(cause)));
    }
}

void copyTable(Snapshot& snapshot, const std::string& table, Connection& to) {
    const std::size_t columns = to.columnsOf(table).size();
    const std::string one = "INSERT INTO " + table + " VALUES " + placeholders(columns);
    const std::size_t batch = table == "images" ? 1 : rowsInInsert;
    const std::string many = "INSERT INTO " + table + " VALUES " + placeholders(columns, batch);
    std::vector<Value> waiting;
    snapshot.forEachRow(table, [&](Record&& record) {
        if (record.size() != columns) {
            throw Fault(phrase("the columns of the table %1 were changed from outside", table));
        }
        std::ranges::move(std::move(record), std::back_inserter(waiting));
        if (waiting.size() == batch * columns) {
            to.stream(many, waiting);
            waiting.clear();
        }
    });
    for (auto first = waiting.begin(); first != waiting.end(); first += static_cast<std::ptrdiff_t>(columns)) {
        to.stream(one, {first, first + static_cast<std::ptrdiff_t>(columns)});
    }
}

} // namespace

void copyRecords(Connection& from, Connection& to, const Progress& progress) {
    Snapshot snapshot(from, progress);
    for (const std::string& table : snapshot.tables()) {
        copyTable(snapshot, table, to);
    }
}

Progress partOf(const Progress& whole, int from, int to) {
    return whole ? [=](int percent) { whole(from + (percent * (to - from) / 100)); } : Progress();
}

PendingFile::PendingFile(const std::filesystem::path& place)
    : place_(std::filesystem::absolute(place)),
      path_(place_.string() + ".partial-" + QUuid::createUuid().toString(QUuid::Id128).left(8).toStdString()) {
    std::error_code error;
    std::filesystem::create_directories(place_.parent_path(), error);
    if (!error && access(place_.parent_path().c_str(), W_OK) != 0) {
        error.assign(errno, std::generic_category());
    }
    if (error) {
        throw Fault(phrase("cannot write in %1: %2", place_.parent_path().string(), error.message()));
    }
}

PendingFile::~PendingFile() {
    unlink(path_.c_str());
}

void PendingFile::putInPlace() {
    flushToDisk(path_);
    std::error_code error;
    std::filesystem::rename(path_, place_, error);
    if (error) {
        throw Fault(phrase("cannot write %1: %2", place_.string(), error.message()));
    }
    flushToDisk(place_.parent_path());
}

void PendingFile::putInPlaceAs(const std::filesystem::path& other) {
    place_ = std::filesystem::absolute(other);
    putInPlace();
}

} // namespace lotgate::db
