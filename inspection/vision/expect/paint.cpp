#include "inspection/vision/expect/paint.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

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

    AxisTable(const Axis& axis, EdgeShape edge, double stepMm)
        : start_(axis.start() - 2 * axis.pitch), stepMm_(stepMm),
          entries_(static_cast<std::size_t>((axis.end() + 2 * axis.pitch - start_) / stepMm)) {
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
            entries_[index] = {first + 1, share(place - before), share(place - after),
                               cvFloor(phase * stripeTableSide) % stripeTableSide};
        }
    }

    /// Steps through the table in fixed point, which is most of what makes painting quick.
    struct Cursor {
        const Entry* entries = nullptr;
        std::int64_t last = 0;
        std::int64_t at = 0;
        std::int64_t step = 0;

        const Entry& next() {
            const Entry& entry = entries[std::clamp<std::int64_t>(at >> fractionBits, 0, last)];
            at += step;
            return entry;
        }
    };

    Cursor cursor(double place, double step) const {
        const double scale = (1 << fractionBits) / stepMm_;
        return {entries_.data(), std::ssize(entries_) - 1, static_cast<std::int64_t>((place - start_) * scale),
                static_cast<std::int64_t>(step * scale)};
    }

private:
    static constexpr int fractionBits = 16;

    double start_;
    double stepMm_;
    std::vector<Entry> entries_;
};

} // namespace

float BareGlass::at(cv::Point2d place) const {
    return levels.empty() ? 0 : sampleAt(levels, (place - origin) / stepMm);
}

cv::Mat1f paint(const PanelModel& model, const FrameMapping& mapping, cv::Size size) {
    const double stepMm = mapping.mmPerPixelAt({size.width / 2.0, size.height / 2.0}) / 12;
    const AxisTable columns(model.axes[0], model.edges[0], stepMm);
    const AxisTable rows(model.axes[1], model.edges[1], stepMm);
    cv::Mat1f contrast;
    cv::copyMakeBorder(model.contrast, contrast, 1, 1, 1, 1, cv::BORDER_CONSTANT, 0);
    const float* stripes = model.stripes.empty() ? nullptr : model.stripes[0];
    const float* dots = contrast[0];
    const std::ptrdiff_t stride = contrast.cols;

    cv::Mat1f picture(size);
    inParallel(size.height, [&](int y) {
        float* target = picture[y];
        forEachRun(mapping, y, 0, size.width, [&](int left, int right, cv::Point2d place, cv::Point2d step) {
            AxisTable::Cursor across = columns.cursor(place.x, step.x);
            AxisTable::Cursor down = rows.cursor(place.y, step.y);
            float bare = model.bare.at(place);
            const float bareStep =
                (model.bare.at(place + step * (right - left)) - bare) / static_cast<float>(right - left);
            for (int x = left; x < right; ++x, bare += bareStep) {
                const AxisTable::Entry& column = across.next();
                const AxisTable::Entry& row = down.next();
                const float* upper = dots + row.first * stride + column.first;
                const float* lower = upper + stride;
                const float level = row.ofFirst * (upper[0] * column.ofFirst + upper[1] * column.ofSecond) +
                                    row.ofSecond * (lower[0] * column.ofFirst + lower[1] * column.ofSecond);
                target[x] =
                    stripes != nullptr ? level * stripes[row.stripe * stripeTableSide + column.stripe] : level + bare;
            }
        });
    });
    return picture;
}

} // namespace lotgate::vision
