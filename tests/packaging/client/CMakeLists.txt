# A user's project. FIRST and SECOND are the directories of uubar_ddbar and two_channels.
cmake_minimum_required(VERSION 3.22)
project(client LANGUAGES CXX)

find_package(amplgen 0.1 REQUIRED)
get_target_property(generator amplgen::generator IMPORTED_LOCATION)
execute_process(COMMAND "${generator}" --version COMMAND_ERROR_IS_FATAL ANY)

add_executable(two_libraries two_libraries.cpp)
target_include_directories(two_libraries PRIVATE "${FIRST}/include" "${SECOND}/include")
target_link_libraries(two_libraries PRIVATE
  "${FIRST}/lib/libuubar_ddbar.so" "${SECOND}/lib/libtwo_channels.so" amplgen::amplgen)
