// How much each vertex of a polygon counts at a point: linearly on an edge, and by mean value
// coordinates inside.
#pragma once

#include "../fill/fills.h"
#include "../geometry/geometry.h"

namespace kmatplot {

struct Share {
  size_t index;
  double weight;
};
using Shares = std::vector<Share>;

inline Shares meanValue(const Polygon& polygon, Pt3f normal, Pt3f p) {
  const size_t n = polygon.size();
  const auto spoke = [&](size_t i) {
    const Pt3f offset = polygon[i % n] - p;
    return offset - normal * dot(offset, normal);
  };
  const auto halfTangent = [&](size_t i) {
    const Pt3f a = safe(spoke(i)), b = safe(spoke(i + 1));
    const double sine = dot(cross(a, b), normal), cosine = dot(a, b), radii = length(a) * length(b);
    return cosine > 0 ? sine / (radii + cosine) : (radii - cosine) / sine;
  };
  Shares shares;
  double total = 0;
  for (size_t i = 0; i < n; ++i) {
    shares.push_back({i, (halfTangent(i + n - 1) + halfTangent(i)) / safeLength(spoke(i))});
    total += shares.back().weight;
  }
  for (Share& share : shares) share.weight /= std::isfinite(total) ? total : NAN;
  return shares;
}

// The nearest point of an edge, as a fraction of the way along it, and how far away that is.
struct Foot {
  double t, distance;

  Foot(Pt3f from, Pt3f to, Pt3f p) {
    const Pt3f edge = to - from;
    const double along = dot((p - from) * safeScale(magnitude(edge)), safe(edge));
    t = along > 0 ? std::min(along / dot(safe(edge), safe(edge)), 1.0) : 0;
    Pt3f miss = p - from - edge * t;
    for (Axis k : {X, Y, Z})
      if (std::fabs(miss[k]) <= 0x1p-44 * (std::fabs(from[k]) + std::fabs(edge[k] * t)))
        miss[k] = 0;
    distance = safeLength(miss);
  }
};

inline Shares vertexShares(Polygon polygon, Pt3f p) {
  for (size_t i = 0; i < polygon.size(); ++i)
    if (polygon[i] == p) return {{i, 1}};
  Shares onEdge{{0, 1}};
  if (hasGap(polygon)) return onEdge;

  const Pt3f normal = kmatplot::normal(polygon, true);
  const Magnitudes magnitudes(polygon);
  const double factor = std::max(safeScale(magnitudes.greatest), 0x1p-64);
  for (Pt3f& vertex : polygon) vertex = vertex * factor;
  p = p * factor;

  double nearest = INFINITY;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const size_t next = (i + 1) % polygon.size();
    Foot foot(polygon[i], polygon[next], p);
    Shares shares{{i, 1 - foot.t}, {next, foot.t}};
    if (foot.t > 1 - 0x1p-20) {
      foot = Foot(polygon[next], polygon[i], p);
      shares = {{i, foot.t}, {next, 1 - foot.t}};
    }
    if (foot.distance < nearest) {
      nearest = foot.distance;
      onEdge = shares;
    }
  }
  const double size = (magnitudes.mixed() ? magnitudes.least : magnitudes.greatest) * factor;
  if (nearest <= 0x1p-44 * size || length(normal) == 0) return onEdge;

  const Shares inside = meanValue(polygon, normal, p);
  for (const Share& share : inside)
    if (!std::isfinite(share.weight)) return onEdge;
  return inside;
}

// A weighted sum, held to the range of what went into it.
template <class ValueAt>
double held(const Shares& shares, ValueAt valueAt) {
  double sum = -0.0, low = INFINITY, high = -INFINITY;
  for (const Share& share : shares) {
    const double value = valueAt(share.index);
    sum += share.weight * value;
    low = std::min(low, value);
    high = std::max(high, value);
  }
  return sum < low ? low : sum > high ? high : sum;
}

inline Pt3f blend(const std::vector<Pt3f>& normals, const Shares& shares) {
  Pt3f result;
  for (Axis k : {X, Y, Z}) result[k] = held(shares, [&](size_t i) { return normals[i][k]; });
  return result;
}

inline Fill blend(const std::vector<Fill>& fills, const Shares& shares) {
  const auto lighter = [](Share a, Share b) { return a.weight < b.weight; };
  Fill result = fills[std::max_element(shares.begin(), shares.end(), lighter)->index];
  for (int k = 0; k < 4; ++k)
    result.color[k] = nearestChannel(held(shares, [&](size_t i) { return fills[i].color[k]; }));
  return result;
}

}  // namespace kmatplot
