#include "tests/fuzz/targets/targets.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace lotgate::test {
namespace {

// Each input that a fuzzer starts from or has failed on.
TEST(FuzzInputs, KeepEveryInvariantOfTheirTarget) {
    for (const auto& [name, target] : {std::pair{"table", &fuzzTable},
                                       {"workbook", &fuzzWorkbook},
                                       {"label", &fuzzLabel},
                                       {"bridge", &fuzzBridge}}) {
        int inputs = 0;
        for (const auto& entry : std::filesystem::directory_iterator(sourcePath("tests/fuzz/inputs") / name)) {
            EXPECT_NO_THROW(target(contentsOf(entry.path()))) << entry.path();
            ++inputs;
        }
        EXPECT_GT(inputs, 0) << name;
    }
}

} // namespace
} // namespace lotgate::test
