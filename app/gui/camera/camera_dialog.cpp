#include "app/gui/camera/camera_dialog.h"

#include "app/gui/camera/mark_editor.h"
#include "app/gui/camera/picture_files.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/common/number_field.h"
#include "app/station/bench/running.h"
#include "inspection/core/errors.h"

#include <QApplication>
#include <QDropEvent>
#include <QPointer>
#include <QSettings>
#include <QTabBar>
#include <QThreadPool>
#include <QTimer>

#include <algorithm>

namespace lotgate::gui {

CameraDialog::CameraDialog(QWidget* parent, std::shared_ptr<const Specification> specification, UnitEntry entry,
                           int unit)
    : QDialog(parent), specification_(std::move(specification)), entry_(std::move(entry)),
      verdict_(new Banner("cameraVerdict")), editor_(new MarkEditor(specification_, verdict_)), tabs_(new QTabBar),
      pattern_(choices("pattern", {})),
      scale_(new NumberField("scale", NumberField::Kind::Reading, tr("from the dots"))), gamma_(choices("gamma", {})),
      use_(primary(button(tr("Use these"), QKeySequence("Ctrl+S"), this, [this] { use(); }))),
      wipe_(button(tr("Wiped: shoot again"), QKeySequence("Ctrl+W"), this, [this] { shootAgain(); })),
      warning_(new Banner("cameraWarning")) {
    setWindowTitle(tr("Pictures of unit %1").arg(unit));
    setAcceptDrops(true);
    verdict_->setMinimumHeight(72);
    QPushButton* const cancel = button(tr("Cancel  (Esc)"), {}, this, [this] {
        editor_->dropTool();
        reject();
    });
    setLayout(stack({newFrameBar(), {editor_, 1}, warning_, row({{verdict_, 1}, wipe_, cancel, use_})}, 8));
    layout()->setContentsMargins(14, 8, 14, 12);
    // Enter belongs to the fields. It must never accept the camera's findings by accident.
    for (QPushButton* const each : findChildren<QPushButton*>()) {
        each->setAutoDefault(false);
    }
    resize(parent->window()->size() - QSize(16, 16));
    connect(editor_, &MarkEditor::frameShown, tabs_, &QTabBar::setCurrentIndex);
    connect(editor_, &MarkEditor::seen, this, [this] { use(); });
    // The bench has taken its own frames, at its own settings, and keeps only some of them.
    if (entry_.evidence.bench && !entry_.evidence.bench->camera.empty()) {
        fileTools_->hide();
        wipe_->hide();
        setAcceptDrops(false);
        setCaption(use_, tr("Seen"), Qt::Key_Space);
    }
}

QLayout* CameraDialog::newFrameBar() {
    const auto patterns = patternsFor(specification_->part.geometry.kind);
    for (const Pattern pattern : patterns) {
        pattern_->addItem(shown(nameOf(pattern)));
    }
    pattern_->addItem(tr("any content"));
    gamma_->addItem(tr("By the file"), "");
    gamma_->addItem(tr("Linear"), "1");
    gamma_->addItem(tr("Photo"), "2.2");
    gamma_->setCurrentIndex(std::max(0, gamma_->findData(QSettings().value("gamma", ""))));
    pattern_->setFixedWidth(170);
    gamma_->setFixedWidth(130);
    scale_->setFixedWidth(130);
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);

    connect(tabs_, &QTabBar::currentChanged, this, [this](int frame) {
        showPatternOf(frame);
        editor_->showFrame(frame);
    });
    connect(pattern_, &QComboBox::activated, this, [this, patterns](int index) {
        choosePattern(index < std::ssize(patterns) ? std::optional(patterns[index]) : std::nullopt);
    });
    connect(gamma_, &QComboBox::activated, this, [this] {
        if (mayMeasureAgain()) {
            QSettings().setValue("gamma", gamma_->currentData());
            measure();
        }
        gamma_->setCurrentIndex(std::max(0, gamma_->findData(QSettings().value("gamma", ""))));
    });
    connect(scale_, &QLineEdit::editingFinished, this, [this] {
        if (scale_->isModified()) {
            scale_->setModified(false);
            mayMeasureAgain() ? measure() : scale_->setText(measuredScale_);
        }
    });
    QBoxLayout* const bar = row({captioned(tr("This one shows"), pattern_), captioned(tr("mm a pixel"), scale_),
                                 captioned(tr("Encoding"), gamma_)},
                                8);
    bar->addWidget(button(tr("Add"), QKeySequence("Ctrl+O"), this,
                          [this] {
                              if (mayMeasureAgain()) {
                                  addFiles(askForPictures(this, tr("Pictures of this unit")));
                              }
                          }),
                   0, Qt::AlignBottom);
    bar->addWidget(button(tr("Remove"), QKeySequence("Ctrl+R"), this, [this] { removeFile(); }), 0, Qt::AlignBottom);
    fileTools_ = new QWidget;
    fileTools_->setLayout(bar);
    QBoxLayout* const whole = row({{tabs_, 1}, fileTools_}, 8);
    whole->setAlignment(tabs_, Qt::AlignBottom);
    return whole;
}

