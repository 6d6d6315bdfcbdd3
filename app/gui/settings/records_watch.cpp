#include "app/gui/settings/records_watch.h"

#include "app/gui/common/widgets.h"
#include "app/station/settings.h"
#include "app/station/upkeep/choices.h"
#include "app/station/upkeep/upkeep.h"
#include "database/faults.h"

#include <QSettings>

#include <condition_variable>
#include <utility>

namespace lotgate::gui {
namespace {

/// False if a stop was asked for.
bool sleepUnlessStopped(std::chrono::milliseconds time, const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
    return !stop.stop_requested();
}

} // namespace

RecordsWatch::RecordsWatch(const Station& station, QObject* parent)
    : QObject(parent), placeWarning_(warningAbout(station.location())) {
    if (db::engineOf(station.location()) == db::Engine::Postgres) {
        serverWatcher_ =
            std::jthread([this, open = station.opener()](const std::stop_token& stop) { watchServer(open, stop); });
    }
    backupTaker_ =
        std::jthread([this, open = station.opener()](const std::stop_token& stop) { backUpDaily(open, stop); });
}

QString RecordsWatch::trouble() const {
    if (!connected_) {
        return tr(
            "No connection to the database server. What you have typed is kept: save it when this line has gone.");
    }
    return backupTrouble_.isEmpty() && !placeWarning_.empty() ? sentence(placeWarning_) : backupTrouble_;
}

void RecordsWatch::backupSucceeded() {
    backupTrouble_.clear();
    emit changed();
}

void RecordsWatch::tell(const std::function<void()>& change) {
    QMetaObject::invokeMethod(this, [this, change] {
        change();
        emit changed();
    });
}

void RecordsWatch::watchServer(const Opener& open, const std::stop_token& stop) {
    std::unique_ptr<Station> own;
    for (bool before = true; sleepUnlessStopped(std::chrono::seconds(1), stop);) {
        bool answers = true;
        try {
            own = own ? std::move(own) : open();
            db::headOf(own->connection());
        } catch (const db::ConnectionLost&) {
            answers = false;
        } catch (const std::exception&) {
            // The server has answered. What is wrong shows where the records are used.
            answers = true;
        }
        if (std::exchange(before, answers) != answers) {
            tell([this, answers] { connected_ = answers; });
        }
    }
}

void RecordsWatch::backUpDaily(const Opener& open, const std::stop_token& stop) {
    // The first is put off, so that it does not slow the start of a shift.
    std::chrono::milliseconds wait(QSettings().value("firstBackupMilliseconds", 60'000).toInt());
    const auto tellFailure = [this](const std::exception& error) {
        tell([this, cause = sentence(error.what())] {
            if (connected_) {
                backupTrouble_ = tr("The daily backup failed. %1").arg(cause);
            }
        });
    };
    bool hadNoConnection = false;
    while (sleepUnlessStopped(std::exchange(wait, std::chrono::minutes(10)), stop)) {
        const bool isSecondTry = std::exchange(hadNoConnection, false);
        QString trouble;
        try {
            const auto own = open();
            if (!isDemo(*own) && isBackupDue(*own)) {
                const db::Backup backup = backUpInRotation(*own, [&](int /*percent*/) {
                    if (stop.stop_requested()) {
                        throw std::runtime_error("stopped");
                    }
                });
                if (!backup.verification.isSound()) {
                    trouble = tr("The records fail verification. Tell an engineer: Settings (F9) names what is wrong.");
                }
                tell([this, trouble] { backupTrouble_ = trouble; });
            }
        } catch (const db::ConnectionLost& lost) {
            // An outage has a line of its own, which must go when it is over. But a server may refuse only this
            // further connection, and that has to be told.
            hadNoConnection = true;
            wait = std::chrono::minutes(1);
            if (isSecondTry) {
                tellFailure(lost);
            }
        } catch (const std::exception& error) {
            tellFailure(error);
        }
    }
}

} // namespace lotgate::gui
