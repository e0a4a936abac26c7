// Vectors, and questions about polygons.
#pragma once

#include "../coord/points.h"

namespace kmatplot {

constexpr double pi = 3.141592653589793238;

using Polygon = std::vector<Pt3f>;
using Polygon2 = std::vector<Pt2f>;
using Flags = std::vector<bool>;

inline double dot(Pt3f a, Pt3f b) { return a[X] * b[X] + a[Y] * b[Y] + a[Z] * b[Z]; }
inline double length(Pt3f a) { return std::sqrt(dot(a, a)); }
inline Pt3f cross(Pt3f a, Pt3f b) {
  return {a[Y] * b[Z] - a[Z] * b[Y], a[Z] * b[X] - a[X] * b[Z], a[X] * b[Y] - a[Y] * b[X]};
}

inline double magnitude(const Polygon& points) {
  double largest = 0;
  for (const Pt3f& p : points)
    for (double x : p) largest = std::max(largest, std::fabs(x));
  return largest;
}

// Scales the points by a power of two, which it returns, to where products are safe. It empties a
// polygon that has a gap.
inline double rescale(Polygon& points) {
  if (hasGap(points)) points.clear();
  const double largest = magnitude(points);
  double factor = 1;
  while (largest * factor > 0x1p128) factor *= 0x1p-64;
  while (largest > 0 && largest * factor < 0x1p-128) factor *= 0x1p64;
  for (Pt3f& p : points) p = p * factor;
  return factor;
}

inline Pt3f unit(Pt3f a) {
  Polygon one{a};
  rescale(one);
  if (magnitude(one) == 0) return {};
  const double size = length(one[0]);
  return {one[0][X] / size, one[0][Y] / size, one[0][Z] / size};
}

inline Pt3f areaVector(const Polygon& p) {
  Pt3f sum{};
  for (size_t i = 2; i < p.size(); ++i) sum = sum + cross(p[i - 1] - p[0], p[i] - p[0]);
  return sum;
}

inline Pt3f normal(Polygon points, bool normalize) {
  const double back = 1 / rescale(points);
  return normalize ? unit(areaVector(points)) : areaVector(points) * back * back;
}

template <size_t N>
Polygon flattened(const std::vector<Doubles<N>>& points) {
  Polygon flat;
  for (const auto& p : points) flat.push_back({p[X], p[Y], 0});
  rescale(flat);
  return flat;
}

// Positive for a polygon that runs clockwise on a canvas whose y points down.
template <size_t N>
double winding(const std::vector<Doubles<N>>& points) {
  return areaVector(flattened(points))[Z];
}

inline Polygon fanTriangle(const Polygon& p, size_t number) {
  return {p[0], p[number + 1], p[number + 2]};
}

inline bool isFlat(const Polygon& points) {
  bool top = false, bottom = false;
  for (size_t i = 0; i + 2 < points.size(); ++i) {
    const double side = winding(fanTriangle(points, i));
    top |= side < 0;
    bottom |= side > 0;
  }
  return !(top && bottom);
}

inline bool pointInPoly(Pt2f position, std::vector<Pt2f> points) {
  points.push_back(position);
  Polygon outline = flattened(points);
  if (outline.empty()) return false;
  const Pt3f p = outline.back();
  outline.pop_back();
  int crossings = 0;
  for (size_t i = 0; i < outline.size(); ++i) {
    Pt3f a = outline[i], b = outline[(i + 1) % outline.size()];
    if (b[Y] < a[Y]) std::swap(a, b);
    if (p[Y] < a[Y] || p[Y] > b[Y]) continue;
    const double side = cross(b - a, p - a)[Z];
    if (side == 0 && std::min(a[X], b[X]) <= p[X] && p[X] <= std::max(a[X], b[X])) return true;
    crossings += side > 0 && p[Y] < b[Y];
  }
  return crossings % 2 == 1;
}

inline std::array<Pt3f, 2> boundingBox(const Polygon& points) {
  Pt3f low{}, high{};
  bool started = false;
  for (const Pt3f& p : points) {
    if (!allFinite(p)) continue;
    for (Axis axis : {X, Y, Z}) {
      low[axis] = started ? lesser(low[axis], p[axis]) : p[axis];
      high[axis] = started ? greater(high[axis], p[axis]) : p[axis];
    }
    started = true;
  }
  return {low, high};
}

}  // namespace kmatplot
