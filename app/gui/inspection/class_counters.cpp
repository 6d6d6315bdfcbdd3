#include "app/gui/inspection/class_counters.h"

namespace lotgate::gui {

ClassCounters::ClassCounters(const std::vector<ClassPlan>& plans) {
    QBoxLayout* const line = row({}, 8);
    for (const ClassPlan& each : plans) {
        Counter counter{nullptr, label(), label({}, "title"), label({}, "small")};
        counter.count->setObjectName(qt("defectives-" + each.defectClass.id));
        QLabel* const name = label(shown(each.defectClass.title), "strong");
        name->setMinimumWidth(1);
        QLabel* const numbers = label(tr("Ac %1 · Re %2").arg(each.plan.accept).arg(each.plan.reject));
        counter.frame = card(stack(
            {row({{name, 1}, counter.icon}, 4), row({counter.count, {stack({numbers, counter.state}, 0), 1}})}, 0));
        counter.frame->layout()->setContentsMargins(10, 4, 8, 4);
        counter.frame->setObjectName("counter");
        line->addWidget(counter.frame, 1);
        counters_.push_back(counter);
    }
    setLayout(line);
}

void ClassCounters::setCounts(const std::vector<ClassCount>& counts) {
    for (std::size_t index = 0; index < counts.size(); ++index) {
        const ClassCount& count = counts[index];
        const Counter& counter = counters_.at(index);
        Tone tone = toneOf(count.outcome);
        QString state = tr("%1 of %2 units").arg(count.inspected).arg(count.plan.plan.sampleSize);
        if (count.outcome == aql::Outcome::Rejected) {
            state = tr("Re reached");
        } else if (count.outcome != aql::Outcome::Undecided) {
            state = tr("Complete at %1").arg(count.inspected);
        } else if (count.defectives() > 0) {
            tone = Tone::Caution;
        }
        counter.count->setText(QString::number(count.defectives()));
        counter.state->setText(state);
        counter.icon->setPixmap(iconOf(tone).pixmap(QSize(18, 18), devicePixelRatio()));
        counter.frame->setStyleSheet(tone == Tone::Quiet ? QString()
                                                         : QString("#counter { background: %1; border-color: %2; }")
                                                               .arg(washOf(tone).name(), inkOf(tone).name()));
    }
}

} // namespace lotgate::gui
