#include "app/gui/inspection/finding_form.h"

#include "app/bench/close_up.h"
#include "app/gui/common/number_field.h"
#include "app/gui/inspection/size_figure.h"
#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/criteria/judge/wording.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QRegularExpression>

#include <algorithm>

namespace lotgate::gui {
namespace {

constexpr int fieldsInRow = 4;

QString alternativesInLines(const std::string& condition) {
    QStringList lines;
    for (const QString& each : qt(condition).split("; or ")) {
        lines << (lines.isEmpty() ? shown(each) : shown(phrase("or %L1", each.toStdString())));
    }
    return lines.join(",\n");
}

QString valueOf(const QWidget* widget) {
    if (const auto* const list = qobject_cast<const QComboBox*>(widget)) {
        return list->currentData().toString();
    }
    return static_cast<const QLineEdit*>(widget)->text().trimmed();
}

void setValue(QWidget* widget, const QString& value) {
    if (auto* const list = qobject_cast<QComboBox*>(widget)) {
        list->setCurrentIndex(std::max(0, list->findData(value)));
    } else {
        static_cast<QLineEdit*>(widget)->setText(value);
    }
}

} // namespace

FindingForm::FindingForm(std::shared_ptr<const Specification> specification)
    : specification_(std::move(specification)) {
    setProperty("role", "card");
    setLayout(stack({}));
    layout()->setContentsMargins(14, 8, 14, 10);
}

void FindingForm::setCriterion(const Criterion& criterion, const QString& remark) {
    const FindingText typed = criterion_ != nullptr ? text() : FindingText{};
    criterion_ = &criterion;
    fields_.clear();
    if (content_ != nullptr) {
        // This may be called from a key in one of the old fields, so they must outlive the call.
        content_->hide();
        content_->setParent(nullptr);
        content_->deleteLater();
    }
    QString clause = tr("Clause %1").arg(shown(criterion.clause));
    if (!criterion.defectClass.empty()) {
        clause += " · " + shown(specification_->defectClass(criterion.defectClass).title);
    }
    QBoxLayout* const explanation = row({{stack({newLimits(), Stretch{}}, 0), 1}});
    figure_ = criterion.figure != Figure::None ? new SizeFigure(criterion) : nullptr;
    if (figure_ != nullptr) {
        closeUp_ = label();
        closeUp_->setObjectName("closeUp");
        closeUp_->hide();
        explanation->insertWidget(0, figure_, 0, Qt::AlignTop);
        explanation->insertWidget(0, closeUp_, 0, Qt::AlignTop);
    }
    content_ = new QWidget;
    content_->setLayout(stack({row({{paragraph(shown(criterion.title), "heading"), 1}, label(clause, "small")}),
                               {scrolling(explanation), 1},
                               newInputs(),
                               newPlace()},
                              6));
    if (!remark.isEmpty()) {
        static_cast<QBoxLayout*>(content_->layout())->insertWidget(1, paragraph(remark, "strong"));
    }
    layout()->addWidget(content_);
    content_->show();
    setText(typed);
}

QLayout* FindingForm::newLimits() const {
    auto* const table = new QGridLayout;
    table->setVerticalSpacing(3);
    table->setHorizontalSpacing(12);
    table->setColumnStretch(0, 1);
    for (const LimitLine& line : limitLines(*specification_, *criterion_)) {
        const int next = table->rowCount();
        table->addWidget(paragraph(alternativesInLines(line.when).replace("/", "\u2060/\u2060")), next, 0);
        table->addWidget(label(shown(line.allowance), "strong"), next, 1, Qt::AlignTop);
    }
    // On a wide screen the eye would lose the row between a size and its allowance.
    auto* const rows = new QWidget;
    rows->setLayout(table);
    rows->setMaximumWidth(420);
    table->setContentsMargins({});
    QBoxLayout* const limits = stack({rows, 4}, 2);
    for (const std::string& point : criterion_->checklist) {
        limits->addWidget(paragraph("• " + shown(point), criterion_->inputs.empty() ? "" : "small"));
    }
    for (const std::string& limit : furtherLimits(*specification_, *criterion_)) {
        limits->addWidget(paragraph("• " + shown(limit), "small"));
    }
    return limits;
}

QLayout* FindingForm::newInputs() {
    auto* const grid = new QGridLayout;
    grid->setSpacing(6);
    int place = 0;
    for (const Input& input : criterion_->inputs) {
        const bool required = !input.optional && !criterion_->failsWithoutValue;
        const auto kind = input.kind == InputKind::Length ? NumberField::Kind::Length : NumberField::Kind::Reading;
        QWidget* const widget =
            input.kind == InputKind::Answer
                ? addAnswer(input.column, shown(input.label), required)
                : addField(input.column, qt(input.symbol) + ": " + shown(input.label),
                           new NumberField(qt(input.column), kind, input.optional ? tr("if needed") : qt(input.unit)),
                           required);
        grid->addWidget(widget, place / fieldsInRow, place % fieldsInRow);
        ++place;
    }
    if (bench::isSizedOnCloseUp(*criterion_)) {
        // Its key is the editor's, so that it works from the walk too.
        QPushButton* const closeUp = button({}, {}, this, [this] { emit closeUpRequested(); });
        setCaption(closeUp, tr("Close-up"), QKeySequence("Ctrl+L"));
        closeUp->setFocusPolicy(Qt::NoFocus);
        grid->addWidget(closeUp, place / fieldsInRow, place % fieldsInRow, Qt::AlignBottom);
        ++place;
    }
    if (criterion_->inZoneB == InZoneB::DisregardUnlessHindering) {
        QWidget* const hinders = addAnswer(column::hindersAssembly, tr("Hinders assembly"), false);
        grid->addWidget(hinders, place / fieldsInRow, place % fieldsInRow);
    }
    for (int each = 0; each < fieldsInRow; ++each) {
        grid->setColumnStretch(each, 1);
    }
    return grid;
}

QLayout* FindingForm::newPlace() {
    QBoxLayout* const line = row({}, 6);
    if (criterion_->step != Step::Readings) {
        for (const auto& [name, caption] : {std::pair{column::x, tr("From left")}, {column::y, tr("From top")}}) {
            auto* const coordinate = new NumberField(name, NumberField::Kind::Length, tr("mm"));
            connect(coordinate, &QLineEdit::textChanged, this, [this] { followPosition(); });
            line->addWidget(addField(name, caption, coordinate), 2);
        }
        QComboBox* const zone = choices(column::zone, {});
        zone->addItem("A", "");
        zone->addItem("B", "B");
        connect(zone, &QComboBox::currentIndexChanged, this, [this] { followPosition(); });
        line->addWidget(addField(column::zone, tr("Zone"), zone));
    }
    line->addWidget(addField(column::note, tr("Note"), field(column::note, tr("optional"))), 3);
    const QString verb = criterion_->inputs.empty() ? tr("Mark  (Enter)") : tr("Add  (Enter)");
    QPushButton* const add = button(verb, {}, this, [this] { emit submitted(); });
    add->setFocusPolicy(Qt::NoFocus);
    line->addWidget(add, 0, Qt::AlignBottom);
    return line;
}

QWidget* FindingForm::addField(const std::string& name, const QString& caption, QWidget* widget, bool required) {
    fields_.push_back({name, caption, widget, required});
    // A dropped file is the page's to measure, and no text for a field.
    widget->setAcceptDrops(false);
    if (const auto* const list = qobject_cast<QComboBox*>(widget)) {
        connect(list, &QComboBox::currentIndexChanged, this, &FindingForm::edited);
    } else {
        connect(static_cast<QLineEdit*>(widget), &QLineEdit::textChanged, this, &FindingForm::edited);
    }
    return captioned(caption, widget);
}

// An answer that decides the verdict has no default.
QWidget* FindingForm::addAnswer(const std::string& name, const QString& caption, bool required) {
    QComboBox* const answer = choices(qt(name), {});
    if (required) {
        answer->addItem(tr("Y or N?"), "");
    }
    answer->addItem(tr("No"), required ? "no" : "");
    answer->addItem(tr("Yes"), "yes");
    return addField(name, caption, answer, required);
}

FindingText FindingForm::text() const {
    FindingText typed{{column::criterion, criterion_->id}};
    for (const Field& each : fields_) {
        if (const QString value = valueOf(each.widget); !value.isEmpty()) {
            typed[each.column] = value.toStdString();
        }
    }
    return typed;
}

void FindingForm::setText(const FindingText& text) {
    {
        const QSignalBlocker untilAllAreSet(this);
        for (const Field& each : fields_) {
            setValue(each.widget, text.contains(each.column) ? qt(text.at(each.column)) : QString());
        }
        followPosition();
    }
    emit edited();
}

bool FindingForm::hasValues() const {
    const FindingText typed = text();
    return std::ranges::any_of(criterion_->inputs, [&](const Input& input) { return typed.contains(input.column); });
}

void FindingForm::focusNamedIn(std::string_view message) {
    for (const Field& each : fields_) {
        if (message.starts_with(each.column + " ")) {
            each.widget->setFocus(Qt::TabFocusReason);
        }
    }
}

void FindingForm::place(Position position) {
    FindingText typed = text();
    typed[column::x] = position.x.text();
    typed[column::y] = position.y.text();
    setText(typed);
}

void FindingForm::showCloseUp(const QPixmap& picture) {
    if (figure_ != nullptr) {
        closeUp_->setPixmap(picture);
        closeUp_->setVisible(!picture.isNull());
        figure_->setVisible(picture.isNull());
    }
}

// A position settles the zone. Only a finding without one has its zone chosen.
void FindingForm::followPosition() {
    const Field* const zone = findBy(fields_, &Field::column, column::zone);
    if (zone == nullptr) {
        return;
    }
    FindingText typed = text();
    try {
        const Position position{Length::parse(typed[column::x], ""), Length::parse(typed[column::y], "")};
        setValue(zone->widget, specification_->part.geometry.zoneAt(position) == Zone::B ? "B" : "");
        zone->widget->setEnabled(false);
    } catch (const Refusal&) {
        zone->widget->setEnabled(true);
    }
    if (const Field* const hinders = findBy(fields_, &Field::column, column::hindersAssembly)) {
        const bool inZoneB = valueOf(zone->widget) == "B";
        hinders->widget->parentWidget()->setVisible(inZoneB);
        setValue(hinders->widget, inZoneB ? valueOf(hinders->widget) : QString());
    }
}

bool FindingForm::focusMissing() {
    const auto missing = std::ranges::find_if(
        fields_, [](const Field& each) { return each.required && valueOf(each.widget).isEmpty(); });
    if (missing != fields_.end()) {
        missing->widget->setFocus();
        return true;
    }
    // A value that may be left out is still offered once.
    if (criterion_->failsWithoutValue && !isAncestorOf(window()->focusWidget())) {
        fields_.front().widget->setFocus();
        return true;
    }
    return false;
}

QString FindingForm::inOwnWords(std::string_view message) const {
    QString words = qt(message).replace(QRegularExpression(R"(, and "[^"]*" needs it)"), "");
    for (const Field& each : fields_) {
        if (each.column != column::zone) {
            words.replace(QRegularExpression("\\b" + qt(each.column) + "\\b"), "“" + each.caption + "”");
        }
    }
    return sentence(words.toStdString());
}

void FindingForm::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QFrame::keyPressEvent(event);
    } else if (!event->isAutoRepeat() && !focusMissing()) {
        emit submitted();
    }
}

} // namespace lotgate::gui
