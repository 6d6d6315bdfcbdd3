#include "app/station/bench/gauging.h"

#include "app/bench/camera.h"
#include "database/bench/gauge_studies.h"

namespace lotgate {

GaugeRecord saveGaugeStudy(Station& station, const GaugeRecord& record) {
    const gauge::Analysis analysis = gauge::analyse(record.study);
    Writing transaction(station);
    db::addGaugeStudy(station.connection(), record,
                      station.log({}, Event::Kind::GaugeStudied,
                                  "Gauge study: GRR is " + bench::rounded(analysis.percentOfTolerance, 0.1) + " % of " +
                                      record.study.tolerance.text() + " mm"));
    GaugeRecord saved = db::loadGaugeStudies(station.connection()).front();
    transaction.commit();
    return saved;
}

std::vector<GaugeRecord> gaugeStudiesOf(Station& station) {
    const db::Transaction snapshot(station.connection(), db::Transaction::Mode::Read);
    return db::loadGaugeStudies(station.connection());
}

} // namespace lotgate
