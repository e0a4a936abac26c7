// The matrices of a view.
#pragma once

#include "matrices.h"

namespace kmatplot {

using Volume = std::array<double, 6>;    // l, r, b, t, n, f
using Viewport = std::array<double, 6>;  // x, y, w, h, n, f

inline std::optional<Matrix4> projectionMatrix(const Volume& volume, bool perspective) {
  const auto [l, r, b, t, n, f] = volume;
  const Pt3f size{r - l, t - b, f - n};
  const auto [w, h, d] = static_cast<std::array<double, 3>>(size);
  Matrix4 m = Matrix4::placement({2 / w, 2 / h, -2 / d},
                                 {0 - (r + l) / w, 0 - (t + b) / h, 0 - (f + n) / d});
  if (perspective) {
    if (!(n > 0 && f > 0)) return {};
    m[0] = {2 * n / w, 0, (r + l) / w, 0};
    m[1] = {0, 2 * n / h, (t + b) / h, 0};
    m[2] = {0, 0, -(f + n) / d, -2 * f * n / d};
    m[3] = {0, 0, -1, 0};
  }
  if (allFinite(size) && allFinite(m[0]) && allFinite(m[1]) && allFinite(m[2])) return m;
  return {};
}

inline Matrix4 viewportMatrix(const Viewport& viewport) {
  const auto [x, y, w, h, n, f] = viewport;
  return Matrix4::placement({w / 2, -h / 2, (f - n) / 2}, {x + w / 2, y + h / 2, (f + n) / 2});
}

}  // namespace kmatplot
