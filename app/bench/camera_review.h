#pragma once

#include "app/bench/camera.h"

namespace lotgate::bench {

/// A unit's pictures while the inspector goes through what the camera found on them.
/// Every change throws Refusal, and changes nothing, if the judge would not take its result.
class CameraReview {
public:
    /// Measures the files. Findings of `entry` that came from earlier pictures are dropped; typed ones stay.
    static CameraReview ofNewFrames(std::shared_ptr<const Specification> specification, UnitEntry entry,
                                    const std::vector<FrameFile>& files, const vision::ModuleOptions& options,
                                    const std::vector<Calibration>& calibrations = {});

    /// Cuts the close-ups for an entry that has just been measured, from the pictures of its frames.
    static CameraReview ofMeasured(std::shared_ptr<const Specification> specification, UnitEntry entry,
                                   std::vector<vision::RgbImage> pictures);

    /// Opens the entry's own frames again, given in their order, without measuring.
    static CameraReview ofKnownFrames(std::shared_ptr<const Specification> specification, UnitEntry entry,
                                      const std::vector<FrameFile>& files);

    const UnitEntry& entry() const { return entry_; }
    const vision::RgbImage& picture(int frame) const { return pictures_->at(frame); }
    vision::FrameMapping mapping(int frame) const;

    /// A mark's outline in the pixels of any frame.
    std::vector<vision::Pixel> outlineIn(int frame, int mark) const;

    /// The finding that a mark now is; null if it is dismissed or too small.
    const Finding* findingOf(int mark) const;

    /// Takes it as true at its present size, and brings it back if it was dismissed.
    void confirm(int mark);
    void dismiss(int mark);
    void resize(int mark, MarkSize size);

    /// A defect that the camera missed, between two pixels. It is as wide as long until it is resized, or for a line
    /// one pixel wide. Gives its place among the marks.
    int add(const std::string& kind, int frame, vision::Pixel from, vision::Pixel to);

private:
    CameraReview(std::shared_ptr<const Specification> specification, UnitEntry entry,
                 std::vector<vision::RgbImage> pictures);

    void setFinding(int mark, std::optional<MarkSize> size);
    void cutCloseUp(int mark);

    std::shared_ptr<const Specification> specification_;
    UnitEntry entry_;
    std::shared_ptr<const std::vector<vision::RgbImage>> pictures_;
};

} // namespace lotgate::bench
