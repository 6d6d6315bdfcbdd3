#include "app/station/corrective_actions.h"
#include "app/station/people/accounts.h"
#include "app/station/people/signing_in.h"
#include "app/station/specifications.h"
#include "app/station/switching.h"
#include "app/station/upkeep/upkeep.h"
#include "inspection/core/errors.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

using testing::HasSubstr;

/// `station` is the engineer Wen's, and `floor` one at which no one has signed in.
class People : public StationFixture {
protected:
    void SetUp() override {
        spareTheDisk();
        EXPECT_REFUSED(addAccount(station, {"Li Na", Role::Inspector, "", "li-secret"}), "first account");
        addAccount(station, {"Wen", Role::Engineer, "", "wen-secret"});
        addAccount(station, {"Li Na", Role::Inspector, "B-0042", "li-secret"});
    }

    Instant floorTime = now;
    Station floor{database, db::IfAbsent::Refuse, {"Wen", "bench-2", [this] { return floorTime; }, [] { return 1U; }}};
};

TEST_F(People, OnceThereIsAnEngineerEveryChangeNeedsASignInByNameOrBadge) {
    const ReceiptText receipt{"WC1602A", "S", "L", "5"};
    EXPECT_TRUE(needsSignIn(floor));
    EXPECT_REFUSED(receiveLot(floor, receipt), "sign in");
    EXPECT_REFUSED(floor.setUser("Li Na"), "signing in");
    EXPECT_REFUSED(signIn(floor, "Li Na", "wen-secret"), "name, badge or secret is wrong");
    EXPECT_REFUSED(signIn(floor, "No one", "li-secret"), "name, badge or secret is wrong");
    EXPECT_REFUSED(signIn(floor, "", "wen-secret"), "name, badge or secret is wrong");
    for (const char* const typed : {"li na", "B-0042"}) {
        floor.signOut();
        signIn(floor, typed, "li-secret");
        EXPECT_EQ(receiveLot(floor, receipt).history.at(0).stamp.user, "Li Na");
    }
}

TEST_F(People, WrongTriesMakeAnAccountWaitAtEveryStation) {
    for (int tries = 0; tries < 3; ++tries) {
        EXPECT_REFUSED(signIn(floor, "Li Na", "a guess"), "is wrong");
    }
    const auto another = [&] {
        return Station(database, db::IfAbsent::Refuse, {"x", "bench-3", [this] { return floorTime; }});
    };
    floorTime += std::chrono::seconds(4);
    Station third = another();
    EXPECT_REFUSED(signIn(third, "B-0042", "li-secret"), "wait 1 second");
    floorTime += std::chrono::seconds(1);
    EXPECT_REFUSED(signIn(floor, "Li Na", "a guess"), "is wrong");
    EXPECT_REFUSED(signIn(floor, "Li Na", "li-secret"), "wait 10 seconds");
    signIn(third, "Wen", "wen-secret");
    floorTime += std::chrono::seconds(10);
    signIn(floor, "Li Na", "li-secret");
    EXPECT_REFUSED(signIn(floor, "Li Na", "a guess"), "is wrong");
    signIn(floor, "Li Na", "li-secret");
    EXPECT_EQ(waitAfterWrongTries(1000), std::chrono::minutes(15));
}

