#include "tests/postgres/databases.h"

#include "database/engine/link.h"

#include <QProcess>
#include <QUuid>

#include <iostream>

namespace lotgate::test {
namespace {

std::string lineIn(const std::filesystem::path& file) {
    return QString::fromStdString(contentsOf(file)).trimmed().toStdString();
}

std::string sharedServer() {
    const std::filesystem::path state = qgetenv("LOTGATE_TEST_SERVER").toStdString();
    qputenv("PGPASSFILE", (state / "pgpass").c_str());
    return lineIn(state / "url");
}

} // namespace

bool runsOnServer() {
    return qEnvironmentVariableIsSet("LOTGATE_TEST_SERVER");
}

ScratchDatabase::ScratchDatabase() : location_(folder_.path("lots.db").string()) {
    if (runsOnServer()) {
        name_ = "test_" + QUuid::createUuid().toString(QUuid::Id128).toStdString();
        db::Link(sharedServer() + "/postgres").run("CREATE DATABASE " + name_);
        location_ = sharedServer() + "/" + name_;
    }
}

ScratchDatabase::~ScratchDatabase() {
    try {
        if (!name_.empty()) {
            db::Link(sharedServer() + "/postgres").run("DROP DATABASE " + name_ + " WITH (FORCE)");
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
    }
}

void tamperWith(const std::string& location, const std::string& sql) {
    db::Link link(location);
    if (link.engine() == db::Engine::Postgres) {
        link.run("SET session_replication_role = replica");
    } else {
        link.run("PRAGMA foreign_keys = OFF");
        link.run("PRAGMA synchronous = OFF");
        std::vector<std::string> triggers;
        link.run("SELECT name FROM sqlite_schema WHERE type = 'trigger'", {},
                 [&](const db::Record& row) { triggers.push_back(row[0].text()); });
        for (const std::string& trigger : triggers) {
            link.run("DROP TRIGGER " + trigger);
        }
    }
    link.run(sql);
}

OwnServer::OwnServer(const char* verb) {
    control(verb);
}

OwnServer::~OwnServer() {
    try {
        control("stop");
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
    }
}

std::string OwnServer::location() const {
    const std::string entry = lineIn(state_.path("pgpass"));
    return db::withPassword(lineIn(state_.path("url")) + "/postgres", entry.substr(entry.rfind(':') + 1));
}

int OwnServer::port() const {
    return std::stoi(db::serverParameters(location()).at("port"));
}

void OwnServer::control(const char* verb) const {
    if (QProcess::execute(sourcePath("tests/postgres/server").c_str(), {verb, state_.path("").c_str()}) != 0) {
        throw std::runtime_error(std::string("the test server would not ") + verb);
    }
}

} // namespace lotgate::test
