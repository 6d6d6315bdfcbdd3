#include "inspection/vision/numeric/binning.h"
#include "inspection/vision/numeric/label_places.h"
#include "inspection/vision/thresholds.h"

#include <gmock/gmock.h>

namespace lotgate::vision {
namespace {

TEST(Binning, EachCellIsTheMeanOfItsSquare) {
    const cv::Mat1f row = (cv::Mat1f(1, 6) << 0, 3, 6, 9, 12, 30);
    const cv::Mat1f cells = binned(cv::repeat(row, 3, 1), 1.5, {4, 2});
    // The first has all of 0 and half of 3, over one and a half pixels.
    EXPECT_THAT(std::vector<float>(cells.row(1)),
                testing::Pointwise(testing::FloatNear(1e-4F), {1.0F, 5.0F, 10.0F, 24.0F}));
}

TEST(LabelPlaces, NoLabelLiesOnAnotherOrOutsideThePicture) {
    cv::RNG random(5);
    const cv::Rect picture(0, 0, 640, 200);
    std::vector<cv::Rect> taken;
    for (int index = 0; index < 200; ++index) {
        const cv::Rect mark{random.uniform(-10, 640), random.uniform(-10, 200), 12, 12};
        if (const auto label = placeLabel({random.uniform(20, 120), 14}, mark, picture.size(), taken)) {
            EXPECT_EQ(*label & picture, *label);
            EXPECT_TRUE(std::ranges::all_of(taken, [&](const cv::Rect& other) { return (other & *label).empty(); }));
            taken.push_back(*label);
        }
    }
    EXPECT_GT(taken.size(), 40);
}

TEST(Thresholds, TheTextThatIsDigestedNamesEachOne) {
    const std::string text = thresholdsText();
    EXPECT_EQ(std::ranges::count(text, '='), sizeof(Thresholds) / sizeof(double));
    EXPECT_THAT(text, testing::HasSubstr("=6.5\n"));
}

} // namespace
} // namespace lotgate::vision
