#include "app/cli/commands/importing/progress_line.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <iostream>

namespace lotgate::cli {
namespace {

constexpr std::chrono::seconds patience{1};
constexpr std::size_t manyRows = 20'000;

bool errorsGoToTerminal() {
    static const bool terminal = isatty(STDERR_FILENO) != 0;
    return terminal;
}

} // namespace

ProgressLine::~ProgressLine() {
    if (errorsGoToTerminal() && !shown_.empty()) {
        std::cerr << "\r\033[K";
    }
}

void ProgressLine::show(table::Stage stage, std::size_t done, std::size_t total) {
    const bool isLarge = stage != table::Stage::Reading && total >= manyRows;
    if (shown_.empty() && !isLarge && std::chrono::steady_clock::now() - started_ < patience) {
        return;
    }
    static constexpr std::array names{"Reading", "Checking", "Storing"};
    const std::size_t step = errorsGoToTerminal() ? 1 : 25;
    const std::size_t percent = done * 100 / std::max<std::size_t>(total, 1) / step * step;
    const std::string line =
        std::string(names.at(static_cast<std::size_t>(stage))) + ": " + std::to_string(percent) + " %";
    if (line != shown_) {
        shown_ = line;
        std::cerr << (errorsGoToTerminal() ? "\r\033[K" + line : line + "\n");
    }
}

} // namespace lotgate::cli
