#include "inspection/criteria/specification.h"

#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {
namespace {

template <typename Item>
const Item& itemWithId(const std::vector<Item>& items, std::string_view id, const std::string& missing) {
    if (const Item* const item = findBy(items, &Item::id, id)) {
        return *item;
    }
    std::vector<std::string> ids(items.size());
    std::ranges::transform(items, ids.begin(), &Item::id);
    throw Refusal(missing + " " + inQuotes(id) + "; it has " + joined(ids, ", "));
}

} // namespace

const Criterion& Specification::criterion(std::string_view id) const {
    return itemWithId(standard.criteria, id, part.number + " has no criterion");
}

const DefectClass& Specification::defectClass(std::string_view id) const {
    return itemWithId(standard.classes, id, part.number + " has no class");
}

const Criterion& Specification::tableFor(const Criterion& criterion) const {
    const bool onlyRefers = criterion.rows.size() == 1 && criterion.rows.front().when.isOtherwise() &&
                            criterion.rows.front().allowance == Allowance::JudgeAs;
    return onlyRefers ? tableFor(this->criterion(criterion.rows.front().judgeAs)) : this->criterion(criterion.id);
}

std::string Specification::revisionText() const {
    return part.number + " revision " + part.revision + ", standard " + standard.id + " revision " + standard.revision +
           (part.standardAssumed ? " (assumed: the datasheet prints none)" : "");
}

} // namespace lotgate
