#include "database/audit/verify.h"

#include "database/audit/lines.h"
#include "database/audit/naming.h"
#include "database/audit/snapshot.h"
#include "database/faults.h"
#include "database/images.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <set>

namespace lotgate::db {
namespace {

/// Enough to pair those of a wholesale change, within bounded memory.
constexpr std::size_t mostRemembered = 200'000;

/// The rows that the trail says there are. Only digests are held, at 16 bytes a row.
class Ledger {
public:
    void add(const RowDigest& digest) { digests_.push_back(digest); }

    void close() {
        std::ranges::sort(digests_);
        ticked_.assign(digests_.size(), false);
    }

    /// False if there is no such row, or none that has not been ticked off.
    bool tickOff(const RowDigest& digest) {
        for (auto found = std::ranges::lower_bound(digests_, digest); found != digests_.end() && *found == digest;
             ++found) {
            if (auto ticked = ticked_[found - digests_.begin()]; !ticked) {
                ticked = true;
                return true;
            }
        }
        return false;
    }

    bool isAllTickedOff() const { return !holds(ticked_, false); }

private:
    std::vector<RowDigest> digests_;
    std::vector<bool> ticked_;
};

class Verifier {
public:
    Verifier(Connection& connection, const std::optional<TrailHead>& printed)
        : connection_(connection), printed_(printed) {}

    Verification run(const Progress& progress) {
        try {
            checkPages(progress);
            compare(progress);
            nameDifferences();
        } catch (const Damaged& damage) {
            report({Problem::Kind::Damaged, {}, {}, damage.what()});
        }
        return result_;
    }

private:
    using RowName = std::pair<const AuditedTable*, std::string>;

    void report(Problem problem) {
        if (++result_.problemCount <= static_cast<std::int64_t>(Verification::mostListed)) {
            result_.problems.push_back(std::move(problem));
        }
    }

    void reportOnChain(const std::string& text) { report({Problem::Kind::Chain, "audit_trail", {}, text}); }

    void note(std::set<RowName>& rows, const AuditedTable* table, std::string key) {
        if (table != nullptr && rows.size() < mostRemembered) {
            rows.emplace(table, std::move(key));
        }
    }

    /// Table by table, so that writers wait for one at most. Reading each picture checks that table.
    void checkPages(const Progress& progress) {
        for (const AuditedTable& table : auditedTables()) {
            if (connection_.columnsOf(table.name).empty()) {
                report({Problem::Kind::Removed, table.name, {}, phrase("the table %1 was removed", table.name)});
            } else if (connection_.engine() == Engine::Sqlite && table.kind != AuditedTable::Kind::Pictures) {
                const Record first = connection_.run("PRAGMA integrity_check(" + std::string(table.name) + ")").at(0);
                if (first.at(0).text() != "ok") {
                    report({Problem::Kind::Damaged,
                            table.name,
                            {},
                            phrase("the table %1 is damaged: %2", table.name, shortened(first[0].text(), 200))});
                }
            }
            if (progress) {
                progress(0);
            }
        }
    }

    void readEntry(const Record& row, std::vector<std::tuple<RowName, RowDigest>>& removals) {
        const TrailHead entry{row.at(0).number(), row.at(2).text()};
        const std::string name = phrase("entry %1 of the audit trail", entry.number);
        const bool wellFormed = forEachLine(row[1].text(), [&](const TrailLine& line) {
            if (line.added) {
                ledger_.add(line.digest);
            } else {
                removals.emplace_back(RowName(auditedTable(line.table), line.key), line.digest);
            }
        });
        if (entry.number != result_.head.number + 1) {
            reportOnChain(phrase("what came before %L1 was removed, back to entry %2", name, result_.head.number + 1));
        } else if (!wellFormed || entry.digest != entryDigestOf(result_.head.digest, entry.number, row[1].text())) {
            reportOnChain(phrase("%L1 was edited, or no longer follows from the one before", name));
        }
        if (printed_ && printed_->number == entry.number && entry.digest.starts_with(printed_->digest)) {
            printed_.reset();
        }
        result_.head = entry;
    }

