#pragma once

#include "inspection/table/xlsx/number_format.h"
#include "inspection/table/xlsx/package.h"

#include <map>
#include <optional>

namespace lotgate::table::xlsx {

/// Plain digits, as attributes hold them.
std::optional<std::size_t> indexIn(std::string_view text);

/// Gathers the runs of one text, without the guides to pronunciation that Asian editions store among them.
class RichText {
public:
    explicit RichText(const Package& package) : package_(package) {}

    void open(std::string_view element);
    void close(std::string_view element);
    void add(std::string_view text);

    /// The text so far, which is then forgotten.
    std::string take();

private:
    const Package& package_;
    std::string text_;
    bool inText_ = false;
    bool inGuide_ = false;
};

/// The texts and the formats that cells refer to by number.
class SharedParts {
public:
    void readTexts(Package& package, const std::string& part, Budget& budget);
    void readStyles(Package& package, const std::string& part, Budget& budget);

    std::optional<std::string_view> text(std::size_t index) const;
    NumberFormat format(std::size_t style) const;

private:
    std::string texts_;
    std::vector<std::uint32_t> textEnds_;
    std::map<std::size_t, NumberFormat> ownFormats_;
    std::vector<std::size_t> formatOfStyle_;
};

} // namespace lotgate::table::xlsx
