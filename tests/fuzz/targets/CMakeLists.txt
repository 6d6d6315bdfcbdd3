lotgate_library(lotgate_fuzz_targets)
target_link_libraries(lotgate_fuzz_targets PRIVATE lotgate_receipts lotgate_scan lotgate_parts lotgate_fixture
                                                   lotgate_test_workbooks)
