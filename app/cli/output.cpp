#include "app/cli/output.h"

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

std::string textTable(const std::vector<std::vector<std::string>>& rows) {
    const auto widthOf = [](const std::string& cell) { return QString::fromStdString(cell).size(); };
    std::map<std::size_t, qsizetype> widths;
    for (const auto& row : rows) {
        for (std::size_t index = 0; index < row.size(); ++index) {
            widths[index] = std::max(widths[index], widthOf(row[index]));
        }
    }
    std::string text;
    for (const auto& row : rows) {
        for (std::size_t index = 0; index < row.size(); ++index) {
            text += row[index];
            text += index + 1 < row.size() ? std::string(widths[index] - widthOf(row[index]) + 2, ' ') : "\n";
        }
    }
    return text;
}

QJsonValue json(std::string_view text) {
    return QString::fromStdString(std::string(text));
}

QJsonArray json(const std::vector<std::string>& texts) {
    QJsonArray array;
    for (const std::string& text : texts) {
        array.append(json(text));
    }
    return array;
}

QJsonObject json(const aql::Plan& plan) {
    return {{"code_letter", QString(plan.codeLetter)},
            {"plan_letter", QString(plan.planLetter)},
            {"sample_size", plan.sampleSize},
            {"accept", plan.accept},
            {"reject", plan.reject},
            {"full_inspection", plan.fullInspection}};
}

QJsonObject json(const ClassPlan& plan) {
    QJsonObject object = json(plan.plan);
    object["class"] = json(plan.defectClass.id);
    object["aql"] = aql::percentOf(plan.defectClass.aql);
    object["severity"] = json(nameOf(plan.severity));
    object["severity_reason"] = json(plan.explanation);
    return object;
}

QJsonObject json(const UnitVerdict& verdict) {
    QJsonArray reasons;
    QJsonArray limits;
    for (const Reason& reason : verdict.reasons) {
        reasons.append(json(reason.text()));
        limits.append(QJsonObject{{"class", json(reason.defectClass)},
                                  {"id", json(reason.source)},
                                  {"clause", json(reason.clause)},
                                  {"value", json(reason.value)},
                                  {"limit", json(reason.limit)}});
    }
    return {{"classes", json(verdict.classes)},
            {"reasons", reasons},
            {"broken_limits", limits},
            {"notes", json(verdict.notes)}};
}

std::string verdictText(const UnitVerdict& verdict) {
    std::string text = verdict.conforms() ? "conforms\n" : "is nonconforming: " + joined(verdict.classes, ", ") + "\n";
    for (const Reason& reason : verdict.reasons) {
        text += "  " + reason.text() + "\n";
    }
    for (const std::string& note : verdict.notes) {
        text += "  Note: " + note + "\n";
    }
    return text;
}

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
            {"disposition", dispositionJson(lot)}};
}

Output eventsOutput(const std::vector<db::LoggedEvent>& events) {
    QJsonArray objects;
    std::vector<std::vector<std::string>> rows;
    for (const auto& [lot, event] : events) {
        objects.append(QJsonObject{{"at", json(isoText(event.stamp.at))},
                                   {"user", json(event.stamp.user)},
                                   {"station", json(event.stamp.station)},
                                   {"lot_id", jsonOrNull(lot)},
                                   {"kind", json(nameOf(event.kind))},
                                   {"detail", json(event.detail)},
                                   {"reason", json(event.reason)}});
        rows.push_back({readableText(event.stamp.at), event.stamp.user, event.stamp.station, lot ? nameOf(*lot) : "",
                        event.detail + (event.reason.empty() ? "" : ". Reason: " + event.reason)});
    }
    return {{{"events", objects}}, textTable(rows)};
}

Output lotOutput(Station& station, const Lot& lot) {
    const auto plans = plansOf(station, lot);
    return {lotJson(lot, plans), lotText(lot, plans)};
}

} // namespace lotgate::cli
