#include "app/bench/cycle/keeping.h"

#include "app/bench/camera_review.h"
#include "database/images.h"
#include "inspection/core/phrase.h"

#include <cmath>
#include <future>
#include <set>

namespace lotgate::bench {
namespace {

struct KeptFrame {
    CameraFrame record;
    std::shared_ptr<const std::string> png;
    vision::RgbImage picture;
};

KeptFrame keep(const Capture& captured, int index, bool whole) {
    const vision::Frame& frame = captured.frames.at(index);
    const std::string pattern(nameOf(frame.pattern));
    const int factor = whole ? 1 : reductionOf(frame.image);
    const vision::Image small = whole ? vision::Image{} : vision::reduced(frame.image, factor);
    const vision::Image& image = whole ? frame.image : small;
    const vision::FrameMapping mapping = vision::enlarged(captured.measurement.frames.at(index).mapping, 1.0 / factor);
    const auto png = whole && captured.encoded.contains(index)
                         ? captured.encoded.at(index)
                         : std::make_shared<const std::string>(vision::encodePng(image));
    return {{db::digestOf(*png), whole ? pattern : phrase("%L1, reduced", pattern), pattern, numbersOf(mapping)},
            png,
            vision::toRgb(image)};
}

std::set<int> framesToKeepWhole(const UnitEntry& entry, int frames, Keeping keeping) {
    std::set<int> whole;
    // Where the camera could not see everything, the inspector needs to see what it saw.
    for (int frame = 0; frame < frames; ++frame) {
        if (keeping == Keeping::All || (!entry.evidence.caveats.empty() && frame == 0)) {
            whole.insert(frame);
        }
    }
    for (const Finding& finding : entry.findings) {
        if (finding.mark) {
            whole.insert(entry.evidence.marks.at(*finding.mark).frame);
        }
    }
    return whole;
}

} // namespace

UnitEntry withPictures(const std::shared_ptr<const Specification>& specification, UnitEntry entry,
                       const Capture& captured, Keeping keeping) {
    const auto& views = captured.measurement.frames;
    const std::set<int> whole =
        keeping == Keeping::None ? std::set<int>{} : framesToKeepWhole(entry, static_cast<int>(views.size()), keeping);
    std::map<int, std::future<KeptFrame>> encoding;
    for (int frame = 0; frame < std::ssize(views); ++frame) {
        if (frame == 0 || whole.contains(frame)) {
            encoding[frame] = std::async(std::launch::async, keep, std::cref(captured), frame, whole.contains(frame));
        }
    }
    std::vector<vision::RgbImage> pictures;
    for (auto& [frame, pending] : encoding) {
        KeptFrame kept = pending.get();
        entry.newImages[kept.record.digest] = kept.png;
        entry.evidence.frames.push_back(std::move(kept.record));
        pictures.push_back(std::move(kept.picture));
    }
    const vision::FrameMapping first = mappingFrom(entry.evidence.frames.front().mapping);
    for (CameraMark& mark : entry.evidence.marks) {
        if (whole.contains(mark.frame)) {
            mark.frame = static_cast<int>(std::distance(encoding.begin(), encoding.find(mark.frame)));
            continue;
        }
        for (std::size_t index = 0; index + 1 < mark.outline.size(); index += 2) {
            const vision::Pixel pixel =
                first.toPixel(views.at(mark.frame).mapping.toPlace({mark.outline[index], mark.outline[index + 1]}));
            mark.outline[index] = std::round(pixel.x * 100) / 100;
            mark.outline[index + 1] = std::round(pixel.y * 100) / 100;
        }
        mark.frame = 0;
    }
    return CameraReview::ofMeasured(specification, std::move(entry), std::move(pictures)).entry();
}

} // namespace lotgate::bench
