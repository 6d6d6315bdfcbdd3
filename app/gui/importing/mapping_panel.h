#pragma once

#include "app/gui/common/widgets.h"
#include "app/gui/importing/preview.h"

#include <QCoreApplication>

namespace lotgate::gui {

/// A list for each field's column, and for each way of reading the file.
class MappingPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MappingPanel)

public:
    /// `changed` is called when the user has chosen anything.
    explicit MappingPanel(std::function<void()> changed);

    const receipts::Choices& chosen() const { return chosen_; }
    std::string encoding() const;

    /// Leaves a row out, or takes it in again.
    void toggleRow(int number);

    /// For a file that may have been edited, whose rows may then have other numbers.
    void takeInAllRows();

    void present(const Preview& preview);

    /// By the name that FileChoices::explain gives.
    void focusOn(const QString& list);

private:
    void addColumnList(receipts::Field field, const QString& caption, QBoxLayout* line);

    std::function<void()> changed_;
    receipts::Choices chosen_;
    receipts::ByField<QComboBox*> columns_;
    QComboBox* sheet_;
    QComboBox* encoding_;
    QComboBox* dateOrder_;
    QComboBox* decimalMark_;
};

} // namespace lotgate::gui
