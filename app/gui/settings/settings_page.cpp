#include "app/gui/settings/settings_page.h"

#include "app/gui/lot/history_table.h"
#include "app/gui/settings/language_choice.h"

#include <QTabBar>

namespace lotgate::gui {
namespace {

constexpr int mostChangesShown = 300;

QWidget* newTrailTab(SettingsPage& page) {
    auto* const table = new HistoryTable(HistoryTable::Scope::Everything);
    table->present(db::latestEvents(page.station().connection(), {}, mostChangesShown));
    auto* const tab = new QWidget;
    tab->setLayout(stack(
        {paragraph(
             table->rowCount() == 0
                 ? SettingsPage::tr("Nothing has been recorded yet. Every change will be listed here.")
                 : SettingsPage::tr(
                       "The latest changes, newest first, up to %1. A lot's own history is under Ctrl+H on that lot.")
                       .arg(mostChangesShown),
             "muted"),
         {table, 1}}));
    tab->setFocusProxy(table);
    return tab;
}

} // namespace

SettingsPage::SettingsPage(Station& station) : Page("settingsPage", station) {
    const std::vector<std::pair<QString, QWidget* (*)(SettingsPage&)>> kinds{{tr("Database"), newDatabaseTab},
                                                                             {tr("Backups"), newBackupsTab},
                                                                             {tr("People"), newPeopleTab},
                                                                             {tr("Audit trail"), newTrailTab}};
    auto* const tabs = new QTabBar;
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->setFocusPolicy(Qt::NoFocus);
    for (const auto& kind : kinds) {
        const QKeySequence key(QString("Alt+%1").arg(tabs->count() + 1));
        const int index = tabs->addTab(kind.first + "  (" + key.toString(QKeySequence::NativeText) + ")");
        onKey(this, key, [tabs, index] { tabs->setCurrentIndex(index); });
    }
    QBoxLayout* const room = stack({});
    // A tab is made when it is opened, so it never shows old records.
    const auto open = [this, kinds, room](int index) {
        setFocusProxy(nullptr);
        setFocus();
        while (const std::unique_ptr<QLayoutItem> old{room->takeAt(0)}) {
            old->widget()->hide();
            old->widget()->deleteLater();
        }
        attempt([&] {
            QWidget* const tab = kinds.at(index).second(*this);
            room->addWidget(tab);
            tab->show();
            setFocusProxy(tab);
            setFocus();
        });
    };
    connect(tabs, &QTabBar::currentChanged, this, open);
    setContent(stack({row({label(tr("Settings"), "title"), 20, {tabs, 1}, newLanguageChoice()}), {room, 1}, notice()}));
    open(0);
}

} // namespace lotgate::gui
