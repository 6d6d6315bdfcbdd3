# Only the tests use imgcodecs: it writes files that share no code with our readers.
find_package(OpenCV 4.6 REQUIRED COMPONENTS core imgproc imgcodecs)

lotgate_library(lotgate_vision_render)
target_link_libraries(lotgate_vision_render PUBLIC lotgate_vision opencv_core opencv_imgproc opencv_imgcodecs)
# In position-independent code, g++ would otherwise not inline the small functions that each sample calls.
target_compile_options(lotgate_vision_render PRIVATE -O2 -fno-semantic-interposition -fno-math-errno)
