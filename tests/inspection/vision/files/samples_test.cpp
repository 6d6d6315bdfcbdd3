#include "inspection/vision/image.h"
#include "tests/support/files.h"
#include "tests/support/refusal.h"

#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

namespace lotgate::test {
namespace {

using namespace vision;

/// With 1 for full scale.
cv::Mat levelsOf(const Image& image) {
    cv::Mat levels;
    std::visit(
        [&]<typename Sample>(const std::vector<Sample>& samples) {
            cv::Mat(samples).convertTo(levels, CV_32F, 1.0 / std::numeric_limits<Sample>::max());
        },
        image.samples);
    return levels.reshape(image.channels, image.height);
}

double meanDifference(const cv::Mat& one, const cv::Mat& other) {
    return cv::norm(one, other, cv::NORM_L1) / static_cast<double>(one.total()) / one.channels();
}

TEST(FormatSamples, ExifPhotosAllComeOutAlike) {
    const auto folder = sharedPath("images/formats/exif");
    SKIP_WITHOUT(folder);
    const cv::Mat upright = levelsOf(readImage(folder / "Landscape_1.jpg"));
    for (int orientation = 0; orientation <= 8; ++orientation) {
        const cv::Mat turned = levelsOf(readImage(folder / cv::format("Landscape_%d.jpg", orientation)));
        ASSERT_EQ(turned.size(), cv::Size(1800, 1200));
        EXPECT_LT(meanDifference(turned, upright), 0.02) << orientation;
    }
}

TEST(FormatSamples, PngSuiteAgreesWithOpenCvAtFullDepth) {
    const auto folder = sharedPath("images/formats/png");
    SKIP_WITHOUT(folder);
    int files = 0;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        const std::filesystem::path& file = entry.path();
        if (file.extension() != ".png") {
            continue;
        }
        cv::Mat wanted = cv::imread(file, cv::IMREAD_COLOR | cv::IMREAD_ANYDEPTH);
        wanted.convertTo(wanted, CV_32F, wanted.depth() == CV_8U ? 1.0 / 255 : 1.0 / 65535);
        const Image image = readImage(file);
        cv::Mat levels;
        cv::cvtColor(levelsOf(image), levels, image.channels == 1 ? cv::COLOR_GRAY2BGR : cv::COLOR_RGB2BGR);
        EXPECT_LT(cv::norm(levels, wanted, cv::NORM_INF), 1e-6) << file;
        ++files;
    }
    EXPECT_GE(files, 24);
}

TEST(FormatSamples, TiffsOfOnePhotoAgreeAtEveryDepthAndLayout) {
    const auto folder = sharedPath("images/formats/tiff");
    SKIP_WITHOUT(folder);
    const auto flower = [&](const std::string& kind) {
        return levelsOf(readImage(folder / ("flower-" + kind + ".tif")));
    };
    for (const auto& [kind, bits] : {std::pair("08", 8), {"10", 10}, {"12", 12}, {"14", 14}}) {
        EXPECT_LT(meanDifference(flower(std::string("minisblack-") + kind), flower("minisblack-16")),
                  1.0 / (1 << bits));
    }
    EXPECT_EQ(meanDifference(flower("rgb-planar-16"), flower("rgb-contig-16")), 0);
    EXPECT_EQ(meanDifference(flower("rgb-planar-08"), flower("rgb-contig-08")), 0);
    EXPECT_LT(meanDifference(flower("rgb-contig-12"), flower("rgb-contig-16")), 1.0 / 4096);
    EXPECT_LT(meanDifference(flower("palette-08"), flower("rgb-contig-08")), 0.02);
}

TEST(FormatSamples, OddTiffsAgreeWithOpenCvOrAreRefusedByName) {
    const auto folder = sharedPath("images/formats/tiff");
    SKIP_WITHOUT(folder);
    for (const char* name : {"miniswhite-1c-1b.tiff", "minisblack-1c-16b.tiff", "12bit.cropped.tiff", "BigTIFF.tif"}) {
        cv::Mat wanted = cv::imread(folder / name, cv::IMREAD_UNCHANGED);
        wanted.convertTo(wanted, CV_32F, wanted.depth() == CV_8U ? 1.0 / 255 : 1.0 / 65535);
        if (wanted.channels() == 3) {
            cv::cvtColor(wanted, wanted, cv::COLOR_BGR2RGB);
        }
        EXPECT_LT(meanDifference(levelsOf(readImage(folder / name)), wanted), 1e-4) << name;
    }
    EXPECT_EQ(readImage(folder / "minisblack-2c-8b-alpha.tiff").channels, 1);
    EXPECT_REFUSED(readImage(folder / "int16.tif"), "int16.tif is a TIFF of signed");
    EXPECT_REFUSED(readImage(folder / "gradient-1c-32b-float.tiff"), "floating-point");
}

} // namespace
} // namespace lotgate::test
