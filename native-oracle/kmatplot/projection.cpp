// The members of the base class, QSProjection.
#include "wire.h"

namespace oracle {
namespace {

using Flags = std::vector<bool>;
using Polygon2 = std::vector<Pt2f>;

template <size_t N>
auto clippedLine(const Box<N>& box, Doubles<N> a, Doubles<N> b) {
  const ClipResult result = clipLine(box, a, b);
  return std::tuple{result, a, b};
}

template <size_t N>
auto shortForm(const ClippedPolygon<N>& clipped) {
  return std::tuple{clipped.result, clipped.points, clipped.edges};
}

// The result, and outputs that began as -1 and two empty arrays.
template <size_t N>
auto longForm(ClippedPolygon<N> clipped, int room) {
  if (clipped.result != Clipped) clipped = {clipped.result, {}, {}};
  const int count = clipped.result == Clipped ? clipped.points.size() : -1;
  return provided(count <= room, std::tuple{clipped.result, count, clipped.points, clipped.edges});
}

template <class T>
std::vector<T> interpolated(Polygon polygon, Polygon points, std::vector<T> values) {
  std::vector<T> result;
  for (const Pt3f& p : points) result.push_back(blend(values, vertexShares(polygon, p)));
  return result;
}

void bindClipping() {
  operation("QSProjection.clipPoint2",
            [](Box<2> box, Pt2f p) { return box.contains(p) ? Accepted : Rejected; });
  operation("QSProjection.clipPoint3",
            [](Pt3f p) { return unitCube.contains(p) ? Accepted : Rejected; });
  operation("QSProjection.clipLine2",
            [](Box<2> box, Pt2f a, Pt2f b) { return clippedLine(box, a, b); });
  operation("QSProjection.clipLine3", [](Pt3f a, Pt3f b) { return clippedLine(unitCube, a, b); });
  operation("QSProjection::clipLine", [](Pt2f a, Pt2f b, Pt2f pos, Pt2f area) {
    const Pt2f far = pos + area;
    if (std::isnan(far[X]) || std::isnan(far[Y])) return std::tuple{Rejected, a, b};
    return clippedLine(Box<2>::between(pos, far), a, b);
  });
  operation("QSProjection.clipPoly2",
            [](Box<2> box, Polygon2 p, Flags e) { return shortForm(clipPoly(box, p, e)); });
  operation("QSProjection.clipPoly3",
            [](Polygon p, Flags e) { return shortForm(clipPoly(unitCube, p, e)); });
  operation("QSProjection.clipPoly2", [](Box<2> box, Polygon2 p, Flags e, int room) {
    return longForm(clipPoly(box, p, e), room);
  });
  operation("QSProjection.clipPoly3",
            [](Polygon p, Flags e, int room) { return longForm(clipPoly(unitCube, p, e), room); });
  define("QSProjection::clipVertexNormals", interpolated<Pt3f>);
  define("QSProjection::clipVertexColors", interpolated<Fill>);
}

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

void bindLight() {
  operation("QSProjection::QSProjection", [] { return Light{}; });
  operation("QSProjection.setLight", [](Light light, bool on) { return light.on = on, light; });
  operation("QSProjection.setLightParameters",
            [](Light light, Pt3f vector, double ambient, double directed) {
              const bool done = light.set(vector, ambient, directed);
              return std::tuple{done, light};
            });
  operation("QSProjection.light", [](Light light) { return light.on; });
  operation("QSProjection.lightVector", [](Light light) { return light.vector; });
  operation("QSProjection.ambientLight", [](Light light) { return light.ambient; });
  operation("QSProjection.directedLight", [](Light light) { return light.directed; });
  operation("QSProjection.shade",
            [](Light light, Fill fill, Pt3f normal, Polygon2 canvas, std::vector<Fill> bottom) {
              return light.shade(fill, normal, canvas, bottom.empty() ? nullptr : &bottom[0]);
            });
}

const Bindings bindings([] {
  bindClipping();
  bindGeometry();
  bindLight();
});

}  // namespace
}  // namespace oracle
