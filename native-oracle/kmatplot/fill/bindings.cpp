// Colours, fills and gradients.
#include "../value/bindValue.h"
#include "text.h"

namespace oracle {
namespace {

Color color(int r, int g, int b, int a) {
  const auto low = [](int x) { return static_cast<unsigned char>(x); };
  return {low(r), low(g), low(b), low(a)};
}

void bindFills() {
  bindValue<Color>();
  operation("QSGColor::QSGColor", [] { return color(0, 0, 0, 255); });
  operation("QSGColor::QSGColor", [](int r, int g, int b) { return color(r, g, b, 255); });
  operation("QSGColor.set", [](Color, int r, int g, int b, int a) { return color(r, g, b, a); });

  bindValue<Fill>();
  operation("QSGFill::QSGFill", [] { return Fill{}; });
  operation("QSGFill::QSGFill", [](int style) { return Fill{style}; });
  operation("QSGFill::transparentFill", [] { return Fill{Transparent}; });

  bindValue<Gradient>();
  const std::string constructor = "QSGGradient::QSGGradient";
  operation(constructor, [](int type) { return Gradient::preset(type); });
  operation(constructor,
            [](Fill first, Fill last) { return Gradient::between(GTwoColors, first, last); });
  operation(constructor, [](Fill a, Fill b, Fill c, Fill d, Fill e) {
    return Gradient{GFiveColors, {a, b, c, d, e}};
  });
  operation("QSGGradient.fill", [](Gradient g, double level, Fill) { return g.at(level); });
  operation("QSGGradient.fill", [](Gradient g, int nr) { return g.fills.at(nr); });
  operation("QSGGradient.type", [](Gradient g) { return g.type; });
  operation("QSGGradient.isEqualTo", [](Gradient a, Gradient b) { return a == b; });

  operation("toQString", [](Color value) { return toText(value); });
  operation("toQString", [](Fill value) { return toText(value); });
  operation("toQString", [](Gradient value) { return toText(value); });
  define("toQSGColor", toColor);
  define("toQSGFill", toFill);
  define("toQSGGradient", toGradient);
}

const Bindings bindings(bindFills);

}  // namespace
}  // namespace oracle
