// Clipping to a box of two or three dimensions, one face at a time.
#pragma once

#include <deque>

#include "../geometry/geometry.h"

namespace kmatplot {

enum ClipResult { Rejected, Clipped, Accepted };

// Faces 0 and 1 are the low and high x, and so on.
template <size_t N>
struct Box {
  using P = Doubles<N>;
  static constexpr int faces = 2 * N;
  P low, high;

  static Box between(P a, P b) {
    for (size_t i = 0; i < N; ++i)
      if (b[i] < a[i]) std::swap(a[i], b[i]);
    return {a, b};
  }

  double bound(int face) const { return (face % 2 ? high : low)[face / 2]; }
  bool beyond(P p, int face) const {
    return face % 2 ? p[face / 2] > bound(face) : p[face / 2] < bound(face);
  }

  // A bit for each face that the point lies on.
  unsigned on(P p) const {
    unsigned bits = 0;
    for (int face = 0; face < faces; ++face) bits |= (p[face / 2] == bound(face)) << face;
    return bits;
  }

  bool contains(P p) const {
    for (int face = 0; face < faces; ++face)
      if (beyond(p, face)) return false;
    return allFinite(p);
  }

  // Steps from the end that is nearer the face, and survives differences that overflow.
  P crossing(P within, P outside, int face) const {
    const int axis = face / 2;
    const double at = bound(face);
    const bool fromWithin = std::fabs(at - within[axis]) <= std::fabs(outside[axis] - at);
    const P from = fromWithin ? within : outside, to = fromWithin ? outside : within;
    const P step = to - from;
    const double t = std::isfinite(step[axis])
                         ? (at - from[axis]) / step[axis]
                         : (at / 2 - from[axis] / 2) / (to[axis] / 2 - from[axis] / 2);
    P result;
    for (size_t i = 0; i < N; ++i)
      result[i] =
          std::isfinite(step[i]) ? from[i] + t * step[i] : from[i] - t * from[i] + t * to[i];
    result[axis] = at;
    return result;
  }
};

constexpr Box<3> unitCube{{0, 0, 0}, {1, 1, 1}};

template <size_t N>
ClipResult clipLine(const Box<N>& box, Doubles<N>& from, Doubles<N>& to) {
  if (!allFinite(from) || !allFinite(to)) return Rejected;
  if (box.contains(from) && box.contains(to)) return Accepted;
  Doubles<N> a = from, b = to;
  for (int face = 0; face < box.faces; ++face) {
    if (box.beyond(a, face) && box.beyond(b, face)) return Rejected;
    if (box.beyond(a, face))
      a = box.crossing(b, a, face);
    else if (box.beyond(b, face))
      b = box.crossing(a, b, face);
  }
  from = a;
  to = b;
  return Clipped;
}

// A vertex and the edge that starts at it. `madeBy` has the bit of the face that made the edge.
template <size_t N>
struct Vertex {
  Doubles<N> point;
  bool drawn;
  unsigned madeBy;
};

template <size_t N>
using Outline = std::deque<Vertex<N>>;

template <size_t N>
Outline<N> cut(const Box<N>& box, const Outline<N>& in, int face) {
  const unsigned bit = 1u << face;
  Outline<N> out;
  for (size_t i = 0; i < in.size(); ++i) {
    const Vertex<N>& v = in[i];
    const Doubles<N> a = v.point, b = in[(i + 1) % in.size()].point;
    if (box.beyond(a, face)) {
      if (!box.beyond(b, face) && !(box.on(b) & bit))
        out.push_back({box.crossing(b, a, face), v.drawn, v.madeBy});
    } else if (!box.beyond(b, face)) {
      out.push_back(v);
    } else if (box.on(a) & bit) {
      out.push_back({a, false, bit});
    } else {
      out.push_back(v);
      out.push_back({box.crossing(a, b, face), false, bit});
    }
  }
  return out;
}

// Drops repeated vertices, and those between two made edges along one face.
template <size_t N>
Outline<N> tidy(const Box<N>& box, const Outline<N>& in) {
  const auto join = [&](Vertex<N>& a, const Vertex<N>& b, const Vertex<N>& c) {
    const unsigned shared =
        (a.madeBy | b.madeBy) & box.on(a.point) & box.on(b.point) & box.on(c.point);
    if (!a.madeBy || !b.madeBy || !shared) return false;
    a.madeBy = shared;
    return true;
  };
  Outline<N> out;
  const auto lastIsSpare = [&](const Vertex<N>& next) {
    return out.back().point == next.point ||
           (out.size() > 1 && join(out[out.size() - 2], out.back(), next));
  };
  for (const Vertex<N>& v : in) {
    while (!out.empty() && lastIsSpare(v)) out.pop_back();
    out.push_back(v);
  }
  while (out.size() > 2) {
    if (lastIsSpare(out.front()))
      out.pop_back();
    else if (join(out.back(), out[0], out[1]))
      out.pop_front();
    else
      break;
  }
  return out;
}

// For an outline that never leaves the faces.
inline bool enclosesArea(const Box<2>& box, const std::vector<Pt2f>& p) {
  double travel = 0;
  for (size_t i = 0; i < p.size(); ++i) {
    const Pt2f a = p[(i + p.size() - 1) % p.size()], b = p[i];
    if (a[X] == box.high[X] && b[X] == box.high[X]) travel += b[Y] / 2 - a[Y] / 2;
  }
  return std::fabs(travel) > box.high[Y] / 4 - box.low[Y] / 4;
}

inline bool enclosesArea(const Box<3>&, const Polygon& p) {
  double perimeter = 0;
  for (size_t i = 0; i < p.size(); ++i) perimeter += length(p[(i + 1) % p.size()] - p[i]);
  return length(areaVector(p)) > 0x1p-40 * perimeter;
}

template <size_t N>
struct ClippedPolygon {
  ClipResult result = Rejected;
  std::vector<Doubles<N>> points;
  std::vector<bool> edges;
};

// With no `edges`, all are drawn.
template <size_t N>
ClippedPolygon<N> clipPoly(const Box<N>& box, const std::vector<Doubles<N>>& points,
                           std::vector<bool> edges) {
  if (points.empty() || hasGap(points)) return {};
  edges.resize(points.size(), true);
  if (std::all_of(points.begin(), points.end(), [&](auto p) { return box.contains(p); }))
    return {Accepted, points, edges};

  Outline<N> outline;
  for (size_t i = 0; i < points.size(); ++i) outline.push_back({points[i], edges[i], 0});
  for (int face = 0; face < box.faces; ++face) outline = cut(box, outline, face);
  outline = tidy(box, outline);
  if (outline.size() < 3) return {};

  ClippedPolygon<N> clipped{Clipped, {}, {}};
  bool entersBox = false;
  for (size_t i = 0; i < outline.size(); ++i) {
    clipped.points.push_back(outline[i].point);
    clipped.edges.push_back(outline[i].drawn);
    entersBox |= !(box.on(outline[i].point) & box.on(outline[(i + 1) % outline.size()].point));
  }
  if (!entersBox && !enclosesArea(box, clipped.points)) return {};
  return clipped;
}

}  // namespace kmatplot
