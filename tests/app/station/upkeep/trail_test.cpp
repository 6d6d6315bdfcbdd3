#include "app/station/corrective_actions.h"
#include "database/audit/lines.h"
#include "database/audit/verify.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Trail : public StationFixture {
protected:
    /// Lot #2 is rejected for a spot on unit 1, of which there is a picture.
    void SetUp() override {
        spareTheDisk();
        decide(receive("WC1602A", 5));
        const LotId id = startLot(station, receive("WC1602A", 5, "L2")).id;
        recordUnit(station, id, 1, withPicture("picture", {spot(400)}));
        closeLot(station, id);
        disposeLot(station, id, {{Action::Return, 5}}, {});
        raiseRequest(station, id, {.owner = "Quality"});
        startLot(station, receive("WC1602A", 5, "L3"));
        ASSERT_EQ(problems(), "");
    }

    std::string problems(const std::optional<db::TrailHead>& printed = {}) const {
        db::Connection connection(database, db::IfAbsent::Refuse);
        std::string text;
        for (const db::Problem& problem : db::verify(connection, printed).problems) {
            text += problem.text + "\n";
        }
        return text;
    }
};

class Tampering : public Trail, public testing::WithParamInterface<std::pair<const char*, const char*>> {};

TEST_P(Tampering, IsFoundAndNamed) {
    tamperWith(database, GetParam().first);
    EXPECT_THAT(problems(), HasSubstr(GetParam().second));
}

// 2cea274d starts the SHA-256 of "picture".
INSTANTIATE_TEST_SUITE_P(
    Trail, Tampering,
    testing::Values(
        std::pair("UPDATE lots SET state = 'accepted' WHERE id = 2", "lot #2 (WC1602A, L2) was edited"),
        std::pair("DELETE FROM lots WHERE id = 3", "lot #3 was removed"),
        std::pair("UPDATE finding_values SET amount = 100 WHERE name = 'width_mm'",
                  "L2): a finding's width_mm was edited from outside. It goes with \"Unit 1:"),
        std::pair("DELETE FROM findings", "lot #2 (WC1602A, L2): finding 1 was removed"),
        std::pair("UPDATE verdicts SET verdict = 'accepted' WHERE lot_id = 2", "L2): verdict 2 was edited"),
        std::pair("INSERT INTO verdicts VALUES (9, 2, 'accepted', 1, 1)", "verdict 9 was added"),
        std::pair("UPDATE images SET contents = substr(contents, 2)", "lot #2 (WC1602A, L2): image 2cea274d"),
        std::pair("DELETE FROM images", "was removed from outside. It goes with \"Unit 1:"),
        std::pair("UPDATE events SET user_name = 'another' WHERE id = 1",
                  "lot #1 (WC1602A, L1): history entry 1 was edited"),
        std::pair("UPDATE switching_memos SET switches = '1 1 0 '", "switching memo of class major was edited"),
        std::pair("DROP TABLE tallied_entries", "the table tallied_entries was removed"),
        std::pair("DELETE FROM audit_trail WHERE number = 3", "before entry 4 of the audit trail was removed"),
        std::pair("UPDATE audit_trail SET records = '' WHERE number = 3", "entry 3 of the audit trail was edited"),
        std::pair("DELETE FROM audit_trail", "lot #1 (WC1602A, L1) was added"),
        std::pair("DROP TABLE audit_trail", "the audit trail was removed")),
    [](const auto& each) { return std::to_string(each.index); });

TEST_F(Trail, EveryCellOfARowEntersItsDigest) {
    int tried = 0;
    for (const db::AuditedTable& table : db::auditedTables()) {
        const std::string name = table.name;
        const auto rows = station.connection().run("SELECT * FROM " + name + " LIMIT 1");
        for (std::size_t place = 0; !rows.empty() && place < rows[0].size(); ++place) {
            db::Record changed = rows[0];
            const db::Value& cell = rows[0][place];
            if (cell.blob() == nullptr) {
                changed[place] =
                    cell.isText() ? db::Value(cell.text() + " ") : db::Value(cell.optional().value_or(-1) + 1);
                EXPECT_NE(db::rowDigestOf(table, changed), db::rowDigestOf(table, rows[0])) << name << ' ' << place;
                ++tried;
            }
        }
    }
    EXPECT_GT(tried, 100);
}

TEST_F(Trail, AnEditIsNotMadeGoodByTheProgramsNextChange) {
    tamperWith(database, "UPDATE lots SET quantity = 4 WHERE id = 3");
    voidLot(station, LotId{3}, "logged twice");
    EXPECT_THAT(problems(), HasSubstr("lot #3 (WC1602A, L3) was edited"));
}

TEST_F(Trail, MemosMayBeEmptied) {
    tamperWith(database, "DELETE FROM switching_memos");
    startLot(station, receive("WC1602A", 5));
    EXPECT_EQ(problems(), "");
}

TEST_F(Trail, TheLastActionsRemovedWholeAreFoundOnlyByAPrintedHead) {
    const db::TrailHead earlier = db::headOf(station.connection());
    receive("WC1602A", 5, "L4");
    const db::TrailHead printed = db::parseHead(db::headOf(station.connection()).text().substr(0, 24));
    EXPECT_EQ(problems(printed) + problems(earlier), "");
    tamperWith(database, "DELETE FROM audit_trail WHERE number = " + std::to_string(printed.number));
    tamperWith(database, "DELETE FROM events WHERE lot_id = 4");
    tamperWith(database, "DELETE FROM lots WHERE id = 4");
    EXPECT_EQ(problems(), "");
    EXPECT_THAT(problems(printed), HasSubstr("does not pass through"));
    EXPECT_REFUSED(db::parseHead("12-abc"), "16 to 64");
}

TEST_F(Trail, WhatIsSavedDuringVerificationIsNoProblem) {
    Station other(database, db::IfAbsent::Refuse, surroundings("other"));
    int saves = 0;
    const auto saveMore = [&](int percent) {
        if (percent > 0 && saves++ < 5) {
            recordUnit(other, LotId{3}, saves, withPicture(std::to_string(saves)));
        } else if (saves == 6) {
            closeLot(other, LotId{3});
        }
    };
    EXPECT_TRUE(db::verify(station.connection(), {}, saveMore).isSound());
    EXPECT_TRUE(station.lot(LotId{3}).decision);
}

TEST_F(Trail, AChangeSaysWhoWhereFromWhatToWhatAndWhy) {
    disposeLot(station, LotId{2}, {{Action::Sort, 5}}, "the supplier sends sorters");
    updateRequest(station, RequestId{1}, {.cause = "Dust"}, {});
    updateRequest(station, RequestId{1}, {.cause = "Lint"}, {});
    voidLot(station, LotId{2}, "logged twice");
    const auto events = db::latestEvents(station.connection(), LotId{2}, 4);
    EXPECT_EQ(events.at(0).event.detail, "Voided; it was rejected");
    EXPECT_THAT(events.at(1).event.detail, HasSubstr(R"(cause from "Dust" to "Lint")"));
    const Event& disposed = events.at(3).event;
    EXPECT_THAT(disposed.detail, AllOf(HasSubstr("sort 5"), HasSubstr("was return 5")));
    EXPECT_EQ(disposed.stamp.user + " " + disposed.stamp.station + ": " + disposed.reason,
              "inspector bench-1: the supplier sends sorters");
}

} // namespace
} // namespace lotgate::test