void CameraDialog::load(Station& station) {
    if (!fileTools_->isHidden()) {
        conditions_ = fileConditionsFor(station, specification_->part.number);
    }
    for (const CameraFrame& frame : entry_.evidence.frames) {
        auto& contents = entry_.newImages[frame.digest];
        contents = contents ? contents : std::make_shared<std::string>(station.image(frame.digest));
        if (frame.isOfLatestShot()) {
            files_.push_back(
                {bench::parseContent(frame.pattern, specification_->part.geometry.kind), frame.name, contents});
        }
    }
    showFiles();
}

std::optional<UnitEntry> CameraDialog::outcome() {
    return exec() == Accepted ? std::optional(editor_->review()->entry()) : std::nullopt;
}

std::optional<UnitEntry> CameraDialog::run(Station& station, const QStringList& paths) {
    if (!paths.isEmpty() && fileTools_->isHidden()) {
        throw Refusal(phrase("the bench has measured this unit. To use other pictures, undo that first"));
    }
    load(station);
    if (paths.isEmpty() || !mayMeasureAgain()) {
        inBackground(
            [part = specification_, entry = entry_] { return bench::CameraReview::ofKnownFrames(part, entry); });
    } else {
        // A refusal goes to the page, since the dialog would open with nothing to review.
        readFiles(paths);
        measure();
    }
    return outcome();
}

std::optional<UnitEntry> CameraDialog::runAfterWiping(Station& station) {
    load(station);
    const QStringList paths = askForPictures(parentWidget(), tr("Pictures after wiping"));
    if (paths.isEmpty()) {
        return std::nullopt;
    }
    beforeWiping_ = entry_;
    readSecondShot(paths);
    measure();
    return outcome();
}

void CameraDialog::offerBench() {
    wipe_->show();
}

void CameraDialog::shootAgain() {
    const auto& review = editor_->review();
    if (review && !editor_->applyTypedSize()) {
        return;
    }
    if (fileTools_->isHidden()) {
        asksForBench_ = true;
        accept();
        return;
    }
    const QStringList paths = askForPictures(this, tr("Pictures after wiping"));
    if (paths.isEmpty() || !attempt(verdict_, [&] { readSecondShot(paths); })) {
        return;
    }
    // Without a review, the pictures of an earlier try were refused, and these take their place.
    if (review) {
        beforeWiping_ = review->entry();
    }
    measure();
}

void CameraDialog::choosePattern(std::optional<Pattern> pattern) {
    const int frame = tabs_->currentIndex();
    if (isOnFile() && files_[frame].pattern != pattern && mayMeasureAgain()) {
        files_[frame].pattern = pattern;
        measure();
    }
    showPatternOf(tabs_->currentIndex());
}

bool CameraDialog::isOnFile() const {
    return tabs_->currentIndex() >= 0 && tabs_->currentIndex() < std::ssize(files_);
}

void CameraDialog::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!pathsIn(*event->mimeData()).isEmpty());
}

void CameraDialog::dropEvent(QDropEvent* event) {
    QTimer::singleShot(0, this, [this, paths = pathsIn(*event->mimeData())] {
        if (mayMeasureAgain()) {
            addFiles(paths);
        }
    });
}

void CameraDialog::reject() {
    if (editor_->dropTool()) {
        return;
    }
    const auto& review = editor_->review();
    const bool unsaved =
        review ? review->entry().findings != entry_.findings || review->entry().evidence != entry_.evidence
               : beforeWiping_.has_value();
    if (!unsaved || ask(this, tr("These findings are not with the unit yet"), tr("Leave, and lose them?"),
                        {tr("&Leave"), tr("Stay")}) == 0) {
        QDialog::reject();
    }
}

bool CameraDialog::mayMeasureAgain() {
    const UnitEntry& entry = editor_->review() ? editor_->review()->entry() : entry_;
    bool reviewed = false;
    for (int mark = 0; mark < std::ssize(entry.evidence.marks); ++mark) {
        const MarkFate fate = fateOf(entry.findings, entry.evidence.marks, mark);
        const CameraFrame& frame = entry.evidence.frames.at(entry.evidence.marks[mark].frame);
        const bool untouched =
            fate == MarkFate::AsMeasured || fate == MarkFate::TooSmall || fate == MarkFate::WithinGrade;
        reviewed = reviewed || (frame.beforeWiping ? !beforeWiping_ : !untouched && !frame.isCloseUp());
    }
    return !reviewed || ask(this, tr("Measure again?"),
                            tr("The marks that you kept, dropped, resized, added or wiped will be replaced by what the "
                               "camera finds."),
                            {tr("&Measure again"), tr("Cancel")}) == 0;
}

