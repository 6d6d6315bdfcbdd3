#pragma once

#include "tests/postgres/databases.h"
#include "tests/qt/process.h"

#include <QJsonArray>
#include <QProcess>
#include <gmock/gmock.h>

namespace lotgate::test {

/// Runs the real program on a new database.
class CliFixture : public testing::Test {
protected:
    QStringList argumentsOf(const QString& command) const {
        return QProcess::splitCommand(command) << "--db" << QString::fromStdString(database.location());
    }

    Finished run(const QString& command) const { return runProgram(LOTGATE_CLI, argumentsOf(command)); }

    QJsonObject json(const QString& command) const {
        const Finished finished = run(command + " --json");
        EXPECT_EQ(finished.status, 0) << command.toStdString() << ": " << finished.errors;
        return finished.json();
    }

    void expectRefused(const QString& command, const char* words) const {
        const Finished finished = run(command);
        EXPECT_EQ(finished.status, 2) << command.toStdString();
        EXPECT_THAT(finished.errors, testing::HasSubstr(words)) << command.toStdString();
    }

    QString path(const char* name) const { return QString::fromStdString(folder.path(name).string()); }

    QString write(const char* name, std::string_view contents) const {
        folder.write(name, contents);
        return path(name);
    }

    ScratchFolder folder;
    ScratchDatabase database;
};

} // namespace lotgate::test
