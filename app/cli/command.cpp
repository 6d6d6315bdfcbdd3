#include "app/cli/command.h"

#include "app/cli/secret_input.h"
#include "app/station/people/signing_in.h"
#include "app/station/upkeep/choices.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <iostream>
#include <limits>

namespace lotgate::cli {

std::string Call::text(const std::string& name, const std::string& otherwise) const {
    return has(name) ? values_.at(name).back() : otherwise;
}

std::optional<std::string> Call::given(const std::string& name) const {
    return has(name) ? std::optional(text(name)) : std::nullopt;
}

std::vector<std::string> Call::texts(const std::string& name) const {
    return has(name) ? values_.at(name) : std::vector<std::string>{};
}

std::optional<std::filesystem::path> Call::path(const std::string& name) const {
    return given(name);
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
        const std::string location = database();
        if (const std::string warning = warningAbout(location); !warning.empty()) {
            warn(warning);
        }
        station_ = std::make_unique<Station>(location, ifAbsent, surroundings());
    }
    return *station_;
}

Station& Call::signedInStation(db::IfAbsent ifAbsent) {
    if (needsSignIn(station(ifAbsent))) {
        surroundings().askToSignIn(*station_);
    }
    return *station_;
}

std::string Call::database() const {
    return has("--db") ? text("--db") : chosenDatabase();
}

Surroundings Call::surroundings() const {
    Surroundings surroundings = Surroundings::ofThisComputer();
    surroundings.user = text("--user", surroundings.user);
    surroundings.askToSignIn = [user = surroundings.user, file = path("--secret-file")](Station& station) {
        if (!file && !hasTerminal()) {
            throw Refusal(
                "this database has accounts: sign in with --user NAME and --secret-file FILE, or at a terminal");
        }
        signIn(station, user, file ? secretIn(*file) : askForSecret("Secret of " + user + ": "));
    };
    return surroundings;
}

Parameter lotIdParameter() {
    return {"ID", "The lot's id"};
}

void warn(const std::string& warning) {
    std::cerr << "lotgate-cli: warning: " << warning << '\n';
}

} // namespace lotgate::cli
