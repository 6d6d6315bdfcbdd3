# OpenCV's imgcodecs would add 0.1 s to the start of every command, so files are read by the codecs' own libraries.
find_package(OpenCV 4.6 REQUIRED COMPONENTS core imgproc calib3d)
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(TIFF 4.5 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(EXIF REQUIRED IMPORTED_TARGET libexif)

lotgate_library(lotgate_vision)
target_link_libraries(lotgate_vision PUBLIC lotgate_panel
                      PRIVATE opencv_core opencv_imgproc opencv_calib3d PNG::PNG JPEG::JPEG TIFF::TIFF PkgConfig::EXIF)
# g++ vectorises the loops over pixels only at -O3, and only if sqrt need not set errno nor a comparison trap.
target_compile_options(lotgate_vision PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O3> -fno-math-errno -fno-trapping-math)
