#pragma once

#include "app/gui/common/page.h"
#include "app/gui/settings/restart.h"

namespace lotgate::gui {

/// The database, its backups, the accounts and the audit trail, a tab each.
class SettingsPage : public Page {
    Q_OBJECT

public:
    explicit SettingsPage(Station& station);

    /// For the tabs.
    using Page::attempt;
    using Page::notice;
    using Page::station;

signals:
    void restartRequested(lotgate::gui::Restart cause);
    void accountsChanged();
    void backedUp();
};

/// One file each.
QWidget* newDatabaseTab(SettingsPage& page);
QWidget* newBackupsTab(SettingsPage& page);
QWidget* newPeopleTab(SettingsPage& page);

} // namespace lotgate::gui
