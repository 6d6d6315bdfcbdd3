#pragma once

#include "app/gui/camera/mark_view.h"

#include <QElapsedTimer>

namespace lotgate::gui {

class ImageView;

/// A measured unit's picture and the list of its marks, ranked, with the inspector's four moves on them.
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

    QPushButton* newTool(const QString& text, Qt::Key key, const std::function<void()>& action);
    QLayout* newTools();
    /// The mark, and not its row. -1 for none.
    int selected() const { return list_->currentRow() < 0 ? -1 : order_.at(list_->currentRow()); }
    MarkView viewOf(int mark) const { return {*specification_, *review_, assessment_, mark}; }
    void selectNextUndecided();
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

    std::shared_ptr<const Specification> specification_;
    std::optional<bench::CameraReview> review_;
    Assessment assessment_;
    /// The mark of each row. It is ranked once, so that no row moves under the inspector's keys.
    std::vector<int> order_;
    QElapsedTimer sinceDecision_;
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
