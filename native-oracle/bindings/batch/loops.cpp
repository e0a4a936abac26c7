// Qt's own scalar code over packed points, as the benchmark's native peer.
#include "bindings/qtValues.h"

namespace oracle {
namespace loops {

template <class Arguments, class Body>
void bindLoop(const std::string& name, Body body) {
  registry().loops[name] = [body](Reader& in, const float* from, float* to, size_t count) {
    const Arguments arguments = read<Arguments>(in);
    for (size_t i = 0; i < count; ++i, from += 3, to += 3) {
      const QVector3D point(from[0], from[1], from[2]);
      const QVector3D result =
          std::apply([&](const auto&... rest) { return body(point, rest...); }, arguments);
      to[0] = result.x(), to[1] = result.y(), to[2] = result.z();
    }
  };
}

const Bindings bindings([] {
  using T = QVector3D;
#if QT_SINCE(5, 5)
  using View = std::tuple<QMatrix4x4, QMatrix4x4, QRect>;
#endif
  bindLoop<std::tuple<>>("normalized", [](T v) { return v.normalized(); });
  bindLoop<std::tuple<QMatrix4x4>>("map", [](T v, const QMatrix4x4& m) { return m.map(v); });
#if QT_SINCE(5, 5)
  bindLoop<View>("project", [](T v, const auto&... view) { return v.project(view...); });
  bindLoop<View>("unproject", [](T v, const auto&... view) { return v.unproject(view...); });
#endif
});

}  // namespace loops
}  // namespace oracle
