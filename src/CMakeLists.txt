# Each folder here is a layer, and a target that links only those below it. Nothing is built if a source looks upwards.
file(GLOB_RECURSE all_sources CONFIGURE_DEPENDS *.cpp *.hpp)
add_custom_command(OUTPUT layers.checked DEPENDS ${all_sources} check_layers.cmake VERBATIM COMMENT "Checking the layers"
  COMMAND "${CMAKE_COMMAND}" "-DSOURCES=${CMAKE_CURRENT_SOURCE_DIR}" -P "${CMAKE_CURRENT_SOURCE_DIR}/check_layers.cmake"
  COMMAND "${CMAKE_COMMAND}" -E touch layers.checked)
add_custom_target(amplgen_layers DEPENDS layers.checked)

# The runtime: all that a generated library needs. It must not depend on GiNaC or CLN, nor on the building CPU.
file(GLOB_RECURSE runtime_sources CONFIGURE_DEPENDS runtime/*.cpp text/*.cpp)
list(FILTER runtime_sources EXCLUDE REGEX "_avx(2|512)\\.cpp$|/runtime/openloops/")
add_library(amplgen_runtime SHARED ${runtime_sources})
set_target_properties(amplgen_runtime PROPERTIES
  OUTPUT_NAME amplgen
  VERSION ${PROJECT_VERSION}
  SOVERSION 1
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib"
  VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(amplgen_runtime PUBLIC "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/src")
target_include_directories(amplgen_runtime SYSTEM PUBLIC "${QD_INCLUDE_DIR}")
target_link_libraries(amplgen_runtime PUBLIC Eigen3::Eigen fmt::fmt Threads::Threads ${CMAKE_DL_LIBS} "${QD_LIBRARY}")
target_compile_options(amplgen_runtime PRIVATE -fno-semantic-interposition -fno-math-errno)
target_link_options(amplgen_runtime PRIVATE LINKER:-Bsymbolic-functions)
amplgen_optimise(amplgen_runtime 2)
add_dependencies(amplgen_runtime amplgen_layers)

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

# The stand-in for OpenLoops. It has a prefix of its own beside the runtime, so that it shadows no real OpenLoops.
file(GLOB openloops_sources CONFIGURE_DEPENDS runtime/openloops/*.cpp)
add_library(amplgen_openloops SHARED ${openloops_sources})
set_target_properties(amplgen_openloops PROPERTIES
  OUTPUT_NAME openloops
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/amplgen/openloops/lib"
  INSTALL_RPATH "$ORIGIN/../../.."
  CXX_VISIBILITY_PRESET hidden)
target_link_libraries(amplgen_openloops PRIVATE amplgen_runtime)
file(RELATIVE_PATH installed_program "${CMAKE_INSTALL_FULL_LIBDIR}/amplgen/openloops/lib" "${CMAKE_INSTALL_PREFIX}/bin/amplgen")
target_compile_definitions(amplgen_openloops PRIVATE AMPLGEN_VERSION="${PROJECT_VERSION}"
  AMPLGEN_INSTALLED_PROGRAM="${installed_program}" AMPLGEN_BUILT_PROGRAM="../../../../amplgen")
amplgen_optimise(amplgen_openloops 1)

if(NOT AMPLGEN_GENERATOR)
  return()
endif()

# The static library amplgen_FOLDER, optimised at this level. The further arguments are what it links.
function(amplgen_add_layer folder level)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(amplgen_${folder} STATIC ${sources})
  target_link_libraries(amplgen_${folder} PUBLIC ${ARGN})
  amplgen_optimise(amplgen_${folder} ${level})
endfunction()

amplgen_add_layer(files 1 amplgen_runtime nlohmann_json::nlohmann_json)

amplgen_add_layer(montecarlo 2 amplgen_files ZLIB::ZLIB yaml-cpp "${FASTJET_LIBRARY}")
target_include_directories(amplgen_montecarlo SYSTEM PUBLIC "${FASTJET_INCLUDE_DIR}" "${HEPMC3_INCLUDE_DIR}")
if(MPI_CXX_FOUND)
  target_link_libraries(amplgen_montecarlo PRIVATE MPI::MPI_CXX)
  target_compile_definitions(amplgen_montecarlo PRIVATE AMPLGEN_MPI)
endif()

# The generator spends its time inside GiNaC, so more optimisation would only lengthen the build.
amplgen_add_layer(generator 1 amplgen_files Boost::program_options PkgConfig::GINAC)
target_compile_definitions(amplgen_generator PRIVATE AMPLGEN_VERSION="${PROJECT_VERSION}")
target_precompile_headers(amplgen_generator PRIVATE <ginac/ginac.h> <fmt/format.h> <filesystem> <functional>)

amplgen_add_layer(checks 1 amplgen_generator amplgen_montecarlo)
amplgen_add_layer(cross_section 1 amplgen_generator amplgen_montecarlo)

amplgen_add_layer(cli 1 amplgen_checks amplgen_cross_section)
target_precompile_headers(amplgen_cli PRIVATE <nlohmann/json.hpp> <fmt/format.h> <filesystem> <functional>)

add_executable(amplgen cli/main.cpp)
target_link_libraries(amplgen PRIVATE amplgen_cli)
add_dependencies(amplgen amplgen_openloops)
set_target_properties(amplgen PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
  INSTALL_RPATH "$ORIGIN/../${CMAKE_INSTALL_LIBDIR}")
amplgen_optimise(amplgen 1)
add_custom_command(TARGET amplgen POST_BUILD VERBATIM
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/packaging/man_page.sh" $<TARGET_FILE:amplgen> "${PROJECT_BINARY_DIR}/amplgen.1")
