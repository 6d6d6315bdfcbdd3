#pragma once

#include "app/station/surroundings.h"
#include "database/accounts.h"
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
    /// Without any password.
    const std::string& location() const { return connection_.location(); }
    Inspector inspector() const { return {user(), name()}; }
    Stamp stamp() const { return {now(), user(), name()}; }
    /// Only while the database has no accounts.
    void setUser(const std::string& name);
    /// As it stood at the last change. Absent until someone signs in.
    const std::optional<Account>& account() const { return account_; }
    void signOut() { account_.reset(); }
    void setAskToSignIn(std::function<void(Station&)> ask) { surroundings_.askToSignIn = std::move(ask); }

    /// Opens the same records for the same user, in whichever thread calls it.
    std::function<std::unique_ptr<Station>()> opener() const;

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
    /// Only while a Writing is open.
    db::EventId log(std::optional<LotId> lot, Event::Kind kind, const std::string& detail,
                    const std::string& reason = {});

    /// That of the event which was logged last.
    const Stamp& lastStamp() const { return lastStamp_; }

    /// Runs the change on the lot as it stands under the write lock, commits, and gives the lot as it then is.
    Lot change(LotId id, const std::function<void(const Lot&)>& action);

    /// The lot that the last unit went into, which spares reading it all again for the next.
    struct KnownLot {
        db::LotVersion version;
        Lot lot;
    };
    std::optional<KnownLot>& knownLot() { return knownLot_; }

private:
    friend class Writing;
    friend class Doorkeeper;

    Surroundings surroundings_;
    std::optional<Account> account_;
    bool isWriting_ = false;
    Stamp lastStamp_;
    std::optional<KnownLot> knownLot_;
    db::Connection connection_;
    ParsedCatalogue parsedCatalogue_;
};

/// The write transaction of a use case, and the only way to an event. Where the database has accounts, it throws
/// Refusal unless the user is signed in with one that still holds.
class Writing {
public:
    explicit Writing(Station& station);
    ~Writing();
    Writing(const Writing&) = delete;
    Writing& operator=(const Writing&) = delete;

    void commit() { transaction_->commit(); }

private:
    bool begin();

    Station& station_;
    std::unique_ptr<db::Transaction> transaction_;
};

/// For a use case whose Writing is open. Throws Refusal, with "only an engineer may" before the deed, for an inspector.
void requireEngineer(const Station& station, const std::string& deed);

/// Trims a reason. Throws Refusal, saying what it is for, if it is empty or is not one line of up to 500 characters.
std::string parseReason(const std::string& reason, const std::string& purpose);

/// Throws Refusal, saying where the lot stands, unless it is in one of the states.
void requireState(const Lot& lot, const std::vector<LotState>& states, const std::string& action);

} // namespace lotgate
