#include "tests/inspection/vision/render/camera.h"
#include "tests/support/files.h"
#include "tests/support/refusal.h"

#include <opencv2/imgcodecs.hpp>

namespace lotgate::test {
namespace {

using namespace vision;

cv::Mat noise(int type, cv::Size size = {37, 23}) {
    cv::Mat pixels(size, type);
    cv::RNG(5).fill(pixels, cv::RNG::UNIFORM, 0, CV_MAT_DEPTH(type) == CV_8U ? 256 : 65536);
    return pixels;
}

/// Written by OpenCV, which keeps blue first.
std::string fileOf(const cv::Mat& rgb, const std::string& extension) {
    std::vector<cv::Mat> channels;
    cv::split(rgb, channels);
    std::ranges::reverse(channels);
    cv::Mat bgr;
    cv::merge(channels, bgr);
    std::vector<std::uint8_t> bytes;
    cv::imencode(extension, bgr, bytes, {cv::IMWRITE_JPEG_QUALITY, 100});
    return {bytes.begin(), bytes.end()};
}

void expectSame(const Image& image, const cv::Mat& pixels) {
    const Image wanted = imageOf(pixels);
    EXPECT_EQ(image.width, wanted.width);
    EXPECT_EQ(image.height, wanted.height);
    EXPECT_EQ(image.channels, wanted.channels);
    EXPECT_TRUE(image.samples == wanted.samples);
}

TEST(Decode, LosslessFormatsKeepEverySample) {
    for (const std::string extension : {".png", ".tiff", ".bmp"}) {
        for (const int type : {CV_8UC1, CV_8UC3, CV_16UC1, CV_16UC3}) {
            if (extension != ".bmp" || CV_MAT_DEPTH(type) == CV_8U) {
                SCOPED_TRACE(extension + " " + cv::typeToString(type));
                expectSame(decodeImage(fileOf(noise(type), extension), "file"), noise(type));
            }
        }
    }
}

TEST(Decode, JpegKeepsItsColours) {
    const Image image = decodeImage(fileOf(cv::Mat(16, 24, CV_8UC3, {200, 100, 30}), ".jpg"), "file");
    const auto& samples = std::get<std::vector<std::uint8_t>>(image.samples);
    EXPECT_NEAR(samples.at(0), 200, 2);
    EXPECT_NEAR(samples.at(1), 100, 2);
    EXPECT_NEAR(samples.at(2), 30, 2);
}

TEST(Decode, EveryExifOrientationComesOutUpright) {
    cv::Mat1b stored(16, 32, std::uint8_t{0});
    stored(cv::Rect(0, 0, 8, 8)) = 255;
    const std::string plain = fileOf(stored, ".jpg");
    // Where the EXIF standard puts the stored top left corner: 1 for right, 1 for bottom.
    const std::array<cv::Point, 8> corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    for (int orientation = 1; orientation <= 8; ++orientation) {
        using namespace std::string_literals;
        const std::string exif = "\xFF\xE1\0\x22"s + "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s +
                                 static_cast<char>(orientation) + std::string(6, '\0');
        const Image image = decodeImage(plain.substr(0, 2) + exif + plain.substr(2), "file");
        ASSERT_EQ(image.width, orientation < 5 ? 32 : 16) << orientation;
        const cv::Point corner = corners.at(orientation - 1);
        const int index = corner.y * (image.height - 1) * image.width + corner.x * (image.width - 1);
        EXPECT_GT(std::get<std::vector<std::uint8_t>>(image.samples).at(index), 200) << orientation;
    }
}

TEST(Decode, AFileCutAnywhereIsRefused) {
    for (const std::string extension : {".png", ".jpg", ".tiff", ".bmp"}) {
        const std::string whole = fileOf(noise(CV_8UC3), extension);
        EXPECT_REFUSED(decodeImage(whole.substr(0, whole.size() * 3 / 4), "unit" + extension),
                       "unit" + extension + " is truncated");
        // A TIFF ends with tags that the picture does not need.
        for (std::size_t length = 0; length < whole.size() - (extension == ".tiff" ? 80 : 0); length += 13) {
            EXPECT_REFUSED(decodeImage(whole.substr(0, length), "unit"), "unit is") << extension << ' ' << length;
        }
    }
}

TEST(Decode, AJpegWithAHoleIsRefusedRatherThanPaintedGrey) {
    std::string file = fileOf(noise(CV_8UC1, {200, 200}), ".jpg");
    file.erase(file.size() / 2, file.size() / 4);
    EXPECT_REFUSED(decodeImage(file, "unit"), "damaged");
}

TEST(Decode, AnOversizedPictureIsRefusedFromItsHeader) {
    std::string bmp = fileOf(noise(CV_8UC1), ".bmp");
    bmp[19] = bmp[23] = 0x40;
    EXPECT_REFUSED(decodeImage(bmp, "unit"), "16421 x 16407 pixels, above the limit of 120 megapixels");

    std::string jpeg = fileOf(noise(CV_8UC1), ".jpg");
    const std::size_t frameHeader = jpeg.find("\xFF\xC0");
    jpeg[frameHeader + 5] = jpeg[frameHeader + 7] = 0x40;
    EXPECT_REFUSED(decodeImage(jpeg, "unit"), "above the limit");
}

TEST(Decode, OtherFilesAreRefusedByName) {
    EXPECT_REFUSED(decodeImage("GIF89a", "a.gif"), "a.gif is not a PNG, JPEG, TIFF or BMP");
    EXPECT_REFUSED(decodeImage(fileOf(noise(CV_32FC1), ".tiff"), "a.tif"), "floating-point");
}

TEST(ReadImage, TakesPathsInAnyScriptAndNamesOneThatIsMissing) {
    const ScratchFolder folder;
    expectSame(readImage(folder.write("液晶 Ünïcode.jpg", fileOf(noise(CV_8UC1), ".png"))), noise(CV_8UC1));
    EXPECT_REFUSED(readImage(folder.path("absent.png")), "absent.png cannot be read");
    EXPECT_REFUSED(readImage(folder.path("")), "cannot be read");
}

TEST(EncodePng, IsReadBackByAnotherDecoder) {
    const std::string file = encodePng(imageOf(noise(CV_16UC1)));
    const cv::Mat back = cv::imdecode(std::vector<std::uint8_t>(file.begin(), file.end()), cv::IMREAD_UNCHANGED);
    EXPECT_EQ(cv::norm(back, noise(CV_16UC1)), 0);
    EXPECT_REFUSED(encodePng(RgbImage{2, 2, {1, 2, 3}}), "do not match");
}

TEST(ToRgb, StretchesADeepPictureAndLeavesAnOrdinaryOne) {
    EXPECT_THAT(toRgb({2, 1, 1, std::vector<std::uint16_t>{819, 4095}}).bytes,
                testing::ElementsAre(51, 51, 51, 255, 255, 255));
    EXPECT_THAT(toRgb({1, 1, 3, std::vector<std::uint8_t>{1, 2, 3}}).bytes, testing::ElementsAre(1, 2, 3));
}

TEST(UsualGamma, IsThatOfAPhotoOnlyForEightBitColour) {
    EXPECT_EQ(usualGamma(imageOf(noise(CV_8UC3))), 2.2);
    EXPECT_EQ(usualGamma(imageOf(noise(CV_8UC1))), 1);
    EXPECT_EQ(usualGamma(imageOf(noise(CV_16UC3))), 1);
}

} // namespace
} // namespace lotgate::test
