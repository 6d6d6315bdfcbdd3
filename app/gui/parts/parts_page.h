#pragma once

#include "app/gui/common/page.h"

class QListWidget;
class QTextBrowser;

namespace lotgate::gui {

/// Each part's specification to read, and the way to add or change one.
class PartsPage : public Page {
    Q_OBJECT

public:
    explicit PartsPage(Station& station);

private:
    void listParts(const std::string& selected);
    Specification current();
    void showPart();
    void addFiles();
    void saveCopy();

    QListWidget* parts_;
    QTextBrowser* text_;
};

} // namespace lotgate::gui
