#pragma once

#include "app/bench/camera_review.h"
#include "app/gui/common/widgets.h"

namespace lotgate::gui {

class ImageView;

/// A measured unit's picture and the list of its marks, with the inspector's four moves on them.
class MarkEditor : public QWidget {
    Q_OBJECT

public:
    /// The banner shows the unit's verdict, and what a tool expects.
    MarkEditor(std::shared_ptr<const Specification> specification, Banner* verdict);

    void setReview(std::optional<bench::CameraReview> review);
    const std::optional<bench::CameraReview>& review() const { return review_; }

    void showFrame(int frame);

    /// Zooms to the first mark that is in doubt, or else to the first that fails.
    void showWorst();

    /// Puts the caliper away. Gives whether it was out.
    bool dropTool();

    /// Takes any size that is typed but not entered yet. Gives false if it is refused.
    bool applyTypedSize();

signals:
    void frameShown(int frame);
    /// By Space, with nothing left in doubt.
    void seen();

private:
    enum class Tool { None, Length, Width, Add };

    QLayout* newTools();
    int selected() const { return list_->currentRow(); }
    void select(int mark);
    void showSelected();
    void refresh();
    void showOutlines();
    void showVerdict();
    bool change(const std::function<void(bench::CameraReview&)>& action);
    void settle(void (bench::CameraReview::*action)(int));
    void takeTool(Tool tool);
    void applyDrag(QPointF from, QPointF to);
    MarkSize sizeOf(int mark) const;
    std::size_t indexOf(const Finding& finding) const;
    Tone toneOfMark(int mark) const;
    QString titleOf(int mark) const;
    QString standingOf(int mark) const;

    std::shared_ptr<const Specification> specification_;
    std::optional<bench::CameraReview> review_;
    Assessment assessment_;
    int frame_ = 0;
    Tool tool_ = Tool::None;
    Banner* verdict_;
    ImageView* view_;
    QListWidget* list_;
    QLineEdit* length_;
    QLineEdit* width_;
    QComboBox* kind_;
    QWidget* sizes_ = nullptr;
};

} // namespace lotgate::gui
