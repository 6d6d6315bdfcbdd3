#pragma once

#include "app/gui/common/page.h"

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
    /// The records were replaced, or others were chosen, so the window must be made anew.
    void restartRequested(bool withChosenDatabase);
    void accountsChanged();
    void backedUp();
};

/// One file each.
QWidget* newDatabaseTab(SettingsPage& page);
QWidget* newBackupsTab(SettingsPage& page);
QWidget* newPeopleTab(SettingsPage& page);

} // namespace lotgate::gui
