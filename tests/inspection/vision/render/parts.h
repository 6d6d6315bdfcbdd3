#pragma once

#include "inspection/panel/geometry.h"

namespace lotgate::test {

constexpr Extent micrometres(int width, int height) {
    return {Length::fromMicrometres(width), Length::fromMicrometres(height)};
}

constexpr Geometry characters(Polarity polarity, Extent zone, Grid cells, Extent dot, std::optional<Extent> pitch) {
    return {DisplayKind::Character, polarity, zone, zone, cells, {5, 8}, dot, pitch};
}

constexpr Geometry graphic(Extent zone, Grid dots) {
    return {DisplayKind::Graphic,  Polarity::Positive,   zone, zone, {}, dots,
            micrometres(390, 390), micrometres(420, 420)};
}

constexpr Geometry tft(Grid dots) {
    const Extent zone = micrometres(180 * dots.columns, 180 * dots.rows);
    return {DisplayKind::Tft, Polarity::Negative, zone, zone, {}, dots, micrometres(180, 180), micrometres(180, 180)};
}

// The five parts as their datasheets print them. Vision does not read the outline.
constexpr Geometry wc2002a =
    characters(Polarity::Positive, micrometres(83000, 18600), {20, 2}, micrometres(600, 650), micrometres(650, 700));
constexpr Geometry wc1602a =
    characters(Polarity::Negative, micrometres(66000, 16000), {16, 2}, micrometres(560, 660), micrometres(600, 700));
constexpr Geometry wc0802d =
    characters(Polarity::Positive, micrometres(30400, 13900), {8, 2}, micrometres(600, 600), {});
constexpr Geometry wg14432a = graphic(micrometres(65000, 16000), {144, 32});
constexpr Geometry t20b01 = tft({176, 220});

// Made-up parts with the same dots, small enough to render many times.
constexpr Geometry smallPositive =
    characters(Polarity::Positive, micrometres(23000, 16000), {5, 2}, micrometres(600, 650), micrometres(650, 700));
constexpr Geometry smallNegative =
    characters(Polarity::Negative, micrometres(22000, 16000), {5, 2}, micrometres(560, 660), micrometres(600, 700));
constexpr Geometry smallGraphic = graphic(micrometres(24000, 13000), {48, 24});
constexpr Geometry smallTft = tft({80, 112});

} // namespace lotgate::test
