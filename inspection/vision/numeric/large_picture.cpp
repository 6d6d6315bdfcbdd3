#include "inspection/vision/numeric/large_picture.h"

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

#include <memory>

namespace lotgate::vision {

cv::Mat1f largePicture(cv::Size size) {
    cv::Mat1f picture(size);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    void* start = picture.data;
    std::size_t bytes = picture.total() * sizeof(float);
    if (std::align(hugePage, hugePage, start, bytes) != nullptr) {
        // Only advice: if it is not taken, the picture is merely slower to fill.
        madvise(start, bytes / hugePage * hugePage, MADV_HUGEPAGE);
    }
#endif
    return picture;
}

} // namespace lotgate::vision
