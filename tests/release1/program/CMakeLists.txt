cmake_minimum_required(VERSION 3.22)
project(release1_program LANGUAGES CXX)

if(NOT TARGET smdd::smdd)
  find_package(smdd 1.0 REQUIRED)
endif()

add_executable(release1_program main.cpp)
target_link_libraries(release1_program PRIVATE smdd::smdd)
target_compile_options(release1_program PRIVATE -Wall -Werror)
