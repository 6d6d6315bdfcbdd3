#include "app/bench/carrying.h"

#include "inspection/core/search.h"

namespace lotgate::bench {

int carryMark(const UnitEntry& from, int mark, UnitEntry& to) {
    const auto carryImage = [&](const std::string& digest) {
        // One that is not among the new ones is stored already.
        if (const auto found = from.newImages.find(digest); found != from.newImages.end()) {
            to.newImages.insert(*found);
        }
    };
    CameraMark carried = from.evidence.marks.at(mark);
    CameraFrame frame = from.evidence.frames.at(carried.frame);
    frame.beforeWiping = !frame.isCloseUp();
    std::vector<CameraFrame>& frames = to.evidence.frames;
    carried.frame = static_cast<int>(std::ranges::find(frames, frame) - frames.begin());
    if (carried.frame == std::ssize(frames)) {
        carryImage(frame.digest);
        frames.push_back(std::move(frame));
    }
    if (carried.closeUp) {
        carryImage(carried.closeUp->digest);
    }
    const auto place = static_cast<int>(to.evidence.marks.size());
    to.evidence.marks.push_back(std::move(carried));
    if (const Finding* const finding = findBy(from.findings, &Finding::mark, std::optional(mark))) {
        to.findings.emplace_back(*finding).mark = place;
    }
    return place;
}

void carryCloseUps(const UnitEntry& from, UnitEntry& to) {
    for (const Finding& finding : from.findings) {
        if (finding.mark && from.evidence.frames.at(from.evidence.marks.at(*finding.mark).frame).isCloseUp()) {
            carryMark(from, *finding.mark, to);
        }
    }
}

} // namespace lotgate::bench
