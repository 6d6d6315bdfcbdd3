#pragma once

#include "app/bench/camera_review.h"
#include "app/gui/common/widgets.h"

#include <QCoreApplication>

namespace lotgate::gui {

/// How one mark of a review is shown. Make one for each showing.
struct MarkView {
    const Specification& specification;
    const bench::CameraReview& review;
    const Assessment& assessment;
    int mark;

    /// The size of icon().
    static constexpr QSize iconSize{92, 64};

    Tone tone() const;
    QString title() const;
    /// How it bears on the verdict, and what became of it.
    QString standing() const;
    /// Its tone's sign beside its close-up.
    QIcon icon() const;
    QPolygonF outlineIn(int frame) const;

    /// It bears on the verdict, and the inspector has neither kept nor dropped it.
    bool isUndecided() const;

    Q_DECLARE_TR_FUNCTIONS(MarkView)

private:
    const CameraMark& seen() const { return review.entry().evidence.marks.at(mark); }
    MarkFate fate() const { return fateOf(review.entry().findings, review.entry().evidence.marks, mark); }
    /// Among the findings. Absent if it is none.
    std::optional<std::size_t> place() const;
};

QPolygonF polygonOf(const std::vector<vision::Pixel>& pixels);

} // namespace lotgate::gui
