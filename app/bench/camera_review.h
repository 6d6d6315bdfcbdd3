#pragma once

#include "app/bench/camera.h"

namespace lotgate::bench {

/// A unit's pictures while the inspector goes through what the camera found on them.
/// Every change throws Refusal, and changes nothing, if the judge would not take its result.
class CameraReview {
public:
    /// Measures the files. Findings of `entry` that came from earlier pictures are dropped; typed ones stay.
    /// The entry's new images must hold the frames that are kept.
    static CameraReview ofNewFrames(std::shared_ptr<const Specification> specification, const UnitEntry& entry,
                                    const std::vector<FrameFile>& files, const vision::ModuleOptions& options,
                                    const FileConditions& conditions = {});

    /// As ofNewFrames, for pictures that were taken after wiping the glass: the entry's marks are compared with theirs.
    static CameraReview afterWiping(std::shared_ptr<const Specification> specification, const UnitEntry& entry,
                                    const std::vector<FrameFile>& files, const vision::ModuleOptions& options,
                                    const FileConditions& conditions = {});

    /// Cuts the close-ups for an entry that has just been measured, from the pictures of its frames.
    static CameraReview ofMeasured(std::shared_ptr<const Specification> specification, UnitEntry entry,
                                   std::vector<vision::RgbImage> pictures);

    /// Opens the entry's own frames again, without measuring. Its new images must hold them.
    static CameraReview ofKnownFrames(std::shared_ptr<const Specification> specification, UnitEntry entry);

    const UnitEntry& entry() const { return entry_; }
    const vision::RgbImage& picture(int frame) const { return pictures_->at(frame); }
    vision::FrameMapping mapping(int frame) const;

    /// Of the reference, and not of the unit.
    const std::vector<std::string>& warnings() const { return warnings_; }

    /// The areas that went unseen, in the frame's pixels.
    std::vector<std::vector<vision::Pixel>> unseenIn(int frame) const;

    /// What decides the verdict first: marks in doubt, then those that fail, are allowed, were dropped, and do not
    /// count.
    std::vector<int> ranking(const Assessment& assessment) const;

    /// A mark's outline in the pixels of any frame. Empty where either is a close-up, unless they are the same.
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

    static CameraReview ofUnit(std::shared_ptr<const Specification> specification, UnitEntry entry,
                               const MeasuredUnit& unit);

    void setFinding(int mark, std::optional<MarkSize> size);
    void cutCloseUp(int mark);

    std::shared_ptr<const Specification> specification_;
    UnitEntry entry_;
    std::shared_ptr<const std::vector<vision::RgbImage>> pictures_;
    std::vector<std::string> warnings_;
};

} // namespace lotgate::bench
