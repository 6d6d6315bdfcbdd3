// The inspection page's dealings with pictures: dropped files, the bench's results, wiping and the review.

#include "app/gui/bench/cycle_panel.h"
#include "app/gui/camera/camera_dialog.h"
#include "app/gui/camera/picture_files.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/inspection/inspection_page.h"
#include "app/gui/inspection/unit_editor.h"
#include "inspection/core/search.h"

#include <QApplication>
#include <QDropEvent>
#include <QTimer>

#include <algorithm>

namespace lotgate::gui {

void InspectionPage::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!isPastLastUnit() && !pathsIn(*event->mimeData()).isEmpty());
}

// The dialog opens after the drop has ended, or the program that the files came from would wait for it.
void InspectionPage::dropEvent(QDropEvent* event) {
    QTimer::singleShot(0, this, [this, paths = pathsIn(*event->mimeData())] {
        editor_->awaitsSizes() ? editor_->takeCloseUp(paths.value(0)) : openPictures(paths);
    });
}

void InspectionPage::openPictures(QStringList paths) {
    if (!editor_->isAtRest()) {
        return;
    }
    if (paths.isEmpty() && editor_->entry().evidence.frames.empty()) {
        paths = askForPictures(this, tr("Pictures of this unit"));
        if (paths.isEmpty()) {
            return;
        }
    }
    review([&](CameraDialog& dialog) { return dialog.run(station(), paths); });
}

void InspectionPage::shootAfterWiping() {
    const Evidence& evidence = editor_->entry().evidence;
    if (!editor_->isAtRest()) {
        return;
    }
    if (cycle_->mayShootAgain()) {
        editor_->runBenchAfterWiping();
    } else if (evidence.bench && !evidence.bench->camera.empty()) {
        verdict_->present(Tone::Caution, tr("This unit is no longer on the bench"));
    } else if (std::ranges::none_of(evidence.frames, &CameraFrame::isOfLatestShot)) {
        verdict_->present(Tone::Caution, tr("This unit has no pictures from before the wiping"));
    } else {
        review([&](CameraDialog& dialog) { return dialog.runAfterWiping(station()); });
    }
}

void InspectionPage::review(const std::function<std::optional<UnitEntry>(CameraDialog&)>& run) {
    bool wiped = false;
    attempt([&] {
        CameraDialog dialog(this, lot_.inspection->specification, editor_->entry(), unit_);
        if (cycle_->mayShootAgain()) {
            dialog.offerBench();
        }
        if (auto entry = run(dialog); entry && mayUsePictures(*entry)) {
            wiped = dialog.asksForBench();
            // If the second shot fails, the first one's caveats are still to be read.
            if (!wiped) {
                unreadCaveats_.clear();
            }
            editor_->setEntry(std::move(*entry));
        }
    });
    // When two dialogs close together, some window managers give the focus to neither's parent.
    activateWindow();
    editor_->setFocus();
    if (wiped) {
        editor_->runBenchAfterWiping();
    }
}

void InspectionPage::takeCycle(const bench::CycleResult& result, bool afterWiping) {
    const Specification& specification = *lot_.inspection->specification;
    UnitEntry entry = editor_->entry();
    afterWiping ? bench::enterAfterWiping(specification, result, entry) : bench::enter(result, entry);
    unreadCaveats_ = entry.evidence.caveats;
    // Marks that the second shot could not clear are not in its own call.
    const bool passes = result.call == bench::Call::Pass &&
                        (!afterWiping || bench::callOf(assess(specification, entry), {}) == bench::Call::Pass);
    const bool hasMarks = std::ranges::any_of(afterWiping ? entry.findings : result.entry.findings,
                                              [](const Finding& each) { return each.mark.has_value(); });
    editor_->setEntry(std::move(entry));
    // A stroke that was meant to hurry the bench must not confirm the unit.
    sinceLastUnit_.start();
    if (passes) {
        return;
    }
    QApplication::beep();
    if (!unreadCaveats_.empty() || hasMarks) {
        // Not from here, where the driver is still telling of its work.
        QTimer::singleShot(0, this, [this] { openPictures({}); });
    }
}

bool InspectionPage::mayUsePictures(const UnitEntry& entry) {
    for (const UnitRecord& other : lot_.units) {
        for (const CameraFrame& frame : other.evidence.frames) {
            if (other.number != unit_ && findBy(entry.evidence.frames, &CameraFrame::digest, frame.digest) != nullptr) {
                return ask(this, tr("This picture belongs to unit %1").arg(other.number),
                           tr("%1 is the very same file. Use it for unit %2 as well?").arg(qt(frame.name)).arg(unit_),
                           {tr("&Use it"), tr("Cancel")}) == 0;
            }
        }
    }
    return true;
}

} // namespace lotgate::gui
