// The matrix statics of both projections.
#include "../wire.h"

namespace oracle {
namespace {

using D = double;

template <class M, class... Number>
void bindMatrix(const std::string& owner) {
  operation(owner + "::matrixI", [] { return M::identity(); });
  operation(owner + "::copy", [](M source) { return source; });
  operation(owner + "::multiply", [](M a, M b) { return a * b; });
  operation(owner + "::inv", [](M m) { return m.inverse(); });
  operation(owner + "::applyT",
            [](M m, Number... offset) { return M::translation({offset...}) * m; });
  operation(owner + "::applyS",
            [](M m, Number... factor) { return M::placement({factor...}, {}) * m; });
}

void bindMatrices() {
  bindMatrix<Matrix3, D, D>("QSProjection2D");
  operation("QSProjection2D::applyViewport", [](Matrix3 m, D x, D y, D w, D h) {
    return Matrix3::placement({w, -h}, {x, y + h}) * m;
  });
  operation("QSProjection2D.worldTransformation", [](Matrix3 m, Pt2f p) { return m.map(p); });

  bindMatrix<Matrix4, D, D, D>("QSProjection3D");
  operation("QSProjection3D::applyR", [](Matrix4 m, D y, D x, D z) {
    return (rotation(Z, z) * (rotation(X, x) * rotation(Y, y))) * m;
  });
  operation("QSProjection3D::ortho", [](D l, D r, D b, D t, D n, D f) {
    return projectionMatrix({l, r, b, t, n, f}, false);
  });
  operation("QSProjection3D::frustum", [](D l, D r, D b, D t, D n, D f) {
    return projectionMatrix({l, r, b, t, n, f}, true);
  });
  operation("QSProjection3D::applyViewport", [](Matrix4 m, D x, D y, D w, D h, D n, D f) {
    return viewportMatrix({x, y, w, h, n, f}) * m;
  });
  operation("QSProjection3D::worldTransformation", [](Matrix4 m, Pt3f p) { return m.map(p); });
}

const Bindings bindings(bindMatrices);

}  // namespace
}  // namespace oracle
