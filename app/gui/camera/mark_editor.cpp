#include "app/gui/camera/mark_editor.h"

#include "app/gui/camera/image_view.h"
#include "app/gui/common/number_field.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate::gui {

MarkEditor::MarkEditor(std::shared_ptr<const Specification> specification, Banner* verdict)
    : specification_(std::move(specification)), verdict_(verdict), view_(new ImageView), list_(listBox("marks")),
      length_(new NumberField("markLength", NumberField::Kind::Length, tr("mm"))),
      width_(new NumberField("markWidth", NumberField::Kind::Length, tr("mm"))), kind_(choices("kind", {})) {
    for (const vision::FindingKind each : vision::allFindingKinds) {
        if (const std::string kind(nameOf(each)); specification_->standard.detected.contains(kind)) {
            kind_->addItem(shown(kind), qt(kind));
        }
    }
    list_->setWordWrap(true);
    list_->setIconSize(MarkView::iconSize);
    auto* const side = new QWidget;
    side->setLayout(stack({{list_, 1},
                           row({newTool(tr("Keep"), Qt::Key_K, [this] { settle(&bench::CameraReview::confirm); }),
                                newTool(tr("Drop"), Qt::Key_D, [this] { settle(&bench::CameraReview::dismiss); })},
                               6)},
                          6));
    side->setFixedWidth(460);
    QLabel* const hint = label(tr("The wheel, + and − zoom, and 0 shows the whole picture. Drag to move it."), "small");
    setLayout(row({{stack({{view_, 1}, hint, newTools()}, 4), 1}, side}));
    setFocusProxy(list_);
    setTabOrder(list_, length_);
    setTabOrder(length_, width_);
    setTabOrder(width_, kind_);

    connect(list_, &QListWidget::currentRowChanged, this, [this] { showSelected(); });
    connect(view_, &ImageView::markClicked, this, [this](int mark) { select(mark); });
    connect(view_, &ImageView::dragged, this, &MarkEditor::applyDrag);
    for (QLineEdit* const size : {length_, width_}) {
        onKey(size, Qt::Key_Return, [this] { applyTypedSize(); });
    }
    for (const auto& [key, factor] : {std::pair{Qt::Key_Plus, 1.6}, {Qt::Key_Equal, 1.6}, {Qt::Key_Minus, 1 / 1.6}}) {
        onKey(this, key, [this, by = factor] { view_->zoomBy(by); });
    }
    onKey(list_, Qt::Key_Space, [this] { assessment_.doubts.empty() ? emit seen() : showWorst(); });
    onKey(this, Qt::Key_C, [this] { settle(&bench::CameraReview::confirm); });
    onKey(this, Qt::Key_0, [this] { view_->fitPicture(); });
}

QPushButton* MarkEditor::newTool(const QString& text, Qt::Key key, const std::function<void()>& action) {
    QPushButton* const tool = button(text, key, this, action);
    tool->setFocusPolicy(Qt::NoFocus);
    tool->setAutoDefault(false);
    return tool;
}

QLayout* MarkEditor::newTools() {
    sizes_ = new QWidget;
    sizes_->setLayout(row({newTool(tr("Length"), Qt::Key_L, [this] { takeTool(Tool::Length); }), length_, 6,
                           newTool(tr("Width"), Qt::Key_W, [this] { takeTool(Tool::Width); }), width_},
                          4));
    length_->setFixedWidth(84);
    width_->setFixedWidth(84);
    kind_->setFixedWidth(140);
    return row({sizes_, Stretch{}, kind_, newTool(tr("Add one"), Qt::Key_A, [this] { takeTool(Tool::Add); })}, 4);
}

void MarkEditor::setReview(std::optional<bench::CameraReview> review) {
    dropTool();
    review_ = std::move(review);
    view_->clearPicture();
    setEnabled(review_.has_value());
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
        order_.clear();
    }
    if (!review_) {
        return;
    }
    refresh();
    // Taking the focus would select the first mark, and the whole picture should be seen first.
    {
        const QSignalBlocker quiet(list_);
        list_->setFocus();
        list_->setCurrentRow(-1);
    }
    showFrame(0);
    view_->fitPicture();
    showSelected();
}

