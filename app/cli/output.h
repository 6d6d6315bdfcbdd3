#pragma once

#include "app/cli/command.h"

/// The forms that several commands print.
namespace lotgate::cli {

/// Lines of cells in aligned columns.
std::string textTable(const std::vector<std::vector<std::string>>& rows);

QJsonValue json(std::string_view text);
QJsonArray json(const std::vector<std::string>& texts);
QJsonObject json(const aql::Plan& plan);
QJsonObject json(const ClassPlan& plan);
QJsonObject json(const UnitVerdict& verdict);
/// `reference`, `thresholds`, `smallest_spot_mm`, `unseen` and `colour_grade`, each null or empty without a value.
QJsonObject json(const Measuring& measuring);

/// Adds those keys, and a line on the reference and on what was seen.
void addMeasuring(const std::optional<Measuring>& measuring, Output& output);

template <typename Number>
QJsonValue jsonOrNull(const std::optional<Number>& number) {
    return number ? QJsonValue(static_cast<qint64>(*number)) : QJsonValue();
}

/// "conforms", or "nonconforming" with its classes and an indented line for each reason and note.
std::string verdictText(const UnitVerdict& verdict);

Output eventsOutput(const std::vector<db::LoggedEvent>& events);

} // namespace lotgate::cli
