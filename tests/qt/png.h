#pragma once

#include <QColor>

#include <string>

namespace lotgate::test {

/// The bytes of a PNG file of one colour.
std::string plainPng(int width, int height, const QColor& colour = Qt::gray);

} // namespace lotgate::test
