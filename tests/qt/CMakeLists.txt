lotgate_library(lotgate_test_qt)
target_link_libraries(lotgate_test_qt PUBLIC Qt6::Widgets GTest::gtest)

# The main() of every test program that needs a QApplication.
add_library(lotgate_test_qt_main OBJECT main.cpp)
target_link_libraries(lotgate_test_qt_main PUBLIC lotgate_test_qt)
