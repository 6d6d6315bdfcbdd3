#include "inspection/receipts/matching.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <unordered_map>

namespace lotgate::receipts {
namespace {

/// SAP and others begin their numbers again each year, so a number that returns much later is another receipt's.
constexpr std::chrono::days longestReceipt{180};

/// A receipt line in the form in which it is compared.
struct Identity {
    /// An index into the entries, or into the known lots.
    std::size_t owner = 0;
    const Receipt* receipt = nullptr;
    std::string number;
    std::string line;
    /// The part and the lot number.
    std::string batch;
    /// The batch, the supplier and the quantity.
    std::string goods;
    bool dated = true;

    std::string day() const {
        return std::to_string(std::chrono::sys_days(receipt->received).time_since_epoch().count());
    }
};

bool areNear(const Identity& one, const Identity& other) {
    const auto apart = std::chrono::sys_days(one.receipt->received) - std::chrono::sys_days(other.receipt->received);
    return !one.dated || !other.dated || std::chrono::abs(apart) <= longestReceipt;
}

std::string receiptText(const ReceiptLine& delivery) {
    return delivery.line.empty() ? phrase("receipt %1", delivery.receipt.reference)
                                 : phrase("receipt %1, line %2,", delivery.receipt.reference, delivery.line);
}

std::string goodsText(const Receipt& receipt) {
    return phrase("%1 of %2, lot %3, from %4 on %5", receipt.quantity, receipt.part, receipt.lotNumber,
                  receipt.supplier, isoText(receipt.received));
}

/// One way for an entry and a lot to be the same receipt line.
struct Likeness {
    using Test = bool (*)(const Identity&);

    Test entryQualifies;
    Test lotQualifies;
    std::string (*key)(const Identity&);
    /// The key leaves out the goods and the date, and whatever is left to match this way differs in them.
    bool contradicts = false;
};

class Matcher {
public:
    Matcher(Import& import, const std::vector<KnownLot>& known, const SupplierKey& supplierKey)
        : entries_(import.entries), known_(known), supplierKey_(supplierKey), claimed_(known.size()) {
        for (std::size_t index = 0; index < entries_.size(); ++index) {
            if (const Entry& entry = entries_[index]; entry.fate == Fate::New) {
                rows_.push_back(identityOf(index, entry.delivery.receipt, &entry.delivery));
            }
        }
        for (std::size_t index = 0; index < known.size(); ++index) {
            // A lot that was corrected answers both to what the file said and to what it says now.
            const KnownLot& lot = known[index];
            if (lot.source) {
                lots_.push_back(identityOf(index, lot.source->receipt, &*lot.source));
            }
            if (!lot.isVoid && (!lot.source || lot.source->receipt != lot.receipt)) {
                lots_.push_back(identityOf(index, lot.receipt, lot.source ? &*lot.source : nullptr));
            }
        }
    }

    void findRepeats() {
        std::unordered_map<std::string, const Identity*> earlier;
        for (const Identity& row : rows_) {
            if (row.line.empty()) {
                continue;
            }
            const auto [place, isFirst] = earlier.try_emplace(row.number + row.line, &row);
            const Identity& first = *place->second;
            if (isFirst || !areNear(first, row)) {
                place->second = &row;
                continue;
            }
            Entry& entry = entries_[row.owner];
            const std::string firstRow = phrase("row %1", entries_[first.owner].row);
            const bool same = first.goods == row.goods && first.day() == row.day();
            entry.fate = same ? Fate::Present : Fate::Bad;
            entry.reason =
                same ? phrase("repeats %L1", firstRow)
                     : phrase("%L1 stands in %L2 too, with other values", receiptText(entry.delivery), firstRow);
        }
    }

    void match(const Likeness& likeness) {
        const auto isOpen = [&](const Identity& row) {
            return entries_[row.owner].fate == Fate::New && likeness.entryQualifies(row);
        };
        if (lots_.empty() || std::ranges::none_of(rows_, isOpen)) {
            return;
        }
        const bool byDay = rows_.front().dated && !likeness.contradicts;
        Candidates candidates;
        // Backwards, so that the oldest lot is the first to be taken from the end of its list.
        for (std::size_t index = lots_.size(); index-- > 0;) {
            const Identity& lot = lots_[index];
            if (!claimed_[lot.owner] && likeness.lotQualifies(lot) &&
                !(likeness.contradicts && known_[lot.owner].isVoid)) {
                candidates[likeness.key(lot) + (byDay && lot.dated ? lot.day() : "")].push_back(&lot);
            }
        }
        for (const Identity& row : rows_) {
            if (candidates.empty() || !isOpen(row)) {
                continue;
            }
            const std::string key = likeness.key(row);
            const Identity* lot = byDay ? claim(candidates, key + row.day(), row) : nullptr;
            lot = lot == nullptr ? claim(candidates, key, row) : lot;
            if (lot != nullptr) {
                settle(row, *lot, likeness.contradicts);
            }
        }
    }

private:
    using Candidates = std::unordered_map<std::string, std::vector<const Identity*>>;

