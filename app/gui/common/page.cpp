#include "app/gui/common/page.h"

namespace lotgate::gui {

Page::Page(const QString& name, Station& station) : station_(station), notice_(new Banner("notice")) {
    setObjectName(name);
}

void Page::setContent(QLayout* content) {
    content->setContentsMargins(18, 10, 18, 12);
    setLayout(content);
}

} // namespace lotgate::gui
