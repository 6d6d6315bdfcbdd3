#include "inspection/toml/section.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <toml++/toml.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace lotgate {
namespace {

constexpr std::size_t longestText = 1000;

int lineOf(const toml::source_region& region) {
    return std::max(1, static_cast<int>(region.begin.line));
}

Decimal decimalOf(const toml::node& node, const std::string& key) {
    if (!node.is_number()) {
        throw Refusal(phrase("must be a number"));
    }
    // The shortest text that reads back as the same double is the text that the author wrote.
    std::array<char, 32> digits{};
    const auto written = std::to_chars(digits.begin(), digits.end(), node.value_or(1e99));
    return Decimal::parse({digits.begin(), written.ptr}, key);
}

} // namespace

struct Section::Node {
    const toml::table& table;
};

void Section::readDocument(std::string_view text, Problems& problems, const Reader& reader) {
    if (!isValidUtf8(text)) {
        problems.push_back({.message = fixedPhrase("the file is not UTF-8 text: save it as UTF-8")});
        return;
    }
    try {
        read({toml::parse(withoutByteOrderMark(text))}, problems, reader);
    } catch (const toml::parse_error& error) {
        problems.push_back({.line = lineOf(error.source()), .message = std::string(error.description())});
    }
}

void Section::read(const Node& node, Problems& problems, const Reader& reader) {
    Section section(node, problems);
    reader(section);
    for (const std::string& key : section.keys()) {
        if (!section.asked_.contains(key)) {
            problems.push_back({.line = section.line(key),
                                .message = phrase("unknown key %1; the keys here are %2", inQuotes(key),
                                                  joined({section.asked_.begin(), section.asked_.end()}, ", "))});
        }
    }
}

void Section::table(const std::string& key, Need need, const Reader& reader) {
    if (!ask(key, need)) {
        return;
    }
    if (const auto* const inner = node_.table[key].as_table()) {
        read({*inner}, problems_, reader);
    } else {
        error(key, fixedPhrase("must be a table"));
    }
}

void Section::tables(const std::string& key, const Reader& reader) {
    if (!ask(key, Need::Optional)) {
        return;
    }
    if (!node_.table[key].is_array_of_tables()) {
        error(key, fixedPhrase("must be a list of tables"));
        return;
    }
    for (const toml::node& inner : *node_.table[key].as_array()) {
        read({*inner.as_table()}, problems_, reader);
    }
}

void Section::skipOthers() {
    for (const std::string& key : keys()) {
        skip(key);
    }
}

bool Section::has(const std::string& key) const {
    return node_.table.contains(key);
}

bool Section::isText(const std::string& key) const {
    return node_.table[key].is_string();
}

std::vector<std::string> Section::keys() const {
    std::vector<std::string> all;
    for (const auto& [key, value] : node_.table) {
        all.emplace_back(key.str());
    }
    return all;
}

std::string Section::text(const std::string& key, Need need) {
    if (!ask(key, need)) {
        return {};
    }
    std::string value(trimmed(node_.table[key].value_or(std::string())));
    if (value.empty() || value.size() > longestText) {
        error(key, phrase("must be text in quotation marks, of 1 to %1 bytes", longestText));
        return {};
    }
    return value;
}

std::vector<std::string> Section::texts(const std::string& key) {
    std::vector<std::string> values;
    if (!ask(key, Need::Optional)) {
        return values;
    }
    const auto* const list = node_.table[key].as_array();
    if (list == nullptr || !(list->empty() || list->is_homogeneous(toml::node_type::string))) {
        error(key, fixedPhrase("must be a list of texts"));
        return values;
    }
    for (const toml::node& item : *list) {
        values.push_back(item.value_or(std::string()));
    }
    return values;
}

bool Section::flag(const std::string& key) {
    if (ask(key, Need::Optional) && !node_.table[key].is_boolean()) {
        error(key, fixedPhrase("must be true or false"));
    }
    return node_.table[key].value_or(false);
}

std::optional<Decimal> Section::number(const std::string& key, Need need) {
    std::optional<Decimal> value;
    if (ask(key, need)) {
        attempt(key, [&] { value = decimalOf(*node_.table.get(key), fixedPhrase("the value")); });
    }
    return value;
}

std::optional<int> Section::whole(const std::string& key, int least, int most, Need need) {
    if (!ask(key, need)) {
        return std::nullopt;
    }
    const auto value = node_.table[key].value_exact<std::int64_t>();
    if (!value || *value < least || *value > most) {
        error(key, phrase("must be a whole number from %1 to %2", least, most));
        return std::nullopt;
    }
    return static_cast<int>(*value);
}

std::vector<Decimal> Section::pair(const std::string& key, Need need) {
    std::vector<Decimal> values;
    if (ask(key, need)) {
        attempt(key, [&] {
            const auto* const list = node_.table[key].as_array();
            if (list == nullptr || list->size() != 2) {
                throw Refusal(phrase("must be two numbers, [across, down]"));
            }
            const std::vector both{decimalOf((*list)[0], fixedPhrase("the value")),
                                   decimalOf((*list)[1], fixedPhrase("the value"))};
            if (std::ranges::min(both) <= Decimal{}) {
                throw Refusal(phrase("must be more than 0"));
            }
            values = both;
        });
    }
    return values;
}

std::vector<std::uint8_t> Section::bytes(const std::string& key, std::size_t least, std::size_t most) {
    std::vector<std::uint8_t> values;
    if (!ask(key, Need::Optional)) {
        return values;
    }
    const auto* const list = node_.table[key].as_array();
    const auto isByte = [](const toml::node& item) { return item.is_integer() && item.value<std::uint8_t>(); };
    if (list == nullptr || list->size() < least || list->size() > most || !std::ranges::all_of(*list, isByte)) {
        error(key, least == most ? phrase("must be a list of %1 bytes, each 0x00 to 0xFF", most)
                                 : phrase("must be a list of up to %1 bytes, each 0x00 to 0xFF", most));
        return values;
    }
    for (const toml::node& item : *list) {
        values.push_back(*item.value<std::uint8_t>());
    }
    return values;
}

std::string Section::id(const std::string& key) {
    std::string value = text(key, Need::Required);
    if (value.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos) {
        error(key, phrase("takes only lower-case letters, digits and hyphens, not %1", inQuotes(value)));
    }
    return value;
}

void Section::attempt(const std::string& key, const std::function<void()>& action) {
    try {
        action();
    } catch (const std::invalid_argument& refusal) {
        error(key, refusal.what());
    }
}

int Section::line(const std::string& key) const {
    return lineOf(has(key) ? node_.table.get(key)->source() : node_.table.source());
}

void Section::error(const std::string& key, const std::string& message) {
    problems_.push_back({.line = line(key), .message = key + ": " + message});
}

bool Section::ask(const std::string& key, Need need) {
    asked_.insert(key);
    if (!has(key) && need == Need::Required) {
        error(key, fixedPhrase("is missing"));
    }
    return has(key);
}

std::optional<std::size_t> Section::indexAmong(const std::string& key, const std::vector<std::string>& names,
                                               Need need) {
    const std::string name = text(key, need);
    const auto found = std::ranges::find(names, name);
    if (found == names.end() && !name.empty()) {
        error(key, phrase("must be one of %1, not %2", joined(names, ", "), inQuotes(name)));
    }
    return found == names.end() ? std::nullopt : std::optional<std::size_t>(found - names.begin());
}

} // namespace lotgate
