#include "database/backup/restore.h"

#include "database/audit/tables.h"
#include "database/backup/backup.h"
#include "database/backup/copying.h"
#include "database/events.h"
#include "database/faults.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate::db {
namespace {

using Path = std::filesystem::path;

/// Refusals then name the user's file, and not the scratch copy.
Verification prepareCopy(const Path& backup, const Path& copy, const Progress& progress) {
    std::error_code error;
    if (!std::filesystem::is_regular_file(backup, error)) {
        throw Refusal(phrase("there is no backup %1", backup.string()));
    }
    if (std::filesystem::exists(backup.string() + "-journal", error)) {
        throw Refusal(
            phrase("%1 is in use, or was left in the middle of a change. Open it once, and close it", backup.string()));
    }
    if (!std::filesystem::copy_file(backup, copy, error)) {
        throw Fault(
            phrase("cannot copy %1 into %2: %3", backup.string(), copy.parent_path().string(), error.message()));
    }
    std::filesystem::permissions(copy, std::filesystem::perms::owner_write, std::filesystem::perm_options::add);
    const auto reworded = [&](std::string text) {
        const std::size_t place = text.find(copy.string());
        return place == std::string::npos ? text : text.replace(place, copy.string().size(), backup.string());
    };
    try {
        Connection scratch(copy.string(), {.ifAbsent = IfAbsent::Refuse, .backsUpBeforeMigrating = false});
        Verification verification = verify(scratch, {}, progress);
        for (Problem& problem : verification.problems) {
            problem.text = reworded(problem.text);
        }
        return verification;
    } catch (const Refusal& refusal) {
        throw Refusal(reworded(refusal.what()));
    } catch (const Damaged&) {
        throw Refusal(phrase("the backup %1 is damaged. Choose another", backup.string()));
    }
}

/// Null if it is a damaged file.
std::unique_ptr<Connection> presentRecords(const std::string& address) {
    try {
        auto present = std::make_unique<Connection>(address, IfAbsent::Create);
        headOf(*present);
        return present;
    } catch (const Damaged&) {
        return nullptr;
    }
}

/// Other programs that have the file open find that it was replaced, and open the new one.
void replaceFile(const Path& file, Connection* present, PendingFile& restored, const Path& former) {
    std::optional<Transaction> noOneSaves;
    if (present != nullptr) {
        noOneSaves.emplace(*present, Transaction::Mode::Write);
    }
    const Path journal = file.string() + "-journal";
    try {
        if (!former.empty()) {
            std::filesystem::create_directories(former.parent_path());
            std::error_code noLinks;
            std::filesystem::create_hard_link(file, former, noLinks);
            if (noLinks) {
                std::filesystem::copy_file(file, former);
            }
            // Backups are listed by this time, and a link has that of the last change to the records.
            std::error_code notOwner;
            std::filesystem::last_write_time(former, std::filesystem::file_time_type::clock::now(), notOwner);
        }
        // A journal that is left over would be played into the restored file.
        if (present == nullptr && std::filesystem::exists(journal)) {
            std::filesystem::rename(journal, former.string() + "-journal");
        }
        std::filesystem::permissions(restored.path(), std::filesystem::status(file).permissions());
    } catch (const std::filesystem::filesystem_error& error) {
        throw Fault(phrase("cannot keep the present records as %1: %2", former.string(), error.code().message()));
    }
    restored.putInPlace();
}

void emptyTables(Connection& server) {
    std::vector<std::string> tables{"audit_trail", "units_in_hand"};
    std::ranges::transform(auditedTables(), std::back_inserter(tables), &AuditedTable::name);
    server.run("TRUNCATE " + joined(tables, ", "));
}

void replaceOnServer(Connection& server, const Path& restored, const Path& former, const Progress& progress) {
    const TrailHead kept =
        former.empty() ? TrailHead{} : writeBackup(server, former, partOf(progress, 0, 50)).verification.head;
    Connection from(restored.string(), IfAbsent::Refuse);
    Transaction transaction(server, Transaction::Mode::Write);
    if (headOf(server) != kept) {
        throw Refusal(
            phrase("another station saved something meanwhile, so nothing was restored. Close the others first"));
    }
    emptyTables(server);
    copyRecords(from, server, partOf(progress, 50, 100));
    transaction.commit();
}

} // namespace

