#pragma once

#include "app/station/station.h"

#include <QObject>

#include <thread>

namespace lotgate::gui {

/// Looks after the records behind the window: it notices when a server goes and comes back, and takes the daily backup.
class RecordsWatch : public QObject {
    Q_OBJECT

public:
    explicit RecordsWatch(const Station& station, QObject* parent);

    bool isConnected() const { return connected_; }

    /// What the user should know of, or nothing.
    QString trouble() const;

    void backupSucceeded();

signals:
    void changed();

private:
    using Opener = std::function<std::unique_ptr<Station>()>;

    void watchServer(const Opener& open, const std::stop_token& stop);
    void backUpDaily(const Opener& open, const std::stop_token& stop);
    void tell(const std::function<void()>& change);

    std::string placeWarning_;
    QString backupTrouble_;
    bool connected_ = true;
    /// Last, so that they have ended before the rest goes.
    std::jthread serverWatcher_;
    std::jthread backupTaker_;
};

} // namespace lotgate::gui
