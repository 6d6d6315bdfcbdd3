#pragma once

#include "inspection/language/language.h"

#include <string>

namespace lotgate {

enum class Paper { A4, Letter };

/// What stands on every page of every report from one database.
struct Letterhead {
    std::string factory;
    /// The bytes of a PNG or a JPEG; empty for none.
    std::string logo;
    Paper paper = Paper::A4;
    /// Every page, sheet and label then says so.
    bool simulated = false;
    /// Of the audit trail, when the report was made. Empty for none.
    std::string trailHead;
    Language language = Language::English;

    /// For a report that rests on a simulated unit, whatever its database.
    Letterhead simulatedIf(bool condition) const {
        return {factory, logo, paper, simulated || condition, trailHead, language};
    }

    bool operator==(const Letterhead&) const = default;
};

} // namespace lotgate
