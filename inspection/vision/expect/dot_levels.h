#pragma once

#include "inspection/vision/expect/paint.h"

namespace lotgate::vision {

/// Light measured in each dot of a character or graphic panel.
struct DotLevels {
    /// The median of the dot's middle.
    cv::Mat1f middle;
    /// The span of most of the samples there, which a mark widens.
    cv::Mat1f unevenness;
    /// Near its four corners, which a pin hole leaves alone and a dead dot does not.
    cv::Mat4f corners;
    /// The bare glass, as it would be under the dot.
    cv::Mat1f bare;
};

struct Glass {
    SmoothField field;
    /// Non-zero for the cells that were read, clear of the dots.
    cv::Mat1b known;
    /// With the field's local part held back where it is a blot.
    GlassMap bare;
};

DotLevels measureDots(const Located& frame);

/// Measures the glass around and between the character cells, and fills in `levels.bare`.
Glass measureGlass(const Located& frame, DotLevels& levels);

/// Takes the glass under the dots from the dots that are off. They differ little from it, and show
/// a reflection or mura far better than the gaps do.
void followOffDots(const DotGrid& grid, const SmoothField& offDots, Glass& glass);

/// Fills in `glass.bare` and `levels.bare` from the glass's field, for a module of this bright level.
void levelGlass(const DotGrid& grid, double bright, Glass& glass, DotLevels& levels);

/// The mean light in each pixel of a TFT.
cv::Mat1f measurePixels(const Located& frame);

/// The median of a map's middle ninth, among the cells set in `known`; among all of those if the middle has none.
double levelInMiddle(const cv::Mat1f& levels, const cv::Mat1b& known);

/// The map of a field that has an element for each dot.
LightMap lightOfDots(const Located& frame, const SmoothField& field, double bright, double faintest);

/// By how much the glass is brighter than it mostly is. Glow and reflection cannot be told apart, so both count.
GlassMap glareIn(const GlassMap& levels);

/// By dot, as a standard deviation. Medians place the edge of a lamp's reflection only to about a millimetre.
cv::Mat1f doubtBesideReflections(const DotGrid& grid, const SmoothField& field, double bright);

/// The side, in dots, of the blocks in which a map of levels is smoothed.
int smoothingBlock(const DotGrid& grid);

} // namespace lotgate::vision
