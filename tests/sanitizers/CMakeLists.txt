# What ThreadSanitizer needs to follow threads through libraries that were built without it.
foreach(program test_app_bench test_app_gui)
  target_sources(${program} PRIVATE opencv_workers.cpp)
  target_link_libraries(${program} PRIVATE opencv_core)
endforeach()

# QMetaObject::invokeMethodImpl and QThreadPool::start, as Qt 6.4 has them.
set(invoke _ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
set(start _ZN11QThreadPool5startESt8functionIFvvEEi)
target_sources(test_app_gui PRIVATE queued_calls.cpp)
target_compile_definitions(test_app_gui PRIVATE LOTGATE_INVOKE="${invoke}" LOTGATE_START="${start}")
target_link_options(test_app_gui PRIVATE -Wl,--wrap=${invoke},--wrap=${start})