void MarkEditor::showFrame(int frame) {
    if (review_ && frame >= 0) {
        frame_ = frame;
        view_->setPicture(review_->picture(frame), review_->mapping(frame));
        std::vector<QPolygonF> unseen;
        std::ranges::transform(review_->unseenIn(frame), std::back_inserter(unseen), polygonOf);
        view_->setUnseen(std::move(unseen));
        showOutlines();
        emit frameShown(frame);
    }
}

void MarkEditor::showWorst() {
    for (const Tone tone : {Tone::Caution, Tone::Bad}) {
        for (const int mark : order_) {
            if (viewOf(mark).tone() == tone) {
                select(mark);
                return;
            }
        }
    }
}

void MarkEditor::selectNextUndecided() {
    for (std::size_t step = 1; step < order_.size(); ++step) {
        if (const int mark = order_[(list_->currentRow() + step) % order_.size()]; viewOf(mark).isUndecided()) {
            select(mark);
            return;
        }
    }
}

void MarkEditor::select(int mark) {
    list_->setCurrentRow(static_cast<int>(std::ranges::find(order_, mark) - order_.begin()));
    list_->setFocus();
}

MarkSize MarkEditor::sizeOf(int mark) const {
    const Finding* const finding = review_->findingOf(mark);
    if (finding != nullptr && finding->values.contains(column::length) && finding->values.contains(column::width)) {
        return {std::get<Length>(finding->values.at(column::length)),
                std::get<Length>(finding->values.at(column::width))};
    }
    return review_->entry().evidence.marks.at(mark).size.value_or(MarkSize{});
}

void MarkEditor::showSelected() {
    const int mark = selected();
    const bool sized = mark >= 0 && sizeOf(mark) != MarkSize{};
    sizes_->setEnabled(sized);
    length_->setText(sized ? qt(sizeOf(mark).length.text()) : QString());
    width_->setText(sized ? qt(sizeOf(mark).width.text()) : QString());
    if (mark >= 0) {
        if (const int best = review_->entry().evidence.marks.at(mark).frame; best != frame_) {
            showFrame(best);
        }
        view_->zoomTo(viewOf(mark).outlineIn(frame_).boundingRect().adjusted(-36, -36, 36, 36));
    }
    showOutlines();
    showVerdict();
}

void MarkEditor::refresh() {
    const UnitEntry& entry = review_->entry();
    assessment_ = assess(*specification_, entry);
    const int before = list_->currentRow();
    const QSignalBlocker quiet(list_);
    list_->clear();
    if (order_.empty()) {
        order_ = review_->ranking(assessment_);
    }
    while (order_.size() < entry.evidence.marks.size()) {
        order_.push_back(static_cast<int>(order_.size()));
    }
    for (const int mark : order_) {
        const MarkView view = viewOf(mark);
        new QListWidgetItem(view.icon(), QString("%1. %2\n%3").arg(mark + 1).arg(view.title(), view.standing()), list_);
    }
    list_->setCurrentRow(before);
}

void MarkEditor::showOutlines() {
    std::vector<Outline> outlines;
    for (const int mark : order_) {
        const MarkView view = viewOf(mark);
        if (QPolygonF points = view.outlineIn(frame_); !points.empty()) {
            outlines.push_back({mark, std::move(points), inkOf(view.tone()), QString::number(mark + 1), view.title(),
                                review_->findingOf(mark) == nullptr});
        }
    }
    view_->setOutlines(std::move(outlines), selected());
}

