#pragma once

#include <cstddef>
#include <functional>

namespace lotgate::table {

enum class Stage { Reading, Checking, Storing };

/// Told now and then how far a stage has come. It may be empty. To call the work off, it throws.
using Progress = std::function<void(Stage stage, std::size_t done, std::size_t total)>;

/// For a loop over rows: tells of every thousandth.
inline void reportRow(const Progress& progress, Stage stage, std::size_t row, std::size_t rows) {
    if (progress && row % 1000 == 0) {
        progress(stage, row, rows);
    }
}

} // namespace lotgate::table
