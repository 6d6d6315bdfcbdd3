# What ThreadSanitizer needs to follow threads through libraries that were built without it.
foreach(program test_app_bench test_app_gui)
  target_sources(${program} PRIVATE opencv_workers.cpp)
  target_link_libraries(${program} PRIVATE opencv_core)
endforeach()

# QMetaObject::invokeMethodImpl, as Qt 6.4 has it.
set(invoke _ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
target_sources(test_app_gui PRIVATE queued_calls.cpp)
target_compile_definitions(test_app_gui PRIVATE LOTGATE_INVOKE="${invoke}")
target_link_options(test_app_gui PRIVATE -Wl,--wrap=${invoke})
