# The oracle: one set of bindings, compiled against the project's own reference and against each
# real Qt that is at hand. Build it with `npm run build:oracle`.
cmake_minimum_required(VERSION 3.18)
project(qmath3d_oracle LANGUAGES CXX)

set(QMATH3D_USE_QT 1 CACHE STRING "The real Qt to build against: 1 for all, 0, or as in 5.15,6.4")
option(QMATH3D_BENCHMARK "Build the benchmark's optimized peer too" OFF)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
# Unoptimized code has the same bits, and compiles several times as fast. CXXFLAGS may ask for more.
set(CMAKE_CXX_FLAGS_RELEASE "-DNDEBUG $ENV{CXXFLAGS}")

if(MSVC)
  add_compile_options(/fp:strict /EHsc /Zc:preprocessor /bigobj /utf-8)
  add_compile_definitions(NOMINMAX _USE_MATH_DEFINES)
  if(CMAKE_JS_NODELIB_DEF AND CMAKE_JS_NODELIB_TARGET)
    execute_process(COMMAND ${CMAKE_AR} /def:${CMAKE_JS_NODELIB_DEF}
                            /out:${CMAKE_JS_NODELIB_TARGET} ${CMAKE_STATIC_LINKER_FLAGS})
  endif()
else()
  # Nothing may be fused, and g++ 12's vectorizer can drop a double-float-double rounding. Signed
  # overflow, which C++ leaves undefined, is made to wrap as the processor does.
  add_compile_options(-ffp-contract=off -fno-tree-vectorize -fwrapv -Wall)
endif()
add_compile_definitions(NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS)
include_directories(${CMAKE_JS_INC} native-oracle)

add_library(addon OBJECT native-oracle/host/addon.cpp)
add_library(local OBJECT native-oracle/host/local.cpp)

# SHARED, since cmake-js gives macOS's `-undefined dynamic_lookup` to no other kind of library.
function(add_addon name)
  add_library(${name} SHARED $<TARGET_OBJECTS:addon> ${ARGN} ${CMAKE_JS_SRC})
  set_target_properties(${name} PROPERTIES PREFIX "" SUFFIX ".node" UNITY_BUILD ON
                                           UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${name} PRIVATE ${CMAKE_JS_LIB})
endfunction()

set(modelled vector/vectors.cpp plane/points.cpp plane/floatProduct.cpp)
list(TRANSFORM modelled PREPEND native-oracle/bindings/)
# The releases in which something changes that the reference models. Each serves up to the next.
foreach(release 4.8 5.6 5.12 5.15 6.4 6.8 6.10)
  string(REPLACE "." "*100+" number ${release})
  math(EXPR number ${number})
  add_addon(reference-${release} $<TARGET_OBJECTS:local> ${modelled})
  target_compile_definitions(reference-${release} PRIVATE REFERENCE_RELEASE=${number})
endforeach()

file(GLOB_RECURSE kmatplot CONFIGURE_DEPENDS native-oracle/kmatplot/*.cpp)
add_addon(reference-kmatplot $<TARGET_OBJECTS:local> ${kmatplot})
set_target_properties(reference-kmatplot PROPERTIES UNITY_BUILD OFF)

if(NOT QMATH3D_USE_QT STREQUAL "0")
  include(native-oracle/realQt.cmake)
endif()
