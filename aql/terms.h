#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

/// MIL-STD-105E single sampling. Every function here throws std::invalid_argument for a value outside the standard.
namespace lotgate::aql {

/// The 26 columns of the tables. Those above 10 are defects per hundred units, never percent defective.
enum class Aql {
    Aql0_010,
    Aql0_015,
    Aql0_025,
    Aql0_040,
    Aql0_065,
    Aql0_10,
    Aql0_15,
    Aql0_25,
    Aql0_40,
    Aql0_65,
    Aql1_0,
    Aql1_5,
    Aql2_5,
    Aql4_0,
    Aql6_5,
    Aql10,
    Aql15,
    Aql25,
    Aql40,
    Aql65,
    Aql100,
    Aql150,
    Aql250,
    Aql400,
    Aql650,
    Aql1000
};

enum class Level { S1, S2, S3, S4, I, II, III };

enum class Severity { Normal, Tightened, Reduced };

/// Far above any real delivery, and low enough that a stray barcode is not taken for a quantity.
constexpr std::int64_t largestLot = 100'000'000;

std::vector<Aql> allAqls();
std::vector<Level> allLevels();
std::vector<Severity> allSeverities();

/// As the standard prints them: "0.65", "1.0", "S-3", "II", "tightened".
std::string_view nameOf(Aql aql);
std::string_view nameOf(Level level);
std::string_view nameOf(Severity severity);

double percentOf(Aql aql);

/// Takes any spelling of a column's value ("1", "1,0", "0.650 %"). A value between columns is refused, never rounded.
Aql parseAql(std::string_view text);
Level parseLevel(std::string_view text);
Severity parseSeverity(std::string_view text);

} // namespace lotgate::aql
