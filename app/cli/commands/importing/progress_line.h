#pragma once

#include "inspection/table/progress.h"

#include <chrono>
#include <string>

namespace lotgate::cli {

/// Progress on standard error, for work that is large or slow. A terminal gets one line that is written over, and a
/// log a line for each quarter of a stage.
class ProgressLine {
public:
    ProgressLine() = default;
    ~ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    void show(table::Stage stage, std::size_t done, std::size_t total);

private:
    std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
    std::string shown_;
};

} // namespace lotgate::cli
