// Colours, fills and gradients.
#pragma once

#include "../coord/points.h"

namespace kmatplot {

using Color = std::array<unsigned char, 4>;

enum Style { Transparent = 0, Solid = 1 };

struct Fill {
  int style = Solid;
  Color color{255, 255, 255, 255};

  bool operator==(const Fill& other) const { return style == other.style && color == other.color; }
};

inline unsigned char nearestChannel(double x) { return x > 0 ? std::min(std::round(x), 255.0) : 0; }

inline Fill mix(Fill from, Fill to, double t) {
  Fill result = t > 1 - t ? to : from;
  for (int i = 0; i < 4; ++i)
    result.color[i] = nearestChannel((1 - t) * from.color[i] + t * to.color[i]);
  return result;
}

enum GradientType { GDefault, GGray, GStrange, GTwoColors, GFiveColors };

struct Gradient {
  int type;
  std::array<Fill, 5> fills;

  static Gradient between(int type, Fill first, Fill last) {
    Gradient result{type, {}};
    for (int i = 0; i < 5; ++i) result.fills[i] = mix(first, last, i / 4.0);
    return result;
  }

  static Gradient preset(int type) {
    const auto rgb = [](unsigned char r, unsigned char g, unsigned char b) {
      return Fill{Solid, {r, g, b, 255}};
    };
    const Fill blue = rgb(0, 0, 255), red = rgb(255, 0, 0);
    if (type == GGray) return between(type, rgb(0, 0, 0), rgb(255, 255, 255));
    if (type == GTwoColors) return between(type, blue, red);
    if (type == GStrange)
      return {type,
              {rgb(128, 0, 128), rgb(255, 128, 0), rgb(0, 128, 128), rgb(255, 128, 192),
               rgb(128, 255, 0)}};
    return {type, {blue, rgb(0, 255, 255), rgb(0, 255, 0), rgb(255, 255, 0), red}};
  }

  Fill at(double level) const {
    if (std::isnan(level)) return {Transparent};
    level = std::clamp(level, 0.0, 1.0);
    if (type == GTwoColors) return mix(fills[0], fills[4], level);
    const int below = std::min(static_cast<int>(4 * level), 3);
    return mix(fills[below], fills[below + 1], 4 * level - below);
  }

  bool operator==(const Gradient& other) const {
    return type == other.type && fills == other.fills;
  }
};

}  // namespace kmatplot
