cmake_minimum_required(VERSION 3.18)
project(tetrahedron LANGUAGES C)

find_package(threading 1.0 REQUIRED)
add_executable(tetrahedron tetrahedron.c)
target_link_libraries(tetrahedron PRIVATE threading::threading)
add_executable(torus torus.c)
target_link_libraries(torus PRIVATE threading::threading)
