#pragma once

#include "app/station/surroundings.h"
#include "database/events.h"
#include "database/lots.h"
#include "inspection/criteria/catalogue.h"

namespace lotgate {

/// One user at one database. The use cases, which both front ends call, stand in the headers beside this one.
/// Each is one transaction with its audit rows: it throws Refusal or Fault having changed nothing.
class Station {
public:
    Station(const std::string& database, db::IfAbsent ifAbsent, Surroundings surroundings);

    const std::string& user() const { return surroundings_.user; }
    /// The name of this computer, which a camera and its calibration belong to.
    const std::string& name() const { return surroundings_.station; }
    void setUser(const std::string& name);

    Instant now() const { return surroundings_.clock(); }
    Date today() const { return localDate(now()); }
    std::uint64_t randomSeed() const { return surroundings_.randomSeed(); }

    Lot lot(LotId id);
    std::vector<db::LotSummary> lots(const db::LotFilter& filter);
    std::vector<std::string> suppliers();

    /// The bytes of a stored picture.
    std::string image(const std::string& digest);

    struct ParsedCatalogue {
        std::optional<Catalogue> catalogue;
        std::size_t addedFiles = 0;
    };

    /// For the use cases.
    ParsedCatalogue& parsedCatalogue() { return parsedCatalogue_; }
    db::Connection& connection() { return connection_; }
    db::EventId log(std::optional<LotId> lot, Event::Kind kind, const std::string& detail,
                    const std::string& reason = {});

    /// Runs the change on the lot as it stands under the write lock, commits, and gives the lot as it then is.
    Lot change(LotId id, const std::function<void(const Lot&)>& action);

private:
    Surroundings surroundings_;
    db::Connection connection_;
    ParsedCatalogue parsedCatalogue_;
};

/// Trims a reason. Throws Refusal, saying what it is for, if it is empty or is not one line of up to 500 characters.
std::string parseReason(const std::string& reason, const std::string& purpose);

/// Throws Refusal, saying where the lot stands, unless it is in one of the states.
void requireState(const Lot& lot, const std::vector<LotState>& states, const std::string& action);

} // namespace lotgate
