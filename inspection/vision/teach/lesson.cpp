// Stored lessons must stay readable. Version 1 is its heading, then whole numbers of 32 bits, least significant byte
// first, in the order of bytesOf. A fraction is in ten thousandths, and the scale in nanometres. A map's values take 16
// bits, with all set for none.

#include "inspection/vision/teach/lesson.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

#include <algorithm>
#include <cmath>

namespace lotgate::vision {
namespace {

constexpr std::string_view lessonHeading = "Lotgate lesson 1\n";
constexpr double fractionUnit = 1e-4;
constexpr double nanometreInMm = 1e-6;
constexpr std::uint32_t noLevel = 0xFFFF;
constexpr int mostInLesson = 100'000;
// The stored numbers are places in these lists, which may only be added to.
constexpr std::array storedPatterns{Pattern::AllOn, Pattern::AllOff, Pattern::White, Pattern::Black,
                                    Pattern::Red,   Pattern::Green,  Pattern::Blue,  Pattern::Grey};
constexpr std::array storedSuspects{Suspect::None, Suspect::Ghost, Suspect::Reflection, Suspect::Glow};

struct LessonWriter {
    std::string bytes{lessonHeading};

    void bits(std::uint32_t value, unsigned count) {
        for (unsigned index = 0; index < count; ++index) {
            bytes.push_back(static_cast<char>(value >> (8 * index)));
        }
    }
    void whole(std::ptrdiff_t value) { bits(static_cast<std::uint32_t>(value), 4); }
    void fraction(double value) { whole(std::lround(value / fractionUnit)); }
    void point(cv::Point2d value) {
        fraction(value.x);
        fraction(value.y);
    }
};

struct LessonReader {
    std::string_view bytes;

    [[noreturn]] static void refuse() {
        throw Fault(phrase("a taught unit is damaged, or was stored by a later version of Lotgate; clear the reference "
                           "and teach the part again"));
    }
    std::uint32_t bits(unsigned count) {
        if (bytes.size() < count) {
            refuse();
        }
        std::uint32_t value = 0;
        for (unsigned index = 0; index < count; ++index) {
            value |= std::uint32_t{static_cast<std::uint8_t>(bytes[index])} << (8 * index);
        }
        bytes.remove_prefix(count);
        return value;
    }
    int below(std::size_t limit) {
        const std::uint32_t value = bits(4);
        if (value >= limit) {
            refuse();
        }
        return static_cast<int>(value);
    }
    double fraction() { return static_cast<std::int32_t>(bits(4)) * fractionUnit; }
    cv::Point2d point() { return {fraction(), fraction()}; }
};

NotedLight readLight(LessonReader& reader) {
    NotedLight light{storedPatterns.at(reader.below(storedPatterns.size())), reader.below(2), reader.below(2)};
    light.map.faintest = reader.fraction();
    GlassMap& levels = light.map.levels;
    levels.origin = reader.point();
    levels.stepMm = reader.fraction();
    const cv::Size size{reader.below(mostInLesson), reader.below(mostInLesson)};
    if (size.empty() || levels.stepMm <= 0 ||
        reader.bytes.size() / 2 / size.width < static_cast<std::size_t>(size.height)) {
        LessonReader::refuse();
    }
    levels.values.create(size);
    for (float& level : levels.values) {
        const std::uint32_t stored = reader.bits(2);
        level = stored == noLevel ? std::numeric_limits<float>::quiet_NaN() : static_cast<float>(stored * fractionUnit);
    }
    return light;
}

} // namespace

std::string bytesOf(const Lesson& lesson) {
    LessonWriter writer;
    writer.whole(lesson.frameSize.width);
    writer.whole(lesson.frameSize.height);
    writer.fraction(lesson.gamma);
    writer.whole(std::lround(lesson.mmPerPixel / nanometreInMm));
    writer.point(lesson.middle);
    writer.point(lesson.heading);
    writer.whole(std::ssize(lesson.lights));
    for (const NotedLight& light : lesson.lights) {
        writer.whole(std::ranges::find(storedPatterns, light.pattern) - storedPatterns.begin());
        writer.whole(light.channel);
        writer.whole(light.layer);
        writer.fraction(light.map.faintest);
        const GlassMap& levels = light.map.levels;
        writer.point(levels.origin);
        writer.fraction(levels.stepMm);
        writer.whole(levels.values.cols);
        writer.whole(levels.values.rows);
        for (const float level : levels.values) {
            writer.bits(std::isnan(level) ? noLevel : cvRound(std::clamp(level / fractionUnit, 0.0, noLevel - 1.0)), 2);
        }
    }
    writer.whole(std::ssize(lesson.marks));
    for (const NotedMark& mark : lesson.marks) {
        writer.whole(mark.shade == Shade::Dark ? 0 : 1);
        writer.whole(std::ranges::find(storedSuspects, mark.suspect) - storedSuspects.begin());
        writer.point(mark.place);
        writer.point(mark.pixel);
        writer.fraction(mark.lengthMm);
        writer.fraction(mark.contrast);
    }
    return writer.bytes;
}

Lesson lessonFrom(std::string_view bytes) {
    if (!bytes.starts_with(lessonHeading)) {
        LessonReader::refuse();
    }
    // A braced list is evaluated from left to right.
    LessonReader reader{bytes.substr(lessonHeading.size())};
    Lesson lesson{{reader.below(mostInLesson), reader.below(mostInLesson)},
                  reader.fraction(),
                  reader.bits(4) * nanometreInMm,
                  reader.point(),
                  reader.point()};
    for (int left = reader.below(mostInLesson); left > 0; --left) {
        lesson.lights.push_back(readLight(reader));
    }
    for (int left = reader.below(mostInLesson); left > 0; --left) {
        lesson.marks.push_back({reader.below(2) == 0 ? Shade::Dark : Shade::Bright,
                                storedSuspects.at(reader.below(storedSuspects.size())), reader.point(), reader.point(),
                                reader.fraction(), reader.fraction()});
    }
    if (!reader.bytes.empty() || lesson.mmPerPixel <= 0) {
        LessonReader::refuse();
    }
    return lesson;
}

} // namespace lotgate::vision
