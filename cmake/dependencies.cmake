# The libraries that smdd links. The installed package reads this file too.
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(simdjson REQUIRED)
find_package(rapidcheck REQUIRED)

# Debian ships Z3 with a pkg-config file only; conda-forge and Z3's own build ship a CMake package.
if(NOT TARGET z3::libz3)
  find_package(Z3 CONFIG QUIET)
endif()
if(NOT TARGET z3::libz3)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(SMDD_Z3 REQUIRED IMPORTED_TARGET z3)
  add_library(z3::libz3 INTERFACE IMPORTED)
  target_link_libraries(z3::libz3 INTERFACE PkgConfig::SMDD_Z3)
endif()
