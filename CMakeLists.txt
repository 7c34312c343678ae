cmake_minimum_required(VERSION 3.22)
project(amplgen VERSION 0.1.0 DESCRIPTION "Generator of one-loop amplitudes" LANGUAGES CXX)

option(AMPLGEN_GENERATOR "Build the executable; without it, only the runtime, which needs neither GiNaC nor Boost" ON)
option(AMPLGEN_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(AMPLGEN_FUZZ "Build the fuzz targets (needs Clang)" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Double-double arithmetic is wrong if the compiler fuses its products and sums.
add_compile_options(-Wall -Wextra -ffp-contract=off)
# The tables of monomials are computed by the compiler.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,Clang,AppleClang>:-fconstexpr-steps=100000000>)

include(GNUInstallDirs)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
if(AMPLGEN_GENERATOR)
  find_package(Boost REQUIRED COMPONENTS program_options)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(GINAC REQUIRED IMPORTED_TARGET ginac)
  find_package(nlohmann_json REQUIRED)
  find_package(yaml-cpp REQUIRED)
  find_package(ZLIB REQUIRED)
  find_path(FASTJET_INCLUDE_DIR fastjet/ClusterSequence.hh REQUIRED)
  find_library(FASTJET_LIBRARY fastjet REQUIRED)
  find_path(HEPMC3_INCLUDE_DIR HepMC3/LHEF.h REQUIRED)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI COMPONENTS CXX)
endif()
# Debian's qd.pc names an include directory that does not exist, which CMake refuses.
find_path(QD_INCLUDE_DIR qd/dd_real.h REQUIRED)
find_library(QD_LIBRARY qd REQUIRED)

# Sets the optimisation level of a target, except in a Debug build.
function(amplgen_optimise target level)
  if(CMAKE_CXX_FLAGS MATCHES "-fsanitize" AND level GREATER 1)
    set(level 1)  # instrumented code takes very long to optimise further
  endif()
  target_compile_options(${target} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O${level}>)
endfunction()

add_subdirectory(src)
if(AMPLGEN_GENERATOR AND (AMPLGEN_TESTS OR AMPLGEN_FUZZ))
  enable_testing()
  add_subdirectory(tests)
endif()

include(src/packaging/install.cmake)
