#include "app/bench/camera_review.h"

#include "database/images.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <cmath>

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

} // namespace

CameraReview::CameraReview(std::shared_ptr<const Specification> specification, UnitEntry entry,
                           std::vector<vision::RgbImage> pictures)
    : specification_(std::move(specification)), entry_(std::move(entry)),
      pictures_(std::make_shared<std::vector<vision::RgbImage>>(std::move(pictures))) {}

CameraReview CameraReview::ofNewFrames(std::shared_ptr<const Specification> specification, UnitEntry entry,
                                       const std::vector<FrameFile>& files, const vision::ModuleOptions& options,
                                       const std::vector<Calibration>& calibrations) {
    const MeasuredUnit unit = measureUnit(*specification, files, options, calibrations);
    UnitEntry measured = entryFrom(*specification, unit.measurement);
    if (unit.calibration) {
        measured.evidence.bench = {.simulated = unit.calibration->simulated, .calibration = unit.calibration->id};
        measured.evidence.remarks.push_back(unit.calibration->name());
    }
    measured.evidence.fixture = std::move(entry.evidence.fixture);
    std::erase_if(entry.findings, [](const Finding& finding) { return finding.mark.has_value(); });
    measured.findings.insert(measured.findings.begin(), entry.findings.begin(), entry.findings.end());

    std::vector<vision::RgbImage> pictures;
    for (std::size_t index = 0; index < files.size(); ++index) {
        const std::string digest = db::digestOf(*files[index].contents);
        measured.newImages[digest] = files[index].contents;
        measured.evidence.frames.push_back({digest, files[index].name, std::string(nameOf(files[index].pattern)),
                                            numbersOf(unit.measurement.frames.at(index).mapping)});
        pictures.push_back(vision::toRgb(unit.frames[index].image));
    }
    return ofMeasured(std::move(specification), std::move(measured), std::move(pictures));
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

CameraReview CameraReview::ofKnownFrames(std::shared_ptr<const Specification> specification, UnitEntry entry,
                                         const std::vector<FrameFile>& files) {
    std::vector<vision::RgbImage> pictures;
    pictures.reserve(files.size());
    for (const FrameFile& file : files) {
        pictures.push_back(vision::toRgb(vision::decodeImage(*file.contents, file.name)));
    }
    return {std::move(specification), std::move(entry), std::move(pictures)};
}

vision::FrameMapping CameraReview::mapping(int frame) const {
    return mappingFrom(entry_.evidence.frames.at(frame).mapping);
}

std::vector<vision::Pixel> CameraReview::outlineIn(int frame, int mark) const {
    const CameraMark& seen = entry_.evidence.marks.at(mark);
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
