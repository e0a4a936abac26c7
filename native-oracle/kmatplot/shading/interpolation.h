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
    const Pt3f a = spoke(i), b = spoke(i + 1);
    const double sine = dot(cross(a, b), normal), cosine = dot(a, b), radii = length(a) * length(b);
    return cosine > 0 ? sine / (radii + cosine) : (radii - cosine) / sine;
  };
  Shares shares;
  double total = 0;
  for (size_t i = 0; i < n; ++i) {
    shares.push_back({i, (halfTangent(i + n - 1) + halfTangent(i)) / length(spoke(i))});
    total += shares.back().weight;
  }
  for (Share& share : shares) share.weight /= total;
  return shares;
}

inline Shares vertexShares(Polygon polygon, Pt3f p) {
  for (size_t i = 0; i < polygon.size(); ++i)
    if (polygon[i] == p) return {{i, 1}};
  p = p * rescale(polygon);

  Shares onEdge{{0, 1}};
  double nearest = INFINITY;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const size_t next = (i + 1) % polygon.size();
    const Pt3f edge = polygon[next] - polygon[i], offset = p - polygon[i];
    const double along = dot(offset, edge) / dot(edge, edge);
    const double t = along > 0 ? std::min(along, 1.0) : 0;
    const double distance = length(offset - edge * t);
    if (distance < nearest) {
      nearest = distance;
      onEdge = {{i, 1 - t}, {next, t}};
    }
  }
  const Pt3f normal = unit(areaVector(polygon));
  if (nearest <= 0x1p-44 * magnitude(polygon) || length(normal) == 0) return onEdge;

  const Shares inside = meanValue(polygon, normal, p);
  for (const Share& share : inside)
    if (!std::isfinite(share.weight)) return onEdge;
  return inside;
}

inline Pt3f blend(const std::vector<Pt3f>& normals, const Shares& shares) {
  Pt3f sum{-0.0, -0.0, -0.0};
  for (const Share& share : shares) sum = sum + normals[share.index] * share.weight;
  return sum;
}

inline Fill blend(const std::vector<Fill>& fills, const Shares& shares) {
  const auto lighter = [](Share a, Share b) { return a.weight < b.weight; };
  Fill result = fills[std::max_element(shares.begin(), shares.end(), lighter)->index];
  for (int channel = 0; channel < 4; ++channel) {
    double sum = 0;
    for (const Share& share : shares) sum += share.weight * fills[share.index].color[channel];
    result.color[channel] = nearestChannel(sum);
  }
  return result;
}

}  // namespace kmatplot
