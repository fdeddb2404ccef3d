cmake_minimum_required(VERSION 3.22)
project(conjecture LANGUAGES CXX)

if(NOT TARGET smdd::smdd)
  find_package(smdd REQUIRED)
endif()

add_executable(conjecture main.cpp)
target_link_libraries(conjecture PRIVATE smdd::smdd)
