#pragma once

#include "inspection/criteria/catalogue.h"

namespace lotgate {

/// The TOML files of this folder.
std::vector<SpecificationFile> builtInFiles();

} // namespace lotgate
