#include "app/station/specifications.h"
#include "inspection/core/errors.h"
#include "inspection/criteria/judge/judge.h"
#include "tests/app/station/station_fixture.h"

namespace lotgate::test {
namespace {

using Records = StationFixture;
using testing::HasSubstr;

TEST_F(Records, LotNumbersAreTextAndSuppliersIgnoreCaseAndSpacing) {
    for (const char* number : {"000123", "123", "12E3"}) {
        EXPECT_EQ(station.lot(receive("WC1602A", 10, number, "Müller Displays")).receipt.lotNumber, number);
    }
    EXPECT_EQ(station.lot(receive("WC1602A", 10, "50%_", " MÜLLER  displays")).receipt.supplier, "Müller Displays");
    EXPECT_EQ(station.lots({.search = "müller 123"}).size(), 2U);
    EXPECT_EQ(station.lots({.search = "%"}).size(), 1U);
    EXPECT_EQ(station.lots({.search = "#3"}).at(0).receipt.lotNumber, "12E3");
    EXPECT_TRUE(station.lots({.states = {LotState::Accepted}}).empty());
}

TEST_F(Records, ABadReceiptIsRefusedByNameAndLeavesNothing) {
    for (const char* quantity : {"", "0", "-1", "NaN", "1.5", "1,200", "1e3", "100000001"}) {
        EXPECT_REFUSED(receiveLot(station, {"WC1602A", "S", "L", quantity}), "quantity") << quantity;
    }
    EXPECT_REFUSED(receiveLot(station, {"WC9999", "S", "L", "1"}), "WC9999");
    EXPECT_REFUSED(receiveLot(station, {"WC1602A", " ", "L", "1"}), "supplier");
    EXPECT_REFUSED(receiveLot(station, {"WC1602A", "S", "a\nb", "1"}), "lot number");
    EXPECT_REFUSED(receiveLot(station, {"WC1602A", "S", "L", "1", "2026-02-30"}), "date");
    EXPECT_REFUSED(receiveLot(station, {"WC1602A", "S", "L", "1", "", "0"}), "pack size");
    EXPECT_TRUE(station.lots({}).empty());
    EXPECT_TRUE(station.suppliers().empty());
}

TEST_F(Records, AnotherProgramResumesAtTheNextUnitWithEverythingThatWasEntered) {
    const LotId id = receive("WC1602A", 200);
    const Lot lot = startLot(station, id);
    const Specification& specification = *lot.inspection->specification;
    const std::vector findings{parseFinding(specification, {{"criterion", "chip-corner"},
                                                            {"length_mm", "1"},
                                                            {"width_mm", "1"},
                                                            {"depth_mm", "0.5"},
                                                            {"glass_mm", "1.1"},
                                                            {"reaches_ito", "yes"},
                                                            {"x_mm", "-2"},
                                                            {"y_mm", "0"},
                                                            {"zone", "B"},
                                                            {"note", "<b>盈"}}),
                               parseFinding(specification, {{"criterion", "contrast-ratio"}, {"value", "4.25"}}),
                               spot(150), spot(150)};
    recordUnit(station, id, 1, {.findings = findings});

    Station other(database, db::IfAbsent::UseEmpty, surroundings("night shift"));
    const Lot resumed = other.lot(id);
    EXPECT_TRUE(resumed.units.at(0).findings == findings);
    EXPECT_TRUE(resumed.units.at(0).verdict == judge(specification, findings));
    EXPECT_EQ(resumed.inspection->draw, lot.inspection->draw);
    EXPECT_EQ(recordUnit(other, id, 2, {}).units.at(1).recorded.user, "night shift");
    EXPECT_REFUSED(recordUnit(station, id, 2, {}), "not the next");
}

TEST_F(Records, ALotCannotBeAcceptedWithUnitsLeftNorTakeMoreThanItsSample) {
    const LotId id = receive("WC1602A", 200);
    EXPECT_REFUSED(closeLot(station, id), "waiting");
    recordUnits(station, id, 49, {});
    EXPECT_REFUSED(closeLot(station, id), "1 unit left");
    recordUnit(station, id, 50, {});
    EXPECT_REFUSED(recordUnit(station, id, 51, {}), "not the next");
    EXPECT_EQ(closeLot(station, id).decision->verdict, Verdict::Accepted);
    EXPECT_REFUSED(undoUnit(station, id, 50), "accepted");
}

TEST_F(Records, AFileIsRecordedWholeOrNotAtAllAndNeverOverwrites) {
    const LotId id = receive("WC1602A", 200);
    const auto file = folder.write("f.csv", "unit,criterion\n2,rainbow\n9,flicker\n");
    EXPECT_REFUSED(recordUnits(station, id, 8, file), "row 3: unit");
    EXPECT_EQ(station.lot(id).state, LotState::Waiting);

    recordUnits(station, id, 9, file);
    recordUnits(station, id, 10, file);
    EXPECT_EQ(recordUnits(station, id, 12, {}).units.at(8).verdict.classes, std::vector<std::string>{"major"});
    EXPECT_REFUSED(recordUnits(station, id, 20, folder.write("g.csv", "unit,criterion\n3,rainbow\n")), "amend");
    EXPECT_EQ(station.lot(id).inspected(), 12);
}

TEST_F(Records, AFullDiskHalfWritesNothingAndTheUnitCanBeTriedAgain) {
    SKIP_ON_SERVER
    const LotId id = startLot(station, receive("WC1602A", 200)).id;
    const std::vector many(500, spot(50));
    station.connection().run("PRAGMA max_page_count = 1");
    EXPECT_THROW(recordUnit(station, id, 1, {.findings = many}), Fault);
    EXPECT_EQ(station.lot(id).inspected(), 0);
    station.connection().run("PRAGMA max_page_count = 100000");
    EXPECT_EQ(recordUnit(station, id, 1, {.findings = many}).units.at(0).findings.size(), 500U);
}

TEST_F(Records, UndoAndAmendKeepWhatWasThere) {
    const LotId id = startLot(station, receive("WC1602A", 200)).id;
    recordUnit(station, id, 1, {.findings = {spot(400)}});
    EXPECT_THAT(undoUnit(station, id, 1).history.back().detail, HasSubstr("Spot or dust, φ 0.40 mm"));
    EXPECT_EQ(station.lots({}).at(0).inspected, 0);
    recordUnit(station, id, 1, {.findings = {spot(500)}});
    EXPECT_REFUSED(amendUnit(station, id, 1, {}, " "), "reason");
    EXPECT_REFUSED(amendUnit(station, id, 2, {}, "typo"), "not recorded");

    const Lot lot = amendUnit(station, id, 1, {.findings = {spot(50)}}, "typo");
    EXPECT_TRUE(lot.units.at(0).verdict.conforms());
    EXPECT_THAT(lot.history.back().detail,
                testing::ContainsRegex("from nonconforming .*X 0.50 mm.* to conforming .*X 0.05 mm"));
    EXPECT_EQ(lot.history.back().reason, "typo");
}

TEST_F(Records, AmendingAClosedLotJudgesItAgain) {
    const LotId id = decide(receive("WC1602A", 10)).id;
    disposeLot(station, id, {{Action::Release, 10}}, "");
    const Lot rejected = amendUnit(station, id, 4, {.findings = {{"flicker"}}}, "missed");
    EXPECT_EQ(rejected.state, LotState::Rejected);
    EXPECT_FALSE(rejected.disposition);

    const LotId early = startLot(station, receive("WC1602A", 10)).id;
    recordUnit(station, early, 1, {.findings = {{"flicker"}}});
    closeLot(station, early);
    const Lot reopened = amendUnit(station, early, 1, {}, "loose cable");
    EXPECT_EQ(reopened.state, LotState::InProgress);
    EXPECT_FALSE(reopened.decision);
}

TEST_F(Records, AConcessionLeavesTheVerdictRejected) {
    const LotId id = decide(receive("WC1602A", 10), 1).id;
    const Quantities quantities{{Action::UseAsIs, 9}, {Action::Return, 1}};
    EXPECT_REFUSED(disposeLot(station, id, quantities, ""), "concession");
    const Lot lot = disposeLot(station, id, quantities, "line is down");
    EXPECT_EQ(lot.decision->verdict, Verdict::Rejected);
    EXPECT_EQ(lot.disposition->quantities, quantities);
    EXPECT_REFUSED(disposeLot(station, id, {{Action::Return, 10}}, ""), "reason");
}

TEST_F(Records, AResubmissionIsANewLinkedLot) {
    const LotId original = decide(receive("WC1602A", 10), 1).id;
    const Lot again = resubmitLot(station, original, {"8", true, "sorted"});
    EXPECT_EQ(again.resubmissionOf, original);
    EXPECT_EQ(startLot(station, again.id).inspection->plans.at(0).severity, aql::Severity::Tightened);
    EXPECT_REFUSED(resubmitLot(station, original, {"3", false, "sorted"}), "from 1 to 2");
    EXPECT_REFUSED(voidLot(station, original, "mistake"), "first");
    EXPECT_REFUSED(resubmitLot(station, decide(again.id).id, {"", false, "sorted"}), "accepted");
    EXPECT_EQ(station.lot(original).state, LotState::Rejected);
}

TEST_F(Records, AReceiptIsCorrectedOnlyWhereThePlansDoNotDependOnIt) {
    const LotId id = receive("WC1602A", 10);
    ReceiptText text = textOf(station.lot(id).receipt);
    text.quantity = "100";
    EXPECT_THAT(correctReceipt(station, id, text, "typo").history.back().detail,
                HasSubstr("quantity from \"10\" to \"100\""));
    startLot(station, id);
    text.lotNumber = "L2";
    EXPECT_EQ(correctReceipt(station, id, text, "typo").receipt.lotNumber, "L2");
    text.quantity = "1000";
    EXPECT_REFUSED(correctReceipt(station, id, text, "typo"), "void it");
    EXPECT_EQ(voidLot(station, id, "wrong quantity").state, LotState::Void);
    EXPECT_REFUSED(recordUnit(station, id, 1, {}), "void");
}

TEST_F(Records, AStartedLotKeepsItsSpecification) {
    const LotId before = startLot(station, receive("WC1602A", 200)).id;
    std::string text = catalogueOf(station).specification("WC1602A").text.standard;
    text.replace(text.find("allow = 1"), 9, "allow = 0");
    EXPECT_REFUSED(addSpecifications(station, {{"strict.toml", text}}), "new revision");
    text.replace(text.find("revision = \"1.1\""), 16, "revision = \"B\"");
    addSpecifications(station, {{"strict.toml", text}});

    const LotId after = startLot(station, receive("WC1602A", 200)).id;
    EXPECT_TRUE(recordUnit(station, before, 1, {.findings = {spot(280)}}).units.at(0).verdict.conforms());
    EXPECT_FALSE(recordUnit(station, after, 1, {.findings = {spot(280)}}).units.at(0).verdict.conforms());
    EXPECT_EQ(station.lot(before).inspection->specification->standard.revision, "1.1");
}

} // namespace
} // namespace lotgate::test
