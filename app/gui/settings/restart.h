#pragma once

namespace lotgate::gui {

/// Why a window must be made anew. But for a restore, it then opens the database that this computer has chosen.
enum class Restart { Restored, Moved, OtherRecords };

} // namespace lotgate::gui
