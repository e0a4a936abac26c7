// The light, and shading by it.
#pragma once

#include "../fill/fills.h"
#include "../geometry/geometry.h"

namespace kmatplot {

struct Light {
  bool on = false;
  Pt3f vector{0, 0, 1};
  int ambient = 0, directed = 0;

  // False, with nothing changed, for parameters out of range.
  bool set(Pt3f towards, double ambientLevel, double directedLevel) {
    if (!(std::fabs(ambientLevel) <= 50 && std::fabs(directedLevel) <= 50) ||
        length(unit(towards)) == 0)
      return false;
    *this = {on, unit(towards), toInt(ambientLevel), toInt(directedLevel)};
    return true;
  }

  Fill shade(Fill fill, Pt3f normal, const std::vector<Pt2f>& canvas,
             const Fill* bottomFill) const {
    if (!on) return fill;
    double cosine = dot(unit(normal), vector);
    if (winding(canvas) > 0) {
      cosine = -cosine;
      if (bottomFill) fill = *bottomFill;
    }
    const double percent = ambient + 50 + (directed + 50) * std::max(cosine, 0.0);
    for (int i = 0; i < 3; ++i) fill.color[i] = nearestChannel(fill.color[i] * percent / 100);
    return fill;
  }
};

}  // namespace kmatplot
