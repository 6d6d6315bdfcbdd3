#include "app/gui/inspection/walk_panel.h"

#include "app/gui/common/widgets.h"
#include "inspection/core/search.h"
#include "inspection/lot/counting.h"

#include <QKeyEvent>
#include <QSettings>
#include <QTabBar>

#include <algorithm>

namespace lotgate::gui {

WalkPanel::WalkPanel(Inspection inspection)
    : inspection_(std::move(inspection)), footSwitch_(QSettings().value("footSwitch").toString()), tabs_(new QTabBar),
      list_(listBox("criteria")) {
    const std::map<Step, QString> names{{Step::Unlit, tr("Unlit")},
                                        {Step::Lit, tr("Lit")},
                                        {Step::Mechanical, tr("Mechanical")},
                                        {Step::Readings, tr("Readings")}};
    for (const auto& [step, name] : names) {
        std::vector<const Criterion*> criteria;
        for (const Criterion& criterion : inspection_.specification->standard.criteria) {
            if (criterion.step == step) {
                criteria.push_back(&criterion);
            }
        }
        if (!criteria.empty()) {
            steps_.push_back(criteria);
            tabs_->addTab(name);
        }
    }
    tabs_->setFocusPolicy(Qt::NoFocus);
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    list_->installEventFilter(this);
    setLayout(stack({tabs_, {list_, 1}}, 4));
    setFocusProxy(list_);
    showStep();
    connect(tabs_, &QTabBar::currentChanged, this, [this] { showStep(); });
    connect(tabs_, &QTabBar::tabBarClicked, this, [this] {
        setFocus();
        emit touched();
    });
    connect(list_, &QListWidget::pressed, this, &WalkPanel::touched);
    connect(list_, &QListWidget::currentRowChanged, this, &WalkPanel::currentChanged);
    connect(list_, &QListWidget::clicked, this, &WalkPanel::clicked);
}

bool WalkPanel::isAsked(const Criterion& criterion) const {
    return isStillAsked(inspection_.plans, criterion, unit_) && !holds(covered_, criterion.id);
}

void WalkPanel::setCovered(const std::vector<std::string>& ids) {
    if (std::exchange(covered_, ids) != ids) {
        begin(unit_);
    }
}

void WalkPanel::begin(int unit) {
    unit_ = unit;
    tabs_->setCurrentIndex(0);
    showStep();
    if (!isAsked(current())) {
        walk(1);
    }
}

const Criterion& WalkPanel::current() const {
    return *steps_.at(tabs_->currentIndex()).at(list_->currentRow());
}

void WalkPanel::select(const Criterion& criterion) {
    for (std::size_t step = 0; step < steps_.size(); ++step) {
        if (const auto found = std::ranges::find(steps_[step], criterion.id, &Criterion::id);
            found != steps_[step].end()) {
            tabs_->setCurrentIndex(static_cast<int>(step));
            list_->setCurrentRow(static_cast<int>(found - steps_[step].begin()));
        }
    }
}

void WalkPanel::showStep() {
    const auto& criteria = steps_.at(tabs_->currentIndex());
    {
        const QSignalBlocker whileEmpty(list_);
        list_->clear();
        for (const Criterion* const criterion : criteria) {
            const QString key = list_->count() < 9 ? QString::number(list_->count() + 1) : QString(QChar(0x2007));
            auto* const item = new QListWidgetItem(key + "   " + shown(criterion->title), list_);
            if (holds(covered_, criterion->id)) {
                // Neither a tick nor green: the bench may have failed it.
                item->setText(item->text() + tr("  (bench)"));
                item->setForeground(palette::muted);
            } else if (!isAsked(*criterion)) {
                QFont struck = font();
                struck.setStrikeOut(true);
                item->setFont(struck);
                item->setForeground(QColor(0x87, 0x93, 0xA1));
            }
        }
        const auto asked = std::ranges::find_if(criteria, [&](const Criterion* each) { return isAsked(*each); });
        list_->setCurrentRow(asked == criteria.end() ? 0 : static_cast<int>(asked - criteria.begin()));
    }
    emit currentChanged();
}

void WalkPanel::walk(int direction) {
    std::vector<const Criterion*> all;
    for (const auto& step : steps_) {
        all.insert(all.end(), step.begin(), step.end());
    }
    for (auto index = (std::ranges::find(all, &current()) - all.begin()) + direction;
         index >= 0 && index < std::ssize(all); index += direction) {
        if (isAsked(*all[index])) {
            select(*all[index]);
            return;
        }
    }
}

void WalkPanel::setLocked(bool locked) {
    locked_ = locked;
    tabs_->setAttribute(Qt::WA_TransparentForMouseEvents, locked);
    list_->setAttribute(Qt::WA_TransparentForMouseEvents, locked);
}

void WalkPanel::mousePressEvent(QMouseEvent* /*event*/) {
    if (locked_) {
        emit blocked();
    }
}

bool WalkPanel::takesFootSwitch(QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    const auto* const press = static_cast<QKeyEvent*>(event);
    if (footSwitch_.isEmpty() || QKeySequence(press->keyCombination()) != footSwitch_) {
        return false;
    }
    // Accepting the override keeps the key from any button that has it too.
    event->accept();
    if (event->type() == QEvent::KeyPress && !press->isAutoRepeat()) {
        emit footSwitchPressed();
    }
    return true;
}

bool WalkPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (takesFootSwitch(event)) {
        return true;
    }
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    const auto* const press = static_cast<QKeyEvent*>(event);
    const int key = press->key();
    if ((key >= Qt::Key_Left && key <= Qt::Key_Down) || (key >= Qt::Key_1 && key <= Qt::Key_9) ||
        key == Qt::Key_Return || key == Qt::Key_Enter) {
        emit touched();
    }
    if (locked_ && key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Tab && key != Qt::Key_Backtab) {
        emit blocked();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        walk(key == Qt::Key_Up ? -1 : 1);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        tabs_->setCurrentIndex(tabs_->currentIndex() + (key == Qt::Key_Left ? -1 : 1));
    } else if (key >= Qt::Key_1 && key <= Qt::Key_9 && key - Qt::Key_1 < list_->count()) {
        list_->setCurrentRow(key - Qt::Key_1);
        emit confirmed();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        if (!press->isAutoRepeat()) {
            emit confirmed();
        }
    } else {
        return false;
    }
    return true;
}

} // namespace lotgate::gui
