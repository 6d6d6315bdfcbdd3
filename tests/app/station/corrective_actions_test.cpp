#include "app/station/corrective_actions.h"
#include "app/station/switching.h"
#include "inspection/core/errors.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class CorrectiveAction : public StationFixture {
protected:
    Lot reject() { return decide(receive("WC1602A", 2), 1); }
    ActionRequest raise(LotId lot) { return raiseRequest(station, lot, {.owner = "Quality", .due = "2026-11-10"}); }

    RequestText answers{.cause = "Cold joint", .action = "New profile", .verification = "Three lots audited"};
};

TEST_F(CorrectiveAction, IsRaisedOnceOnARejectedLotAndFilledFromItsRecord) {
    EXPECT_REFUSED(raise(decide(receive("WC1602A", 2)).id), "is accepted");
    const LotId lot = reject().id;
    EXPECT_REFUSED(raiseRequest(station, lot, {}), "the owner is empty");
    EXPECT_REFUSED(raiseRequest(station, lot, {.owner = "Q", .due = "2026-10-01"}), "has passed");
    const ActionRequest request = raise(lot);
    EXPECT_EQ(nameOf(request.id), "CAR-1");
    EXPECT_THAT(request.content.problem, HasSubstr("Flicker (clause 13, note 1) on 1 unit"));
    EXPECT_THAT(station.lot(lot).history.back().detail, HasSubstr("CAR-1 raised, for Quality, due 2026-11-10"));
    EXPECT_REFUSED(raise(lot), "has the open request CAR-1");
    cancelRequest(station, request.id, "sent to the wrong plant");
    EXPECT_EQ(raise(lot).id, parseRequestId("car-2"));
    EXPECT_THROW(station.connection().run("DELETE FROM action_request_entries"), Fault);
}

TEST_F(CorrectiveAction, IsOverdueFromTheDayAfterItIsDueUntilItEnds) {
    const ActionRequest request = raise(reject().id);
    const auto november = std::chrono::year(2026) / 11;
    EXPECT_EQ(statusText(request, november / 10), "Open");
    EXPECT_EQ(statusText(request, november / 11), "Overdue by 1 day");
    now = std::chrono::sys_days(november / 13) + std::chrono::hours(11);
    const ActionRequest closed = closeRequest(station, request.id, answers, Discontinuation::Keep);
    EXPECT_EQ(closed.daysOverdue(november / 30), 0);
    EXPECT_EQ(statusText(closed, november / 30), "Closed 3 days late");
    EXPECT_REFUSED(updateRequest(station, request.id, {.owner = "Other"}, ""), "is closed");
}

TEST_F(CorrectiveAction, KeepsWhatAnUpdateLeavesOutAndAsksWhyADateMoves) {
    const RequestId id = raise(reject().id).id;
    updateRequest(station, id, {.cause = "One\r\n\r\n\tTwo '; --"}, "");
    EXPECT_REFUSED(updateRequest(station, id, {.due = "2026-12-01"}, ""), "the reason for moving the due date");
    EXPECT_REFUSED(updateRequest(station, id, {.action = std::string(2001, 'x')}, ""), "longer than 2000");
    EXPECT_REFUSED(updateRequest(station, id, {.owner = "Quality"}, ""), "nothing");
    const ActionRequest request = updateRequest(station, id, {.due = "2026-12-01"}, "holiday");
    EXPECT_EQ(request.content.cause, "One\nTwo '; --");
    EXPECT_THAT(station.lot(request.lot).history.back().detail, HasSubstr("from 2026-11-10 to 2026-12-01"));
    EXPECT_REFUSED(closeRequest(station, id, {.action = "Done"}, Discontinuation::Keep), "without its verification");
    EXPECT_EQ(requestOf(station, id).content.action, "");
}

TEST_F(CorrectiveAction, ClosingOneLiftsADiscontinuationOnlyWhenAskedTo) {
    const RequestId early = raise(reject().id).id;
    EXPECT_REFUSED(closeRequest(station, early, answers, Discontinuation::Lift), "not discontinued");
    Lot last;
    for (int lot = 0; lot < 6; ++lot) {
        last = reject();
    }
    const LotId waiting = receive("WC1602A", 50);
    closeRequest(station, early, answers, Discontinuation::Keep);
    const RequestId id = raise(last.id).id;
    EXPECT_REFUSED(closeRequest(station, id, {}, Discontinuation::Lift), "without its cause");
    EXPECT_REFUSED(startLot(station, waiting), "discontinued");
    closeRequest(station, id, answers, Discontinuation::Lift);
    EXPECT_EQ(startLot(station, waiting).inspection->plans.at(0).severity, aql::Severity::Tightened);
}

} // namespace
} // namespace lotgate::test
