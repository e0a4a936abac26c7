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

add_library(addon OBJECT native-oracle/addon.cpp)

function(add_oracle name)
  list(TRANSFORM ARGN PREPEND native-oracle/)
  add_library(${name} MODULE $<TARGET_OBJECTS:addon> ${ARGN} ${CMAKE_JS_SRC})
  set_target_properties(${name} PROPERTIES PREFIX "" SUFFIX ".node")
  target_link_libraries(${name} PRIVATE ${CMAKE_JS_LIB})
endfunction()

foreach(release 4.8 5.15 6.4 6.8 6.11)
  string(REPLACE "." "*100+" number ${release})
  math(EXPR number ${number})
  add_oracle(reference-${release} bindings/vector/vectors.cpp bindings/plane/points.cpp)
  target_compile_definitions(reference-${release} PRIVATE REFERENCE_RELEASE=${number})
endforeach()

file(GLOB kmatplot_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_SOURCE_DIR}/native-oracle
     native-oracle/kmatplot/*.cpp)
add_oracle(reference-kmatplot ${kmatplot_sources})

# The benchmark's loops get all that plain -O2 gives.
set_source_files_properties(native-oracle/bindings/batch/loops.cpp PROPERTIES
                            COMPILE_OPTIONS "-ftree-vectorize;-fno-wrapv")

option(QMATH3D_USE_QT "Build against the real Qt 5 and Qt 6, where they are installed" ON)
set(QT_NO_CREATE_VERSIONLESS_TARGETS ON)
set(QT_NO_CREATE_VERSIONLESS_FUNCTIONS ON)
foreach(major 5 6)
  set(found FALSE)
  if(QMATH3D_USE_QT)
    find_package(Qt${major} QUIET COMPONENTS Core Gui)
    set(found ${Qt${major}_FOUND})
  endif()
  if(found)
    add_oracle(qt${major} bindings/vector/vectors.cpp bindings/plane/points.cpp bindings/plane/rects.cpp
               bindings/matrix/matrices.cpp bindings/quaternion/quaternions.cpp bindings/stream/streams.cpp
               bindings/batch/loops.cpp)
    # Without QT_NO_DEBUG, Qt 6 aborts on a division by zero.
    target_compile_definitions(qt${major} PRIVATE QT_NO_DEBUG QT_NO_DEPRECATED_WARNINGS)
    target_link_libraries(qt${major} PRIVATE Qt${major}::Gui)
  else()
    # An addon left by an earlier build must not pass for a Qt that is still there.
    file(REMOVE ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/qt${major}.node)
  endif()
endforeach()
