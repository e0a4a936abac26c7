// QSProjection's statics on angles, vectors and polygons.
#include "../wire.h"

namespace oracle {
namespace {

void bindGeometry() {
  operation("QSProjection::pi", [] { return pi; });
  operation("QSProjection::degToRad", [](double degrees) { return degrees * pi / 180; });
  operation("QSProjection::radToDeg", [](double radians) { return radians * 180 / pi; });
  operation("QSProjection.map", [](Pt3f p) { return Pt2f{p[X], p[Y]}; });
  operation("QSProjection.map", [](Pt2f p) { return Pt3f{p[X], p[Y], 0}; });
  define("QSProjection::dotProduct", dot);
  define("QSProjection::vectorProduct", cross);
  define("QSProjection::normalize", unit);
  define("QSProjection::normal", normal);
  operation("QSProjection::normal", [](Pt3f a, Pt3f b, Pt3f c, Pt3f d, bool unit) {
    return normal({a, b, c, d}, unit);
  });
  define("QSProjection::pointInPoly", pointInPoly);
  define("QSProjection::getPoly3Cube", boundingBox);
  operation("QSProjection::isBottom", [](Polygon2 p) { return winding(p) > 0; });
  operation("QSProjection::isBottom", [](Polygon p) { return winding(p) > 0; });
  operation("QSProjection::isBottom", [](Pt3f a, Pt3f b, Pt3f c) {
    return winding(Polygon{a, b, c}) > 0;
  });
  define("QSProjection::isFlat", isFlat);
  operation("QSProjection::isCorrect", [](Polygon p) { return !hasGap(p); });
  operation("QSProjection::isCorrect",
            [](std::vector<double> values) { return allFinite(values); });
  operation("QSProjection::triangulate1",
            [](int number, Polygon p) -> std::optional<std::tuple<Polygon, Flags>> {
              const int last = static_cast<int>(p.size()) - 3;
              if (number < 0 || number > last) return {};
              return std::tuple{fanTriangle(p, number), Flags{number == 0, true, number == last}};
            });
}

const Bindings bindings(bindGeometry);

}  // namespace
}  // namespace oracle