Restoration restore(const std::string& address, const Path& backup, IfUnsound ifUnsound, const Stamp& stamp,
                    const std::string& reason, const Progress& progress) {
    const bool toFile = engineOf(address) == Engine::Sqlite;
    if (std::error_code absent; toFile && std::filesystem::equivalent(address, backup, absent)) {
        throw Refusal(phrase("%1 is the database itself", backup.string()));
    }
    // Through any symbolic link, which must not be replaced itself.
    const Path place = toFile ? std::filesystem::weakly_canonical(std::filesystem::absolute(address))
                              : usualBackupFolder(address) / "restored.db";
    PendingFile restored(place);
    Restoration result{prepareCopy(backup, restored.path(), partOf(progress, 0, toFile ? 95 : 25))};
    if (!result.verification.isSound() && ifUnsound == IfUnsound::Refuse) {
        throw Refusal(
            phrase("nothing was restored, because %1 has %L2", backup.string(), result.verification.problemsText()));
    }

    const auto present = presentRecords(address);
    const TrailHead head = present ? headOf(*present) : TrailHead{};
    if (!present || head.number > 0 || !present->run("SELECT 1 FROM events LIMIT 1").empty()) {
        result.formerRecords = keepsakeFile(address, "before-restore");
    }
    {
        Connection scratch(restored.path().string(), IfAbsent::Refuse);
        Transaction transaction(scratch, Transaction::Mode::Write);
        scratch.run("DELETE FROM units_in_hand");
        addEvent(scratch, {},
                 {Event::Kind::Restored, stamp,
                  (head.number > 0 ? phrase("Restored from %1, in place of records whose head was %2",
                                            backup.filename().string(), head.text())
                                   : phrase("Restored from %1", backup.filename().string())) +
                      (result.formerRecords.empty()
                           ? ""
                           : ". " + phrase("What was replaced is in %1", result.formerRecords.filename().string())),
                  reason});
        transaction.commit();
    }
    if (toFile) {
        replaceFile(place, present.get(), restored, result.formerRecords);
    } else {
        replaceOnServer(*present, restored.path(), result.formerRecords, partOf(progress, 25, 100));
    }
    return result;
}

Verification moveToServer(Connection& from, const std::string& address, const Progress& progress) {
    if (engineOf(address) != Engine::Postgres) {
        throw Refusal(
            phrase("records are moved to a server, given as postgresql://USER@HOST/DATABASE. A backup makes a file"));
    }
    const Verification source = verify(from, {}, partOf(progress, 0, 20));
    if (!source.isSound()) {
        throw Refusal(phrase("nothing was moved, because %1 has %L2", from.location(), source.problemsText()));
    }
    Connection server(address, IfAbsent::Create);
    {
        Transaction transaction(server, Transaction::Mode::Write);
        if (headOf(server).number > 0) {
            throw Refusal(phrase("%1 holds records already, and was left untouched", server.location()));
        }
        copyRecords(from, server, partOf(progress, 20, 85));
        if (headOf(from) != source.head) {
            throw Refusal(phrase(
                "something was saved in %1 meanwhile, so nothing was moved. Close the programs that use it first",
                from.location()));
        }
        transaction.commit();
    }
    Verification copy = verify(server, source.head.number > 0 ? std::optional(source.head) : std::nullopt);
    if (!copy.isSound()) {
        throw Fault(
            phrase("the copy in %1 has %L2. Go on using %3", server.location(), copy.problemsText(), from.location()));
    }
    server.run("ANALYZE");
    return copy;
}

} // namespace lotgate::db
