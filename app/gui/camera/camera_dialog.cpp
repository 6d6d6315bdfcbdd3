#include "app/gui/camera/camera_dialog.h"

#include "app/gui/camera/mark_editor.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/common/file_dialogs.h"
#include "app/gui/common/number_field.h"
#include "app/station/bench/calibrations.h"
#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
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
      use_(primary(button(tr("Use these"), QKeySequence("Ctrl+S"), this, [this] { use(); }))) {
    setWindowTitle(tr("Pictures of unit %1").arg(unit));
    setAcceptDrops(true);
    verdict_->setMinimumHeight(72);
    QPushButton* const cancel = button(tr("Cancel  (Esc)"), {}, this, [this] {
        editor_->dropTool();
        reject();
    });
    setLayout(stack({newFrameBar(), {editor_, 1}, row({{verdict_, 1}, cancel, use_})}, 8));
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
        setAcceptDrops(false);
        setCaption(use_, tr("Seen"), Qt::Key_Space);
    }
}

QLayout* CameraDialog::newFrameBar() {
    const auto patterns = patternsFor(specification_->part.geometry.kind);
    for (const Pattern pattern : patterns) {
        pattern_->addItem(shown(nameOf(pattern)));
    }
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
        if (frame >= 0) {
            pattern_->setCurrentText(shown(nameOf(files_.at(frame).pattern)));
            editor_->showFrame(frame);
        }
    });
    connect(pattern_, &QComboBox::activated, this, [this, patterns](int index) {
        if (tabs_->currentIndex() < 0) {
            return;
        }
        Pattern& pattern = files_.at(tabs_->currentIndex()).pattern;
        if (pattern != patterns.at(index) && mayMeasureAgain()) {
            pattern = patterns.at(index);
            measure();
        }
        pattern_->setCurrentText(shown(nameOf(pattern)));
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
                                  addFiles(askForFiles(this));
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

std::optional<UnitEntry> CameraDialog::run(Station& station, const QStringList& paths) {
    calibrations_ = calibrationsForFiles(station, specification_->part.number);
    if (!paths.isEmpty() && fileTools_->isHidden()) {
        throw Refusal(phrase("the bench has measured this unit. To use other pictures, undo that first"));
    }
    for (const CameraFrame& frame : entry_.evidence.frames) {
        files_.push_back({parsePattern(frame.pattern, specification_->part.geometry.kind), frame.name,
                          entry_.newImages.contains(frame.digest)
                              ? entry_.newImages.at(frame.digest)
                              : std::make_shared<std::string>(station.image(frame.digest))});
    }
    showFiles();
    if (paths.isEmpty() || !mayMeasureAgain()) {
        inBackground([part = specification_, entry = entry_, files = files_] {
            return bench::CameraReview::ofKnownFrames(part, entry, files);
        });
    } else {
        // A refusal goes to the page, since the dialog would open with nothing to review.
        readFiles(paths);
        measure();
    }
    return exec() == Accepted ? std::optional(editor_->review()->entry()) : std::nullopt;
}

QStringList CameraDialog::pathsIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

QStringList CameraDialog::askForFiles(QWidget* parent) {
    QSettings settings;
    const QStringList paths =
        gui::askForFiles(parent, tr("Pictures of this unit"), settings.value("pictureFolder").toString(),
                         tr("Pictures (*.png *.jpg *.jpeg *.tif *.tiff *.bmp);;All files (*)"));
    if (!paths.isEmpty()) {
        settings.setValue("pictureFolder", QFileInfo(paths.front()).absolutePath());
    }
    return paths;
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
        review && (review->entry().findings != entry_.findings || review->entry().evidence != entry_.evidence);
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
        reviewed = reviewed || (fate != MarkFate::AsMeasured && fate != MarkFate::TooSmall);
    }
    return !reviewed || ask(this, tr("Measure again?"),
                            tr("The marks that you confirmed, dismissed, resized or added will be replaced by what the "
                               "camera finds."),
                            {tr("&Measure again"), tr("Cancel")}) == 0;
}

// A file whose name does not say takes the first pattern not yet used. A wrong guess is refused by the measuring.
void CameraDialog::readFiles(const QStringList& paths) {
    if (files_.size() + paths.size() > bench::mostFrames) {
        throw Refusal(phrase("a unit takes at most %1 pictures", bench::mostFrames));
    }
    const DisplayKind kind = specification_->part.geometry.kind;
    auto files = files_;
    for (const QString& path : paths) {
        auto unused = patternsFor(kind);
        std::erase_if(unused, [&](Pattern each) { return findBy(files, &bench::FrameFile::pattern, each) != nullptr; });
        const Pattern guess = unused.empty() ? patternsFor(kind).front() : unused.front();
        files.push_back(
            bench::readFrameFile(bench::patternInName(path.toStdString(), kind).value_or(guess), path.toStdString()));
    }
    files_ = std::move(files);
    std::ranges::stable_sort(files_, {}, &bench::FrameFile::pattern);
    showFiles();
}

void CameraDialog::addFiles(const QStringList& paths) {
    if (!paths.isEmpty() && attempt(verdict_, [&] { readFiles(paths); })) {
        measure();
    }
}

void CameraDialog::removeFile() {
    if (tabs_->currentIndex() >= 0 && mayMeasureAgain()) {
        files_.erase(files_.begin() + tabs_->currentIndex());
        showFiles();
        measure();
    }
}

void CameraDialog::showFiles() {
    const QSignalBlocker quiet(tabs_);
    while (tabs_->count() > 0) {
        tabs_->removeTab(0);
    }
    for (const bench::FrameFile& file : files_) {
        // The bench names a frame after its pattern. Any other name is that of a user's file.
        const std::string pattern(nameOf(file.pattern));
        const bool isBenchs = file.name == pattern || file.name.starts_with(pattern + ", ");
        tabs_->addTab(fontMetrics()
                          .elidedText(isBenchs ? shown(file.name) : qt(file.name), Qt::ElideLeft, 160)
                          .replace('&', "&&"));
    }
    if (!files_.empty()) {
        pattern_->setCurrentText(shown(nameOf(files_.front().pattern)));
    }
}

void CameraDialog::measure() {
    measuredScale_ = scale_->text();
    inBackground([part = specification_, entry = entry_, files = files_, calibrations = calibrations_,
                  scale = textOf(scale_), gamma = gamma_->currentData().toString().toStdString()] {
        if (files.empty()) {
            throw Refusal(phrase("drop this unit's pictures here, or add them"));
        }
        return bench::CameraReview::ofNewFrames(part, entry, files, bench::cameraOptions(*part, scale, gamma),
                                                calibrations);
    });
}

void CameraDialog::inBackground(const std::function<bench::CameraReview()>& work) {
    editor_->setReview(std::nullopt);
    use_->setEnabled(false);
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
            if (!dialog || dialog->analysis_ != number) {
                return;
            }
            dialog->editor_->setReview(review);
            dialog->use_->setEnabled(review.has_value());
            if (!review) {
                dialog->verdict_->present(Tone::Caution, tr("Not measured"), sentence(error));
            } else if (dialog->fileTools_->isHidden()) {
                dialog->editor_->showWorst();
            }
        });
    });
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
