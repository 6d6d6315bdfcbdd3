#pragma once

#include <QColor>
#include <QString>

#include <string_view>

namespace lotgate {

/// The colours of the window and of the reports. None of them is ever the only sign of a state.
namespace palette {
constexpr QColor ink{0x1B, 0x24, 0x30};
constexpr QColor muted{0x55, 0x61, 0x70};
constexpr QColor rule{0xCF, 0xD6, 0xDE};
constexpr QColor wash{0xF1, 0xF4, 0xF7};
constexpr QColor accent{0x17, 0x5C, 0xB8};
constexpr QColor accentWash{0xE2, 0xED, 0xFB};
constexpr QColor good{0x14, 0x6C, 0x3A};
constexpr QColor goodWash{0xE0, 0xF3, 0xE6};
constexpr QColor caution{0x8A, 0x55, 0x00};
constexpr QColor cautionWash{0xFF, 0xF1, 0xD1};
constexpr QColor bad{0xB3, 0x1D, 0x1D};
constexpr QColor badWash{0xFD, 0xE6, 0xE4};
} // namespace palette

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

} // namespace lotgate
