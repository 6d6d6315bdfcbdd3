#include "inspection/vision/teach/taught.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Two sightings of one mark lie this close, and a share of its length.
constexpr double sameMarkMm = 0.08;
constexpr double sameMarkShare = 0.25;

double reachOf(const NotedMark& mark) {
    return sameMarkMm + sameMarkShare * std::min(mark.lengthMm, 1.0);
}

bool liesAt(const NotedMark& one, const NotedMark& other, bool onLens, double mmPerPixel) {
    const double apart = onLens ? cv::norm(one.pixel - other.pixel) * mmPerPixel : cv::norm(one.place - other.place);
    return one.shade == other.shade && apart < reachOf(one);
}

std::optional<std::string> setUpChange(const Lesson& taught, const Lesson& unit) {
    if (unit.frameSize != taught.frameSize) {
        return phrase("the pictures have %1 x %2 pixels and not %3 x %4", unit.frameSize.width, unit.frameSize.height,
                      taught.frameSize.width, taught.frameSize.height);
    }
    if (std::abs(unit.gamma - taught.gamma) > 0.01) {
        return phrase("the gamma is %1 and not %2", cv::format("%.2f", unit.gamma), cv::format("%.2f", taught.gamma));
    }
    if (std::abs(unit.mmPerPixel / taught.mmPerPixel - 1) > thresholds.mostScaleChange) {
        return phrase("the scale is %1 mm a pixel and not %2", cv::format("%.4f", unit.mmPerPixel),
                      cv::format("%.4f", taught.mmPerPixel));
    }
    if (cv::norm(unit.middle - taught.middle) * taught.mmPerPixel > thresholds.mostSeatChangeMm ||
        unit.heading.dot(taught.heading) < std::cos(thresholds.mostSeatTurnDegrees * CV_PI / 180)) {
        return fixedPhrase("the unit lies elsewhere in the picture");
    }
    return std::nullopt;
}

cv::Mat1f medianMap(const std::vector<const NotedLight*>& lights) {
    cv::Mat1f usual(lights.front()->map.levels.values.size());
    std::vector<float> values;
    for (int index = 0; index < static_cast<int>(usual.total()); ++index) {
        values.clear();
        for (const NotedLight* light : lights) {
            if (const float value = light->map.levels.values(index); !std::isnan(value)) {
                values.push_back(value);
            }
        }
        usual(index) = values.empty() ? std::numeric_limits<float>::quiet_NaN() : quantile(values, 0.5);
    }
    return usual;
}

TaughtLight lightTaughtBy(const std::vector<const NotedLight*>& lights) {
    TaughtLight taught{*lights.front()};
    cv::Mat1f& usual = taught.usual.map.levels.values;
    usual = medianMap(lights);
    cv::Mat1f widest(usual.size(), 0.0F);
    for (const NotedLight* light : lights) {
        widest = cv::max(cv::Mat(widest), cv::Mat(cv::abs(taught.detailOf(light->map))));
    }
    cv::dilate(widest, widest, cv::Mat());
    // A few units do not show all that good ones do: a reflection lies elsewhere on the next as it is seated, and
    // its glow is stronger or weaker.
    const cv::Mat1f features = detailOf(usual);
    const auto stepsWithin = [&](int side) {
        cv::Mat steps;
        cv::morphologyEx(features, steps, cv::MORPH_GRADIENT, cv::Mat1b(side, side, 1));
        return steps;
    };
    const cv::Mat moved = cv::max(stepsWithin(3), cv::Mat(stepsWithin(5) * thresholds.taughtFeatureShare));
    const cv::Mat1f allowed(cv::max(cv::Mat(widest * thresholds.taughtSpreads), moved));
    taught.least = allowed + std::min(taught.usual.map.faintest, thresholds.faintestMuraOnDots);
    return taught;
}

