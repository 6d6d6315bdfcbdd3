#include "inspection/criteria/specification.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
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
    throw Refusal(missing + "; " + phrase("it has %1", joined(ids, ", ")));
}

} // namespace

const Criterion& Specification::criterion(std::string_view id) const {
    return itemWithId(standard.criteria, id, phrase("%1 has no criterion %2", part.number, inQuotes(id)));
}

const DefectClass& Specification::defectClass(std::string_view id) const {
    return itemWithId(standard.classes, id, phrase("%1 has no class %2", part.number, inQuotes(id)));
}

const Criterion& Specification::tableFor(const Criterion& criterion) const {
    const bool onlyRefers = criterion.rows.size() == 1 && criterion.rows.front().when.isOtherwise() &&
                            criterion.rows.front().allowance == Allowance::JudgeAs;
    return onlyRefers ? tableFor(this->criterion(criterion.rows.front().judgeAs)) : this->criterion(criterion.id);
}

std::string Specification::revisionText() const {
    const std::string revisions =
        phrase("%1 revision %2, standard %3 revision %4", part.number, part.revision, standard.id, standard.revision);
    return part.standardAssumed ? phrase("%L1 (assumed: the datasheet prints none)", revisions) : revisions;
}

} // namespace lotgate
