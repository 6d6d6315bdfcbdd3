#include "inspection/table/xlsx/shared_parts.h"

#include "inspection/core/phrase.h"

#include <charconv>
#include <utility>

namespace lotgate::table::xlsx {
namespace {

/// Excel keeps 32,767 characters in a cell.
constexpr std::size_t longestCellBytes = 262'144;
/// About what a format takes in memory.
constexpr std::size_t bytesOfFormat = 512;

/// A control character is stored as "_x000D_", and an underscore that would look like one as "_x005F_".
std::string unescaped(std::string text) {
    if (text.find("_x00") == std::string::npos) {
        return text;
    }
    std::string plain;
    for (std::string_view rest = text; !rest.empty();) {
        unsigned code = 0;
        const bool isEscape = rest.size() >= 7 && rest.starts_with("_x00") && rest[6] == '_' &&
                              std::from_chars(&rest[4], &rest[6], code, 16).ptr == &rest[6] && code != 0 && code < 0x80;
        plain += isEscape ? static_cast<char>(code) : rest.front();
        rest.remove_prefix(isEscape ? 7 : 1);
    }
    return plain;
}

} // namespace

std::optional<std::size_t> indexIn(std::string_view text) {
    std::size_t index = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), index);
    return error == std::errc{} && stop == text.data() + text.size() ? std::optional(index) : std::nullopt;
}

void RichText::open(std::string_view element) {
    inText_ = element == "t" || element == "v";
    inGuide_ = inGuide_ || element == "rPh";
}

void RichText::close(std::string_view element) {
    inText_ = false;
    inGuide_ = inGuide_ && element != "rPh";
}

void RichText::add(std::string_view text) {
    if (inText_ && !inGuide_) {
        text_ += text;
    }
    if (text_.size() > longestCellBytes) {
        package_.refuseAsDamaged(fixedPhrase("a cell holds more text than a spreadsheet can"));
    }
}

std::string RichText::take() {
    return unescaped(std::exchange(text_, {}));
}

void SharedParts::readTexts(Package& package, const std::string& part, Budget& budget) {
    RichText rich(package);
    const auto close = [&](std::string_view element) {
        rich.close(element);
        if (element == "si") {
            const std::string text = rich.take();
            budget.countSharedItem(text.size());
            texts_ += text;
            textEnds_.push_back(static_cast<std::uint32_t>(texts_.size()));
        }
    };
    package.parse(part, {[&](const Element& element) { rich.open(element.name()); }, close,
                         [&](std::string_view text) { rich.add(text); }});
}

void SharedParts::readStyles(Package& package, const std::string& part, Budget& budget) {
    // The same elements stand in the lists of named and of conditional styles, which cells do not refer to.
    std::string list;
    const auto open = [&](const Element& element) {
        const std::size_t id = indexIn(element["numFmtId"]).value_or(0);
        if (element.name() == "numFmts" || element.name() == "cellXfs") {
            list = element.name();
        } else if (element.name() == "numFmt" && list == "numFmts") {
            budget.countSharedItem(bytesOfFormat);
            ownFormats_[id] = NumberFormat::ofCode(element["formatCode"]);
        } else if (element.name() == "xf" && list == "cellXfs") {
            budget.countSharedItem(sizeof id);
            formatOfStyle_.push_back(id);
        }
    };
    const auto close = [&](std::string_view element) {
        if (element == list) {
            list.clear();
        }
    };
    package.parse(part, {open, close});
}

std::optional<std::string_view> SharedParts::text(std::size_t index) const {
    if (index >= textEnds_.size()) {
        return std::nullopt;
    }
    const std::size_t start = index == 0 ? 0 : textEnds_[index - 1];
    return std::string_view(texts_).substr(start, textEnds_[index] - start);
}

NumberFormat SharedParts::format(std::size_t style) const {
    const std::size_t id = style < formatOfStyle_.size() ? formatOfStyle_[style] : 0;
    const auto own = ownFormats_.find(id);
    return own == ownFormats_.end() ? NumberFormat::builtIn(id) : own->second;
}

} // namespace lotgate::table::xlsx
