#include "database/audit/lines.h"

#include "database/images.h"

#include <QByteArrayList>
#include <sodium.h>

#include <algorithm>

namespace lotgate::db {

RowDigest rowDigestOf(const AuditedTable& table, const Record& row) {
    std::size_t count = table.kind == AuditedTable::Kind::Pictures ? 1 : row.size();
    // So that a table can gain a column.
    while (count > 0 && row.at(count - 1).isNull()) {
        --count;
    }
    std::string text = std::string(table.name) + '\n';
    for (const Value& value : std::span(row).first(count)) {
        if (value.isNull()) {
            text += 'n';
        } else if (const Blob* const blob = value.blob()) {
            text.append("b").append(digestOf(blob->bytes));
        } else if (value.isText()) {
            text.append("t").append(std::to_string(value.text().size())).append(":").append(value.text());
        } else {
            text.append("i").append(std::to_string(value.number()));
        }
        text += '\n';
    }
    std::array<std::uint8_t, crypto_hash_sha256_BYTES> whole{};
    crypto_hash_sha256(whole.data(), reinterpret_cast<const std::uint8_t*>(text.data()), text.size());
    RowDigest digest;
    std::copy_n(whole.begin(), digest.size(), digest.begin());
    return digest;
}

std::string keyOf(const AuditedTable& table, const std::vector<std::string>& columns, const Record& row) {
    std::string key;
    for (const char* const name : table.key) {
        const auto place = static_cast<std::size_t>(std::ranges::find(columns, name) - columns.begin());
        if (place < row.size() && row[place].isText()) {
            key += QByteArray::fromStdString(row[place].text()).toPercentEncoding().toStdString();
        } else if (place < row.size() && !row[place].isNull() && row[place].blob() == nullptr) {
            key += std::to_string(row[place].number());
        }
        key += '/';
    }
    key.pop_back();
    return key;
}

std::vector<std::string> partsOfKey(std::string_view key) {
    std::vector<std::string> parts;
    for (const QByteArray& part : QByteArrayView(key).toByteArray().split('/')) {
        parts.push_back(QByteArray::fromPercentEncoding(part).toStdString());
    }
    return parts;
}

void TrailLine::appendTo(std::string& records) const {
    std::array<char, (2 * sizeof(RowDigest)) + 1> hex{};
    sodium_bin2hex(hex.data(), hex.size(), digest.data(), digest.size());
    records.append(added ? "+" : "-").append(table).append(" ").append(key).append(" ").append(hex.data()) += '\n';
}

bool forEachLine(std::string_view records, const std::function<void(const TrailLine&)>& visit) {
    bool wellFormed = true;
    while (!records.empty()) {
        const std::string_view text = records.substr(0, records.find('\n'));
        records.remove_prefix(std::min(records.size(), text.size() + 1));
        const std::size_t first = text.find(' ');
        const std::size_t last = text.rfind(' ');
        TrailLine line{text.starts_with('+')};
        if (first == last || (!line.added && !text.starts_with('-')) ||
            text.size() - last - 1 != 2 * sizeof(RowDigest) ||
            sodium_hex2bin(line.digest.data(), line.digest.size(), &text[last + 1], 2 * sizeof(RowDigest), nullptr,
                           nullptr, nullptr) != 0) {
            wellFormed = false;
            continue;
        }
        line.table = text.substr(1, first - 1);
        line.key = text.substr(first + 1, last - first - 1);
        visit(line);
    }
    return wellFormed;
}

std::string entryDigestOf(const std::string& previousDigest, std::int64_t number, const std::string& records) {
    return digestOf(previousDigest + '\n' + std::to_string(number) + '\n' + records);
}

} // namespace lotgate::db
