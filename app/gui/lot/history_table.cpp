#include "app/gui/lot/history_table.h"

namespace lotgate::gui {

HistoryTable::HistoryTable(Scope scope)
    : Table("history",
            {QObject::tr("When"), QObject::tr("Who"), QObject::tr("Station"), QObject::tr("Record"),
             QObject::tr("What"), QObject::tr("Reason")},
            4),
      scope_(scope) {
    wrapText();
}

void HistoryTable::present(const std::vector<db::LoggedEvent>& events) {
    TableRows rows;
    for (const auto& [lot, event] : events) {
        rows.push_back({shownTime(event.stamp.at), event.stamp.user, event.stamp.station,
                        lot ? nameOf(*lot) : std::string(), shown(event.detail), event.reason});
    }
    setRows(rows);
    setColumnHidden(3, scope_ == Scope::OneLot);
}

} // namespace lotgate::gui
