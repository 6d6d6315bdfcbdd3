#pragma once

#include "app/gui/common/widgets.h"

#include <QCoreApplication>

#include <exception>

namespace lotgate::gui {

/// What the dialogs for lots and for findings share.
class FileChoices {
    Q_DECLARE_TR_FUNCTIONS(FileChoices)

public:
    /// Starts in the folder of the last file. Empty if the user cancels.
    static QString askForFile(QWidget* parent, const QString& title);

    /// The data of each item is the encoding's name, and that of the first is empty.
    static QComboBox* newEncodings();

    /// Says why a file cannot be read. Gives the name of the list that settles it, or nothing.
    static QString explain(Banner* notice, const std::string& file, const std::exception_ptr& thrown);

    /// A message about the file, which then names it without its folder.
    static QString brief(std::string_view message, const std::string& file);
};

} // namespace lotgate::gui
