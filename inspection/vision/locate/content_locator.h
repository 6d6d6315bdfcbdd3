#pragma once

#include "inspection/vision/locate/locator.h"
#include "inspection/vision/locate/survey.h"
#include "inspection/vision/measure.h"

namespace lotgate::vision {

/// Finds a whole module that shows unknown content. It refers to its arguments.
/// The geometry that it gives has the polarity that was seen, and the grid is the right way up for the writing.
class ContentLocator final : public Locator {
public:
    ContentLocator(const Geometry& geometry, const ModuleOptions& options) : geometry_(geometry), options_(options) {}

    Located locate(const Light& light) override;

    /// What the last frame was located by.
    const Survey& survey() const { return survey_; }

private:
    double scale(Located& frame) const;

    const Geometry& geometry_;
    const ModuleOptions& options_;
    Survey survey_;
};

} // namespace lotgate::vision
