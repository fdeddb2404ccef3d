find_package(CLI11 REQUIRED)

smdd_layer(cli EXCLUDE "^main.cpp$" "^commands/")
target_link_libraries(smdd_cli PUBLIC smdd_requests PRIVATE CLI11::CLI11)
set_source_files_properties(command.cpp PROPERTIES COMPILE_DEFINITIONS SMDD_VERSION="${PROJECT_VERSION}")

# Each command registers itself, so its object file must be linked whether or not anything names it.
file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
add_executable(smdd main.cpp ${commands})
target_link_libraries(smdd PRIVATE smdd_cli)
set_target_properties(smdd PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
smdd_compile_options(smdd)
smdd_precompile(smdd <fmt/format.h>)
