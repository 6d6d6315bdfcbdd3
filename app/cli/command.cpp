#include "app/cli/command.h"

#include "inspection/core/text.h"

#include <limits>

namespace lotgate::cli {

std::string Call::text(const std::string& name, const std::string& otherwise) const {
    return has(name) ? values_.at(name).back() : otherwise;
}

std::vector<std::string> Call::texts(const std::string& name) const {
    return has(name) ? values_.at(name) : std::vector<std::string>{};
}

std::optional<std::filesystem::path> Call::path(const std::string& name) const {
    return has(name) ? std::optional<std::filesystem::path>(text(name)) : std::nullopt;
}

int Call::count(const std::string& name, int least) const {
    return static_cast<int>(parseWholeNumber(text(name), name, least, 1'000'000));
}

LotId Call::lotId() const {
    const std::string id = text("ID");
    return LotId{
        parseWholeNumber(id.substr(id.starts_with('#') ? 1 : 0), "the lot's ID", 1, std::numeric_limits<int>::max())};
}

Station& Call::station(db::IfAbsent ifAbsent) {
    if (!station_) {
        Surroundings surroundings = Surroundings::ofThisComputer();
        surroundings.user = text("--user", surroundings.user);
        station_ = std::make_unique<Station>(text("--db", defaultDatabase()), ifAbsent, std::move(surroundings));
    }
    return *station_;
}

} // namespace lotgate::cli
