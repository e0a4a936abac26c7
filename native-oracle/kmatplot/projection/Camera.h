// The state of a QSProjection3D.
#pragma once

#include "../matrix/camera.h"

namespace kmatplot {

inline Polygon cubeCorners() {
  Polygon corners;
  for (double z : {0, 1})
    for (double y : {0, 1})
      for (double x : {0, 1}) corners.push_back({x, y, z});
  return corners;
}

// Those in front of the eye or, if there are none, all.
inline Polygon seenCorners(const Matrix4& m) {
  Polygon seen;
  for (const Pt3f& corner : cubeCorners())
    if (m.affine(3, corner) > 0) seen.push_back(corner);
  return seen.empty() ? cubeCorners() : seen;
}

inline std::array<Pt3f, 2> cubeBounds(const Matrix4& m) {
  Polygon corners = seenCorners(m);
  for (Pt3f& corner : corners) corner = m.map(corner);
  return boundingBox(corners);
}

// The first of the corners with the highest score.
template <class Score>
Pt3f bestCorner(const Polygon& corners, Score score) {
  return *std::max_element(corners.begin(), corners.end(),
                           [&](Pt3f a, Pt3f b) { return score(a) < score(b); });
}

inline Pt3f direction(const Matrix4& m, Pt3f v) {
  return unit({m.linear(X, v), m.linear(Y, v), m.linear(Z, v)});
}

// Each setter answers false for arguments that it refuses.
struct Camera {
  Matrix4 M = Matrix4::identity();
  Volume volume{0, 1, 0, 1, -1, 0};
  bool perspective = false;
  Viewport viewport{0, 0, 1, 1, 0, 1};
  Matrix4 P = *projectionMatrix(volume, perspective);

  Matrix4 T() const {
    Viewport deep = viewport;
    if (deep[5] == deep[4]) deep[5] += 1;
    return viewportMatrix(deep) * (P * M);
  }

  bool setProjection(const Volume& newVolume, bool newPerspective) {
    const auto m = projectionMatrix(newVolume, newPerspective);
    if (m) *this = {M, newVolume, newPerspective, viewport, *m};
    return m.has_value();
  }

  bool setViewport(const Viewport& newViewport) {
    if (allFinite(newViewport)) viewport = newViewport;
    return allFinite(newViewport);
  }

  bool setView(double azimuth, double elevation, double distance, bool inPerspective,
               const Rectf& canvas) {
    const double w = canvas.size[X], h = canvas.size[Y];
    if (!allFinite(Pt3f{azimuth, elevation, distance}) || distance < 1 || w <= 0 || h <= 0)
      return false;
    const double radius = std::sqrt(0.75), near = distance - radius, far = distance + radius;
    const double half = inPerspective ? radius * std::sqrt(near / far) : radius;
    const double x = half * std::max(w / h, 1.0), y = half * std::max(h / w, 1.0);
    M = Matrix4::translation({0, 0, -distance}) *
        (rotation(X, elevation - 90) *
         (rotation(Z, -azimuth) * Matrix4::translation({-0.5, -0.5, -0.5})));
    return setViewport({canvas.pos[X], canvas.pos[Y], w, h, 0, 1}) &&
           setProjection({-x, x, -y, y, near, far}, inPerspective);
  }

  bool fit(Matrix4& S) {
    const Matrix4 toClip = P * M;
    for (const Pt3f& corner : cubeCorners())
      if (!(toClip.affine(3, corner) > 0)) return false;
    const auto [low, high] = cubeBounds(toClip);
    const double zoom = 2 / std::max(high[X] - low[X], high[Y] - low[Y]);
    if (!(zoom > 0 && std::isfinite(zoom))) return false;
    const Pt3f centre = (low + high) * 0.5;
    S = Matrix4::placement({zoom, zoom, 1}, {0 - zoom * centre[X], 0 - zoom * centre[Y], 0});
    P = S * P;
    for (Axis axis : {X, Y}) {
      double &from = volume[2 * axis], &to = volume[2 * axis + 1];
      const double half = (to - from) / 2, middle = (from + to) / 2 + centre[axis] * half;
      from = middle - half / zoom;
      to = middle + half / zoom;
    }
    return true;
  }

  Pt3f eye() const { return M.inverse() ? M.inverse()->map({}) : Pt3f{}; }
  Pt3f dvector() const { return M.inverse() ? direction(*M.inverse(), {0, 0, -1}) : Pt3f{}; }

  // Whether a corner lies within the triangle of its three neighbours on the canvas.
  bool isSurrounded(Pt3f c) const {
    Pt3f p = T().map(c);
    Pt3f ends[] = {T().map({1 - c[X], c[Y], c[Z]}), T().map({c[X], 1 - c[Y], c[Z]}),
                   T().map({c[X], c[Y], 1 - c[Z]})};
    int left = 0, right = 0;
    for (int k = 0; k < 3; k++) {
      Pt3f a = ends[k], b = ends[(k + 1) % 3];
      double turn = (a[X] - p[X]) * (b[Y] - p[Y]) - (a[Y] - p[Y]) * (b[X] - p[X]);
      left += turn > 0;
      right += turn < 0;
    }
    return left == 3 || right == 3;
  }

  Pt3f furthest() const {
    Pt3f first = extremeCorner(Z, 1);
    for (Pt3f corner : seenCorners(T()))
      if (T().map(corner)[Z] == T().map(first)[Z] && isSurrounded(corner)) return corner;
    return first;
  }

  Pt3f extremeCorner(Axis axis, int sign) const {
    return bestCorner(seenCorners(T()), [&](Pt3f corner) { return sign * T().map(corner)[axis]; });
  }
};

}  // namespace kmatplot
