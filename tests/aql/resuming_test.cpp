#include "aql/switching.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace lotgate::aql {
namespace {

TEST(ResumedSwitching, GoesOnAsTheWholeHistoryWould) {
    EXPECT_TRUE(rc::check([] {
        const Aql aql = *rc::gen::element(Aql::Aql0_15, Aql::Aql1_0, Aql::Aql6_5);
        const int oneRejectedIn = *rc::gen::element(2, 6, 40);
        const auto below = [](int end) { return *rc::gen::resize(100, rc::gen::inRange(0, end)); };
        Switching whole(aql);
        Switching resumed(aql);
        for (int lot = 1; lot <= 60; ++lot) {
            const LotResult result{lot, below(12) == 0 ? Severity::Normal : whole.severity(),
                                   below(oneRejectedIn) == 0 ? Outcome::Rejected : Outcome::Accepted, 13 + below(113),
                                   below(8) == 0 ? 1 : 0};
            const auto approval = static_cast<Approval>(below(3));
            for (Switching* const each : {&whole, &resumed}) {
                each->add(result);
                each->approve(approval);
            }
            resumed = Switching(aql, resumed.switches(), resumed.recentResults());
            RC_ASSERT(resumed.severity() == whole.severity());
            RC_ASSERT(resumed.discontinued() == whole.discontinued());
            RC_ASSERT(resumed.switches().size() == whole.switches().size());
            RC_ASSERT(resumed.pendingRejections() == whole.pendingRejections());
            RC_ASSERT(resumed.reductionCheck().lots == whole.reductionCheck().lots);
        }
    }));
}

} // namespace
} // namespace lotgate::aql
