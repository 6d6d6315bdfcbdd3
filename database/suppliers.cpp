#include "database/suppliers.h"

#include "inspection/core/text.h"

#include <QString>

#include <algorithm>

namespace lotgate::db {

std::string foldedText(const std::string& text) {
    // The same result without Unicode's tables, for the text of most imports.
    if (std::ranges::all_of(text, [](char letter) { return letter >= ' ' && letter <= '~'; })) {
        std::string folded = asciiLower(text);
        std::erase(folded, ' ');
        return folded;
    }
    return QString::fromStdString(text)
        .normalized(QString::NormalizationForm_KC)
        .toCaseFolded()
        .simplified()
        .remove(' ')
        .toStdString();
}

std::optional<SupplierId> findSupplier(Connection& connection, const std::string& name) {
    const auto rows = connection.run("SELECT id FROM suppliers WHERE name_key = ?", {foldedText(name)});
    return rows.empty() ? std::nullopt : rows[0][0].optional<SupplierId>();
}

SupplierId findOrAddSupplier(Connection& connection, const std::string& name) {
    if (const auto known = findSupplier(connection, name)) {
        return *known;
    }
    return SupplierId{
        connection.insert("INSERT INTO suppliers (name, name_key) VALUES (?, ?)", {name, foldedText(name)})};
}

std::vector<std::string> supplierNames(Connection& connection) {
    std::vector<std::string> names;
    for (const Record& row : connection.run("SELECT name FROM suppliers ORDER BY name_key")) {
        names.push_back(row[0].text());
    }
    return names;
}

} // namespace lotgate::db
