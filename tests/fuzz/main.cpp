// libFuzzer's entry. tests/fuzz/run names the target.

#include "tests/fuzz/targets/targets.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    lotgate::test::LOTGATE_FUZZ_TARGET({reinterpret_cast<const char*>(data), size});
    return 0;
}