void CameraDialog::readFiles(const QStringList& paths) {
    files_ = withPaths(files_, paths, *specification_);
}

void CameraDialog::readSecondShot(const QStringList& paths) {
    files_ = bench::filesInPlaceOf(files_, namesOf(paths), specification_->part.geometry.kind);
}

void CameraDialog::addFiles(const QStringList& paths) {
    if (!paths.isEmpty() && attempt(verdict_, [&] { readFiles(paths); })) {
        measure();
    }
}

void CameraDialog::removeFile() {
    if (isOnFile() && mayMeasureAgain()) {
        files_.erase(files_.begin() + tabs_->currentIndex());
        measure();
    }
}

void CameraDialog::showFiles() {
    const QSignalBlocker quiet(tabs_);
    const int before = tabs_->currentIndex();
    while (tabs_->count() > 0) {
        tabs_->removeTab(0);
    }
    const auto addTab = [&](const QString& name) {
        tabs_->addTab(fontMetrics().elidedText(name, Qt::ElideLeft, 160).replace('&', "&&"));
    };
    for (const bench::FrameFile& file : files_) {
        // The bench names a frame after its pattern. Any other name is that of a user's file.
        const std::string pattern(bench::contentName(file.pattern));
        addTab(file.name == pattern || file.name.starts_with(pattern + ", ") ? shown(file.name) : qt(file.name));
    }
    if (const auto& review = editor_->review()) {
        for (const CameraFrame& frame : std::span(review->entry().evidence.frames).subspan(files_.size())) {
            addTab(frame.isCloseUp() ? shown(frame.pattern) : tr("Before wiping"));
        }
    }
    tabs_->setCurrentIndex(editor_->review() ? 0 : std::min(before, tabs_->count() - 1));
    showPatternOf(tabs_->currentIndex());
}

void CameraDialog::showPatternOf(int frame) {
    pattern_->setEnabled(isOnFile());
    if (isOnFile()) {
        const auto& pattern = files_.at(frame).pattern;
        pattern_->setCurrentText(pattern ? shown(nameOf(*pattern)) : tr("any content"));
    }
}

void CameraDialog::measure() {
    measuredScale_ = scale_->text();
    inBackground([part = specification_, entry = beforeWiping_.value_or(entry_), wiped = beforeWiping_.has_value(),
                  files = files_, conditions = conditions_, scale = textOf(scale_), gamma = chosenGamma()] {
        if (files.empty()) {
            throw Refusal(phrase("drop this unit's pictures here, or add them"));
        }
        const vision::ModuleOptions options = bench::cameraOptions(*part, scale, gamma);
        return wiped ? bench::CameraReview::afterWiping(part, entry, files, options, conditions)
                     : bench::CameraReview::ofNewFrames(part, entry, files, options, conditions);
    });
}

void CameraDialog::inBackground(const std::function<bench::CameraReview()>& work) {
    editor_->setReview(std::nullopt);
    showFiles();
    use_->setEnabled(false);
    wipe_->setEnabled(false);
    warning_->hide();
    verdict_->present(Tone::Active, tr("Measuring…"));
    QThreadPool::globalInstance()->start([work, dialog = QPointer(this), number = ++analysis_] {
        std::optional<bench::CameraReview> review;
        std::string error;
        try {
            review = work();
        } catch (const std::exception& failure) {
            error = failure.what();
        }
        QMetaObject::invokeMethod(qApp, [dialog, number, review = std::move(review), error] {
            if (dialog && dialog->analysis_ == number) {
                dialog->showReview(review, error);
            }
        });
    });
}

void CameraDialog::showReview(std::optional<bench::CameraReview> review, const std::string& error) {
    use_->setEnabled(review.has_value());
    wipe_->setEnabled(review ? !files_.empty() : beforeWiping_.has_value());
    if (!review) {
        verdict_->present(Tone::Caution, tr("Not measured"), sentence(error));
        return;
    }
    if (!review->warnings().empty()) {
        warning_->present(Tone::Caution, sentence(review->warnings().front()));
    }
    editor_->setReview(std::move(review));
    showFiles();
    if (fileTools_->isHidden()) {
        editor_->showWorst();
    }
}

void CameraDialog::use() {
    if (!editor_->applyTypedSize()) {
        return;
    }
    QStringList caveats;
    for (const std::string& caveat : editor_->review()->entry().evidence.caveats) {
        caveats << sentence(caveat);
    }
    if (caveats.isEmpty() || ask(this, tr("The camera leaves this to you"), caveats.join('\n'),
                                 {tr("&I will check that by eye"), tr("Back")}) == 0) {
        accept();
    }
}

} // namespace lotgate::gui
