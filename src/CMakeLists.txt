# The runtime: all that a generated library needs. It must not depend on GiNaC or CLN, nor on the building CPU.
file(GLOB_RECURSE runtime_sources CONFIGURE_DEPENDS runtime/*.cpp text/*.cpp)
list(FILTER runtime_sources EXCLUDE REGEX "_avx(2|512)\\.cpp$")
add_library(amplgen_runtime SHARED ${runtime_sources})
set_target_properties(amplgen_runtime PROPERTIES
  OUTPUT_NAME amplgen
  VERSION ${PROJECT_VERSION}
  SOVERSION 1
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib"
  VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(amplgen_runtime PUBLIC "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/src")
target_include_directories(amplgen_runtime SYSTEM PUBLIC "${QD_INCLUDE_DIR}")
target_link_libraries(amplgen_runtime PUBLIC Eigen3::Eigen fmt::fmt Threads::Threads "${QD_LIBRARY}")
target_compile_options(amplgen_runtime PRIVATE -fno-semantic-interposition -fno-math-errno)
target_link_options(amplgen_runtime PRIVATE LINKER:-Bsymbolic-functions)
amplgen_optimise(amplgen_runtime 2)

# The units for wider instruction sets are linked last, in this order. Of an inline function that several units hold,
# the linker then keeps the copy that runs on most processors.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|amd64|AMD64)$")
  foreach(set IN ITEMS avx2 avx512)
    add_library(amplgen_${set} OBJECT runtime/evaluator/lanes_${set}.cpp)
    set_target_properties(amplgen_${set} PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
    target_include_directories(amplgen_${set} PRIVATE "${PROJECT_SOURCE_DIR}/include" .)
    target_include_directories(amplgen_${set} SYSTEM PRIVATE "${QD_INCLUDE_DIR}")
    target_compile_options(amplgen_${set} PRIVATE -mavx2 -mfma -fno-semantic-interposition -fno-math-errno)
    amplgen_optimise(amplgen_${set} 2)
    target_link_libraries(amplgen_runtime PRIVATE amplgen_${set})
  endforeach()
  target_compile_options(amplgen_avx512 PRIVATE -mavx512f)
endif()
if(NOT AMPLGEN_GENERATOR)
  return()
endif()

file(GLOB_RECURSE montecarlo_sources CONFIGURE_DEPENDS montecarlo/*.cpp)
add_library(amplgen_montecarlo STATIC ${montecarlo_sources})
target_link_libraries(amplgen_montecarlo PUBLIC amplgen_runtime ZLIB::ZLIB "${FASTJET_LIBRARY}")
target_include_directories(amplgen_montecarlo SYSTEM PUBLIC "${FASTJET_INCLUDE_DIR}" "${HEPMC3_INCLUDE_DIR}")
if(MPI_CXX_FOUND)
  target_link_libraries(amplgen_montecarlo PRIVATE MPI::MPI_CXX)
  target_compile_definitions(amplgen_montecarlo PRIVATE AMPLGEN_MPI)
endif()
amplgen_optimise(amplgen_montecarlo 2)

# The generator spends its time inside GiNaC, so more optimisation would only lengthen the build.
file(GLOB_RECURSE generator_sources CONFIGURE_DEPENDS generator/*.cpp)
add_library(amplgen_generator STATIC ${generator_sources})
target_link_libraries(amplgen_generator PUBLIC amplgen_runtime Boost::program_options PkgConfig::GINAC ${CMAKE_DL_LIBS})
target_compile_definitions(amplgen_generator PRIVATE AMPLGEN_VERSION="${PROJECT_VERSION}")
target_precompile_headers(amplgen_generator PRIVATE <ginac/ginac.h> <fmt/format.h> <filesystem> <functional>)
amplgen_optimise(amplgen_generator 1)

file(GLOB_RECURSE command_sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER command_sources EXCLUDE REGEX "/cli/main\\.cpp$")
add_library(amplgen_commands STATIC ${command_sources})
target_link_libraries(amplgen_commands PUBLIC amplgen_generator amplgen_montecarlo Threads::Threads)
target_precompile_headers(amplgen_commands PRIVATE <boost/program_options.hpp> <fmt/format.h> <filesystem> <functional>)
amplgen_optimise(amplgen_commands 1)

add_executable(amplgen cli/main.cpp)
target_link_libraries(amplgen PRIVATE amplgen_commands)
set_target_properties(amplgen PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
  INSTALL_RPATH "$ORIGIN/../${CMAKE_INSTALL_LIBDIR}")
amplgen_optimise(amplgen 1)
add_custom_command(TARGET amplgen POST_BUILD VERBATIM
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/packaging/man_page.sh" $<TARGET_FILE:amplgen> "${PROJECT_BINARY_DIR}/amplgen.1")
