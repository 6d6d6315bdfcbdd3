#include "database/engine/location.h"
#include "tests/app/cli/cli_fixture.h"

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class UpkeepCommands : public CliFixture {
protected:
    void SetUp() override {
        json("lot add --part WC1602A --supplier S --lot L --quantity 5");
        json("lot record 1 --inspected 2 " + write("f.csv", "unit,criterion\n1,flicker\n"));
    }
};

TEST_F(UpkeepCommands, AReportsHeadIsVerifiedAndAnEditIsNamedAndRestored) {
    json("lot close 1");
    const QString head = json("db verify")["head"].toString();
    for (const char* const name : {"lot.pdf", "lot.csv"}) {
        json("report lot 1 --out " + path(name));
    }
    json("report supplier S --out " + path("card.pdf"));
    for (const std::string& text :
         {textOfPdf(folder.path("lot.pdf")), contentsOf(folder.path("lot.csv")), textOfPdf(folder.path("card.pdf"))}) {
        EXPECT_THAT(text, HasSubstr("Audit trail head " + head.toStdString()));
    }
    EXPECT_EQ(json("db backup " + path("backup.db"))["head"], head);

    tamperWith(database.location(), "UPDATE verdicts SET verdict = 'accepted'");
    const Finished found = run("db verify --json");
    EXPECT_EQ(found.status, 1);
    EXPECT_THAT(found.errors, HasSubstr("lot #1 (WC1602A, L): verdict 1 was edited"));
    EXPECT_EQ(found.json()["problems"][0]["lot_id"], 1);
    EXPECT_EQ(run("db backup " + path("backup.db")).status, 1);

    json("db restore " + path("backup.db"));
    EXPECT_EQ(json("db verify --head " + head)["ok"], true);
    EXPECT_EQ(json("db log --limit 1")["events"][0]["kind"], "restored");
}

TEST_F(UpkeepCommands, AMissingDatabaseIsNotSound) {
    EXPECT_EQ(runProgram(LOTGATE_CLI, {"db", "verify", "--db", path("absent.db")}).status, 2);
    EXPECT_FALSE(std::filesystem::exists(folder.path("absent.db")));
}

TEST_F(UpkeepCommands, BackupsRotateInTheChosenFolder) {
    json("db backups --keep 1 --folder " + path("kept"));
    const QString file = json("db backup")["file"].toString();
    EXPECT_TRUE(file.startsWith(path("kept")));
    EXPECT_EQ(json("db backups")["backups"], QJsonArray{file});
    expectRefused("db backups --keep 0", "--keep");
}

TEST_F(UpkeepCommands, TheCommandLineCannotGoRoundTheAccounts) {
    const QString asWen = " --user Wen --secret-file " + write("wen", "wen-secret\r\n");
    const QString asLi = " --user B-42 --secret-file " + write("li", "li-secret");
    json("user add Wen --role engineer --new-secret-file " + path("wen"));
    expectRefused("user add Li --role engineer --new-secret-file " + path("li"), "sign in with --user");
    json("user add Li --role inspector --badge B-42 --new-secret-file " + path("li") + asWen);
    expectRefused("lot close 1 --user Wen", "sign in with --user");
    expectRefused("lot close 1 --user Wen --secret-file " + path("li"), "secret is wrong");
    EXPECT_THAT(run("lot close 1 --user Wen --secret-file wen-secret").errors, testing::Not(HasSubstr("wen-secret")));
    json("lot close 1" + asLi);
    expectRefused("lot void 1 --reason twice" + asLi, "only an engineer may void");
    json("lot void 1 --reason twice" + asWen);
    EXPECT_EQ(json("lot history 1")["events"][2]["user"], "Li");
    EXPECT_THAT(run("user list --json").output + run("db log").output,
                testing::Not(testing::ContainsRegex("argon|-secret")));
}

TEST_F(UpkeepCommands, TwoScriptsShareALot) {
    EXPECT_EQ(json("lot take 1 --user A")["unit"], 3);
    EXPECT_EQ(json("lot take 1 --user B")["unit"], 4);
    expectRefused("lot record 1 --unit 3 --user B", "unit 3 is with A");
    EXPECT_EQ(json("lot record 1 --unit 4 --user B")["in_hand"][1]["unit"], 5);
    json("lot put-back 1 --user B");
    json("lot take 1 --unit 3 --user C");
    EXPECT_EQ(json("lot record 1 --inspected 5 --user C")["inspected"], 5);
}

TEST_F(UpkeepCommands, TheRecordsMoveToAServerWhosePasswordIsNeverShown) {
    SKIP_ON_SERVER
    const OwnServer server;
    const std::string password = db::serverParameters(server.location()).at("password");
    const auto cli = [&](const QStringList& arguments, int status) {
        const Finished finished = runProgram(LOTGATE_CLI, arguments);
        EXPECT_EQ(finished.status, status) << finished.errors;
        EXPECT_THAT(finished.output + finished.errors, testing::Not(HasSubstr(password)));
        return finished;
    };
    cli({"db", "move", server.location().c_str(), "--db", database.location().c_str()}, 0);
    cli({"lot", "show", "9", "--db", server.location().c_str()}, 2);
    cli({"lot", "list", server.location().c_str()}, 2);
    const QString plain = db::withoutPassword(server.location()).c_str();
    cli({"db", "use", plain, "--password-file", write("wrong", "not it")}, 1);
    cli({"db", "use", plain, "--password-file", write("password", password)}, 0);
    EXPECT_EQ(cli({"lot", "show", "1", "--json"}, 0).json()["inspected"], 2);
    const std::filesystem::path settings = qgetenv("XDG_CONFIG_HOME").toStdString() + "/Lotgate";
    EXPECT_THAT(contentsOf(settings / "Lotgate.conf"), testing::Not(HasSubstr(password)));
    EXPECT_EQ(std::filesystem::status(settings / "server-password").permissions(), std::filesystem::perms(0600));
    cli({"db", "use", "--default"}, 0);
    EXPECT_FALSE(std::filesystem::exists(settings / "server-password"));
}

} // namespace
} // namespace lotgate::test
