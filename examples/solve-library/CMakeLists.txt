cmake_minimum_required(VERSION 3.22)
project(solve_library LANGUAGES CXX)

if(NOT TARGET smdd::solve)
  find_package(smdd REQUIRED COMPONENTS solve)
endif()

add_executable(solve_library main.cpp)
target_link_libraries(solve_library PRIVATE smdd::solve)
