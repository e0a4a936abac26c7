// Colours, fills, gradients and lighting.
#pragma once

#include "interpolation.h"

namespace kmatplot {

using Color = std::array<unsigned char, 4>;

enum Style { Transparent = 0, Solid = 1 };

struct Fill {
  int style = Solid;
  Color color{255, 255, 255, 255};

  bool operator==(const Fill& other) const { return style == other.style && color == other.color; }
};

inline unsigned char nearestChannel(double x) { return x > 0 ? std::min(std::round(x), 255.0) : 0; }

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

inline Fill mix(Fill from, Fill to, double t) { return blend({from, to}, {{0, 1 - t}, {1, t}}); }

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
