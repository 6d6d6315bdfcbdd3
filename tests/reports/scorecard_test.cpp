#include "app/reporting/report_settings.h"
#include "app/station/corrective_actions.h"
#include "database/migrations.h"
#include "inspection/core/text.h"
#include "reports/sheets/formats.h"
#include "reports/supplier/scorecard_sheets.h"
#include "tests/reports/supplier_fixture.h"

#include <QJsonDocument>

namespace lotgate::test {
namespace {

using ScorecardFigures = SupplierFixture;
using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(ScorecardFigures, DppmComesFromTotalsWithItsExactInterval) {
    decideTwoLots();
    const SupplyFigures all = scorecard().all;
    EXPECT_EQ(all.totals, (SupplyTotals{.lots = 2, .rejected = 1, .unitsInspected = 220, .defectiveUnits = 3}));
    EXPECT_EQ(dppmOf(all.totals)->value, 13'636);
    EXPECT_EQ(dppmOf(all.totals)->low, 2821);
    EXPECT_EQ(dppmOf(all.totals)->high, 39'332);
    EXPECT_EQ(acceptanceOf(all.totals)->text(), "50.00");
}

TEST_F(ScorecardFigures, EachClassIsAveragedOverItsOwnSample) {
    decideTwoLots();
    // A lot of 100 takes 20 units at AQL 0.65, but only 13 at 1.0.
    const auto classes = scorecard().all.classes;
    ASSERT_EQ(classes.size(), 2U);
    EXPECT_EQ(classes[0].percent->text(), "0.455");
    EXPECT_EQ(classes[1].defectives.of, 213);
    EXPECT_EQ(classes[1].percent->text() + " " + classes[1].low->text() + " " + classes[1].high->text(),
              "0.939 0.114 3.351");
    EXPECT_EQ(classes[1].against, ClassAverage::Against::Within);
    const auto october = scorecard("2026-10-01").all.classes;
    EXPECT_EQ(october[1].against, ClassAverage::Against::Above);
}

TEST_F(ScorecardFigures, OnlyDecidedFirstSubmissionsCountAndAConcessionStaysRejected) {
    decideTwoLots();
    disposeLot(station, LotId{2}, {{Action::UseAsIs, 100}}, "the line was down");
    decide(resubmitLot(station, LotId{2}, {"5", false, "sorted"}).id, 1);
    voidLot(station, decide(arrive(5, "2026-10-02"), 1).id, "logged twice");
    recordUnit(station, startLot(station, arrive(5, "2026-10-02")).id, 1, {{{"flicker"}}});
    arrive(5, "2026-10-02");
    decide(receive("WC1602A", 5), 1);
    const SupplyFigures all = scorecard().all;
    EXPECT_EQ(all.totals, (SupplyTotals{.lots = 2, .rejected = 1, .unitsInspected = 220, .defectiveUnits = 3}));
    EXPECT_EQ(all.concessions, 1);
    ASSERT_EQ(all.pareto.size(), 2U);
    EXPECT_EQ(all.pareto[0].title + " " + all.pareto[0].percent.text(), "Rainbow 66.7");
    EXPECT_THAT(all.pareto[0].units, ElementsAre(UnitOfLot{LotId{2}, 1}, UnitOfLot{LotId{2}, 2}));
    EXPECT_EQ(all.pareto[1].cumulativePercent.text(), "100.0");
    EXPECT_EQ(rankingOf(station, {}).suppliers.at(0).totals, all.totals);
}

TEST_F(ScorecardFigures, FollowAnAmendmentAndLeaveOutAReopenedLot) {
    const LotId id = startLot(station, arrive(100, "2026-10-01")).id;
    recordUnit(station, id, 1, {{{"flicker"}, {"flicker"}, {"rainbow"}}});
    closeLot(station, id);
    EXPECT_EQ(scorecard().all.totals,
              (SupplyTotals{.lots = 1, .rejected = 1, .unitsInspected = 1, .defectiveUnits = 1}));
    EXPECT_EQ(scorecard().all.pareto.at(0).units.size(), 1U);
    amendUnit(station, id, 1, {}, "a loose cable");
    EXPECT_EQ(scorecard().all.totals, SupplyTotals{});
    recordUnits(station, id, 20, {});
    closeLot(station, id);
    // Past the minor class's sample it counts in no class, but it is a defective unit.
    amendUnit(station, id, 20, {{{"rainbow"}}}, "missed");
    const SupplyFigures all = scorecard().all;
    EXPECT_EQ(all.totals, (SupplyTotals{.lots = 1, .unitsInspected = 20, .defectiveUnits = 1}));
    EXPECT_EQ(all.classes.at(1).defectives.count, 0);
    EXPECT_EQ(all.pareto.size(), 1U);
}

TEST_F(ScorecardFigures, APeriodHoldsBothEndsAndAnEmptyOneHasNoData) {
    decideTwoLots();
    const auto months = scorecard("2026-08-31", "2026-10-01").all.months;
    ASSERT_EQ(months.size(), 3U);
    EXPECT_EQ(dppmOf(months[0].totals)->value, 5000);
    EXPECT_FALSE(dppmOf(months[1].totals));
    EXPECT_EQ(dppmOf(months[2].totals)->value, 100'000);
    const Scorecard empty = scorecard("2026-09-01", "2026-09-30");
    EXPECT_FALSE(empty.all.grade || empty.rank || empty.all.classes.at(0).percent);
    for (const Headline& headline : headlinesOf(empty, empty.all)) {
        EXPECT_EQ(headline.value, "no data");
    }
    EXPECT_REFUSED(scorecardOf(station, "Nobody", {}), "there is no supplier");
}

TEST_F(ScorecardFigures, EachPartHasItsOwnFiguresAndSeverity) {
    decide(arrive(2, "2026-10-01"), 1);
    decide(arrive(2, "2026-10-02"), 2);
    decide(arrive(3, "2026-10-03", "T20B01"));
    const Scorecard card = scorecard();
    ASSERT_EQ(card.parts.size(), 2U);
    EXPECT_EQ(card.parts[0].totals, (SupplyTotals{.lots = 1, .unitsInspected = 3}));
    EXPECT_EQ(dppmOf(card.parts[1].totals)->value, 750'000);
    EXPECT_TRUE(card.parts[0].standings.at(0).switches.empty());
    const DatedSwitch change = card.parts[1].standings.at(0).switches.at(0);
    EXPECT_THAT(change.explanation, HasSubstr("Tightened: lots 000123 (#1), 000123 (#2)"));
    EXPECT_TRUE(change.at == station.lot(LotId{2}).decision->made.at);
}

TEST_F(ScorecardFigures, SpotsAreBinnedExactlyAndMappedByPlace) {
    Finding bubble = spotAt(301, 10.2, 5.4);
    bubble.criterion = "bubble";
    decideWith({{{spotAt(300, 40, 8)}},
                {{bubble}},
                {{spotAt(900, 10.4, 5.2)}},
                {{spot(99), spot(150)}},
                {{spotAt(900, -3, -3)}}});
    const SupplyFigures part = scorecard().parts.at(0);
    ASSERT_EQ(part.sizes.size(), 1U);
    const SizeSpread& sizes = part.sizes[0];
    std::vector<std::string> texts;
    texts.reserve(sizes.limits.size());
    for (const Decimal limit : sizes.limits) {
        texts.push_back(limit.text());
    }
    for (const SizeBin& bin : sizes.bins) {
        for (const auto& [standing, units] : bin.units) {
            texts.push_back((bin.to ? bin.to->text() : "more") + " " + std::string(nameOf(standing)) + " " +
                            std::to_string(units.size()));
        }
    }
    EXPECT_THAT(texts, ElementsAre("0.1", "0.2", "0.25", "0.3", "0.1 disregarded 1", "0.15 allowed 1", "0.3 allowed 1",
                                   "0.325 fails 1", "more fails 1"));
    ASSERT_EQ(part.map->cells.size(), 2U);
    EXPECT_TRUE(part.map->cells[1].position == (Position{Length::nearest(10.3), Length::nearest(5.3)}));
    EXPECT_THAT(part.map->cells[1].units, ElementsAre(UnitOfLot{LotId{1}, 2}, UnitOfLot{LotId{1}, 3}));
    EXPECT_EQ(part.map->unplaced, 1);
}

TEST_F(ScorecardFigures, TheRankingFollowsTheWeightsAndLateAnswers) {
    decideTwoLots();
    decide(receive("WC1602A", 5, "L", "Equal A"));
    decide(receive("WC1602A", 5, "L", "Equal B"));
    receive("WC1602A", 5, "L", "Only waiting");
    voidLot(station, receive("WC1602A", 5, "L", "Mistyped"), "typo");
    const auto ranking = [&] {
        std::vector<std::string> lines;
        for (const RankedSupplier& each : rankingOf(station, {}).suppliers) {
            lines.push_back(each.rank ? std::to_string(*each.rank) + " " + each.grade->score.text() : each.name);
        }
        return lines;
    };
    // 13,636 DPPM scores 72.7, so (50 × 50 + 35 × 72.7) / 85; and over 100 once a request is overdue.
    EXPECT_THAT(ranking(), ElementsAre("1 100.0", "1 100.0", "3 59.3", "Only waiting"));
    raiseRequest(station, LotId{2}, {.owner = "Quality"});
    EXPECT_EQ(ranking().at(2), "3 59.3");
    now += std::chrono::days(16);
    EXPECT_EQ(ranking().at(2), "3 50.4");
    EXPECT_EQ(scorecard().all.grade->score.text(), "50.4");
    EXPECT_EQ(rankingOf(station, parsePeriod("2020-01-01", "2020-12-31")).suppliers.at(0).overdueRequests, 1);

    EXPECT_REFUSED(changeReportSettings(station, {.factory = "Plant", .acceptanceWeight = "0", .dppmWeight = "0"}),
                   "must have a weight");
    EXPECT_REFUSED(changeReportSettings(station, {.factory = "Plant", .dppmWeight = "101"}), "the weight of DPPM");
    EXPECT_EQ(letterheadOf(station).factory, "");
    changeReportSettings(station, {.acceptanceWeight = "0", .responseWeight = "0"});
    EXPECT_EQ(ranking().at(2), "3 72.7");
}

/// Makes a database of schema 2 that holds the other's records, as that release would have stored them.
void copyIntoSchemaTwo(const std::string& from, const std::string& to) {
    db::Connection old(to, {.schema = {db::migrations().at(0), db::migrations().at(1)}});
    const auto tables = [&] { return old.run("SELECT name FROM sqlite_schema WHERE type = 'table'"); };
    old.run("PRAGMA synchronous = OFF");
    old.run("PRAGMA foreign_keys = OFF");
    old.run("ATTACH ? AS present", {from});
    for (const db::Record& table : tables()) {
        const std::string& name = table[0].text();
        const auto columns = old.run("SELECT group_concat(name) FROM pragma_table_info(?, 'main')", {name});
        if (name != "schema_versions") {
            old.run(joined({"INSERT INTO main.", name, " SELECT ", columns[0][0].text(), " FROM present.", name}, ""));
        }
    }
}

TEST_F(ScorecardFigures, AreTheSameAfterMigrationFromSchemaTwo) {
    SKIP_ON_SERVER
    decideTwoLots();
    const LotId amended = decideWith({{{spotAt(400, 5, 5), {"rainbow"}}}, onSimulator({spot(150)}), {{spot(500)}}}).id;
    amendUnit(station, amended, 3, {}, "it was dust");
    const LotId undone = startLot(station, arrive(5, "2026-10-06")).id;
    recordUnit(station, undone, 1, {{{"flicker"}}});
    recordUnit(station, undone, 2, {{spot(600)}});
    undoUnit(station, undone, 2);
    closeLot(station, undone);
    voidLot(station, decide(arrive(5, "2026-10-07"), 1).id, "logged twice");
    const std::string file = folder.path("old.db").string();
    copyIntoSchemaTwo(database, file);

    Station migrated(file, db::IfAbsent::Create, surroundings());
    const Scorecard card = scorecardOf(migrated, supplier, {});
    EXPECT_EQ(card.all.totals,
              (SupplyTotals{.lots = 4, .rejected = 3, .unitsInspected = 224, .defectiveUnits = 5, .simulatedLots = 1}));
    const auto everything = [&](const Scorecard& each) {
        return QJsonDocument(jsonOf(scorecardWorkbook(each, {}, {}))).toJson().toStdString();
    };
    EXPECT_EQ(everything(card), everything(scorecard()));
    EXPECT_EQ(migrated.lots({.search = nameOf(undone)}).at(0).inspected, 1);
}

} // namespace
} // namespace lotgate::test
