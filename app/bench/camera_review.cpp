#include "app/bench/camera_review.h"

#include "app/bench/carrying.h"
#include "app/bench/wiping.h"
#include "database/images.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lotgate::bench {
namespace {

constexpr double leastCloseUpMillimetres = 1.2;
constexpr int mostCloseUpPixels = 400;

/// Each pixel of the result is the mean of `shrink` x `shrink` of the picture's. Beyond the picture it is grey.
vision::RgbImage cutSquare(const vision::RgbImage& picture, int left, int top, int side, int shrink) {
    vision::RgbImage square{side, side};
    const auto sample = [&](int x, int y, int channel) {
        const bool inside = x >= 0 && y >= 0 && x < picture.width && y < picture.height;
        return inside ? picture.bytes[(((static_cast<std::size_t>(y) * picture.width) + x) * 3) + channel] : 128;
    };
    for (int index = 0; index < side * side * 3; ++index) {
        int sum = 0;
        for (int within = 0; within < shrink * shrink; ++within) {
            sum += sample(left + (index / 3 % side * shrink) + (within % shrink),
                          top + (index / 3 / side * shrink) + (within / shrink), index % 3);
        }
        square.bytes.push_back(static_cast<std::uint8_t>(sum / (shrink * shrink)));
    }
    return square;
}

/// With what did not come from the earlier pictures of the whole module.
UnitEntry withTyped(UnitEntry measured, const UnitEntry& earlier) {
    measured.evidence.fixture = earlier.evidence.fixture;
    std::vector<Finding> typed = earlier.findings;
    std::erase_if(typed, [](const Finding& finding) { return finding.mark.has_value(); });
    measured.findings.insert(measured.findings.begin(), typed.begin(), typed.end());
    carryCloseUps(earlier, measured);
    return measured;
}

void decodeOtherFrames(const UnitEntry& entry, std::vector<vision::RgbImage>& pictures) {
    for (const CameraFrame& frame : std::span(entry.evidence.frames).subspan(pictures.size())) {
        pictures.push_back(vision::toRgb(vision::decodeImage(*entry.newImages.at(frame.digest), frame.name)));
    }
}

} // namespace

CameraReview::CameraReview(std::shared_ptr<const Specification> specification, UnitEntry entry,
                           std::vector<vision::RgbImage> pictures)
    : specification_(std::move(specification)), entry_(std::move(entry)),
      pictures_(std::make_shared<std::vector<vision::RgbImage>>(std::move(pictures))) {}

CameraReview CameraReview::ofUnit(std::shared_ptr<const Specification> specification, UnitEntry entry,
                                  const MeasuredUnit& unit) {
    std::vector<vision::RgbImage> pictures;
    pictures.reserve(entry.evidence.frames.size());
    for (const vision::Frame& frame : unit.frames) {
        pictures.push_back(vision::toRgb(frame.image));
    }
    decodeOtherFrames(entry, pictures);
    CameraReview review = ofMeasured(std::move(specification), std::move(entry), std::move(pictures));
    review.warnings_ = unit.warnings;
    return review;
}

CameraReview CameraReview::ofNewFrames(std::shared_ptr<const Specification> specification, const UnitEntry& entry,
                                       const std::vector<FrameFile>& files, const vision::ModuleOptions& options,
                                       const FileConditions& conditions) {
    const MeasuredUnit unit = measureUnit(*specification, files, options, conditions);
    return ofUnit(std::move(specification), withTyped(unit.entry, entry), unit);
}

