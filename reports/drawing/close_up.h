#pragma once

#include "inspection/lot/evidence.h"

class QImage;
class QPainter;
class QRectF;

namespace lotgate {

/// Draws a mark's close-up in a square, with the camera's outline and a scale bar. The mark must have one.
void paintMarkCloseUp(QPainter& painter, const QRectF& square, const CameraMark& mark, const QImage& picture);

} // namespace lotgate
