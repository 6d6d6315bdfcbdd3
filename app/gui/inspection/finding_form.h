#pragma once

#include "app/gui/common/widgets.h"
#include "inspection/criteria/finding.h"

namespace lotgate::gui {

/// One criterion: its limits, its drawing, and the fields for a finding under it.
class FindingForm : public QFrame {
    Q_OBJECT

public:
    explicit FindingForm(std::shared_ptr<const Specification> specification);

    /// Keeps whatever was typed that the new criterion also has, such as a position that was clicked first.
    void setCriterion(const Criterion& criterion, const QString& remark);

    FindingText text() const;
    void setText(const FindingText& text);
    bool isBlank() const { return text().size() == 1; }

    /// Whether it holds more than a place, which is all that another criterion could take over.
    bool hasValues() const;

    void place(Position position);

    /// In place of the criterion's drawing. A null picture brings that back.
    void showCloseUp(const QPixmap& picture);

    /// Moves to the field that a message of the judge's names.
    void focusNamedIn(std::string_view message);

    /// Moves to the first field that must be filled and is empty. Gives whether there was one.
    bool focusMissing();

    /// A message of the judge's, with the file's column names turned into the captions on screen.
    QString inOwnWords(std::string_view message) const;

signals:
    void edited();
    void submitted();
    void closeUpRequested();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Field {
        std::string column;
        QString caption;
        QWidget* widget = nullptr;
        bool required = false;
    };

    QLayout* newLimits() const;
    QLayout* newInputs();
    QLayout* newPlace();
    QWidget* addField(const std::string& name, const QString& caption, QWidget* widget, bool required = false);
    QWidget* addAnswer(const std::string& name, const QString& caption, bool required);
    void followPosition();

    std::shared_ptr<const Specification> specification_;
    const Criterion* criterion_ = nullptr;
    QWidget* content_ = nullptr;
    /// Null for a criterion that has no drawing.
    QWidget* figure_ = nullptr;
    QLabel* closeUp_ = nullptr;
    std::vector<Field> fields_;
};

} // namespace lotgate::gui
