#include "app/cli/output.h"

#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

#include <cwchar>

namespace lotgate::cli {
namespace {

/// In a terminal's columns: a Chinese character takes two, and a combining accent none.
std::size_t widthOf(const std::string& cell) {
    std::size_t width = 0;
    for (const char32_t letter : QString::fromStdString(cell).toStdU32String()) {
        const int columns = wcwidth(static_cast<wchar_t>(letter));
        width += columns < 0 ? 1 : columns;
    }
    return width;
}

} // namespace

std::string textTable(const std::vector<std::vector<std::string>>& rows) {
    std::map<std::size_t, std::size_t> widths;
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

QJsonObject json(const Measuring& measuring) {
    QJsonArray unseen;
    for (const std::vector<double>& outline : measuring.unseen) {
        QJsonArray corners;
        for (std::size_t index = 0; index + 1 < outline.size(); index += 2) {
            corners.append(QJsonArray{outline[index], outline[index + 1]});
        }
        unseen.append(corners);
    }
    return {{"reference", jsonOrNull(measuring.reference)},
            {"thresholds", measuring.thresholds.empty() ? QJsonValue() : json(measuring.thresholds)},
            {"smallest_spot_mm", measuring.smallestSpot ? measuring.smallestSpot->millimetres() : QJsonValue()},
            {"unseen", unseen},
            {"colour_grade", measuring.colourGrade ? measuring.colourGrade->toDouble() : QJsonValue()}};
}

void addMeasuring(const std::optional<Measuring>& measuring, Output& output) {
    const QJsonObject keys = json(measuring.value_or(Measuring{}));
    for (const QString& key : keys.keys()) {
        output.json[key] = keys[key];
    }
    if (measuring) {
        output.text += "Measured with " + measuringText(*measuring) + "\n";
    }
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

} // namespace lotgate::cli