CameraReview CameraReview::afterWiping(std::shared_ptr<const Specification> specification, const UnitEntry& entry,
                                       const std::vector<FrameFile>& files, const vision::ModuleOptions& options,
                                       const FileConditions& conditions) {
    SecondShot shot;
    for (const FrameFile& file : files) {
        if (findBy(entry.evidence.frames, &CameraFrame::digest, db::digestOf(*file.contents)) != nullptr) {
            throw Refusal(phrase("%1 is a picture from before the wiping. Take new ones", inQuotes(file.name)));
        }
        if (file.pattern) {
            shot.patterns.push_back(*file.pattern);
        }
    }
    const MeasuredUnit unit = measureUnit(*specification, files, options, conditions);
    shot.measurement = unit.measurement;
    UnitEntry after = withTyped(unit.entry, entry);
    compareAfterWiping(*specification, entry, shot, after);
    return ofUnit(std::move(specification), std::move(after), unit);
}

CameraReview CameraReview::ofMeasured(std::shared_ptr<const Specification> specification, UnitEntry entry,
                                      std::vector<vision::RgbImage> pictures) {
    CameraReview review(std::move(specification), std::move(entry), std::move(pictures));
    for (const Finding& finding : review.entry_.findings) {
        if (finding.mark) {
            review.cutCloseUp(*finding.mark);
        }
    }
    return review;
}

CameraReview CameraReview::ofKnownFrames(std::shared_ptr<const Specification> specification, UnitEntry entry) {
    std::vector<vision::RgbImage> pictures;
    decodeOtherFrames(entry, pictures);
    return {std::move(specification), std::move(entry), std::move(pictures)};
}

vision::FrameMapping CameraReview::mapping(int frame) const {
    return mappingFrom(entry_.evidence.frames.at(frame).mapping);
}

std::vector<std::vector<vision::Pixel>> CameraReview::unseenIn(int frame) const {
    std::vector<std::vector<vision::Pixel>> areas;
    if (!entry_.evidence.measuring || !entry_.evidence.frames.at(frame).isOfLatestShot()) {
        return areas;
    }
    const vision::FrameMapping glass = mapping(frame);
    for (const std::vector<double>& outline : entry_.evidence.measuring->unseen) {
        auto& area = areas.emplace_back();
        for (std::size_t index = 0; index + 1 < outline.size(); index += 2) {
            area.push_back(glass.toPixel({outline[index], outline[index + 1]}));
        }
    }
    return areas;
}

std::vector<int> CameraReview::ranking(const Assessment& assessment) const {
    const auto weight = [&](int mark) {
        const Finding* const finding = findingOf(mark);
        if (finding == nullptr) {
            return std::tuple(entry_.evidence.marks[mark].origin == MarkOrigin::Negligible ? 0 : 1, Standing{});
        }
        const auto place = static_cast<std::size_t>(finding - entry_.findings.data());
        return std::tuple(findBy(assessment.doubts, &Doubt::finding, place) != nullptr ? 3 : 2,
                          assessment.verdict.findings.at(place).standing);
    };
    std::vector<int> order(entry_.evidence.marks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, weight);
    return order;
}

std::vector<vision::Pixel> CameraReview::outlineIn(int frame, int mark) const {
    const CameraMark& seen = entry_.evidence.marks.at(mark);
    const auto& frames = entry_.evidence.frames;
    if (frame != seen.frame && (frames.at(frame).isCloseUp() || frames.at(seen.frame).isCloseUp())) {
        return {};
    }
    const vision::FrameMapping from = mapping(seen.frame);
    const vision::FrameMapping to = mapping(frame);
    std::vector<vision::Pixel> outline;
    for (std::size_t index = 0; index + 1 < seen.outline.size(); index += 2) {
        const vision::Pixel pixel{seen.outline[index], seen.outline[index + 1]};
        outline.push_back(frame == seen.frame ? pixel : to.toPixel(from.toPlace(pixel)));
    }
    return outline;
}

const Finding* CameraReview::findingOf(int mark) const {
    return findBy(entry_.findings, &Finding::mark, std::optional(mark));
}

