#pragma once

#include "inspection/vision/image.h"

#include <QImage>
#include <QWidget>

namespace lotgate::gui {

/// At most about this wide, so that it is quick to draw. It may be called on any thread.
QImage previewOf(const vision::Image& frame, int widest = 1500);

/// A picture, whole and in proportion, on a dark ground; or a few words where there is none.
class PictureView : public QWidget {
public:
    explicit PictureView(const QString& name);

    void setPicture(QImage picture);
    void setWords(const QString& words);
    bool hasPicture() const { return !picture_.isNull(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QImage picture_;
    QString words_;
};

} // namespace lotgate::gui
