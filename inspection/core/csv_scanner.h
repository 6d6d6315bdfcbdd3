#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lotgate {

/// Splits separated text into rows of trimmed cells. It takes any line end, and quotes as in RFC 4180.
class CsvScanner {
public:
    static constexpr std::size_t mostColumns = 1000;

    CsvScanner(std::string_view text, char separator, std::string fileName)
        : rest_(text), fileName_(std::move(fileName)), separator_(separator) {}

    bool atEnd() const { return rest_.empty(); }
    std::size_t bytesLeft() const { return rest_.size(); }

    /// The line that the next row starts on, from 1.
    int line() const { return line_; }

    /// Replaces the cells with the next row's.
    /// Throws Refusal, naming the file and the row, for an open quotation and for too many columns.
    void nextRow(std::vector<std::string>& cells);

    [[noreturn]] void refuse(int line, const std::string& cause) const;

private:
    bool take(char letter);
    std::string nextCell(int rowLine);

    std::string_view rest_;
    std::string fileName_;
    char separator_;
    int line_ = 1;
};

} // namespace lotgate