TEST_F(People, OnlyAnEngineerMayDoWhatAnEngineerAnswersFor) {
    signIn(floor, "Li Na", "li-secret");
    for (int lot = 0; lot < 10; ++lot) {
        decide(receive("WC1602A", 3200, "L", "Steady"));
    }
    while (!isDiscontinued(station, {"WC1602A", "Poor"})) {
        decide(receive("WC1602A", 5, "L", "Poor"), 1);
    }
    const LotId rejected{11};
    const RequestId request = raiseRequest(floor, rejected, {.owner = "Quality"}).id;
    ReceiptText corrected = textOf(floor.lot(rejected).receipt);
    corrected.lotNumber = "L9";
    std::string standard = catalogueOf(station).specification("WC1602A").text.standard;
    standard.replace(standard.find("revision = \""), 12, "revision = \"B");
    const auto backup = db::writeBackup(floor.connection(), folder.path("backup.db")).file;
    const std::vector<std::function<void(Station&)>> deeds{
        [&](Station& at) {
            disposeLot(at, rejected, {{Action::Release, 5}}, "needed");
        },
        [&](Station& at) {
            disposeLot(at, rejected, {{Action::UseAsIs, 1}, {Action::Return, 4}}, "needed");
        },
        [&](Station& at) { amendUnit(at, rejected, 2, {{spot(50)}}, "missed"); },
        [&](Station& at) { correctReceipt(at, rejected, corrected, "typo"); },
        [&](Station& at) {
            approveSwitch(at, {"Steady", "WC1602A"}, {}, aql::Approval::Reduce, "steady");
        },
        [&](Station& at) {
            closeRequest(at, request, {.cause = "a", .action = "b", .verification = "c"}, Discontinuation::Lift);
        },
        [&](Station& at) { voidLot(at, rejected, "logged twice"); },
        [&](Station& at) {
            addSpecifications(at, {{"b.toml", standard}});
        },
        [&](Station& at) {
            addAccount(at, {"Zhao", Role::Engineer, "", "zhao-secret"});
        },
        [&](Station& at) { changeAccount(at, "Zhao", {.secret = "another"}); },
        [&](Station& at) { restoreBackup(at, {backup}); }};
    for (const auto& deed : deeds) {
        const db::TrailHead before = db::headOf(floor.connection());
        EXPECT_REFUSED(deed(floor), "only an engineer may");
        EXPECT_EQ(db::headOf(floor.connection()), before);
        EXPECT_NO_THROW(deed(station));
    }
    EXPECT_REFUSED(approveSwitch(floor, {"Poor", "WC1602A"}, {}, aql::Approval::CorrectiveAction, "x"),
                   "only an engineer");
    EXPECT_REFUSED(changeAccount(floor, "Li Na", {.role = Role::Engineer, .reason = "x"}), "only an engineer");
    // A socket in the scratch folder, so that a refusal that fails reaches no server of this computer.
    EXPECT_REFUSED(moveRecords(floor, "postgresql:///lots?host=" + folder.path("").string()), "only an engineer");
    EXPECT_NO_THROW(disposeLot(floor, rejected, {{Action::Return, 5}}, {}));
}

TEST_F(People, AChangeToAnAccountHoldsAtOnceWhereItIsSignedIn) {
    const LotId id = receive("WC1602A", 5);
    changeAccount(station, "Li Na", {.role = Role::Engineer, .reason = "qualified"});
    signIn(floor, "Li Na", "li-secret");
    changeAccount(station, "Li Na", {.role = Role::Inspector, .reason = "by mistake"});
    EXPECT_REFUSED(voidLot(floor, id, "x"), "only an engineer");
    changeAccount(floor, "Li Na", {.secret = "her own new one"});
    startLot(floor, id);
    changeAccount(station, "Li Na", {.secret = "a reset one"});
    EXPECT_REFUSED(recordUnit(floor, id, 1, {}), "sign in");
    floor.setAskToSignIn([](Station& at) { signIn(at, "Li Na", "a reset one"); });
    recordUnit(floor, id, 1, {});
    changeAccount(station, "Li Na", {.active = false, .reason = "left"});
    EXPECT_REFUSED(recordUnit(floor, id, 2, {}), "is wrong");
}

TEST_F(People, TheLastEngineerStaysAndNamesAndBadgesStayApart) {
    EXPECT_REFUSED(changeAccount(station, "Wen", {.active = false, .reason = "x"}), "last active engineer");
    EXPECT_REFUSED(changeAccount(station, "Wen", {.role = Role::Inspector, .reason = "x"}), "last active engineer");
    EXPECT_REFUSED(changeAccount(station, "Li Na", {.active = false}), "reason");
    EXPECT_REFUSED(addAccount(station, {"LI  NA", Role::Inspector, "", "a secret"}), "of Li Na already");
    EXPECT_REFUSED(changeAccount(station, "Wen", {.badge = "b-0042"}), "of Li Na already");
    EXPECT_REFUSED(addAccount(station, {"Zhao", Role::Inspector, "", "short"}), "6 to 200");
}

TEST_F(People, NoSecretIsStoredOrLogged) {
    EXPECT_THROW(signIn(floor, "li-secret", ""), Refusal);
    EXPECT_THROW(signIn(floor, "Wen", "wen-secret!"), Refusal);
    const std::string everything = contentsOf(db::writeBackup(station.connection(), folder.path("all.db")).file);
    EXPECT_EQ(everything.find("-secret"), std::string::npos);
    EXPECT_THAT(accountsOf(station).at(0).secretHash, testing::StartsWith("$argon2id$"));
    for (const db::LoggedEvent& each : db::latestEvents(station.connection(), {}, 99)) {
        EXPECT_THAT(each.event.detail, testing::Not(HasSubstr("argon")));
    }
}

} // namespace
} // namespace lotgate::test
