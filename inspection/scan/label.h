#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The codes on a carton's label.
namespace lotgate::scan {

constexpr char groupSeparator = '\x1D';
constexpr char recordSeparator = '\x1E';
constexpr char endOfTransmission = '\x04';

/// No symbol holds more.
constexpr std::size_t longestCode = 8000;

struct Label {
    enum class Kind {
        /// None of the forms below. It may yet be a part's number.
        Plain,
        /// One of the linear codes of an ECIA label, which hold one value each. Plain text can look like one.
        SingleField,
        /// ISO/IEC 15434, with the data identifiers of ANSI MH10.8.2 or with GS1 data.
        Envelope,
        Gs1
    };

    Kind kind = Kind::Plain;
    /// Every name that it gives the part.
    std::vector<std::string> partCodes;
    std::string lotNumber;
    /// The units in this carton.
    std::optional<std::int64_t> quantity;
    /// The cartons of the delivery.
    std::optional<std::int64_t> cartons;
    /// The delivery note, or else the order.
    std::string reference;
    /// Why a code of a known form cannot be trusted. The values are then all empty.
    std::string problem;

    bool operator==(const Label&) const = default;
};

/// Never throws. A separator may be its control character, or be spelt out as in "<GS>".
Label parseLabel(std::string_view code);

/// Whether these first characters are those of an envelope or of a symbology identifier, which no one types.
bool opensLabel(std::string_view start);

/// With its control characters spelt out: "[)><RS>06<GS>1PWC1602A".
std::string readableCode(std::string_view code);

} // namespace lotgate::scan
