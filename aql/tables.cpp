// The tables of MIL-STD-105E, laid out as printed so that they can be proof-read against it.
// "v" and "^" are the arrows: use the first plan below or above, with that plan's sample size.

#include "aql/tables.h"

#include <array>
#include <iterator>
#include <sstream>

namespace lotgate::aql {
namespace {

// Table I: sample size code letters
constexpr const char* codeLetters = R"(
  from     to S-1 S-2 S-3 S-4   I  II III
     2      8   A   A   A   A   A   A   B
     9     15   A   A   A   A   A   B   C
    16     25   A   A   B   B   B   C   D
    26     50   A   B   B   C   C   D   E
    51     90   B   B   C   C   C   E   F
    91    150   B   B   C   D   D   F   G
   151    280   B   C   D   E   E   G   H
   281    500   B   C   D   E   F   H   J
   501   1200   C   C   E   F   G   J   K
  1201   3200   C   D   E   G   H   K   L
  3201  10000   C   D   F   G   J   L   M
 10001  35000   C   D   F   H   K   M   N
 35001 150000   D   E   G   J   L   N   P
150001 500000   D   E   G   J   M   P   Q
500001   over   D   E   H   K   N   Q   R
)";

// Table II-A: single sampling plans for normal inspection
constexpr const char* normalPlans = R"(
code    n 0.010 0.015 0.025 0.040 0.065 0.10 0.15  0.25  0.40  0.65   1.0   1.5   2.5   4.0   6.5    10    15    25    40    65   100   150   250   400   650  1000
   A    2     v     v     v     v     v    v    v     v     v     v     v     v     v     v   0/1     v     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22 30/31
   B    3     v     v     v     v     v    v    v     v     v     v     v     v     v   0/1     ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22 30/31 44/45
   C    5     v     v     v     v     v    v    v     v     v     v     v     v   0/1     ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22 30/31 44/45     ^
   D    8     v     v     v     v     v    v    v     v     v     v     v   0/1     ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22 30/31 44/45     ^     ^
   E   13     v     v     v     v     v    v    v     v     v     v   0/1     ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22 30/31 44/45     ^     ^     ^
   F   20     v     v     v     v     v    v    v     v     v   0/1     ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^
   G   32     v     v     v     v     v    v    v     v   0/1     ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^
   H   50     v     v     v     v     v    v    v   0/1     ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^
   J   80     v     v     v     v     v    v  0/1     ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^     ^
   K  125     v     v     v     v     v  0/1    ^     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   L  200     v     v     v     v   0/1    ^    v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   M  315     v     v     v   0/1     ^    v  1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   N  500     v     v   0/1     ^     v  1/2  2/3   3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   P  800     v   0/1     ^     v   1/2  2/3  3/4   5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   Q 1250   0/1     ^     v   1/2   2/3  3/4  5/6   7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   R 2000     ^     ^   1/2   2/3   3/4  5/6  7/8 10/11 14/15 21/22     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
)";

// Table II-B: single sampling plans for tightened inspection
constexpr const char* tightenedPlans = R"(
code    n 0.010 0.015 0.025 0.040 0.065 0.10 0.15 0.25  0.40  0.65   1.0   1.5   2.5   4.0   6.5    10    15    25    40    65   100   150   250   400   650  1000
   A    2     v     v     v     v     v    v    v    v     v     v     v     v     v     v     v     v     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19 27/28
   B    3     v     v     v     v     v    v    v    v     v     v     v     v     v     v   0/1     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19 27/28 41/42
   C    5     v     v     v     v     v    v    v    v     v     v     v     v     v   0/1     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19 27/28 41/42     ^
   D    8     v     v     v     v     v    v    v    v     v     v     v     v   0/1     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19 27/28 41/42     ^     ^
   E   13     v     v     v     v     v    v    v    v     v     v     v   0/1     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19 27/28 41/42     ^     ^     ^
   F   20     v     v     v     v     v    v    v    v     v     v   0/1     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^
   G   32     v     v     v     v     v    v    v    v     v   0/1     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^
   H   50     v     v     v     v     v    v    v    v   0/1     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^
   J   80     v     v     v     v     v    v    v  0/1     v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^     ^
   K  125     v     v     v     v     v    v  0/1    v     v   1/2   2/3   3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   L  200     v     v     v     v     v  0/1    v    v   1/2   2/3   3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   M  315     v     v     v     v   0/1    v    v  1/2   2/3   3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   N  500     v     v     v   0/1     v    v  1/2  2/3   3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   P  800     v     v   0/1     v     v  1/2  2/3  3/4   5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   Q 1250     v   0/1     v     v   1/2  2/3  3/4  5/6   8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   R 2000   0/1     ^     v   1/2   2/3  3/4  5/6  8/9 12/13 18/19     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   S 3150     .     .   1/2     .     .    .    .    .     .     .     .     .     .     .     .     .     .     .     .     .     .     .     .     .     .     .
)";

