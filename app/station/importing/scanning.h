#pragma once

#include "app/station/receiving.h"

namespace lotgate {

/// What a scanned code says of a delivery.
struct Scan {
    /// With its control characters spelt out.
    std::string asRead;
    /// It has the form of ISO/IEC 15434 or of GS1, whether or not it could be read.
    bool isLabel = false;
    /// Empty where it says nothing. The quantity is the carton's, and so is also the pack size.
    ReceiptText values;
    std::optional<std::int64_t> cartons;
    /// What a label calls the part, if no part has any of those names.
    std::string unknownPart;
    /// Why it gives no values.
    std::string problem;

    bool isUnderstood() const { return problem.empty(); }
};

/// Changes nothing, and is never refused.
Scan readScan(Station& station, std::string_view code);

/// The form with a scan's values in it. A quantity that was typed stays, since a label counts only its own carton.
ReceiptText withScan(ReceiptText form, const Scan& scan);

} // namespace lotgate
