#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/criteria/format/criterion_reader.h"
#include "inspection/criteria/format/format.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr int longestSideInMillimetres = 2000;
constexpr int mostDotsAcross = 8192;

std::optional<Extent> readExtent(Section& section, const std::string& key, Need need) {
    std::optional<Extent> extent;
    if (const auto both = section.pair(key, need); !both.empty()) {
        section.attempt(key, [&] {
            if (std::ranges::max(both) > Decimal::whole(longestSideInMillimetres)) {
                throw Refusal(phrase("must be at most %1 mm", longestSideInMillimetres));
            }
            extent = {Length::parse(both[0].text(), fixedPhrase("the width")),
                      Length::parse(both[1].text(), fixedPhrase("the height"))};
        });
    }
    return extent;
}

Grid readGrid(Section& section, const std::string& key, Need need) {
    Grid grid;
    if (const auto both = section.pair(key, need); !both.empty()) {
        section.attempt(key, [&] {
            grid = {static_cast<int>(parseWholeNumber(both[0].text(), fixedPhrase("the columns"), 1, mostDotsAcross)),
                    static_cast<int>(parseWholeNumber(both[1].text(), fixedPhrase("the rows"), 1, mostDotsAcross))};
        });
    }
    return grid;
}

bool fitsIn(Extent inner, Extent outer) {
    return outer == Extent{} || (inner.width <= outer.width && inner.height <= outer.height);
}

Geometry readGeometry(Section& section) {
    Geometry geometry;
    geometry.kind = section.choice<DisplayKind>("display", {"character", "graphic", "tft"}, Need::Required);
    geometry.polarity = section.choice<Polarity>("polarity", {"positive", "negative"});
    geometry.outline = readExtent(section, "outline_mm", Need::Required).value_or(Extent{});
    geometry.zoneA = readExtent(section, "zone_a_mm", Need::Required).value_or(Extent{});
    if (geometry.kind == DisplayKind::Character) {
        geometry.cells = readGrid(section, "characters", Need::Required);
    }
    geometry.dots = readGrid(section, "dots", Need::Required);
    geometry.dotSize = readExtent(section, "dot_mm", Need::Required).value_or(Extent{});
    geometry.dotPitch = readExtent(section, "pitch_mm", Need::Optional);

    if (!fitsIn(geometry.zoneA, geometry.outline)) {
        section.error("zone_a_mm", fixedPhrase("is larger than the outline"));
    }
    if (geometry.dotPitch && !fitsIn(geometry.dotSize, *geometry.dotPitch)) {
        section.error("dot_mm", fixedPhrase("is larger than the pitch; are width and height swapped?"));
    }
    const Extent allDots{
        Length::fromMicrometres(geometry.dotSize.width.micrometres() * geometry.dots.columns * geometry.cells.columns),
        Length::fromMicrometres(geometry.dotSize.height.micrometres() * geometry.dots.rows * geometry.cells.rows)};
    if (!fitsIn(allDots, geometry.zoneA)) {
        section.error("dots", fixedPhrase("this many dots of this size do not fit in zone A"));
    }
    return geometry;
}

std::optional<Decimal> readGrade(Section& section, const std::string& key) {
    const auto grade = section.number(key);
    if (grade && *grade <= Decimal{}) {
        section.error(key, fixedPhrase("must be more than 0. A grade of 1 is the least that an eye notices"));
    }
    return grade;
}

} // namespace

Symbols propertiesOf(const Geometry& geometry) {
    return {{"dot", std::min(geometry.dotSize.width, geometry.dotSize.height).exactMillimetres()},
            {"module_width", geometry.outline.width.exactMillimetres()},
            {"module_height", geometry.outline.height.exactMillimetres()}};
}

Part readPart(std::string_view text, Problems& problems) {
    Part part;
    Section::readDocument(text, problems, [&](Section& file) {
        file.skip("format");
        file.skip("fixture");
        file.table("part", Need::Required, [&](Section& section) {
            part.number = section.text("number", Need::Required);
            part.title = section.text("title", Need::Required);
            part.manufacturer = section.text("manufacturer");
            part.revision = section.text("revision", Need::Required);
            part.controller = section.text("controller");
            part.orderingCodes = section.texts("ordering_codes");
            part.standardId = section.id("standard");
            part.standardAssumed = section.flag("standard_assumed");
            part.numberLine = section.line("number");
            part.orderingCodesLine = section.line("ordering_codes");
            part.revisionLine = section.line("revision");
            part.standardLine = section.line("standard");
        });
        file.table("geometry", Need::Required, [&](Section& section) { part.geometry = readGeometry(section); });
        part.properties = propertiesOf(part.geometry);
        file.table("properties", Need::Optional, [&](Section& section) {
            for (const std::string& name : section.keys()) {
                part.properties[name] = section.number(name).value_or(Decimal{});
            }
        });
        file.table("grades", Need::Optional, [&](Section& section) {
            part.mostMuraGrade = readGrade(section, "mura_max");
            part.mostColourGrade = readGrade(section, "colour_max");
            part.gradesLine = section.line();
        });
        file.tables("reading", [&](Section& each) { part.readings.push_back(readReading(each)); });
    });
    return part;
}

} // namespace lotgate
