// How the model's values cross from JavaScript. spec/kmatplot/types.ts is the other end.
#pragma once

#include <optional>

#include "clipping/clipping.h"
#include "oracle.h"
#include "projection/Camera.h"
#include "shading/interpolation.h"
#include "shading/light.h"

namespace oracle {

using namespace kmatplot;

struct QPoint : std::array<int, 2> {};
struct QRect : std::array<int, 4> {};
struct Projection2D {
  Matrix3 T;
};

// Fixed arrays cross item by item, with no length.
template <class T>
struct ArrayWire {
  static T read(Reader& in) {
    T items;
    for (auto& item : items) item = oracle::read<typename T::value_type>(in);
    return items;
  }
  static void write(Writer& out, const T& items) {
    for (const auto& item : items) oracle::write(out, item);
  }
};

template <>
struct Wire<unsigned char> : NumberWire<unsigned char> {};
template <>
struct Wire<ClipResult> : NumberWire<ClipResult> {};
template <class T, size_t N>
struct Wire<std::array<T, N>> : ArrayWire<std::array<T, N>> {};

template <class T, size_t N>
struct Wire<Point<T, N>> : ArrayWire<Point<T, N>> {
  static std::string name() {
    return "QSPt" + std::to_string(N) + (std::is_integral_v<T> ? "" : "f");
  }
};
template <size_t N>
struct Wire<Matrix<N>> : ArrayWire<Matrix<N>> {
  static std::string name() { return "Matrix" + std::to_string(N); }
};
template <>
struct Wire<Color> : ArrayWire<Color> {
  static std::string name() { return "QSGColor"; }
};
template <>
struct Wire<QPoint> : ArrayWire<QPoint> {
  static std::string name() { return "QPoint"; }
};
template <>
struct Wire<QRect> : ArrayWire<QRect> {
  static std::string name() { return "QRect"; }
};

// An aggregate crosses field by field.
template <class T, auto... fields>
struct FieldsWire {
  static T read(Reader& in) {
    T value{};
    ((value.*fields = oracle::read<std::decay_t<decltype(value.*fields)>>(in)), ...);
    return value;
  }
  static void write(Writer& out, const T& value) { oracle::write(out, value.*fields...); }
};

template <>
struct Wire<Rectf> : FieldsWire<Rectf, &Rectf::pos, &Rectf::size> {
  static std::string name() { return "QSRectf"; }
};
template <>
struct Wire<Fill> : FieldsWire<Fill, &Fill::style, &Fill::color> {
  static std::string name() { return "QSGFill"; }
};
template <>
struct Wire<Gradient> : FieldsWire<Gradient, &Gradient::type, &Gradient::fills> {
  static std::string name() { return "QSGGradient"; }
};
template <>
struct Wire<Projection2D> : FieldsWire<Projection2D, &Projection2D::T> {
  static std::string name() { return "QSProjection2D"; }
};

template <>
struct Wire<Box<2>> : FieldsWire<Box<2>, &Box<2>::low, &Box<2>::high> {
  static std::string name() { return "ClipRect"; }
  static Box<2> read(Reader& in) {
    const Box<2> given = FieldsWire::read(in);
    return Box<2>::between(given.low, given.high);
  }
};

template <>
struct Wire<Light>
    : FieldsWire<Light, &Light::on, &Light::vector, &Light::ambient, &Light::directed> {
  static std::string name() { return "Light"; }
  static Light read(Reader& in) {
    Light light = FieldsWire::read(in);
    if (!light.set(light.vector, light.ambient, light.directed))
      throw std::runtime_error("no such light");
    return light;
  }
};

template <>
struct Wire<Camera>
    : FieldsWire<Camera, &Camera::M, &Camera::volume, &Camera::perspective, &Camera::viewport> {
  static std::string name() { return "QSProjection3D"; }
  static Camera read(Reader& in) {
    Camera camera = FieldsWire::read(in);
    if (!camera.setProjection(camera.volume, camera.perspective))
      throw std::runtime_error("no such view volume");
    return camera;
  }
};

// The result of a call that may refuse: a list of one, or of none where the port throws a
// RangeError.
template <class T>
struct Wire<std::optional<T>> {
  static void write(Writer& out, const std::optional<T>& value) {
    out.push_back(value.has_value());
    if (value) oracle::write(out, *value);
  }
};

template <class T>
std::optional<T> provided(bool condition, const T& value) {
  return condition ? std::optional<T>(value) : std::nullopt;
}

}  // namespace oracle
