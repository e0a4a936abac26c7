// Colours, fills and gradients as text.
#pragma once

#include <cstdio>
#include <map>
#include <optional>
#include <string>

#include "fills.h"

namespace kmatplot {

using Names = std::map<int, std::string>;

inline const Names styleNames{{0, "Transparent"}, {1, "Solid"},  {6, "Half"},
                              {9, "Horiz"},       {10, "Vert"},  {11, "Cross"},
                              {12, "BDiag"},      {13, "FDiag"}, {14, "DiagCross"}};
inline const Names gradientNames{
    {0, "GDefault"}, {1, "GGray"}, {2, "GStrange"}, {3, "GTwoColors"}, {4, "GFiveColors"}};

inline std::string toText(const Color& c) {
  char text[10];
  std::snprintf(text, sizeof text, "#%02x%02x%02x%02x", c[0], c[1], c[2], c[3]);
  return text;
}

inline std::string toText(const Fill& fill) {
  return styleNames.at(fill.style) + " " + toText(fill.color);
}

inline std::string toText(const Gradient& gradient) {
  std::string text = gradientNames.at(gradient.type);
  for (int i = 0; i < 5; ++i) text += (i == 0 ? ": " : ", ") + toText(gradient.fills[i]);
  return text;
}

// Takes a name and the separator after it off the front of `text`.
inline std::optional<int> takeName(std::string& text, const Names& names,
                                   const std::string& separator) {
  for (const auto& [value, name] : names) {
    if (text.rfind(name + separator, 0) != 0) continue;
    text.erase(0, name.size() + separator.size());
    return value;
  }
  return {};
}

inline std::optional<Color> toColor(std::string text) {
  if (text.size() == 7) text += "ff";
  if (text.size() != 9 || text[0] != '#' ||
      text.find_first_not_of("0123456789abcdefABCDEF", 1) != text.npos)
    return {};
  Color color;
  for (int i = 0; i < 4; ++i) color[i] = std::stoi(text.substr(1 + 2 * i, 2), nullptr, 16);
  return color;
}

inline std::optional<Fill> toFill(std::string text) {
  const auto style = takeName(text, styleNames, " ");
  const auto color = toColor(text);
  if (!style || !color) return {};
  return Fill{*style, *color};
}

inline std::optional<Gradient> toGradient(std::string text) {
  const auto type = takeName(text, gradientNames, ": ");
  if (!type) return {};
  Gradient gradient{*type, {}};
  for (int i = 0; i < 5; ++i) {
    const size_t end = text.find(", ");
    const auto fill = toFill(text.substr(0, end));
    if (!fill || (end == text.npos) != (i == 4)) return {};
    gradient.fills[i] = *fill;
    if (i < 4) text.erase(0, end + 2);
  }
  return gradient;
}

}  // namespace kmatplot
