#include <opencv2/core/utility.hpp>

namespace {

// The sanitizer cannot see TBB join OpenCV's workers, so they are switched off, and the bench's own threads remain.
[[maybe_unused]] const bool runsWithoutWorkers = (cv::setNumThreads(0), true);

} // namespace