    void readChain(Snapshot& snapshot) {
        std::vector<std::tuple<RowName, RowDigest>> removals;
        if (holds(snapshot.tables(), "audit_trail")) {
            snapshot.forEachRow("audit_trail", [&](const Record& row) { readEntry(row, removals); });
        } else {
            reportOnChain(fixedPhrase("the audit trail was removed"));
        }
        if (printed_) {
            reportOnChain(phrase("the audit trail does not pass through %1. It was cut short or written anew, an older "
                                 "backup was restored, or that head is another database's",
                                 printed_->text()));
        }
        ledger_.close();
        // What an update found in place must be what had been entered.
        for (auto& [name, digest] : removals) {
            if (!ledger_.tickOff(digest)) {
                note(unentered_, name.first, std::move(name.second));
            }
        }
    }

    void readTable(Snapshot& snapshot, const AuditedTable& table) {
        const std::vector<std::string> columns = connection_.columnsOf(table.name);
        snapshot.forEachRow(table.name, [&](const Record& row) {
            result_.records += table.kind == AuditedTable::Kind::Memos ? 0 : 1;
            result_.lots += table.kind == AuditedTable::Kind::Updated ? 1 : 0;
            if (!ledger_.tickOff(rowDigestOf(table, row))) {
                note(unentered_, &table, keyOf(table, columns, row));
            }
            if (table.kind == AuditedTable::Kind::Pictures) {
                ++result_.images;
                if (row.at(1).blob() == nullptr || !row[0].isText() ||
                    digestOf(row[1].blob()->bytes) != row[0].text()) {
                    note(unentered_, &table, keyOf(table, columns, row));
                    note(missing_, &table, keyOf(table, columns, row));
                }
            }
        });
    }

    void compare(const Progress& progress) {
        Snapshot snapshot(connection_, progress);
        readChain(snapshot);
        for (const std::string& name : snapshot.tables()) {
            if (const AuditedTable* const table = auditedTable(name)) {
                readTable(snapshot, *table);
            }
        }
        if (ledger_.isAllTickedOff()) {
            return;
        }
        snapshot.forEachRow("audit_trail", [&](const Record& row) {
            forEachLine(row[1].text(), [&](const TrailLine& line) {
                const AuditedTable* const table = auditedTable(line.table);
                RowName name(table, line.key);
                if (line.added && ledger_.tickOff(line.digest) && table != nullptr &&
                    (table->kind != AuditedTable::Kind::Memos || unentered_.contains(name))) {
                    note(missing_, table, std::move(name.second));
                }
            });
        });
    }

    void nameDifferences() {
        std::set<RowName> all = missing_;
        all.insert(unentered_.begin(), unentered_.end());
        for (const RowName& row : all) {
            Problem::Kind kind = unentered_.contains(row) ? Problem::Kind::Added : Problem::Kind::Removed;
            kind = missing_.contains(row) && unentered_.contains(row) ? Problem::Kind::Edited : kind;
            report(result_.problems.size() < Verification::mostListed
                       ? problemWithRow(connection_, kind, *row.first, row.second)
                       : Problem{});
        }
    }

    Connection& connection_;
    /// Until it has been passed.
    std::optional<TrailHead> printed_;
    Verification result_;
    Ledger ledger_;
    std::set<RowName> missing_;
    std::set<RowName> unentered_;
};

} // namespace

std::string_view nameOf(Problem::Kind kind) {
    static constexpr std::array names{fixedPhrase("edited"), fixedPhrase("removed"), fixedPhrase("added"), "chain",
                                      fixedPhrase("damaged")};
    return names.at(static_cast<std::size_t>(kind));
}

std::string Verification::problemsText() const {
    return counted(problemCount, "problem") +
           (problemCount == 1 ? ": " + problems.at(0).text : ". " + phrase("The first: %L1", problems.at(0).text));
}

Verification verify(Connection& connection, const std::optional<TrailHead>& printed, const Progress& progress) {
    return Verifier(connection, printed).run(progress);
}

} // namespace lotgate::db