    /// Each part ends with a line end, which no value holds, so that they can be put together as keys.
    Identity identityOf(std::size_t owner, const Receipt& receipt, const ReceiptLine* source) {
        const auto [supplier, isNew] = suppliers_.try_emplace(receipt.supplier);
        if (isNew) {
            supplier->second = supplierKey_(receipt.supplier);
        }
        Identity identity{owner, &receipt};
        identity.batch = receipt.part + '\n' + receipt.lotNumber + '\n';
        identity.goods = identity.batch + supplier->second + '\n' + std::to_string(receipt.quantity) + '\n';
        identity.dated = source == nullptr || source->dated;
        if (source != nullptr && !source->receipt.reference.empty()) {
            // One export pads a number with zeros, and the next gives it a decimal place.
            const std::string& written = source->receipt.reference;
            identity.number = asciiLower(written.substr(0, written.size() - (written.ends_with(".0") ? 2 : 0))) + '\n';
            identity.number.erase(0, identity.number.find_first_not_of('0'));
            identity.line = source->line.empty() ? "" : source->line + '\n';
        }
        return identity;
    }

    const Identity* claim(Candidates& candidates, const std::string& key, const Identity& row) {
        const auto found = candidates.find(key);
        if (found == candidates.end()) {
            return nullptr;
        }
        std::vector<const Identity*>& lots = found->second;
        while (!lots.empty() && claimed_[lots.back()->owner]) {
            lots.pop_back();
        }
        const auto fit = std::ranges::find_if(lots.rbegin(), lots.rend(), [&](const Identity* lot) {
            return !claimed_[lot->owner] && areNear(*lot, row);
        });
        if (fit == lots.rend()) {
            return nullptr;
        }
        claimed_[(*fit)->owner] = true;
        return *fit;
    }

    void settle(const Identity& row, const Identity& match, bool contradicts) {
        Entry& entry = entries_[row.owner];
        const KnownLot& lot = known_[match.owner];
        entry.lot = lot.id;
        entry.fate = contradicts ? Fate::Bad : Fate::Present;
        if (contradicts) {
            entry.reason = phrase(
                "%L1 is on record as lot %2 with %L3, and here has %L4. Correct or void that lot, or leave the row out",
                receiptText(entry.delivery), nameOf(lot.id), goodsText(lot.receipt), goodsText(entry.delivery.receipt));
            return;
        }
        entry.reason = phrase("lot %1", nameOf(lot.id)) + (lot.isVoid ? ", " + phrase("which was voided") : "") +
                       (lot.source ? "" : ", " + phrase("which was keyed in"));
        entry.identifiesLot =
            (!row.number.empty() && match.number.empty()) || (!row.line.empty() && match.line.empty());
    }

    std::vector<Entry>& entries_;
    const std::vector<KnownLot>& known_;
    const SupplierKey& supplierKey_;
    std::unordered_map<std::string, std::string> suppliers_;
    std::vector<Identity> rows_;
    std::vector<Identity> lots_;
    std::vector<bool> claimed_;
};

} // namespace

void matchKnownLots(Import& import, const std::vector<KnownLot>& known, const SupplierKey& supplierKey) {
    using Line = const Identity&;
    const Likeness::Test any = [](Line) { return true; };
    const Likeness::Test numbered = [](Line each) { return !each.number.empty(); };
    const Likeness::Test unnumbered = [](Line each) { return each.number.empty(); };
    const Likeness::Test withLine = [](Line each) { return !each.line.empty(); };
    const Likeness::Test withoutLine = [](Line each) { return !each.number.empty() && each.line.empty(); };
    const auto receiptAndGoods = [](Line each) { return each.number + each.goods; };
    const auto receiptAndBatch = [](Line each) { return each.number + each.batch; };
    const auto goods = [](Line each) { return each.goods; };

    Matcher matcher(import, known, supplierKey);
    matcher.findRepeats();
    // The closest likeness first, so that a loose match never takes the lot that another row names exactly.
    for (const Likeness& likeness :
         {Likeness{withLine, withLine, [](Line each) { return each.number + each.line + each.goods; }},
          Likeness{numbered, withoutLine, receiptAndGoods}, Likeness{withoutLine, withLine, receiptAndGoods},
          Likeness{unnumbered, unnumbered, goods}, Likeness{any, unnumbered, goods}, Likeness{unnumbered, any, goods},
          Likeness{withLine, withLine, [](Line each) { return each.number + each.line; }, true},
          Likeness{numbered, withoutLine, receiptAndBatch, true},
          Likeness{withoutLine, withLine, receiptAndBatch, true}}) {
        matcher.match(likeness);
    }
}

} // namespace lotgate::receipts
