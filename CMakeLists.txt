# The oracle: one set of bindings, compiled against the project's own reference for each Qt release
# and against each real Qt that is found. Build it with `npm run build:oracle`.
cmake_minimum_required(VERSION 3.16)
project(qmath3d_oracle LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# Nothing may be fused, and g++ 12's vectorizer can drop a double-float-double rounding. Signed
# overflow, which C++ leaves undefined, is made to wrap as the processor does.
add_compile_options(-ffp-contract=off -fno-tree-vectorize -fwrapv -Wall)
add_compile_definitions(NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS)
include_directories(${CMAKE_JS_INC} native-oracle)

add_library(addon OBJECT native-oracle/host/addon.cpp)
add_library(local OBJECT native-oracle/host/local.cpp)

function(add_addon name)
  add_library(${name} MODULE $<TARGET_OBJECTS:addon> ${ARGN} ${CMAKE_JS_SRC})
  set_target_properties(${name} PROPERTIES PREFIX "" SUFFIX ".node")
  target_link_libraries(${name} PRIVATE ${CMAKE_JS_LIB})
endfunction()

foreach(release 4.8 5.15 6.4 6.8 6.11)
  string(REPLACE "." "*100+" number ${release})
  math(EXPR number ${number})
  add_addon(reference-${release} $<TARGET_OBJECTS:local> native-oracle/bindings/vector/vectors.cpp
            native-oracle/bindings/plane/points.cpp)
  target_compile_definitions(reference-${release} PRIVATE REFERENCE_RELEASE=${number})
  # The bits are the same, and it compiles in half the time.
  target_compile_options(reference-${release} PRIVATE -O0)
endforeach()

file(GLOB_RECURSE kmatplot CONFIGURE_DEPENDS native-oracle/kmatplot/*.cpp)
add_addon(reference-kmatplot $<TARGET_OBJECTS:local> ${kmatplot})

# An addon left by an earlier build must not pass for a Qt that is still there.
function(remove_addon name)
  file(REMOVE ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/${name}.node)
endfunction()

file(GLOB_RECURSE bindings CONFIGURE_DEPENDS native-oracle/bindings/*.cpp)
list(APPEND bindings $<TARGET_OBJECTS:local>)
# The benchmark's loops get all that plain -O2 gives.
set_source_files_properties(native-oracle/bindings/batch/loops.cpp PROPERTIES
                            COMPILE_OPTIONS "-ftree-vectorize;-fno-wrapv" SKIP_PRECOMPILE_HEADERS ON)

function(use_qt target)
  # Without QT_NO_DEBUG, Qt 6 aborts on a division by zero.
  target_compile_definitions(${target} PRIVATE QT_NO_DEBUG QT_NO_DEPRECATED_WARNINGS)
  # Parsing these is half the work of compiling a file of bindings.
  target_precompile_headers(${target} PRIVATE <QDataStream> <QDebug> <QMatrix4x4> <QQuaternion>
                            <QTransform> <QVariant> <QVector2D> <QtMath> <functional> <map>)
endfunction()

option(QMATH3D_USE_QT "Build against each real Qt that is installed or was fetched" ON)

# An installed Qt runs in Node's own process.
set(QT_NO_CREATE_VERSIONLESS_TARGETS ON)
set(QT_NO_CREATE_VERSIONLESS_FUNCTIONS ON)
foreach(major 5 6)
  if(QMATH3D_USE_QT)
    find_package(Qt${major} QUIET COMPONENTS Core Gui)
  endif()
  if(QMATH3D_USE_QT AND Qt${major}_FOUND)
    add_addon(qt${major} ${bindings})
    use_qt(qt${major})
    target_link_libraries(qt${major} PRIVATE Qt${major}::Gui)
  else()
    remove_addon(qt${major})
  endif()
endforeach()

# One from `npm run fetch:qt` needs its own C library, so its addon starts it as a program.
foreach(release 6.8 6.11)
  set(libraries ${CMAKE_SOURCE_DIR}/build/qt/${release}/usr/lib/x86_64-linux-gnu)
  set(headers ${CMAKE_SOURCE_DIR}/build/qt/${release}/usr/include/x86_64-linux-gnu/qt6)
  if(QMATH3D_USE_QT AND EXISTS ${libraries})
    add_executable(server-${release} native-oracle/host/server.cpp ${bindings})
    use_qt(server-${release})
    target_compile_options(server-${release} PRIVATE -fPIC)
    target_include_directories(server-${release} SYSTEM PRIVATE ${headers} ${headers}/QtCore
                               ${headers}/QtGui)
    # The linker sees this machine's C library, which lacks some of what that Qt will find in its own.
    target_link_libraries(server-${release} PRIVATE ${libraries}/libQt6Gui.so.6
                          ${libraries}/libQt6Core.so.6 -Wl,--allow-shlib-undefined)
    set_target_properties(server-${release} PROPERTIES SKIP_BUILD_RPATH ON)
    add_addon(qt${release} native-oracle/host/remote.cpp)
    add_dependencies(qt${release} server-${release})
    target_compile_definitions(qt${release} PRIVATE LIBRARIES="${libraries}"
                               SERVER="$<TARGET_FILE:server-${release}>")
  else()
    remove_addon(qt${release})
  endif()
endforeach()
