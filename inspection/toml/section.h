#pragma once

#include "inspection/core/decimal.h"
#include "inspection/toml/problem.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <stdexcept>

namespace lotgate {

enum class Need { Optional, Required };

/// One table of a TOML file. A getter that meets a missing or ill-typed value adds a problem and gives an empty
/// value, so that one pass reports everything. Every key that nobody asked for is reported as unknown.
class Section {
public:
    using Reader = std::function<void(Section&)>;

    /// Runs the reader on the top level, if the text is TOML.
    static void readDocument(std::string_view text, Problems& problems, const Reader& reader);

    void table(const std::string& key, Need need, const Reader& reader);
    void tables(const std::string& key, const Reader& reader);

    /// Leaves a key to another reader.
    void skip(const std::string& key) { asked_.insert(key); }

    /// Leaves every key that was not asked for to other readers.
    void skipOthers();

    bool has(const std::string& key) const;
    bool isText(const std::string& key) const;
    std::vector<std::string> keys() const;

    std::string text(const std::string& key, Need need = Need::Optional);
    std::vector<std::string> texts(const std::string& key);
    bool flag(const std::string& key);
    std::optional<Decimal> number(const std::string& key, Need need = Need::Optional);
    std::optional<int> whole(const std::string& key, int least, int most, Need need = Need::Optional);

    /// Empty, or exactly two numbers above zero.
    std::vector<Decimal> pair(const std::string& key, Need need = Need::Optional);

    /// A list of whole numbers from 0 to 255.
    std::vector<std::uint8_t> bytes(const std::string& key, std::size_t least, std::size_t most);

    /// Lower-case letters, digits and hyphens.
    std::string id(const std::string& key);

    /// The place among the names of the one that the key holds.
    std::optional<std::size_t> indexAmong(const std::string& key, const std::vector<std::string>& names, Need need);

    /// The enumerator whose name, in the enumeration's order, the key holds. The first if it is left out.
    template <typename Enumeration>
    Enumeration choice(const std::string& key, const std::vector<std::string>& names, Need need = Need::Optional) {
        return static_cast<Enumeration>(indexAmong(key, names, need).value_or(0));
    }

    /// Runs the action, and reports its refusal against the key.
    void attempt(const std::string& key, const std::function<void()>& action);

    /// The key's line, or the table's own if it has no such key.
    int line(const std::string& key = {}) const;
    void error(const std::string& key, const std::string& message);

private:
    struct Node;

    Section(const Node& node, Problems& problems) : node_(node), problems_(problems) {}

    static void read(const Node& node, Problems& problems, const Reader& reader);
    bool ask(const std::string& key, Need need);

    const Node& node_;
    Problems& problems_;
    std::set<std::string> asked_;
};

} // namespace lotgate
