#include "reports/drawing/module_drawing.h"

#include <gtest/gtest.h>

namespace lotgate::test {
namespace {

TEST(ModuleDrawing, APointGivesItsPositionFromZoneA) {
    const auto extent = [](double width, double height) {
        return Extent{Length::nearest(width), Length::nearest(height)};
    };
    // 10 units a millimetre, inside a margin of 4 and above a caption of 20. Zone A starts at (7, 10) mm.
    const ModuleDrawing drawing({.outline = extent(80, 36), .zoneA = extent(66, 16)}, {0, 0, 808, 388});
    EXPECT_TRUE(drawing.positionAt({94, 134}) == (Position{Length::nearest(2), Length::nearest(3)}));
    EXPECT_TRUE(drawing.positionAt({14, 14}) == (Position{Length::nearest(-6), Length::nearest(-9)}));
    EXPECT_FALSE(drawing.positionAt({1, 1}));
}

TEST(MapLabels, NeverCoverEachOtherOrAMark) {
    std::vector<LabelToPlace> labels{{{500, 500}, 14}};
    for (int row = 0; row < 6; ++row) {
        for (int place = 0; place < 6; ++place) {
            labels.push_back({{place * 17.0, row * 9.0}, 14});
        }
    }
    const auto boxes = placeLabels(labels);
    EXPECT_TRUE(boxes.front() && boxes.back());
    for (std::size_t one = 0; one < boxes.size(); ++one) {
        for (std::size_t other = 0; boxes[one] && other < boxes.size(); ++other) {
            EXPECT_FALSE(boxes[one]->contains(labels[other].point));
            EXPECT_FALSE(one != other && boxes[other] && boxes[one]->intersects(*boxes[other]));
        }
    }
}

} // namespace
} // namespace lotgate::test
