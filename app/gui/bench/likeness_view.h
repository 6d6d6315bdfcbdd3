#pragma once

#include "app/bench/appearance.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;

namespace lotgate::gui {

/// A unit's background colour beside the good units', with how far contrast and colour differ.
class LikenessView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LikenessView)

public:
    LikenessView();

    /// Without a likeness it shows only the words.
    void present(const std::optional<bench::Likeness>& likeness, const QString& otherwise);

private:
    QWidget* pair_;
    QLabel* swatches_;
    QLabel* words_;
};

} // namespace lotgate::gui
