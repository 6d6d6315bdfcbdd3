#include "inspection/vision/expect/paint.h"

#include "inspection/vision/numeric/large_picture.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <utility>

namespace lotgate::vision {
namespace {

/// For each of many places along an axis, the two nearest dots and how much of each one's light arrives there.
class AxisTable {
public:
    struct Entry {
        /// Counted from a blank dot before the first.
        int first = 0;
        float ofFirst = 0;
        float ofSecond = 0;
        int stripe = 0;
    };

    static constexpr int stepsInPixel = 16;

    AxisTable(const Axis& axis, EdgeShape edge, double stepMm)
        : start_(axis.start() - 2 * axis.pitch), stepMm_(stepMm),
          pixels_(cvCeil((axis.end() + 2 * axis.pitch - start_) / stepMm / stepsInPixel)),
          entries_(static_cast<std::size_t>(pixels_) * stepsInPixel) {
        const double half = (axis.pitch - edge.gap) / 2;
        const auto share = [&](double offset) {
            return static_cast<float>(normalCdf((offset + half) / edge.blur) - normalCdf((offset - half) / edge.blur));
        };
        int first = -1;
        double before = axis.centre(first);
        double after = axis.centre(first + 1);
        for (std::size_t index = 0; index < entries_.size(); ++index) {
            const double place = start_ + (static_cast<double>(index) + 0.5) * stepMm;
            if (place > after && first + 1 < axis.count()) {
                before = after;
                after = axis.centre(++first + 1);
            }
            const double phase = (place - before) / axis.pitch + 2.5;
            entries_[index % stepsInPixel * pixels_ + index / stepsInPixel] = {
                first + 1, share(place - before), share(place - after),
                cvFloor(phase * stripeTableSide) % stripeTableSide};
        }
    }

    /// Steps through the table in fixed point, which is most of what makes painting quick.
    struct Cursor {
        const Entry* entries = nullptr;
        unsigned pixels = 0;
        std::int64_t at = 0;
        std::int64_t step = 0;

        const Entry& next() {
            const auto index = static_cast<unsigned>(at >> fractionBits);
            at += step;
            return entries[index % stepsInPixel * pixels + index / stepsInPixel];
        }
    };

    /// Whether a run between two places comes near any dot.
    bool touches(double from, double to) const {
        return std::max(from, to) > start_ &&
               std::min(from, to) < start_ + static_cast<double>(entries_.size()) * stepMm_;
    }

    /// The entry for one place, which is blank beyond either end.
    Cursor cursorAt(double place) const {
        const double index = std::clamp((place - start_) / stepMm_, 0.0, static_cast<double>(entries_.size() - 1));
        return {entries_.data(), static_cast<unsigned>(pixels_),
                static_cast<std::int64_t>(index * (1 << fractionBits))};
    }

    /// Nothing if the run leaves the table.
    std::optional<Cursor> cursorAlong(double from, double to, int steps) const {
        if (!touches(from, from) || !touches(to, to)) {
            return std::nullopt;
        }
        Cursor cursor = cursorAt(from);
        cursor.step = (cursorAt(to).at - cursor.at) / steps;
        return cursor;
    }

private:
    static constexpr int fractionBits = 16;

    double start_;
    double stepMm_;
    int pixels_;
    /// Entries a whole pixel apart are stored side by side, because that is the order in which a row reads them.
    std::vector<Entry> entries_;
};

} // namespace

cv::Mat1f paint(const PanelModel& model, const FrameMapping& mapping, cv::Size size) {
    const double stepMm = mapping.mmPerPixelAt({size.width / 2.0, size.height / 2.0}) / AxisTable::stepsInPixel;
    const AxisTable columns(model.axes[0], model.edges[0], stepMm);
    const AxisTable rows(model.axes[1], model.edges[1], stepMm);
    cv::Mat1f contrast;
    cv::copyMakeBorder(model.contrast, contrast, 1, 1, 1, 1, cv::BORDER_CONSTANT, 0);
    const float* stripes = model.stripes.empty() ? nullptr : model.stripes[0];
    const float* dots = contrast[0];
    const std::ptrdiff_t stride = contrast.cols;

    const auto lightOf = [dots, stride, stripes](const AxisTable::Entry& column, const AxisTable::Entry& row) {
        const float* upper = dots + row.first * stride + column.first;
        const float* lower = upper + stride;
        const float level = row.ofFirst * (upper[0] * column.ofFirst + upper[1] * column.ofSecond) +
                            row.ofSecond * (lower[0] * column.ofFirst + lower[1] * column.ofSecond);
        return stripes != nullptr ? level * stripes[row.stripe * stripeTableSide + column.stripe] : level;
    };

    cv::Mat1f picture = largePicture(size);
    inParallel(size.height, [&](int y) {
        float* target = picture[y];
        float bare = model.bare.at(placeOf(mapping, cv::Point(0, y)));
        forEachRun(mapping, y, 0, size.width, [&](int left, int right, cv::Point2d place, cv::Point2d step) {
            const cv::Point2d end = place + step * (right - left);
            const float first = std::exchange(bare, model.bare.at(end));
            const float rise = (bare - first) / static_cast<float>(right - left);
            for (int x = left; x < right; ++x) {
                target[x] = first + rise * static_cast<float>(x - left);
            }
            auto across = columns.cursorAlong(place.x, end.x, right - left);
            auto down = rows.cursorAlong(place.y, end.y, right - left);
            if (across && down) {
                for (int x = left; x < right; ++x) {
                    target[x] += lightOf(across->next(), down->next());
                }
            } else if (columns.touches(place.x, end.x) && rows.touches(place.y, end.y)) {
                for (int x = left; x < right; ++x, place += step) {
                    target[x] += lightOf(columns.cursorAt(place.x).next(), rows.cursorAt(place.y).next());
                }
            }
        });
    });
    return picture;
}

} // namespace lotgate::vision
