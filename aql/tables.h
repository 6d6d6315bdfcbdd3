#pragma once

#include "aql/terms.h"

#include <string>
#include <vector>

namespace lotgate::aql {

/// A printed table's cells, row by row, without the heading. The first two cells of a row are its stub.
using Table = std::vector<std::vector<std::string>>;
constexpr std::size_t stubColumns = 2;

/// Table I. Stub: least and greatest lot size. One column a level.
const Table& codeLetterTable();

/// Tables II-A, II-B and II-C. Stub: code letter and sample size. One column an AQL, holding "Ac/Re" or an arrow.
const Table& singleSamplingTable(Severity severity);

/// Table VIII. Stub: least and greatest number of sample units. One column an AQL, holding a limit number,
/// "*" for too few units, or "." where the table is blank.
const Table& limitNumberTable();

} // namespace lotgate::aql
