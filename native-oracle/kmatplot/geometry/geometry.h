// Vectors, and questions about polygons.
#pragma once

#include "exact.h"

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

inline double magnitude(Pt3f a) {
  return std::max({std::fabs(a[X]), std::fabs(a[Y]), std::fabs(a[Z])});
}

// The power of two that brings a finite magnitude to where products are safe.
inline double safeScale(double size) {
  double factor = 1;
  while (std::isfinite(size) && size * factor > 0x1p128) factor *= 0x1p-64;
  while (size > 0 && size * factor < 0x1p-128) factor *= 0x1p64;
  return factor;
}

inline Pt3f safe(Pt3f a) { return a * safeScale(magnitude(a)); }
inline double safeLength(Pt3f a) { return length(safe(a)) / safeScale(magnitude(a)); }

inline Pt3f unit(Pt3f a) {
  if (!allFinite(a) || magnitude(a) == 0) return {};
  a = safe(a);
  return {a[X] / length(a), a[Y] / length(a), a[Z] / length(a)};
}

// Of the coordinates that are not zero.
struct Magnitudes {
  double least = INFINITY, greatest = 0;

  explicit Magnitudes(const Polygon& points) {
    for (const Pt3f& p : points)
      for (double x : p) {
        if (x != 0) least = std::min(least, std::fabs(x));
        greatest = std::max(greatest, std::fabs(x));
      }
  }

  bool mixed() const { return greatest > 0x1p20 * least; }
};

inline Pt3f areaVector(const Polygon& p) {
  Pt3f sum{};
  for (size_t i = 2; i < p.size(); ++i) sum = sum + cross(p[i - 1] - p[0], p[i] - p[0]);
  return sum;
}

inline Pt3f exactNormal(const Polygon& p, bool normalize) {
  std::array<Wide, 3> area;
  for (Axis axis : {X, Y, Z}) {
    const int u = (axis + 1) % 3, v = (axis + 2) % 3;
    ExactSum sum;
    for (size_t i = 0; i < p.size(); ++i) {
      const Pt3f &a = p[i], &b = p[(i + 1) % p.size()];
      sum.add(a[u], b[v]);
      sum.add(-a[v], b[u]);
    }
    area[axis] = sum.leading();
  }
  const int less = normalize ? std::max({area[X].steps, area[Y].steps, area[Z].steps}) : 0;
  const Pt3f result{area[X].narrowed(less), area[Y].narrowed(less), area[Z].narrowed(less)};
  return normalize ? unit(result) : result;
}

// Whether doubles can lose an area of these points for a reason other than its being a sliver.
inline bool isHard(const Polygon& points) {
  const Magnitudes magnitudes(points);
  return magnitudes.mixed() || safeScale(magnitudes.greatest) != 1;
}

inline Pt3f normal(Polygon points, bool normalize) {
  if (hasGap(points)) return {};
  const Pt3f area = areaVector(points);
  double terms = 0;
  for (const Pt3f& p : points) terms += dot(p - points[0], p - points[0]);
  const bool reliable = allFinite(area) && magnitude(area) > 0x1p-26 * terms && terms > 1e-240;
  if (!reliable && isHard(points)) return exactNormal(points, normalize);
  return normalize ? unit(area) : area;
}

// Positive for a polygon that runs clockwise on a canvas whose y points down. The library's
// shortcut for a sign that is plain is left out, so that comparing the two checks it.
template <size_t N>
double winding(const std::vector<Doubles<N>>& points) {
  Polygon flat;
  for (const auto& p : points) flat.push_back({p[X], p[Y], 0});
  if (hasGap(flat)) return 0;
  return (isHard(flat) ? exactNormal(flat, true) : areaVector(flat))[Z];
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

inline bool pointInPoly(Pt2f p, Polygon2 outline) {
  if (hasGap(outline) || !allFinite(p)) return false;
  int crossings = 0;
  for (size_t i = 0; i < outline.size(); ++i) {
    Pt2f a = outline[i], b = outline[(i + 1) % outline.size()];
    if (b[Y] < a[Y]) std::swap(a, b);
    if (p[Y] < a[Y] || p[Y] > b[Y]) continue;
    const double side = winding(Polygon2{a, b, p});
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
