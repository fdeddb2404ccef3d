# find_package(smdd) gives the target smdd::smdd.
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/smdd-targets.cmake)
