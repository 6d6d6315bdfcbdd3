#include "app/reporting/reporting.h"

#include "app/reporting/report_settings.h"
#include "app/station/corrective_actions.h"
#include "app/station/settings.h"
#include "app/station/specifications.h"
#include "database/action_requests.h"
#include "database/supply.h"
#include "database/switching_memos.h"
#include "reports/figures/period.h"
#include "reports/lot/label.h"
#include "reports/lot/nonconformance.h"
#include "reports/supplier/ranking_report.h"
#include "reports/supplier/scorecard_report.h"

#include <algorithm>

namespace lotgate {
namespace {

using RequestsBySupplier = std::map<std::string, std::vector<ActionRequest>>;

RequestsBySupplier requestsBySupplier(Station& station, const Period& period) {
    RequestsBySupplier requests;
    for (ActionRequest& request : db::loadRequests(station.connection(), {.period = period})) {
        auto& those = requests[request.receipt.supplier];
        those.push_back(std::move(request));
    }
    return requests;
}

Ranking rankSuppliers(Station& station, const Period& period, Date today, RequestsBySupplier& requests) {
    const GradeWeights weights = gradeWeightsOf(station);
    std::vector<RankedSupplier> suppliers;
    for (const std::string& name : station.suppliers()) {
        const std::vector<ActionRequest>& own = requests[name];
        // A name stays on record after its only lot was corrected or voided, but it is no supplier.
        if (own.empty() && db::partsFrom(station.connection(), name).empty()) {
            continue;
        }
        const SupplyTotals totals =
            db::loadSupplyTotals(station.connection(), *db::findSupplier(station.connection(), name), period);
        const auto overdue =
            std::ranges::count_if(own, [&](const ActionRequest& each) { return each.daysOverdue(today) > 0; });
        suppliers.push_back({.name = name,
                             .totals = totals,
                             .grade = gradeOf(totals, timelyResponses(own, period, today), weights),
                             .overdueRequests = static_cast<int>(overdue)});
    }
    return rankingFrom(period, std::move(suppliers));
}

/// The lock that keeps the view consistent holds up other programs' saving, so nothing is worked out under it.
ScorecardFacts gatherFacts(Station& station, const std::string& supplier, const Period& period) {
    db::Connection& connection = station.connection();
    const db::Transaction snapshot(connection, db::Transaction::Mode::Read);
    ScorecardFacts facts{knownSupplier(station, supplier), period, station.today(), gradeWeightsOf(station)};
    const db::SupplierId id = *db::findSupplier(connection, facts.supplier);
    facts.supply = db::loadSupply(connection, id, period);
    if (const auto before = periodBefore(period, facts.today)) {
        facts.before = db::loadSupplyOutline(connection, id, *before);
    }
    for (const std::string& part : db::partsFrom(connection, facts.supplier)) {
        Specification specification = catalogueOf(station).specification(part);
        // A later revision may spell the number in another case than the lots have it.
        specification.part.number = part;
        facts.standings.push_back(standingFrom(
            specification.part, db::loadClassStates(connection, {facts.supplier, part}, specification.standard), period,
            db::lotNumbers(connection)));
    }
    RequestsBySupplier requests = requestsBySupplier(station, period);
    facts.ranking = rankSuppliers(station, period, facts.today, requests);
    facts.requests = std::move(requests[facts.supplier]);
    facts.simulatedLotsOfAnyDate = db::countSimulatedLots(connection, id);
    facts.fromDemo = isDemo(station);
    return facts;
}

ImageSource picturesAt(Station& station) {
    return [&station](const std::string& digest) { return station.image(digest); };
}

} // namespace

Scorecard scorecardOf(Station& station, const std::string& supplier, const Period& period) {
    return scorecardFrom(gatherFacts(station, supplier, period));
}

Ranking rankingOf(Station& station, const Period& period) {
    const db::Transaction snapshot(station.connection(), db::Transaction::Mode::Read);
    RequestsBySupplier requests = requestsBySupplier(station, period);
    return rankSuppliers(station, period, station.today(), requests);
}

void saveScorecard(Station& station, const Scorecard& scorecard, const std::filesystem::path& file,
                   std::optional<Language> language) {
    writeScorecard(scorecard, letterheadOf(station, language), station.now(), file);
}

void saveRanking(Station& station, const Ranking& ranking, const std::filesystem::path& file,
                 std::optional<Language> language) {
    writeRanking(ranking, letterheadOf(station, language), station.now(), file);
}

void saveLotReport(Station& station, const Lot& lot, const std::filesystem::path& file,
                   std::optional<Language> language) {
    writeLotReport(lot, picturesAt(station), station.now(), file, letterheadOf(station, language));
}

void saveNonconformanceReport(Station& station, const Lot& lot, const std::filesystem::path& file,
                              std::optional<Language> language) {
    writeNonconformanceReport(lot, requestsOn(station, lot.id), picturesAt(station), letterheadOf(station, language),
                              station.now(), file);
}

void saveActionRequest(Station& station, const ActionRequest& request, const std::filesystem::path& file,
                       std::optional<Language> language) {
    writeActionRequest(request, letterheadOf(station, language), station.now(), file);
}

void saveLabel(Station& station, const Lot& lot, const std::filesystem::path& file, std::optional<Language> language) {
    writeLabel(lot, letterheadOf(station, language), station.now(), file);
}

} // namespace lotgate
