#include "database/engine/dialect.h"

#include <QRegularExpression>

namespace lotgate::db {
namespace {

std::vector<std::string> tableOnServer(QString statement, const QString& table) {
    static const QRegularExpression id(R"(\(\s*id BIGINT PRIMARY KEY)");
    // Text is compared byte by byte, as SQLite does, whatever the server's locale.
    for (const auto& [sqlite, postgres] :
         {std::pair{"INTEGER", "BIGINT"}, {"TEXT", R"(TEXT COLLATE "C")"}, {"BLOB", "BYTEA"}, {"STRICT", ""}}) {
        statement.replace(QRegularExpression(QString(R"(\b%1\b)").arg(sqlite)), postgres);
    }
    if (!statement.contains(id)) {
        return {statement.toStdString()};
    }
    // A sequence would leave a gap in the numbers at each failed action. Writers take turns, so this is safe.
    return {QString("CREATE FUNCTION next_id_of_%1() RETURNS BIGINT LANGUAGE plpgsql "
                    "AS 'BEGIN RETURN (SELECT coalesce(max(id), 0) + 1 FROM %1); END'")
                .arg(table)
                .toStdString(),
            statement.replace(id, QString("(id BIGINT PRIMARY KEY DEFAULT next_id_of_%1()").arg(table)).toStdString()};
}

} // namespace

std::vector<std::string> schemaStatementsFor(Connection& connection, const std::string& statement) {
    if (connection.engine() == Engine::Sqlite) {
        return {statement};
    }
    static const QRegularExpression table(R"(^CREATE TABLE (\w+))");
    static const QRegularExpression index(R"(^CREATE INDEX \w+ ON (\w+) \(([^)]*)\)$)");
    static const QRegularExpression trigger(R"(^(CREATE TRIGGER .*) BEGIN SELECT RAISE\(ABORT, ('.*')\); END$)");
    const QString text = QString::fromStdString(statement);
    if (const auto made = table.match(text); made.hasMatch()) {
        return tableOnServer(text, made.captured(1));
    }
    // Every index of SQLite's ends in the row's id, and the queries for the latest row of a kind count on that.
    if (const auto made = index.match(text); made.hasMatch() && !made.captured(2).endsWith(", id") &&
                                             connection.columnsOf(made.captured(1).toStdString()).at(0) == "id") {
        return {(text.chopped(1) + ", id)").toStdString()};
    }
    if (const auto made = trigger.match(text); made.hasMatch()) {
        return {"CREATE OR REPLACE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql "
                "AS 'BEGIN RAISE EXCEPTION ''%'', TG_ARGV[0]; END'",
                (made.captured(1) + " FOR EACH ROW EXECUTE FUNCTION refuse(" + made.captured(2) + ")").toStdString()};
    }
    return {statement};
}

} // namespace lotgate::db
