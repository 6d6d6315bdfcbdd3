#include "database/migrations.h"
#include "inspection/core/errors.h"
#include "tests/support/files.h"
#include "tests/support/refusal.h"

namespace lotgate::db {
namespace {

class Database : public testing::Test {
protected:
    test::ScratchFolder folder;
    std::string file = folder.path("lots.db").string();
};

std::int64_t suppliersIn(Connection& connection) {
    return connection.run("SELECT count(*) FROM suppliers").at(0).at(0).number();
}

TEST_F(Database, AQuestionAboutAMissingFileCreatesNothing) {
    Connection connection(file, IfAbsent::UseEmpty);
    EXPECT_EQ(suppliersIn(connection), 0);
    EXPECT_FALSE(std::filesystem::exists(file));
}

TEST_F(Database, AnotherProgramsFileIsRefusedUntouched) {
    const std::string text(5000, 'x');
    folder.write("lots.db", text);
    EXPECT_REFUSED(Connection(file, IfAbsent::Create), "not a Lotgate database");
    EXPECT_EQ(test::contentsOf(file), text);

    const std::string other = folder.path("other.db").string();
    Connection(other, IfAbsent::Create).run("PRAGMA application_id = 0");
    const std::string before = test::contentsOf(other);
    EXPECT_REFUSED(Connection(other, IfAbsent::Create), "not a Lotgate database");
    EXPECT_EQ(test::contentsOf(other), before);
}

TEST_F(Database, MigrationsApplyAllOrNoneAndANewerSchemaIsRefused) {
    Connection connection(file, IfAbsent::Create);
    connection.run("INSERT INTO suppliers (name, name_key) VALUES ('a', 'a')");
    auto later = migrations();
    later.push_back({"CREATE TABLE added (id INTEGER) STRICT"});
    later.push_back({"this is not SQL"});
    EXPECT_THROW(migrate(connection, later), Fault);
    EXPECT_THROW(connection.run("SELECT * FROM added"), Fault);

    later.pop_back();
    migrate(connection, later);
    EXPECT_TRUE(connection.run("SELECT * FROM added").empty());
    EXPECT_EQ(suppliersIn(connection), 1);
    EXPECT_REFUSED(Connection(file, IfAbsent::Create), "newer Lotgate");
}

TEST_F(Database, ATransactionThatIsNotCommittedLeavesNothing) {
    Connection connection(file, IfAbsent::Create);
    {
        const Transaction transaction(connection, Transaction::Mode::Write);
        connection.run("INSERT INTO suppliers (name, name_key) VALUES ('a', 'a')");
    }
    EXPECT_EQ(suppliersIn(connection), 0);
}

TEST_F(Database, RecordsCannotBeOverwrittenOrOrphaned) {
    Connection connection(file, IfAbsent::Create);
    connection.run("INSERT INTO suppliers VALUES (1, ?, ?)", {"", "'; --"});
    EXPECT_EQ(connection.run("SELECT name FROM suppliers").at(0).at(0).text(), "");
    EXPECT_THROW(connection.run("DELETE FROM suppliers"), Fault);
    EXPECT_THROW(connection.run("UPDATE suppliers SET name = 'b'"), Fault);
    EXPECT_THROW(connection.run("INSERT OR REPLACE INTO suppliers VALUES (1, 'b', 'b')"), Fault);
    EXPECT_THROW(connection.run("INSERT INTO draws VALUES (99, 1, 1)"), Fault);
    EXPECT_THROW(connection.run("SELECT ?, ?", {1}), Fault);
}

} // namespace
} // namespace lotgate::db
