#include "inspection/parts/built_in.h"

namespace lotgate {

std::vector<SpecificationFile> builtInFiles() {
    return {
#include "built_in_files.inc"
    };
}

} // namespace lotgate