void MarkEditor::showVerdict() {
    const Evidence& evidence = review_->entry().evidence;
    if (!assessment_.doubts.empty()) {
        const auto markOf = [&](const Doubt& doubt) { return *review_->entry().findings[doubt.finding].mark; };
        // The selected one, or else the first in the list.
        const Doubt& doubt = *std::ranges::min_element(assessment_.doubts, {}, [&](const Doubt& each) {
            return std::pair(markOf(each) != selected(), std::ranges::find(order_, markOf(each)));
        });
        verdict_->present(
            Tone::Caution,
            tr("%1 in doubt. Keep, resize or drop mark %2").arg(assessment_.doubts.size()).arg(markOf(doubt) + 1),
            shown(doubt.text));
    } else if (!assessment_.verdict.conforms()) {
        verdict_->present(Tone::Bad, tr("The unit is nonconforming"),
                          shownBriefly(assessment_.verdict.reasons.front().text(), 220));
    } else if (!evidence.caveats.empty()) {
        verdict_->present(Tone::Caution, tr("Nothing fails, but the camera could not see everything"),
                          sentence(evidence.caveats.front()));
    } else {
        verdict_->present(Tone::Good, tr("Nothing on the pictures breaks a limit"),
                          tr("The camera's estimates: %1.").arg(shown(joined(evidence.remarks, ", "))));
    }
}

bool MarkEditor::change(const std::function<void(bench::CameraReview&)>& action) {
    if (!attempt(verdict_, [&] { action(*review_); })) {
        return false;
    }
    refresh();
    showSelected();
    list_->setFocus();
    return true;
}

// With no mark selected the key goes to the first, so that nothing is settled unseen.
void MarkEditor::settle(void (bench::CameraReview::*action)(int)) {
    dropTool();
    if (selected() < 0) {
        list_->setCurrentRow(0);
        list_->setFocus();
        return;
    }
    // The list moves on by itself, so a key that strikes twice would decide the next mark unseen.
    const int bounce = bounceMilliseconds();
    if (bounce > 0 && sinceDecision_.isValid() && !sinceDecision_.hasExpired(bounce)) {
        return;
    }
    if (change([&](bench::CameraReview& review) { (review.*action)(selected()); })) {
        selectNextUndecided();
        sinceDecision_.start();
    }
}

bool MarkEditor::applyTypedSize() {
    if (!length_->isModified() && !width_->isModified()) {
        return true;
    }
    return change([&](bench::CameraReview& review) {
        review.resize(selected(), {Length::parse(textOf(length_), fixedPhrase("the length")),
                                   Length::parse(textOf(width_), fixedPhrase("the width"))});
    });
}

void MarkEditor::takeTool(Tool tool) {
    tool_ = tool;
    view_->setCaliper(true);
    const std::map<Tool, QString> requests{
        {Tool::Length, tr("Drag along the mark's length, from edge to edge")},
        {Tool::Width, tr("Drag across the mark's width, from edge to edge")},
        {Tool::Add, tr("Zoom in, and drag along the %1 to add").arg(kind_->currentText())}};
    verdict_->present(Tone::Active, requests.at(tool),
                      tr("Esc puts the caliper away. A size read under the loupe can be typed instead."));
}

bool MarkEditor::dropTool() {
    view_->setCaliper(false);
    const bool wasOut = std::exchange(tool_, Tool::None) != Tool::None;
    if (wasOut && review_) {
        showVerdict();
    }
    return wasOut;
}

void MarkEditor::applyDrag(QPointF from, QPointF to) {
    const Tool tool = tool_;
    dropTool();
    const vision::Pixel first{from.x(), from.y()};
    const vision::Pixel last{to.x(), to.y()};
    if (tool == Tool::Add) {
        int added = 0;
        if (change([&](bench::CameraReview& review) {
                added = review.add(kind_->currentData().toString().toStdString(), frame_, first, last);
            })) {
            select(added);
            if (sizes_->isEnabled()) {
                takeTool(Tool::Width);
            }
        }
    } else if (sizes_->isEnabled()) {
        MarkSize size = sizeOf(selected());
        (tool == Tool::Length ? size.length : size.width) =
            Length::nearest(review_->mapping(frame_).distanceMm(first, last));
        change([&](bench::CameraReview& review) { review.resize(selected(), size); });
    }
}

} // namespace lotgate::gui
