#include "app/cli/lot_output.h"

#include "app/station/switching.h"
#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"
#include "inspection/lot/wording.h"

namespace lotgate::cli {
namespace {

using std::to_string;

std::vector<ClassCount> countsOrPlans(const Lot& lot, const std::vector<ClassPlan>& plans) {
    std::vector<ClassCount> counts = countsOf(lot);
    for (std::size_t index = counts.size(); index < plans.size(); ++index) {
        counts.push_back({plans[index]});
    }
    return counts;
}

QJsonValue dispositionJson(const Lot& lot) {
    if (!lot.disposition) {
        return {};
    }
    QJsonObject object{{"reason", json(lot.disposition->reason)},
                       {"concession", isConcession(lot, lot.disposition->quantities)}};
    for (const Action action : allActions) {
        const auto& quantities = lot.disposition->quantities;
        object[json(nameOf(action)).toString().replace('-', '_')] =
            static_cast<qint64>(quantities.contains(action) ? quantities.at(action) : 0);
    }
    return object;
}

QJsonArray unitsJson(const Lot& lot) {
    QJsonArray units;
    for (const UnitRecord& unit : lot.units) {
        if (unit.findings.empty()) {
            continue;
        }
        QJsonArray findings;
        for (const Finding& finding : unit.findings) {
            QJsonObject cells;
            for (const auto& [name, value] : textOf(finding)) {
                cells[json(name).toString()] = json(value);
            }
            findings.append(cells);
        }
        QJsonObject object = json(unit.verdict);
        object["unit"] = unit.number;
        object["counted_in"] = json(countedClasses(lot.inspection->plans, unit.number, unit.verdict.classes));
        object["findings"] = findings;
        units.append(object);
    }
    return units;
}

QJsonArray measuredUnitsJson(const Lot& lot) {
    QJsonArray units;
    for (const UnitRecord& unit : lot.units) {
        if (unit.evidence.measuring) {
            QJsonObject object = json(*unit.evidence.measuring);
            object["unit"] = unit.number;
            units.append(object);
        }
    }
    return units;
}

std::string lotText(const Lot& lot, const std::vector<ClassPlan>& plans) {
    const Receipt& receipt = lot.receipt;
    std::string text = "Lot " + nameOf(lot.id) + ": " + receipt.part + ", lot " + receipt.lotNumber + ", from " +
                       receipt.supplier + ", " + counted(receipt.quantity, "unit") + ", received " +
                       isoText(receipt.received) + "\n";
    if (lot.resubmissionOf) {
        text += "Resubmission of " + nameOf(*lot.resubmissionOf) + "\n";
    }
    text += stateText(lot.state) + ". " + (lot.state == LotState::Void ? "" : verdictExplanation(lot)) + "\n\n";
    std::vector<std::vector<std::string>> rows{
        {"Class", "AQL", "Severity", "Sample", "Ac", "Re", "Defectives", "Result"}};
    std::string notes;
    for (const ClassCount& count : countsOrPlans(lot, plans)) {
        const ClassPlan& plan = count.plan;
        rows.push_back({plan.defectClass.id, std::string(nameOf(plan.defectClass.aql)),
                        std::string(nameOf(plan.severity)), to_string(plan.plan.sampleSize),
                        to_string(plan.plan.accept), to_string(plan.plan.reject), to_string(count.defectives()),
                        outcomeText(count.outcome)});
        if (plan.severity != aql::Severity::Normal) {
            notes += plan.defectClass.id + ": " + plan.explanation + "\n";
        }
    }
    for (const UnitRecord& unit : lot.units) {
        if (!unit.findings.empty()) {
            notes += "Unit " + to_string(unit.number) + " " + verdictText(unit.verdict);
        }
    }
    for (const UnitInHand& held : lot.inHand) {
        notes += "In hand: " + held.text() + "\n";
    }
    if (simulatedUnits(lot) > 0) {
        notes += "The fixture was simulated for " + counted(simulatedUnits(lot), "unit") + ".\n";
    }
    if (lot.disposition) {
        notes += "Disposition: " + quantitiesText(lot.disposition->quantities) + "\n";
    }
    return text + textTable(rows) + (notes.empty() ? "" : "\n" + notes);
}

} // namespace

QJsonObject lotJson(const Lot& lot, const std::vector<ClassPlan>& plans) {
    QJsonArray classes;
    for (const ClassCount& count : countsOrPlans(lot, plans)) {
        QJsonObject object = json(count.plan);
        object["inspected"] = count.inspected;
        object["defectives"] = count.defectives();
        object["outcome"] = json(nameOf(count.outcome));
        classes.append(object);
    }
    QJsonArray inHand;
    for (const auto& [unit, inspector] : lot.inHand) {
        inHand.append(
            QJsonObject{{"unit", unit}, {"user", json(inspector.user)}, {"station", json(inspector.station)}});
    }
    const Receipt& receipt = lot.receipt;
    return {{"in_hand", inHand},
            {"id", static_cast<qint64>(numberOf(lot.id))},
            {"part", json(receipt.part)},
            {"supplier", json(receipt.supplier)},
            {"lot", json(receipt.lotNumber)},
            {"quantity", static_cast<qint64>(receipt.quantity)},
            {"received", json(isoText(receipt.received))},
            {"pack_size", jsonOrNull(receipt.packSize)},
            {"reference", json(receipt.reference)},
            {"state", json(nameOf(lot.state))},
            {"resubmission_of", jsonOrNull(lot.resubmissionOf)},
            {"specification", lot.inspection ? json(lot.inspection->specification->revisionText()) : QJsonValue()},
            {"inspected", lot.inspected()},
            {"simulated_units", simulatedUnits(lot)},
            {"verdict", lot.decision ? json(nameOf(lot.decision->verdict)) : QJsonValue()},
            {"classes", classes},
            {"units_with_findings", unitsJson(lot)},
            {"measured_units", measuredUnitsJson(lot)},
            {"disposition", dispositionJson(lot)}};
}

Output lotOutput(Station& station, const Lot& lot) {
    const auto plans = plansOf(station, lot);
    return {lotJson(lot, plans), lotText(lot, plans)};
}

} // namespace lotgate::cli
