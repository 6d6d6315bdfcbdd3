#include "app/station/bench/teaching.h"

#include "database/bench/approval_samples.h"
#include "database/bench/references.h"
#include "database/images.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

namespace lotgate {
namespace {

std::vector<double> numbersOf(const bench::Appearance& seen) {
    std::vector<double> numbers{seen.contrastRatio.value_or(0)};
    numbers.insert(numbers.end(), seen.backlight.begin(), seen.backlight.end());
    numbers.insert(numbers.end(), seen.background.begin(), seen.background.end());
    numbers.push_back(seen.inColour ? 1 : 0);
    return numbers;
}

template <typename Row>
bench::CameraSetting settingIn(const Row& row) {
    return {row.camera, row.exposureMs, row.gain, row.flatField};
}

template <typename Row>
bench::Appearance appearanceIn(const Row& row) {
    const std::vector<double>& numbers = row.appearance;
    return {settingIn(row),
            numbers.at(0) > 0 ? std::optional(numbers.at(0)) : std::nullopt,
            {numbers.at(1), numbers.at(2), numbers.at(3)},
            {numbers.at(4), numbers.at(5), numbers.at(6)},
            numbers.at(7) > 0};
}

std::vector<bench::GoodUnit> goodUnitsIn(Station& station, const db::ReferenceRows& rows, bool simulated) {
    std::vector<bench::GoodUnit> units;
    units.reserve(rows.units.size() + 1);
    for (const db::TaughtUnitRow& row : rows.units) {
        units.push_back({db::loadImage(station.connection(), row.lesson), settingIn(row),
                         row.appearance.empty() ? std::nullopt : std::optional(appearanceIn(row)), simulated});
    }
    return units;
}

void requireRoomFor(const bench::GoodUnit& unit, const db::ReferenceRows& rows, const std::string& part) {
    for (std::size_t place = 0; place < rows.units.size(); ++place) {
        if (std::ranges::any_of(unit.sources,
                                [&](const auto& each) { return holds(rows.units[place].sources, each); })) {
            throw Refusal(
                phrase("these very pictures were taught already, as unit %1. Take another good unit", place + 1));
        }
    }
    if (std::ssize(rows.units) >= bench::mostTaughtUnits) {
        throw Refusal(phrase("the reference of %1 has %2 units, which is the most. Clear it to start again", part,
                             bench::mostTaughtUnits));
    }
}

} // namespace

Teaching teachingOf(Station& station, const std::string& part, bool simulated) {
    const db::ReferenceRows rows = db::loadReference(station.connection(), {station.name(), part, simulated});
    Teaching teaching{rows.version};
    for (const db::TaughtUnitRow& row : rows.units) {
        teaching.units.push_back({row.version, row.made, settingIn(row), row.picture});
    }
    return teaching;
}

std::optional<bench::PartReference> referenceFor(Station& station, const std::string& part, bool simulated) {
    const db::ReferenceRows rows = db::loadReference(station.connection(), {station.name(), part, simulated});
    if (rows.units.empty()) {
        return std::nullopt;
    }
    const auto units = goodUnitsIn(station, rows, simulated);
    try {
        return bench::referenceOf(units, *rows.version);
    } catch (const std::exception& error) {
        throw Fault(
            phrase("the reference of %1 cannot be used: %L2. Clear it, and teach the part again", part, error.what()));
    }
}

Teaching teachUnit(Station& station, const std::string& part, const bench::GoodUnit& unit) {
    const db::ReferenceKey key{station.name(), part, unit.simulated};
    Writing transaction(station);
    const db::ReferenceRows rows = db::loadReference(station.connection(), key);
    requireRoomFor(unit, rows, part);
    auto units = goodUnitsIn(station, rows, unit.simulated);
    units.push_back(unit);
    try {
        bench::referenceOf(units, {});
    } catch (const Refusal& refusal) {
        throw Refusal(phrase("this unit does not go with those taught: %L1. If the bench has changed, clear the "
                             "reference of %2 and start again",
                             refusal.what(), part));
    }
    db::addImage(station.connection(), unit.lesson);
    db::addImage(station.connection(), unit.picture);
    const bench::CameraSetting& setting = unit.setting;
    const db::TaughtUnitRow row{db::digestOf(unit.lesson),
                                db::digestOf(unit.picture),
                                unit.sources,
                                setting.camera,
                                setting.exposureMs,
                                setting.gain,
                                setting.flatField,
                                unit.appearance ? numbersOf(*unit.appearance) : std::vector<double>{}};
    db::addReferenceVersion(
        station.connection(), key, row,
        station.log({}, Event::Kind::Taught,
                    phrase("Good unit %1 of %2 taught with %L3", units.size(), part, setting.text())));
    Teaching teaching = teachingOf(station, part, unit.simulated);
    transaction.commit();
    return teaching;
}

Teaching clearReference(Station& station, const std::string& part, bool simulated, const std::string& reason) {
    const std::string why = parseReason(reason, fixedPhrase("clearing the reference"));
    Writing transaction(station);
    const auto event = station.log(
        {}, Event::Kind::ReferenceCleared,
        simulated ? phrase("Simulated reference of %1 cleared", part) : phrase("Reference of %1 cleared", part), why);
    db::addReferenceVersion(station.connection(), {station.name(), part, simulated}, std::nullopt, event);
    Teaching teaching = teachingOf(station, part, simulated);
    transaction.commit();
    return teaching;
}

std::optional<bench::ApprovalSample> approvalSampleOf(Station& station, const std::string& camera,
                                                      const std::string& part) {
    const auto row = db::loadApprovalSample(station.connection(), station.name(), camera, part);
    if (!row || db::hasReplacedSample(station.connection(), {station.name(), part, row->simulated}, camera)) {
        return std::nullopt;
    }
    return {{row->simulated, appearanceIn(*row), row->picture, row->made}};
}

} // namespace lotgate
