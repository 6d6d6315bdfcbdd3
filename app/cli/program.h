#pragma once

namespace lotgate::cli {

/// Gives the exit status: 0 done, 2 refused, 1 a fault of disk, database or bench.
int run(int argc, char** argv);

} // namespace lotgate::cli
