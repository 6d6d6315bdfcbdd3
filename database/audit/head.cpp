#include "database/audit/head.h"

#include "database/connection.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <QRegularExpression>

namespace lotgate::db {

std::string TrailHead::text() const {
    return number == 0 ? "" : std::to_string(number) + "-" + digest;
}

TrailHead parseHead(std::string_view text) {
    static const QRegularExpression form(R"(^([1-9]\d{0,17})-([0-9a-f]{16,64})$)");
    const auto parts = form.match(QString::fromStdString(asciiLower(text)).simplified().remove(' '));
    if (!parts.hasMatch()) {
        throw Refusal(
            phrase("a head is a number, a hyphen and 16 to 64 hexadecimal digits, as at the foot of a report, not %1",
                   inQuotes(text)));
    }
    return {parts.captured(1).toLongLong(), parts.captured(2).toStdString()};
}

TrailHead headOf(Connection& connection) {
    const auto rows = connection.run("SELECT number, digest FROM audit_trail ORDER BY number DESC LIMIT 1");
    return rows.empty() ? TrailHead{} : TrailHead{rows[0][0].number(), rows[0][1].text()};
}

bool isInTrail(Connection& connection, const TrailHead& entry) {
    const auto rows = connection.run("SELECT digest FROM audit_trail WHERE number = ?", {entry.number});
    return entry.number == 0 || (!rows.empty() && rows[0][0].text().starts_with(entry.digest));
}

} // namespace lotgate::db
