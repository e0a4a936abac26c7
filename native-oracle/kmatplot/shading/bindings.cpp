// QSProjection's light, and its interpolation.
#include "../wire.h"

namespace oracle {
namespace {

template <class T>
std::vector<T> interpolated(Polygon polygon, Polygon points, std::vector<T> values) {
  std::vector<T> result;
  for (const Pt3f& p : points) result.push_back(blend(values, vertexShares(polygon, p)));
  return result;
}

void bindShading() {
  define("QSProjection::clipVertexNormals", interpolated<Pt3f>);
  define("QSProjection::clipVertexColors", interpolated<Fill>);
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

const Bindings bindings(bindShading);

}  // namespace
}  // namespace oracle
