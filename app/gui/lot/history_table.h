#pragma once

#include "app/gui/common/table.h"
#include "database/events.h"

namespace lotgate::gui {

/// Who did what, when, where and why.
class HistoryTable : public Table {
public:
    enum class Scope { OneLot, Everything };

    explicit HistoryTable(Scope scope);
    void present(const std::vector<db::LoggedEvent>& events);

private:
    Scope scope_;
};

} // namespace lotgate::gui
