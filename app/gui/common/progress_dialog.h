#pragma once

#include <QString>

#include <functional>
#include <stop_token>

class QWidget;

namespace lotgate::gui {

/// Tells how far the work is, from 0 to 100, and perhaps what it is doing.
using ReportProgress = std::function<void(int percent, const QString& doing)>;

/// Runs the work on another thread behind a modal dialog. Once the user has cancelled, a stop is asked for and the next
/// report throws. Gives whether the work ran to its end, and otherwise throws what it threw, unless it was cancelled.
bool runWithProgress(QWidget* parent, const QString& title, const QString& introduction,
                     const std::function<void(const ReportProgress&, const std::stop_token&)>& work);

} // namespace lotgate::gui
