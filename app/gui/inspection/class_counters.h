#pragma once

#include "app/gui/common/widgets.h"
#include "inspection/lot/counting.h"

namespace lotgate::gui {

/// Each class's defectives against Ac and Re.
class ClassCounters : public QWidget {
    Q_OBJECT

public:
    explicit ClassCounters(const std::vector<ClassPlan>& plans);

    void setCounts(const std::vector<ClassCount>& counts);

private:
    struct Counter {
        QFrame* frame;
        QLabel* icon;
        QLabel* count;
        QLabel* state;
    };

    std::vector<Counter> counters_;
};

} // namespace lotgate::gui
