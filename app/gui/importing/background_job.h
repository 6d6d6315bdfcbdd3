#pragma once

#include "inspection/table/progress.h"

#include <QCoreApplication>
#include <QWidget>

#include <atomic>
#include <exception>
#include <thread>

class QLabel;
class QProgressBar;
class QTimer;

namespace lotgate::gui {

/// Runs one piece of work at a time on another thread, and shows its progress.
class BackgroundJob : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BackgroundJob)

public:
    /// Thrown through the work when it is called off.
    struct Cancelled : std::exception {};

    using Work = std::function<void(const table::Progress&)>;
    /// Runs in the window's thread, with what the work threw, or with null.
    using Done = std::function<void(const std::exception_ptr&)>;

    BackgroundJob();
    ~BackgroundJob() override;

    /// Work that is running is called off first, and its `done` is dropped.
    void start(Work work, Done done);

    /// The work may still finish. Its `done` says whether it did.
    void cancel() { cancelled_ = true; }

    bool isRunning() const { return thread_.joinable(); }

private:
    void launch();
    void poll();

    QLabel* caption_;
    QProgressBar* bar_;
    QTimer* timer_;
    Work waiting_;
    Done done_;
    std::thread thread_;
    std::exception_ptr thrown_;
    std::atomic<bool> finished_ = false;
    std::atomic<bool> cancelled_ = false;
    std::atomic<table::Stage> stage_ = table::Stage::Reading;
    std::atomic<int> percent_ = 0;
};

} // namespace lotgate::gui
