# The bindings against each real Qt: those that are installed, and those of `npm run fetch:qt`.

# Much of Qt's maths is inline, so the platform and the C++ library of this build decide its bits.
include(CheckCXXSourceCompiles)
set(CMAKE_TRY_COMPILE_CONFIGURATION Release)
check_cxx_source_compiles("#include <cmath>
  #if !defined(__linux__) || !defined(__x86_64__) || !defined(__GLIBCXX__)
  #error
  #endif
  int main() {}" HAS_MEASURED_PLATFORM)
if(NOT HAS_MEASURED_PLATFORM)
  message(STATUS "qmath3d: No real Qt is used, since Qt has other bits anywhere but on x86-64 "
                 "Linux with libstdc++.")
  return()
endif()

file(GLOB_RECURSE bindings CONFIGURE_DEPENDS native-oracle/bindings/*.cpp)
# A change to one half then leaves the other compiled, and one Qt keeps two cores busy.
foreach(source ${bindings})
  string(REGEX MATCH "/bindings/stream/" stored ${source})
  string(REPLACE "/" "-" group "maths${stored}")
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
set_source_files_properties(native-oracle/bindings/plane/floatProduct.cpp PROPERTIES
                            COMPILE_OPTIONS -O2 SKIP_UNITY_BUILD_INCLUSION ON)
list(APPEND bindings $<TARGET_OBJECTS:local>)

function(use_qt target)
  # Without QT_NO_DEBUG, Qt 6 aborts on a division by zero.
  target_compile_definitions(${target} PRIVATE QT_NO_DEBUG QT_NO_DEPRECATED_WARNINGS)
  target_compile_options(${target} PRIVATE -fPIC)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

string(REPLACE "," ";" wanted "${QMATH3D_USE_QT}")

# A fetched Qt may need its own C and C++ libraries, so its addon starts it as a program.
file(GLOB launchers build/qt/*/run)
foreach(launcher ${launchers})
  get_filename_component(prefix ${launcher} DIRECTORY)
  get_filename_component(release ${prefix} NAME)
  if(NOT (wanted STREQUAL "1" OR release IN_LIST wanted))
    continue()
  endif()
  list(APPEND fetched ${release})
  string(SUBSTRING ${release} 0 1 major)
  string(REPLACE "4" "" library Qt${major})
  set(headers ${prefix}/include/qt)
  if(major GREATER 5)
    string(APPEND headers ${major})
  endif()

  add_executable(server-${release} native-oracle/host/server.cpp ${bindings})
  use_qt(server-${release})
  target_include_directories(server-${release} SYSTEM PRIVATE ${headers} ${headers}/QtCore
                             ${headers}/QtGui)
  if(major LESS 5)
    # Its headers are not valid C++17.
    target_compile_options(server-${release} PRIVATE
                           $<IF:$<CXX_COMPILER_ID:GNU>,-fpermissive,-Wno-register>)
  endif()
  # The linker sees this machine's libraries, which lack some of what that Qt will find in its own.
  target_link_libraries(server-${release} PRIVATE ${prefix}/lib/lib${library}Gui.so
                        ${prefix}/lib/lib${library}Core.so -Wl,--allow-shlib-undefined)
  set_target_properties(server-${release} PROPERTIES SKIP_BUILD_RPATH ON)
  add_addon(qt${release} native-oracle/host/remote.cpp)
  add_dependencies(qt${release} server-${release})
  target_compile_definitions(qt${release} PRIVATE LAUNCHER="${launcher}"
                             SERVER="$<TARGET_FILE:server-${release}>")
endforeach()

# An installed Qt runs in Node's own process.
set(QT_NO_CREATE_VERSIONLESS_TARGETS ON)
set(QT_NO_CREATE_VERSIONLESS_FUNCTIONS ON)
foreach(major 5 6)
  find_package(Qt${major} QUIET COMPONENTS Core Gui)
  string(REGEX MATCH "^[0-9]+\\.[0-9]+" release "${Qt${major}_VERSION}")
  if(NOT Qt${major}_FOUND OR release IN_LIST fetched)
    # An addon left by an earlier build must not pass for a Qt that is still there.
    file(REMOVE ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/qt${major}.node)
  elseif(wanted STREQUAL "1" OR release IN_LIST wanted)
    add_addon(qt${major} ${bindings})
    use_qt(qt${major})
    target_link_libraries(qt${major} PRIVATE Qt${major}::Gui)
  endif()
endforeach()

if(QMATH3D_BENCHMARK AND Qt6_FOUND)
  add_addon(benchmark ${bindings})
  use_qt(benchmark)
  # All that plain -O2 gives.
  target_compile_options(benchmark PRIVATE -O2 -ftree-vectorize -fno-wrapv)
  target_link_libraries(benchmark PRIVATE Qt6::Gui)
endif()
