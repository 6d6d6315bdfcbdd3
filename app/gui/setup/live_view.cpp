#include "app/gui/setup/live_view.h"

#include "app/gui/bench/picture_view.h"
#include "inspection/vision/live.h"

#include <QPainter>
#include <QProgressBar>
#include <QTimer>

#include <cmath>

namespace lotgate::gui {
namespace {

using namespace std::chrono_literals;

constexpr QSize middleSize(220, 140);
constexpr double leastGoodLevel = 0.5;
/// It leaves room for a brighter unit, and for the flat field's gain.
constexpr double mostGoodLevel = 0.85;

QImage withClippingInRed(QImage picture) {
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            if (const QRgb colour = picture.pixel(x, y);
                std::max({qRed(colour), qGreen(colour), qBlue(colour)}) > 252) {
                picture.setPixel(x, y, qRgb(255, 0, 0));
            }
        }
    }
    return picture;
}

QPixmap histogramOf(const vision::Aids& aids, QSize size) {
    // It is stretched to the width of the screen.
    constexpr int fineness = 4;
    QPixmap picture(size * fineness);
    picture.setDevicePixelRatio(fineness);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.fillRect(
        QRectF(leastGoodLevel * size.width(), 0, (mostGoodLevel - leastGoodLevel) * size.width(), size.height()),
        palette::goodWash);
    const double step = 1.0 * size.width() / static_cast<double>(aids.histogram.size());
    double x = 0;
    for (const double share : aids.histogram) {
        // The root, so that the few brightest pixels still show.
        const double height = std::sqrt(share / std::ranges::max(aids.histogram)) * size.height();
        painter.fillRect(QRectF(x, size.height() - height, step, height), palette::muted);
        x += step;
    }
    return picture;
}

} // namespace

struct LiveView::Look {
    QImage whole;
    QImage middle;
    vision::Aids aids;
    QSize size;
    bool streams = true;
};

LiveView::LiveView(FixtureDriver& driver)
    : driver_(driver), whole_(new PictureView("liveView")), middle_(new PictureView("liveMiddle")), histogram_(label()),
      exposure_(paragraph({}, "small")), focus_(paragraph({}, "small")), focusBar_(new QProgressBar) {
    exposure_->setObjectName("exposureAid");
    focus_->setObjectName("focusAid");
    middle_->setFixedSize(middleSize + QSize(6, 6));
    histogram_->setFixedHeight(44);
    histogram_->setMinimumWidth(1);
    histogram_->setScaledContents(true);
    focusBar_->setTextVisible(false);
    setLayout(stack({{whole_, 1}, row({middle_, {stack({focus_, focusBar_, exposure_, histogram_}, 4), 1}})}, 8));
    auto* const timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] { askForFrame(); });
    timer->start(200ms);
}

void LiveView::restart(bool expectsDark) {
    expectsDark_ = expectsDark;
    failed_ = false;
    bestSharpness_ = 0;
}

void LiveView::askForFrame() {
    if (!isVisible() || driver_.isBusy() || failed_) {
        return;
    }
    const auto look = std::make_shared<Look>();
    driver_.work(
        this,
        [look](bench::Rig& rig, const std::stop_token& /*stop*/) {
            camera::Camera& device = rig.camera();
            look->streams = device.description().streams;
            // A file that a person saved since the last look is the very thing to show.
            if (look->streams) {
                device.skipUntil(rig.clock().now());
            }
            if (const auto frame = device.next(look->streams ? 1200ms : 100ms)) {
                const vision::Region middle{(frame->width - middleSize.width()) / 2,
                                            (frame->height - middleSize.height()) / 2, middleSize.width(),
                                            middleSize.height()};
                *look = {withClippingInRed(previewOf(*frame)),
                         previewOf(vision::cropped(*frame, middle)),
                         vision::aidsOf(*frame),
                         {frame->width, frame->height}};
            }
        },
        [this, look](const std::exception_ptr& error) {
            try {
                error ? std::rethrow_exception(error) : showLook(*look);
            } catch (const std::exception& fault) {
                failed_ = true;
                whole_->setWords(sentence(fault.what()) + "\n" + tr("Connect it again in the first step."));
            }
        });
}

void LiveView::showLook(const Look& look) {
    if (look.whole.isNull()) {
        if (look.streams || !whole_->hasPicture()) {
            whole_->setWords(look.streams ? tr("The camera sends no frames.")
                                          : tr("Save a picture in the camera's folder to see it here."));
        }
        return;
    }
    whole_->setPicture(look.whole);
    middle_->setPicture(look.middle);
    const vision::Aids& aids = look.aids;
    bestSharpness_ = std::max(bestSharpness_, aids.sharpness);
    focusBar_->setValue(bestSharpness_ > 0 ? static_cast<int>(100 * aids.sharpness / bestSharpness_) : 0);
    focus_->setText(tr("Sharpness: %1 % of the best so far").arg(focusBar_->value()));
    QString advice = tr("good");
    if (expectsDark_) {
        advice = aids.brightLevel < 0.1 ? tr("dark, as it should be") : tr("cover the lens");
    } else if (aids.brightLevel > mostGoodLevel) {
        advice =
            aids.clippedShare > 0.001 ? tr("clipped where red, so shorten the exposure") : tr("shorten the exposure");
    } else if (aids.brightLevel < leastGoodLevel) {
        advice = tr("lengthen the exposure");
    }
    exposure_->setText(tr("Brightest: %1 %, %2").arg(qRound(100 * aids.brightLevel)).arg(advice));
    histogram_->setPixmap(histogramOf(aids, {256, histogram_->height()}));
}

} // namespace lotgate::gui
