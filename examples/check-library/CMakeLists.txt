cmake_minimum_required(VERSION 3.22)
project(check_library LANGUAGES CXX)

if(NOT TARGET smdd::smdd)
  find_package(smdd REQUIRED)
endif()

add_executable(check_library main.cpp)
target_link_libraries(check_library PRIVATE smdd::smdd)
