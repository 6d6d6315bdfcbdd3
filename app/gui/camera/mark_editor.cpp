#include "app/gui/camera/mark_editor.h"

#include "app/gui/camera/image_view.h"
#include "app/gui/common/number_field.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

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
    auto* const side = new QWidget;
    side->setLayout(stack({{list_, 1}, newTools()}, 6));
    side->setFixedWidth(400);
    setLayout(
        row({{stack({{view_, 1},
                     label(tr("The wheel, + and − zoom, and 0 shows the whole picture. Drag to move it."), "small")},
                    4),
              1},
             side}));
    setFocusProxy(list_);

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
    onKey(this, Qt::Key_0, [this] { view_->fitPicture(); });
}

QLayout* MarkEditor::newTools() {
    const auto tool = [&](const QString& text, Qt::Key key, const std::function<void()>& action) {
        QPushButton* const each = button(text, key, this, action);
        each->setFocusPolicy(Qt::NoFocus);
        each->setAutoDefault(false);
        return each;
    };
    sizes_ = new QWidget;
    sizes_->setLayout(row(
        {stack({captioned(tr("Length or X"), length_),
                tool(tr("Caliper"), Qt::Key_L, [this] { takeTool(Tool::Length); })},
               4),
         stack({captioned(tr("Width or Y"), width_), tool(tr("Caliper"), Qt::Key_W, [this] { takeTool(Tool::Width); })},
               4)},
        6));
    return stack({row({tool(tr("Confirm"), Qt::Key_C, [this] { settle(&bench::CameraReview::confirm); }),
                       tool(tr("Dismiss"), Qt::Key_D, [this] { settle(&bench::CameraReview::dismiss); })},
                      6),
                  sizes_, row({{kind_, 1}, {tool(tr("Add one"), Qt::Key_A, [this] { takeTool(Tool::Add); }), 1}}, 6)},
                 6);
}

void MarkEditor::setReview(std::optional<bench::CameraReview> review) {
    review_ = std::move(review);
    dropTool();
    view_->clearPicture();
    setEnabled(review_.has_value());
    if (!review_) {
        const QSignalBlocker quiet(list_);
        list_->clear();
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
        showOutlines();
        emit frameShown(frame);
    }
}

void MarkEditor::showWorst() {
    for (const Tone tone : {Tone::Caution, Tone::Bad}) {
        for (int mark = 0; mark < list_->count(); ++mark) {
            if (toneOfMark(mark) == tone) {
                select(mark);
                return;
            }
        }
    }
}

void MarkEditor::select(int mark) {
    list_->setCurrentRow(mark);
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
        QPolygonF points;
        for (const vision::Pixel pixel : review_->outlineIn(frame_, mark)) {
            points << QPointF(pixel.x, pixel.y);
        }
        view_->zoomTo(points.boundingRect().adjusted(-36, -36, 36, 36));
    }
    showOutlines();
    showVerdict();
}

std::size_t MarkEditor::indexOf(const Finding& finding) const {
    return static_cast<std::size_t>(&finding - review_->entry().findings.data());
}

Tone MarkEditor::toneOfMark(int mark) const {
    const Finding* const finding = review_->findingOf(mark);
    if (finding == nullptr) {
        return Tone::Quiet;
    }
    const std::size_t index = indexOf(*finding);
    return findBy(assessment_.doubts, &Doubt::finding, index) != nullptr
               ? Tone::Caution
               : toneOf(assessment_.verdict.findings.at(index).standing);
}

QString MarkEditor::titleOf(int mark) const {
    const Finding* const finding = review_->findingOf(mark);
    if (finding == nullptr) {
        return shownAsTitle(markText(review_->entry().evidence.marks.at(mark)));
    }
    const std::string& value = assessment_.verdict.findings.at(indexOf(*finding)).value;
    return shown(qt(specification_->criterion(finding->criterion).title + (finding->values.empty() ? "" : ": " + value))
                     .section(" (X", 0, 0));
}

QString MarkEditor::standingOf(int mark) const {
    const UnitEntry& entry = review_->entry();
    const MarkFate fate = fateOf(entry.findings, entry.evidence.marks, mark);
    const Finding* const finding = review_->findingOf(mark);
    if (finding == nullptr) {
        return shownAsTitle(fateText(fate));
    }
    const FindingVerdict& own = assessment_.verdict.findings.at(indexOf(*finding));
    const QString standing = toneOfMark(mark) == Tone::Caution ? tr("In doubt") : shown(standingText(own.standing));
    // A small spot can fail for the company that it keeps, so each names its own limit.
    return (own.standing == Standing::Fails ? tr("%1. Limit: %2").arg(standing, shown(own.limit)) : standing) +
           (fate == MarkFate::AsMeasured ? QString() : "\n" + shownAsTitle(fateText(fate)));
}

void MarkEditor::refresh() {
    const UnitEntry& entry = review_->entry();
    assessment_ = assess(*specification_, entry);
    const int before = selected();
    const QSignalBlocker quiet(list_);
    list_->clear();
    for (int mark = 0; mark < std::ssize(entry.evidence.marks); ++mark) {
        new QListWidgetItem(iconOf(toneOfMark(mark)),
                            QString("%1. %2\n%3").arg(mark + 1).arg(titleOf(mark), standingOf(mark)), list_);
    }
    list_->setCurrentRow(before);
}

void MarkEditor::showOutlines() {
    std::vector<Outline> outlines;
    for (int mark = 0; mark < list_->count(); ++mark) {
        Outline outline{mark,
                        {},
                        inkOf(toneOfMark(mark)),
                        QString::number(mark + 1),
                        titleOf(mark),
                        review_->findingOf(mark) == nullptr};
        for (const vision::Pixel pixel : review_->outlineIn(frame_, mark)) {
            outline.points << QPointF(pixel.x, pixel.y);
        }
        outlines.push_back(std::move(outline));
    }
    view_->setOutlines(std::move(outlines), selected());
}

void MarkEditor::showVerdict() {
    const Evidence& evidence = review_->entry().evidence;
    if (!assessment_.doubts.empty()) {
        const Doubt& doubt = assessment_.doubts.front();
        verdict_->present(Tone::Caution,
                          tr("Review mark %1, then confirm, resize or dismiss it")
                              .arg(*review_->entry().findings[doubt.finding].mark + 1),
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
        select(0);
    } else {
        change([&](bench::CameraReview& review) { (review.*action)(selected()); });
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
