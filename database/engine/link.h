#pragma once

#include "database/engine/location.h"
#include "database/value.h"

#include <memory>

namespace lotgate::db {

/// One opening of a database through QtSql, with the settings that Lotgate relies on. It knows no schema.
/// Throws Fault or one of its kinds, and Refusal for a file that is no database.
class Link {
public:
    /// An empty location gives a SQLite database in memory. A missing file is made.
    explicit Link(const std::string& location);
    ~Link();
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;

    Engine engine() const { return engine_; }

    /// Binds the values to the question marks. On a server, `visit` must not use this link.
    void run(const std::string& sql, const std::vector<Value>& values = {}, const RowVisitor& visit = {});

    std::vector<std::string> columnsOf(const std::string& table);

    /// The connection was lost, or the file was replaced or could not be written: only a new link can mend that.
    bool isSpent() const;

private:
    struct State;

    void openFile();
    void openServer(const std::string& location);
    void close();

    Engine engine_;
    std::unique_ptr<State> state_;
};

} // namespace lotgate::db
