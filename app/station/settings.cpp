#include "app/station/settings.h"

#include "database/settings.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

namespace lotgate {

std::optional<std::string> settingOf(Station& station, const std::string& name) {
    return db::loadSetting(station.connection(), name);
}

void putSetting(Station& station, const std::string& name, const std::string& value) {
    const auto old = settingOf(station, name);
    if (old != value) {
        const std::string detail = phrase(R"(%1: "%2" to "%3")", name, old.value_or(""), value);
        db::addSetting(station.connection(), name, value, station.log({}, Event::Kind::SettingChanged, detail));
    }
}

bool isDemo(Station& station) {
    return settingOf(station, "demo").has_value();
}

void markAsDemo(Station& station) {
    Writing transaction(station);
    if (!isDemo(station) && !station.lots({{}, {}, 1}).empty()) {
        throw Refusal(phrase("%1 holds real records, and was left untouched. The demo needs a database of its own",
                             station.connection().location()));
    }
    putSetting(station, "demo", "yes");
    transaction.commit();
}

} // namespace lotgate
