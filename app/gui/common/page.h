#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/station.h"

namespace lotgate::gui {

/// A screen. It is made when it is opened and deleted when it is left, so it never shows old records.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(const QString& name, Station& station);

    /// False if the user would rather stay than lose what is typed.
    virtual bool mayLeave() { return true; }

    /// The user is going, to another screen or to make way for another user; and, if the screen stayed, one is back.
    virtual void leave() {}
    virtual void comeBack() {}

signals:
    void lotsRequested();
    void newLotRequested();
    /// Opens the screen that suits the lot's state, or the unit if one is given.
    void lotRequested(lotgate::LotId id, std::optional<int> unit);

protected:
    Station& station() const { return station_; }

    /// Where the page says that something was refused, failed or was done.
    Banner* notice() const { return notice_; }
    bool attempt(const std::function<void()>& action) { return gui::attempt(notice_, action); }

    void setContent(QLayout* content);

private:
    Station& station_;
    Banner* notice_;
};

} // namespace lotgate::gui