void CameraReview::setFinding(int mark, std::optional<MarkSize> size) {
    Finding* const present = findBy(entry_.findings, &Finding::mark, std::optional(mark));
    const CameraMark& seen = entry_.evidence.marks.at(mark);
    auto finding = present != nullptr ? *present : findingFor(*specification_, seen);
    if (!finding) {
        throw Refusal(phrase("the standard names no criterion under which a %L1 here can be judged", seen.kind));
    }
    finding->mark = mark;
    if (present == nullptr && entry_.evidence.frames.at(seen.frame).isCloseUp()) {
        finding->position.reset();
    }
    if (size) {
        finding->values[column::length] = size->length;
        finding->values[column::width] = size->width;
    }
    judge(*specification_, {*finding});
    if (present != nullptr) {
        *present = *finding;
    } else {
        entry_.findings.push_back(*finding);
    }
    cutCloseUp(mark);
}

void CameraReview::confirm(int mark) {
    setFinding(mark, std::nullopt);
    entry_.evidence.marks[mark].confirmed = true;
}

void CameraReview::dismiss(int mark) {
    entry_.evidence.marks.at(mark).confirmed = false;
    std::erase_if(entry_.findings, [&](const Finding& finding) { return finding.mark == mark; });
}

void CameraReview::resize(int mark, MarkSize size) {
    setFinding(mark, size);
    entry_.evidence.marks[mark].confirmed = true;
}

int CameraReview::add(const std::string& kind, int frame, vision::Pixel from, vision::Pixel to) {
    const vision::FrameMapping scale = mapping(frame);
    const vision::Pixel centre{(from.x + to.x) / 2, (from.y + to.y) / 2};
    const vision::Place place = scale.toPlace(centre);
    CameraMark mark{.kind = kind,
                    .origin = MarkOrigin::Inspector,
                    .frame = frame,
                    .position = {Length::nearest(place.x), Length::nearest(place.y)},
                    .outline = {from.x, from.y, to.x, to.y}};
    if (kind == "spot" || kind == "pinhole" || kind == "line") {
        const Length length = Length::nearest(scale.distanceMm(from, to));
        mark.size = {length, kind == "line" ? Length::nearest(scale.mmPerPixelAt(centre)) : length};
    }
    if (!findingFor(*specification_, mark)) {
        throw Refusal(phrase("that cannot be judged as a %L1: drag across the defect, on the module", kind));
    }
    entry_.evidence.marks.push_back(std::move(mark));
    const int added = static_cast<int>(entry_.evidence.marks.size()) - 1;
    setFinding(added, std::nullopt);
    return added;
}

void CameraReview::cutCloseUp(int mark) {
    CameraMark& seen = entry_.evidence.marks.at(mark);
    if (seen.closeUp) {
        return;
    }
    const vision::FrameMapping scale = mapping(seen.frame);
    const vision::Pixel centre = scale.toPixel({seen.position.x.millimetres(), seen.position.y.millimetres()});
    double reach = leastCloseUpMillimetres / 2 / scale.mmPerPixelAt(centre);
    for (const vision::Pixel pixel : outlineIn(seen.frame, mark)) {
        reach = std::max({reach, 1.3 * std::abs(pixel.x - centre.x), 1.3 * std::abs(pixel.y - centre.y)});
    }
    const int shrink = 1 + (static_cast<int>(2 * reach) / mostCloseUpPixels);
    const int side = static_cast<int>(2 * reach) / shrink;
    const auto left = static_cast<int>(centre.x - reach);
    const auto top = static_cast<int>(centre.y - reach);
    const auto png =
        std::make_shared<std::string>(vision::encodePng(cutSquare(picture(seen.frame), left, top, side, shrink)));
    // A pixel's centre has whole coordinates, so its edge lies half a pixel before.
    seen.closeUp = {db::digestOf(*png), left - 0.5, top - 0.5, 1.0 * side * shrink,
                    side * shrink * scale.mmPerPixelAt(centre)};
    entry_.newImages[seen.closeUp->digest] = png;
}

} // namespace lotgate::bench
