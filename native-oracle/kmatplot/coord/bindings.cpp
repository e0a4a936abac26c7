// Points and rectangles.
#include "../value/bindValue.h"

namespace oracle {
namespace {

template <class T>
typename T::value_type coordinate(double x) {
  if constexpr (std::is_integral_v<typename T::value_type>)
    return toInt(x);
  else
    return x;
}

template <class T, class... Number>
void bindPoint() {
  const std::string name = Wire<T>::name();
  bindValue<T>();
  operation(name + "::" + name, [] { return T{}; });
  operation(name + "::" + name, [](Number... x) { return T{coordinate<T>(x)...}; });
  operation(name + ".set", [](T, Number... x) { return T{coordinate<T>(x)...}; });
  operation(name + ".plus", [](T a, T b) { return a + b; });
  operation(name + ".minus", [](T a, T b) { return a - b; });
  if constexpr (sizeof...(Number) == 2) {
    operation(name + "::" + name, [](QPoint p) {
      return T{coordinate<T>(p[X]), coordinate<T>(p[Y])};
    });
    operation(name + ".point", [](T p) { return QPoint{nearestInt(p[X]), nearestInt(p[Y])}; });
  }
}

void bindRect() {
  bindValue<Rectf>();
  const std::string constructor = "QSRectf::QSRectf";
  operation(constructor, [] { return Rectf{}; });
  operation(constructor, [](double x, double y, double w, double h) {
    return Rectf{{x, y}, {w, h}};
  });
  operation(constructor, [](Pt2f pos, Pt2f size) { return Rectf{pos, size}; });
  operation(constructor, [](QRect r) {
    return Rectf{{1.0 * r[0], 1.0 * r[1]}, {1.0 * r[2], 1.0 * r[3]}};
  });
  operation(constructor, [](Pt2f p2, Pt2f p1, bool norm) {
    return norm ? Rectf::spanning(p1, p2).normalized() : Rectf::spanning(p1, p2);
  });
  operation("QSRectf.p1", [](Rectf r) { return r.pos; });
  operation("QSRectf.p2", [](Rectf r) { return r.p2(); });
  operation("QSRectf.topLeft", [](Rectf r) { return r.topLeft(); });
  operation("QSRectf.bottomRight", [](Rectf r) { return r.bottomRight(); });
  operation("QSRectf.setP1", [](Rectf r, Pt2f p) { return Rectf::spanning(p, r.p2()); });
  operation("QSRectf.setP2", [](Rectf r, Pt2f p) { return Rectf::spanning(r.pos, p); });
  operation("QSRectf.setTopLeft",
            [](Rectf r, Pt2f p) { return Rectf::spanning(p, r.bottomRight()); });
  operation("QSRectf.setBottomRight",
            [](Rectf r, Pt2f p) { return Rectf::spanning(r.topLeft(), p); });
  operation("QSRectf.contains", [](Rectf r, Pt2f p) { return r.contains(p); });
  operation("QSRectf.normalize", [](Rectf r) { return r.normalized(); });
  operation("QSRectf.normalizeWidth", [](Rectf r) { return r.normalized(X); });
  operation("QSRectf.normalizeHeight", [](Rectf r) { return r.normalized(Y); });
  operation("QSRectf.unite", [](Rectf a, Rectf b) { return a.united(b); });
  operation("QSRectf.rect", [](Rectf r) {
    return QRect{nearestInt(r.pos[X]), nearestInt(r.pos[Y]), nearestInt(r.size[X]),
                 nearestInt(r.size[Y])};
  });
}

const Bindings bindings([] {
  operation("QSCoord::mmToPixels", [](double mm, double dpi) { return mm * dpi / 25.4; });
  operation("QSCoord::pixelsToMM", [](double pixels, double dpi) { return pixels * 25.4 / dpi; });
  operation("QSCoord::pointsToPixels", [](double points, double dpi) { return points * dpi / 72; });
  operation("QSCoord::pixelsToPoints", [](double pixels, double dpi) { return pixels * 72 / dpi; });
  bindPoint<Pt2f, double, double>();
  bindPoint<Pt3f, double, double, double>();
  bindPoint<Point<int, 2>, double, double>();
  bindPoint<Point<int, 3>, double, double, double>();
  bindRect();
});

}  // namespace
}  // namespace oracle