// Table II-C: single sampling plans for reduced inspection
constexpr const char* reducedPlans = R"(
code   n 0.010 0.015 0.025 0.040 0.065 0.10 0.15 0.25 0.40  0.65   1.0   1.5   2.5   4.0   6.5    10    15    25    40    65   100   150   250   400   650  1000
   A   2     v     v     v     v     v    v    v    v    v     v     v     v     v     v   0/1     v     v   1/2   2/3   3/4   5/6   7/8 10/11 14/15 21/22 30/31
   B   2     v     v     v     v     v    v    v    v    v     v     v     v     v   0/1     ^     v   0/2   1/3   2/4   3/5   5/6   7/8 10/11 14/15 21/22 30/31
   C   2     v     v     v     v     v    v    v    v    v     v     v     v   0/1     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13 14/17 21/24     ^
   D   3     v     v     v     v     v    v    v    v    v     v     v   0/1     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13 14/17 21/24     ^     ^
   E   5     v     v     v     v     v    v    v    v    v     v   0/1     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13 14/17 21/24     ^     ^     ^
   F   8     v     v     v     v     v    v    v    v    v   0/1     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^
   G  13     v     v     v     v     v    v    v    v  0/1     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^
   H  20     v     v     v     v     v    v    v  0/1    ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^
   J  32     v     v     v     v     v    v  0/1    ^    v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^
   K  50     v     v     v     v     v  0/1    ^    v  0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   L  80     v     v     v     v   0/1    ^    v  0/2  1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   M 125     v     v     v   0/1     ^    v  0/2  1/3  1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   N 200     v     v   0/1     ^     v  0/2  1/3  1/4  2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   P 315     v   0/1     ^     v   0/2  1/3  1/4  2/5  3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   Q 500   0/1     ^     v   0/2   1/3  1/4  2/5  3/6  5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
   R 800     ^     ^   0/2   1/3   1/4  2/5  3/6  5/8 7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^
)";

// Table VIII: limit numbers for reduced inspection
constexpr const char* limitNumbers = R"(
 from    to 0.010 0.015 0.025 0.040 0.065 0.10 0.15 0.25 0.40 0.65 1.0 1.5 2.5 4.0 6.5  10  15  25  40  65 100 150 250 400 650 1000
   20    29     *     *     *     *     *    *    *    *    *    *   *   *   *   *   *   0   0   2   4   8  14  22  40  68 115  181
   30    49     *     *     *     *     *    *    *    *    *    *   *   *   *   *   0   0   1   3   7  13  22  36  63 105 178  277
   50    79     *     *     *     *     *    *    *    *    *    *   *   *   *   0   0   2   3   7  14  25  40  63 110 181 301    .
   80   129     *     *     *     *     *    *    *    *    *    *   *   *   0   0   2   4   7  14  24  42  68 105 181 297   .    .
  130   199     *     *     *     *     *    *    *    *    *    *   *   0   0   2   4   7  13  25  42  72 115 177 301 490   .    .
  200   319     *     *     *     *     *    *    *    *    *    *   0   0   2   4   8  14  22  40  68 115 181 277 471   .   .    .
  320   499     *     *     *     *     *    *    *    *    *    0   0   1   4   8  14  24  39  68 113 189   .   .   .   .   .    .
  500   799     *     *     *     *     *    *    *    *    0    0   2   3   7  14  25  40  63 110 181   .   .   .   .   .   .    .
  800  1249     *     *     *     *     *    *    *    0    0    2   4   7  14  24  42  68 105 181   .   .   .   .   .   .   .    .
 1250  1999     *     *     *     *     *    *    0    0    2    4   7  13  24  40  69 110 169   .   .   .   .   .   .   .   .    .
 2000  3149     *     *     *     *     *    0    0    2    4    8  14  22  40  68 115 181   .   .   .   .   .   .   .   .   .    .
 3150  4999     *     *     *     *     0    0    1    4    8   14  24  38  67 111 186   .   .   .   .   .   .   .   .   .   .    .
 5000  7999     *     *     *     0     0    2    3    7   14   25  40  63 110 181   .   .   .   .   .   .   .   .   .   .   .    .
 8000 12499     *     *     0     0     2    4    7   14   24   42  68 105 181   .   .   .   .   .   .   .   .   .   .   .   .    .
12500 19999     *     0     0     2     4    7   13   24   40   69 110 169   .   .   .   .   .   .   .   .   .   .   .   .   .    .
20000 31499     0     0     2     4     8   14   22   40   68  115 181   .   .   .   .   .   .   .   .   .   .   .   .   .   .    .
31500  over     0     1     4     8    14   24   38   67  111  186   .   .   .   .   .   .   .   .   .   .   .   .   .   .   .    .
)";

Table cellsOf(const char* printed) {
    std::istringstream lines(printed);
    Table table;
    for (std::string line; std::getline(lines >> std::ws, line);) {
        std::istringstream words(line);
        table.emplace_back(std::istream_iterator<std::string>(words), std::istream_iterator<std::string>());
    }
    table.erase(table.begin());
    return table;
}

} // namespace

const Table& codeLetterTable() {
    static const Table table = cellsOf(codeLetters);
    return table;
}

const Table& singleSamplingTable(Severity severity) {
    static const std::array tables{cellsOf(normalPlans), cellsOf(tightenedPlans), cellsOf(reducedPlans)};
    return tables.at(static_cast<std::size_t>(severity));
}

const Table& limitNumberTable() {
    static const Table table = cellsOf(limitNumbers);
    return table;
}

} // namespace lotgate::aql