/// Most units must have it. Even then a sure mark that stays on the glass is never learnt, and neither is one that may
/// have: the same unit may have been taught again and again, and its spot would become a blind place.
std::optional<FixedMark> fixedMarkAt(const NotedMark& seed, const std::vector<Lesson>& lessons, bool onLens) {
    FixedMark fixed{seed, onLens};
    std::size_t units = 0;
    bool moved = false;
    for (const Lesson& lesson : lessons) {
        const auto same = std::ranges::find_if(lesson.marks, [&](const NotedMark& mark) {
            return liesAt(seed, mark, onLens, lesson.mmPerPixel) && (onLens || mark.suspect != Suspect::None);
        });
        if (same != lesson.marks.end()) {
            ++units;
            moved = moved || !liesAt(seed, *same, false, lesson.mmPerPixel);
            fixed.most.lengthMm = std::max(fixed.most.lengthMm, same->lengthMm);
            fixed.most.contrast = std::max(fixed.most.contrast, same->contrast);
        }
    }
    const bool proven = onLens ? moved : seed.suspect != Suspect::None;
    return proven && units >= 2 && 2 * units > lessons.size() ? std::optional(fixed) : std::nullopt;
}

std::vector<FixedMark> fixedMarksOf(const std::vector<Lesson>& lessons) {
    std::vector<FixedMark> marks;
    for (const Lesson& lesson : lessons) {
        for (const NotedMark& seed : lesson.marks) {
            const auto covers = [&](const FixedMark& known) {
                return liesAt(known.most, seed, known.onLens, lesson.mmPerPixel);
            };
            for (const bool onLens : {true, false}) {
                if (const auto fixed =
                        std::ranges::any_of(marks, covers) ? std::nullopt : fixedMarkAt(seed, lessons, onLens)) {
                    marks.push_back(*fixed);
                }
            }
        }
    }
    return marks;
}

} // namespace

cv::Mat1f TaughtLight::detailOf(const LightMap& map) const {
    return vision::detailOf(cv::Mat1f(map.levels.values - usual.map.levels.values));
}

bool FixedMark::explains(const NotedMark& mark, double mmPerPixel) const {
    return liesAt(most, mark, onLens, mmPerPixel) && (onLens || mark.suspect != Suspect::None) &&
           mark.lengthMm < most.lengthMm * (1 + thresholds.fixedMarkGrowth) + mmPerPixel &&
           mark.contrast < most.contrast * (1 + thresholds.fixedMarkGrowth) + thresholds.faintestContrast;
}

const TaughtLight* Taught::lightLike(const NotedLight& light) const {
    const auto found = std::ranges::find_if(lights, [&](const TaughtLight& one) { return one.usual.isSameAs(light); });
    return found == lights.end() ? nullptr : &*found;
}

std::optional<std::string> Taught::misfitOf(const Lesson& unit) const {
    if (auto change = setUpChange(setUp, unit)) {
        return change;
    }
    for (const NotedLight& light : unit.lights) {
        if (const TaughtLight* const taught = lightLike(light)) {
            const int unlike = cv::countNonZero(cv::abs(taught->detailOf(light.map)) > taught->least * 0.7);
            if (unlike * squared(light.map.levels.stepMm) > thresholds.mostUnlikeLightMm2) {
                return fixedPhrase("the light falls differently on much of the glass");
            }
        }
    }
    return std::nullopt;
}

Taught taughtBy(const std::vector<Lesson>& lessons) {
    Taught taught{static_cast<int>(lessons.size()), lessons.front()};
    std::vector<const NotedLight*> all;
    for (const Lesson& lesson : lessons) {
        if (const auto change = setUpChange(taught.setUp, lesson)) {
            throw Refusal(phrase("this unit was not taken as the taught ones were: %L1", *change));
        }
        std::ranges::transform(lesson.lights, std::back_inserter(all), [](const NotedLight& light) { return &light; });
    }
    for (const NotedLight* light : all) {
        if (taught.lightLike(*light) == nullptr) {
            std::vector<const NotedLight*> same;
            std::ranges::copy_if(all, std::back_inserter(same),
                                 [&](const NotedLight* other) { return other->isSameAs(*light); });
            taught.lights.push_back(lightTaughtBy(same));
        }
    }
    taught.marks = fixedMarksOf(lessons);
    return taught;
}

} // namespace lotgate::vision
