#include "app/station/corrective_actions.h"
#include "app/station/specifications.h"
#include "app/station/switching.h"
#include "inspection/criteria/description.h"
#include "inspection/criteria/judge/judge.h"
#include "inspection/language/language.h"
#include "inspection/lot/disposition.h"
#include "inspection/lot/wording.h"
#include "tests/app/station/station_fixture.h"

#include <QRegularExpression>

#include <set>

namespace lotgate::test {
namespace {

QString inChinese(const std::string& text) {
    return inLanguage(Language::Chinese, QString::fromStdString(text));
}

/// What users type here is in Chinese or in capitals, so a word in lower case is the program's.
class Translation : public StationFixture, public testing::WithParamInterface<const char*> {
protected:
    void TearDown() override {
        // Units, names, and the symbols that the built-in standards spell as words.
        static const QRegularExpression allowed(R"(Wincom|Tech|wincom-\S+|Tuffy|Mara tape|\b(dot|pin|cover)\b)");
        static const QRegularExpression word(R"([A-Za-z][a-z]{2,}|\b(in|on|of|or|to|at|as|is|no)\b)");
        EXPECT_FALSE(texts.empty());
        for (const std::string& text : texts) {
            const QString chinese = inChinese(text);
            EXPECT_FALSE(QString(chinese).remove(allowed).contains(word)) << text << "\n" << chinese.toStdString();
        }
    }

    void collect(const std::vector<std::string>& more) { texts.insert(more.begin(), more.end()); }

    void collect(const UnitVerdict& verdict) {
        collect(verdict.notes);
        for (const Reason& reason : verdict.reasons) {
            collect({reason.text(), reason.value, reason.limit});
        }
        for (const FindingVerdict& own : verdict.findings) {
            collect({own.clause, own.value, own.limit});
        }
    }

    void collect(const Lot& lot) {
        collect({verdictExplanation(lot), stateText(lot.state), lot.placeOf(1)});
        for (const Event& event : lot.history) {
            texts.insert(event.detail);
        }
        for (const ClassPlan& plan : lot.inspection->plans) {
            texts.insert(plan.explanation);
        }
        for (const UnitRecord& unit : lot.units) {
            texts.insert(countingText(lot.inspection->plans, unit.number, unit.verdict.classes));
        }
        for (const ClassState& state : switchingStates(station, {lot.receipt.supplier, lot.receipt.part})) {
            collect({state.explanation, state.outlook});
        }
    }

    static Finding findingOf(const Criterion& criterion, int micrometres, bool answer) {
        Finding finding{criterion.id};
        for (const Input& input : criterion.inputs) {
            if (input.kind == InputKind::Answer) {
                finding.values[input.column] = answer;
            } else if (input.kind == InputKind::Length) {
                finding.values[input.column] = Length::fromMicrometres(micrometres);
            } else {
                finding.values[input.column] = Decimal::whole(micrometres);
            }
        }
        return finding;
    }

    std::set<std::string> texts;
};

TEST_P(Translation, LeavesNoEnglishInLimitsAndReasons) {
    const Specification specification = catalogueOf(station).specification(GetParam());
    collect(interpretationsOf(specification));
    for (const auto& [name, fact] : factsOf(specification)) {
        collect({name, fact});
    }
    for (const Criterion& criterion : specification.standard.criteria) {
        collect(limitsOf(specification, criterion));
        for (const int size : {20, 120, 220, 4000}) {
            for (const bool answer : {false, true}) {
                std::vector<Finding> findings(answer ? 1 : 4, findingOf(criterion, size, answer));
                collect(judge(specification, findings));
                for (Finding& each : findings) {
                    each.position =
                        Position{Length::fromMicrometres(answer ? -500 : 500), Length::fromMicrometres(500)};
                    each.values[column::hindersAssembly] = size > 200;
                }
                const UnitRecord unit{.findings = findings, .verdict = judge(specification, findings)};
                collect(unit.verdict);
                texts.insert(findingsText(specification, unit));
            }
        }
    }
}

TEST_P(Translation, LeavesNoEnglishInALotsHistory) {
    spareTheDisk();
    const LotId first = receive(GetParam(), 200);
    const Criterion sized = startLot(station, first).inspection->specification->standard.criteria.front();
    recordUnit(station, first, 1, {{findingOf(sized, 150, false), findingOf(sized, 900, false)}});
    undoUnit(station, first, 1);
    ReceiptText receipt = textOf(decide(first, 6).receipt);
    receipt.reference = "PO-7";
    correctReceipt(station, first, receipt, "录入有误");
    disposeLot(station, first, {{Action::Return, 200}}, "");
    disposeLot(station, first, {{Action::Sort, 100}, {Action::Rework, 60}, {Action::UseAsIs, 40}}, "急用");
    amendUnit(station, first, 1, {{findingOf(sized, 50, false)}}, "复核");
    const ActionRequest request = raiseRequest(station, first, {.owner = "李工"});
    texts.insert(request.content.problem);
    closeRequest(station, request.id, {.cause = "虚焊", .action = "补焊", .verification = "已验证"}, Discontinuation{},
                 "");
    const LotId again = resubmitLot(station, first, {"100", true, "已挑选"}).id;
    collect(decide(again));
    collect(voidLot(station, again, "重复"));
    collect(station.lot(first));
    // Through tightened and back to normal, and then to discontinued.
    int number = 1;
    for (const int defectives : {6, 0, 0, 0, 0, 0, 6, 6, 6, 6, 6, 6, 6}) {
        collect(decide(receive(GetParam(), 200, "L" + std::to_string(++number)), defectives));
    }
    approveSwitch(station, {"Wincom Tech", GetParam()}, {}, aql::Approval::CorrectiveAction, "已整改");
    collect(decide(receive(GetParam(), 200, "L99")));
    for (const db::Record& row : station.connection().run("SELECT detail FROM events")) {
        texts.insert(row[0].text());
    }
}

INSTANTIATE_TEST_SUITE_P(BuiltInParts, Translation,
                         testing::Values("WC0802D", "WC1602A", "WC2002A", "WG14432A", "T20B01"));

TEST(TranslationOfRecords, KnowsTheWordingOfEarlierReleases) {
    EXPECT_EQ(inChinese("Voided"), "已作废");
    EXPECT_EQ(inChinese("Disposition: release 80"), "处置：放行 80");
}

} // namespace
} // namespace lotgate::test
