#pragma once

class QWidget;

namespace lotgate::gui {

/// Runs the demo in a database of its own while a dialog shows its progress, and opens that in a second window.
void openDemo(QWidget* parent);

} // namespace lotgate::gui
