#include "database/bench/approval_samples.h"

#include "database/number_lists.h"

#include <QRegularExpression>

namespace lotgate::db {

namespace {

// Schemas 4 to 7 kept the setting as "CAMERA[, N ms][, gain N][, flat field]". That form no longer changes.
void readSetting(const std::string& stored, ApprovalSampleRow& row) {
    static const QRegularExpression form("^(?:, ([-0-9.]+) ms)?(?:, gain ([-0-9.]+))?(, flat field)?$");
    const auto parts = form.match(QString::fromStdString(stored.substr(std::min(row.camera.size(), stored.size()))));
    const auto number = [&](int part) {
        return parts.hasCaptured(part) ? std::optional(Decimal::parse(parts.captured(part).toStdString(), "setting"))
                                       : std::nullopt;
    };
    row.exposureMs = number(1);
    row.gain = number(2);
    row.flatField = parts.hasCaptured(3);
}

} // namespace

std::optional<ApprovalSampleRow> loadApprovalSample(Connection& connection, const std::string& station,
                                                    const std::string& camera, const std::string& part) {
    const auto rows =
        connection.run(std::string("SELECT ") + stampColumns +
                           ", a.setting, a.simulated, a.appearance, a.picture FROM approval_samples a "
                           "JOIN events e ON e.id = a.event_id WHERE e.station = ? AND a.camera = ? AND a.part = ? "
                           "ORDER BY a.id DESC LIMIT 1",
                       {station, camera, part});
    if (rows.empty()) {
        return std::nullopt;
    }
    const Record& row = rows.front();
    ApprovalSampleRow sample{.camera = camera,
                             .simulated = row[4].number<bool>(),
                             .appearance = numbersFrom(row[5].text()),
                             .picture = row[6].text(),
                             .made = stampFrom(row)};
    readSetting(row[3].text(), sample);
    return sample;
}

} // namespace lotgate::db
