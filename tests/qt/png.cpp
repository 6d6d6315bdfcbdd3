#include "tests/qt/png.h"

#include <QBuffer>
#include <QImage>

namespace lotgate::test {

std::string plainPng(int width, int height, const QColor& colour) {
    QImage picture(width, height, QImage::Format_RGB32);
    picture.fill(colour);
    QBuffer bytes;
    picture.save(&bytes, "PNG");
    return bytes.data().toStdString();
}

} // namespace lotgate::test
