#include "database/audit/tables.h"
#include "database/audit/verify.h"
#include "database/backup/backup.h"
#include "database/engine/link.h"
#include "database/migrations.h"
#include "tests/postgres/databases.h"
#include "tests/support/fault.h"
#include "tests/support/refusal.h"

#include <set>

namespace lotgate::db {
namespace {

class Database : public testing::Test {
protected:
    static void addSupplier(Connection& connection, const std::string& name) {
        Transaction transaction(connection, Transaction::Mode::Write);
        connection.run("INSERT INTO suppliers (name, name_key) VALUES (?, ?)", {name, name});
        transaction.commit();
    }

    static std::int64_t suppliersIn(Connection& connection) {
        return connection.run("SELECT count(*) FROM suppliers").at(0).at(0).number();
    }

    std::set<std::string> tables() const {
        std::set<std::string> names;
        Link(location).run(test::runsOnServer() ? "SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'"
                                                : "SELECT name FROM sqlite_schema WHERE type = 'table'",
                           {}, [&](const Record& row) { names.insert(row[0].text()); });
        return names;
    }

    /// Empty on a server, which has no file to compare.
    std::string fileBytes() const { return test::runsOnServer() ? "" : test::contentsOf(location); }

    test::ScratchDatabase scratch;
    std::string location = scratch.location();
};

TEST_F(Database, AQuestionAboutMissingRecordsCreatesNothing) {
    Connection connection(location, IfAbsent::UseEmpty);
    EXPECT_EQ(suppliersIn(connection), 0);
    EXPECT_REFUSED(Connection(location, IfAbsent::Refuse), "no records");
    EXPECT_FALSE(std::filesystem::exists(location));
    EXPECT_THAT(tables(), testing::IsEmpty());
}

TEST_F(Database, AnotherProgramsDatabaseIsRefusedUntouched) {
    Link(location).run("CREATE TABLE schema_versions (version INTEGER)");
    const std::string before = fileBytes();
    EXPECT_REFUSED(Connection(location, IfAbsent::Create), "not a Lotgate database");
    EXPECT_THAT(tables(), testing::ElementsAre("schema_versions"));
    EXPECT_EQ(fileBytes(), before);

    const test::ScratchFolder folder;
    const std::string text(5000, 'x');
    EXPECT_REFUSED(Connection(folder.write("notes.db", text), IfAbsent::Create), "not a Lotgate database");
    EXPECT_EQ(test::contentsOf(folder.path("notes.db")), text);
}

TEST_F(Database, MigrationsTakeABackupAndApplyAllOrNoneAndANewerSchemaIsRefused) {
    Connection present(location, IfAbsent::Create);
    addSupplier(present, "a");
    auto later = migrations();
    later.push_back({"CREATE TABLE added (id INTEGER) STRICT", "ALTER TABLE suppliers ADD COLUMN country TEXT",
                     "INSERT INTO suppliers (name, name_key, country) VALUES ('b', 'b', 'CN')"});
    later.push_back({"this is not SQL"});
    EXPECT_THROW(Connection(location, {.schema = later}), Fault);
    EXPECT_FALSE(tables().contains("added"));

    later.pop_back();
    Connection upgraded(location, {.schema = later});
    EXPECT_EQ(suppliersIn(upgraded), 2);
    EXPECT_TRUE(verify(upgraded).isSound());
    Connection backup(backupsIn(usualBackupFolder(location)).at(0), IfAbsent::Refuse);
    EXPECT_EQ(suppliersIn(backup), 1);
    EXPECT_TRUE(verify(backup).isSound());

    const std::string before = fileBytes();
    EXPECT_REFUSED(Connection(location, IfAbsent::Create), "newer Lotgate");
    // A station that was open during the upgrade must stop too.
    EXPECT_REFUSED(addSupplier(present, "c"), "newer Lotgate");
    EXPECT_EQ(suppliersIn(upgraded), 2);
    EXPECT_EQ(fileBytes(), before);
}

TEST_F(Database, AMigrationThatCannotTakeItsBackupChangesNothing) {
    const Connection present(location, IfAbsent::Create);
    std::filesystem::create_directories(usualBackupFolder(location).parent_path());
    std::filesystem::create_symlink("/dev/null", usualBackupFolder(location));
    auto later = migrations();
    later.push_back({"CREATE TABLE added (id INTEGER) STRICT"});
    EXPECT_FAULT(Connection(location, {.schema = later}), "no backup could be taken");
    EXPECT_FALSE(tables().contains("added"));
}

TEST_F(Database, ATransactionThatIsNotCommittedLeavesNothingNotEvenAGapInTheNumbers) {
    Connection connection(location, IfAbsent::Create);
    {
        const Transaction transaction(connection, Transaction::Mode::Write);
        connection.run("INSERT INTO suppliers (name, name_key) VALUES ('a', 'a')");
    }
    EXPECT_EQ(suppliersIn(connection), 0);
    EXPECT_EQ(headOf(connection).number, 0);
    addSupplier(connection, "b");
    EXPECT_EQ(connection.run("SELECT id FROM suppliers").at(0).at(0).number(), 1);
    EXPECT_TRUE(verify(connection).isSound());
}

TEST_F(Database, RecordsCannotBeOverwrittenOrOrphaned) {
    Connection connection(location, IfAbsent::Create);
    const std::string awkward = R"('; -- \' ? $1 :name %s 盈达顺 😀)";
    connection.run("INSERT INTO suppliers VALUES (1, ?, ?)", {"", awkward});
    const Record stored = connection.run("SELECT name, name_key FROM suppliers").at(0);
    EXPECT_EQ(stored[0].text(), "");
    EXPECT_EQ(stored[1].text(), awkward);
    EXPECT_THROW(connection.run("DELETE FROM suppliers"), Fault);
    EXPECT_THROW(connection.run("UPDATE suppliers SET name = 'b'"), Fault);
    EXPECT_THROW(connection.run("INSERT OR REPLACE INTO suppliers VALUES (1, 'b', 'b')"), Fault);
    EXPECT_THROW(connection.run("INSERT INTO draws VALUES (99, 1, 1)"), Fault);
    EXPECT_THROW(connection.run("SELECT ?, ?", {1}), Fault);
}

TEST_F(Database, EveryTableOfRecordsIsAudited) {
    Connection connection(location, IfAbsent::Create);
    std::set<std::string> audited{"audit_trail", "schema_versions", "units_in_hand"};
    for (const AuditedTable& table : auditedTables()) {
        audited.insert(table.name);
        EXPECT_THAT(connection.columnsOf(table.name), testing::IsSupersetOf(table.key)) << table.name;
        if (table.eventQuery != nullptr) {
            EXPECT_NO_THROW(connection.run(table.eventQuery, {Value()})) << table.name;
        }
    }
    EXPECT_EQ(tables(), audited);
}

// The digests are from sha256sum, of the texts that the manual describes.
TEST_F(Database, TheTrailHasTheFormatThatTheManualGives) {
    Connection connection(location, IfAbsent::Create);
    addSupplier(connection, "é");
    const Record entry = connection.run("SELECT * FROM audit_trail").at(0);
    EXPECT_EQ(entry[1].text(), "+suppliers 1 e1c03f70409c61af2711dc667dc1c7bc\n");
    EXPECT_EQ(entry[2].text(), "65843d0f1deec2854922a08234c6cc795e06251ceac081f0c4c58b536c628f33");
}

} // namespace
} // namespace lotgate::db
