#include "expectations.h"
#include "inspection/core/errors.h"

namespace lotgate::test {
namespace {

using namespace vision;

/// One grey camera in one room, under which each unit lies a little differently.
struct Station {
    Room room = litRoom();

    Camera cameraFor(int seating) const {
        cv::RNG random(0x9E3779B97F4A7C15ULL * (seating + 1));
        Camera camera{.mmPerPixel = coarse, .frame = {980, 720}, .exposure = 0.55, .seed = seating, .room = room};
        camera.offset = {random.uniform(-12.0, 12.0), random.uniform(-12.0, 12.0)};
        camera.turnDegrees = random.uniform(-0.5, 0.5);
        camera.room.glow *= random.uniform(0.9, 1.1);
        return camera;
    }

    /// The first `spotted` of four units have the defects.
    Reference taught(const std::vector<Defect>& defects = {}, int spotted = 0) const {
        std::vector<std::string> lessons;
        lessons.reserve(4);
        for (int seating = 0; seating < 4; ++seating) {
            lessons.push_back(lessonOf(
                measuredWhole(unitWith(seating < spotted ? defects : std::vector<Defect>{}), cameraFor(seating))));
        }
        return Reference(lessons);
    }

    Measurement measure(const std::vector<Defect>& defects, const std::optional<Reference>& reference) const {
        return measuredWhole(unitWith(defects), cameraFor(9), reference);
    }

    static Unit unitWith(const std::vector<Defect>& defects) {
        Unit unit = cleanUnit(smallPositive);
        unit.defects = defects;
        return unit;
    }
};

TEST(Teaching, AReflectionIsLearntAndMuraBesideItIsStillFound) {
    Station station;
    station.room.reflections = {{{0.65, 0.35}, {0.08, 0.05}, 0.07}};
    EXPECT_THAT(station.measure({}, {}).findings, testing::Not(testing::IsEmpty()));
    const Reference reference = station.taught();
    EXPECT_EQ(reference.units(), 4);
    const Measurement good = station.measure({}, reference);
    EXPECT_TRUE(good.usedReference);
    EXPECT_THAT(countedIn(good), testing::IsEmpty());
    EXPECT_THAT(good.caveats, testing::IsEmpty());
    EXPECT_THAT(countedIn(station.measure({muraAt({8, 11}, 3, 0.12)}, reference)),
                testing::ElementsAre(testing::Field(&Finding::kind, FindingKind::Mura)));
}

TEST(Teaching, AnAllowedSpotMakesNoBlindPlaceEvenIfOneUnitIsTaughtEveryTime) {
    const Station station;
    const std::vector spot{spotAt({9, 1.2}, 0.18, 0.8)};
    for (const int spotted : {1, 4}) {
        const Measurement result = station.measure(spot, station.taught(spot, spotted));
        EXPECT_TRUE(result.usedReference);
        ASSERT_EQ(sureIn(result).size(), 1) << spotted;
        EXPECT_NEAR(sureIn(result)[0].size.value().diameter.mm, spot[0].diameter(), 0.015);
    }
}

TEST(Teaching, DustOnTheLensIsLearntAndASpotBehindItIsStillFound) {
    Station station;
    const cv::Point2d speck(400, 120);
    station.room.dust = {{{speck.x / 980, speck.y / 720}, {5.0 / 980, 5.0 / 720}, 0.25}};
    const Measurement untaught = station.measure({}, {});
    const Reference reference = station.taught();
    ASSERT_EQ(reference.dustOnLens().size(), 1);
    EXPECT_NEAR(reference.dustOnLens()[0].x, speck.x, 5);
    EXPECT_NEAR(reference.dustOnLens()[0].y, speck.y, 5);
    EXPECT_THAT(countedIn(station.measure({}, reference)), testing::IsEmpty());

    const Place behind = untaught.frames[0].mapping.toPlace({speck.x, speck.y});
    for (const double diameter : {0.12, 0.3}) {
        EXPECT_EQ(sureIn(station.measure({spotAt({behind.x, behind.y}, diameter, 0.8)}, reference)).size(), 1)
            << diameter;
    }
}

TEST(Teaching, AReferenceThatNoLongerFitsIsNotUsedAndSaysWhy) {
    const Station station;
    const Reference reference = station.taught();
    const auto expectMisfit = [&](const char* cause, const auto& change) {
        Camera camera = station.cameraFor(9);
        change(camera);
        const Measurement result = measuredWhole(Station::unitWith({}), camera, reference);
        EXPECT_FALSE(result.usedReference) << cause;
        EXPECT_THAT(result.caveats, testing::Contains(testing::Field(&Caveat::message, testing::HasSubstr(cause))));
    };
    expectMisfit("1000 x 720 pixels and not 980 x 720", [](Camera& camera) { camera.frame.width = 1000; });
    expectMisfit("the scale is 0.030", [](Camera& camera) { camera.mmPerPixel = 0.0302; });
    expectMisfit("the gamma is 2.20", [](Camera& camera) { camera.gamma = 2.2; });
    expectMisfit("lies elsewhere", [](Camera& camera) { camera.turnDegrees = 8; });
    expectMisfit("the light falls differently", [](Camera& camera) {
        camera.room.reflections = {{{0.3, 0.5}, {0.05, 0.4}, 0.12}, {{0.6, 0.5}, {0.05, 0.4}, 0.12}};
    });
}

TEST(Teaching, ALessonThatIsCutOrLaterIsNeverUsed) {
    const std::string lesson = lessonOf(Station().measure({spotAt({9, 1.2}, 0.18, 0.8)}, {}));
    const auto read = [](const std::string& bytes) { return Reference(std::vector{bytes}).units(); };
    EXPECT_EQ(read(lesson), 1);
    for (std::size_t size = 0; size < lesson.size(); size += 1 + (size / 3)) {
        EXPECT_THROW(read(lesson.substr(0, size)), Fault) << size;
    }
    EXPECT_THROW(read(lesson + 'x'), Fault);
    EXPECT_THROW(read("Lotgate lesson 2" + lesson.substr(16)), Fault);
    EXPECT_REFUSED(Reference({}), "at least one");
    EXPECT_REFUSED(lessonOf(measuredSurface(cleanSurface({10, 8}), {})), "only a whole module");
}

TEST(Teaching, AUnitTakenFromElsewhereIsRefused) {
    const Station station;
    Camera closer = station.cameraFor(1);
    closer.mmPerPixel *= 0.95;
    const std::vector lessons{lessonOf(station.measure({}, {})),
                              lessonOf(measuredWhole(Station::unitWith({}), closer))};
    EXPECT_REFUSED(Reference{lessons}, "the scale is");
}

} // namespace
} // namespace lotgate::test
