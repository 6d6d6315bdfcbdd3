#include "app/station/bench/gauging.h"

#include "app/bench/camera.h"
#include "database/bench/gauge_studies.h"
#include "inspection/core/phrase.h"

namespace lotgate {

GaugeRecord saveGaugeStudy(Station& station, const GaugeRecord& record) {
    const gauge::Analysis analysis = gauge::analyse(record.study);
    Writing transaction(station);
    db::addGaugeStudy(
        station.connection(), record,
        station.log({}, Event::Kind::GaugeStudied,
                    phrase("Gauge study: GRR is %1 % of %2 mm", bench::rounded(analysis.percentOfTolerance, 0.1),
                           record.study.tolerance.text())));
    GaugeRecord saved = db::loadGaugeStudies(station.connection()).front();
    transaction.commit();
    return saved;
}

std::vector<GaugeRecord> gaugeStudiesOf(Station& station) {
    const db::Transaction snapshot(station.connection(), db::Transaction::Mode::Read);
    return db::loadGaugeStudies(station.connection());
}

} // namespace lotgate
