#include "app/gui/importing/background_job.h"

#include "app/gui/common/widgets.h"

#include <QProgressBar>
#include <QTimer>

#include <utility>

namespace lotgate::gui {

BackgroundJob::BackgroundJob() : caption_(label({}, "small")), bar_(new QProgressBar), timer_(new QTimer(this)) {
    setObjectName("progress");
    bar_->setTextVisible(false);
    setLayout(stack({Stretch{}, caption_, bar_, Stretch{}}, 3));
    keepRoomFor(this);
    hide();
    timer_->setInterval(20);
    connect(timer_, &QTimer::timeout, this, [this] { poll(); });
}

BackgroundJob::~BackgroundJob() {
    if (isRunning()) {
        cancel();
        thread_.join();
    }
}

void BackgroundJob::start(Work work, Done done) {
    waiting_ = std::move(work);
    done_ = std::move(done);
    isRunning() ? cancel() : launch();
}

void BackgroundJob::launch() {
    finished_ = false;
    cancelled_ = false;
    thrown_ = nullptr;
    stage_ = table::Stage::Reading;
    percent_ = 0;
    const auto progress = [this](table::Stage stage, std::size_t done, std::size_t total) {
        if (cancelled_) {
            throw Cancelled();
        }
        stage_ = stage;
        percent_ = static_cast<int>(done * 100 / std::max<std::size_t>(total, 1));
    };
    thread_ = std::thread([this, progress, work = std::exchange(waiting_, {})] {
        try {
            work(progress);
        } catch (...) {
            thrown_ = std::current_exception();
        }
        finished_ = true;
    });
    caption_->clear();
    bar_->setValue(0);
    show();
    timer_->start();
}

void BackgroundJob::poll() {
    if (!finished_) {
        const QStringList stages{tr("Reading: %1 %"), tr("Checking: %1 %"), tr("Storing: %1 %")};
        caption_->setText(cancelled_ ? tr("Stopping") : stages[static_cast<int>(stage_.load())].arg(percent_.load()));
        bar_->setValue(percent_);
        return;
    }
    thread_.join();
    if (waiting_) {
        launch();
        return;
    }
    timer_->stop();
    hide();
    std::exchange(done_, {})(std::exchange(thrown_, nullptr));
}

} // namespace lotgate::gui
