#include "inspection/lot/status_label.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <array>

namespace lotgate {
namespace {

constexpr std::size_t leastCodeDigits = 10;
constexpr std::size_t mostCodeDigits = 16;

} // namespace

LabelStatus labelStatusOf(const Lot& lot) {
    if (lot.state == LotState::Void) {
        throw Refusal(phrase("lot %1 is void, so it takes no label", nameOf(lot.id)));
    }
    if (lot.state == LotState::Rejected) {
        return LabelStatus::Rejected;
    }
    const bool keptFromUse = lot.disposition && !lot.disposition->quantities.contains(Action::Release) &&
                             !lot.disposition->quantities.contains(Action::UseAsIs);
    return lot.state == LotState::Accepted && !keptFromUse ? LabelStatus::Accepted : LabelStatus::Hold;
}

std::string_view nameOf(LabelStatus status) {
    static constexpr std::array names{fixedPhrase("accepted"), fixedPhrase("rejected"), fixedPhrase("hold")};
    return names.at(static_cast<std::size_t>(status));
}

std::string LabelCode::text() const {
    const std::string digits = std::to_string((numberOf(lot) * checkModulus) + check);
    return "LGT" + std::string(leastCodeDigits - std::min(leastCodeDigits, digits.size()), '0') + digits;
}

LabelCode labelCodeOf(const Lot& lot) {
    return {lot.id, static_cast<int>(lot.history.at(0).stamp.at.time_since_epoch().count() % LabelCode::checkModulus)};
}

std::optional<LabelCode> labelCodeIn(std::string_view text) {
    const std::string lower = asciiLower(trimmed(text));
    const std::size_t firstDigit = lower.find_last_not_of("0123456789") + 1;
    const std::size_t digits = lower.size() - firstDigit;
    if (!lower.substr(0, firstDigit).ends_with("lgt") || digits < leastCodeDigits || digits > mostCodeDigits) {
        return std::nullopt;
    }
    const std::int64_t number = std::stoll(lower.substr(firstDigit));
    return LabelCode{LotId{number / LabelCode::checkModulus}, static_cast<int>(number % LabelCode::checkModulus)};
}

} // namespace lotgate
