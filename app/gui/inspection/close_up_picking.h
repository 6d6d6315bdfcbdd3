#pragma once

#include "inspection/lot/evidence.h"

#include <QPixmap>

class QWidget;

namespace lotgate::gui {

/// Measures the picture at the path, or asks for one if that is empty. Gives what bench::sizeOnCloseUp does, or nothing
/// if the user cancelled. Throws Refusal.
std::optional<UnitEntry> pickCloseUp(QWidget* parent, const std::shared_ptr<const Specification>& specification,
                                     const Criterion& criterion, QString path);

/// Its mark with the camera's outline, by which the inspector sees that the right one was sized.
QPixmap pictureOfCloseUp(const UnitEntry& closeUp, qreal pixelRatio);

} // namespace lotgate::gui
