// QSProjection's clipping.
#include "../wire.h"

namespace oracle {
namespace {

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
}

const Bindings bindings(bindClipping);

}  // namespace
}  // namespace oracle
