// QSProjection2D and QSProjection3D.
#include "../wire.h"

namespace oracle {
namespace {

using D = double;

Pt2f withoutZ(Pt3f p) { return {p[X], p[Y]}; }
Pt3f withZ(Pt2f p, double z) { return {p[X], p[Y], z}; }

double alongAxis(const Matrix3& m, Axis axis, double value) {
  return m[axis][axis] * value + m[axis][2];
}

template <Axis axis>
void bindAxis(const std::string& letter) {
  operation("QSProjection2D.world2DToCanvas" + letter,
            [](Projection2D p, D x) { return alongAxis(p.T, axis, x); });
  operation("QSProjection2D.canvas" + letter + "ToWorld2D",
            [](Projection2D p, D x) -> std::optional<D> {
              if (const auto back = p.T.inverse()) return alongAxis(*back, axis, x);
              return {};
            });
}

void bind2D() {
  operation("QSProjection2D::QSProjection2D", [] {
    return std::tuple{Matrix3::identity(), Matrix3::identity(), Box<2>{{0, 0}, {1, 1}}};
  });
  operation("QSProjection2D.setClipRect", [](D x1, D y1, D x2, D y2) {
    const bool valid = !std::isunordered(x1, x2) && !std::isunordered(y1, y2);
    return provided(valid, Box<2>::between({x1, y1}, {x2, y2}));
  });
  operation("QSProjection2D.getClipRect", [](Box<2> box) { return box; });

  bindAxis<X>("X");
  bindAxis<Y>("Y");
  operation("QSProjection2D.world2DToCanvasZ", [](Projection2D, D z) { return z; });
  operation("QSProjection2D.canvasZToWorld2D", [](Projection2D, D z) { return z; });
  operation("QSProjection2D.world2DToCanvas", [](Projection2D p, Pt2f at) { return p.T.map(at); });
  operation("QSProjection2D.world2DToCanvas3",
            [](Projection2D p, Pt2f at) { return withZ(p.T.map(at), 0); });
  operation("QSProjection2D.world3DToCanvas",
            [](Projection2D p, Pt3f at) { return p.T.map(withoutZ(at)); });
  operation("QSProjection2D.world3DToCanvas3",
            [](Projection2D p, Pt3f at) { return withZ(p.T.map(withoutZ(at)), at[Z]); });
  operation("QSProjection2D.canvas3ToWorld3D", [](Projection2D p, Pt3f at) -> std::optional<Pt3f> {
    if (const auto back = p.T.inverse()) return withZ(back->map(withoutZ(at)), at[Z]);
    return {};
  });
  operation("QSProjection.middle", [](Projection2D p) { return p.T.map({0.5, 0.5}); });
  operation("QSProjection.furthest", [](Projection2D) {
    return bestCorner(cubeCorners(), [](Pt3f corner) { return corner[Z]; });
  });
}

auto state(const Camera& camera) { return std::tuple{camera, camera.P, camera.T()}; }

void bind3D() {
  operation("QSProjection3D::QSProjection3D", [] { return state(Camera{}); });
  operation("QSProjection3D.setProjection",
            [](Camera c, D l, D r, D b, D t, D n, D f, bool perspective) {
              const bool done = c.setProjection({l, r, b, t, n, f}, perspective);
              return provided(done, state(c));
            });
  operation("QSProjection3D.setViewport", [](Camera c, D x, D y, D w, D h, D n, D f) {
    const bool done = c.setViewport({x, y, w, h, n, f});
    return provided(done, state(c));
  });
  operation("QSProjection3D.setView",
            [](D azimuth, D elevation, D distance, bool perspective, Rectf canvas) {
              Camera c;
              const bool done = c.setView(azimuth, elevation, distance, perspective, canvas);
              return provided(done, c);
            });
  operation("QSProjection3D.fit", [](Camera c) {
    Matrix4 S{};
    const bool done = c.fit(S);
    return provided(done, std::tuple{S, state(c)});
  });
  operation("QSProjection3D.getProjection", [](Camera c) {
    return std::tuple{c.volume, c.perspective};
  });
  operation("QSProjection3D.getViewport", [](Camera c) { return c.viewport; });
  operation("QSProjection3D.eye", [](Camera c) { return c.eye(); });
  operation("QSProjection3D.dvector", [](Camera c) { return c.dvector(); });
  operation("QSProjection3D.lvector",
            [](Camera c, Light light) { return direction(c.M, unit(light.vector)); });
  operation("QSProjection3D.bmin", [](Camera c) { return cubeBounds(c.T())[0]; });
  operation("QSProjection3D.bmax", [](Camera c) { return cubeBounds(c.T())[1]; });

  operation("QSProjection3D.furthest", [](Camera c) { return c.furthest(); });
  operation("QSProjection3D.nearest", [](Camera c) { return c.extremeCorner(Z, -1); });
  operation("QSProjection3D.right", [](Camera c) { return c.extremeCorner(X, 1); });
  operation("QSProjection3D.left", [](Camera c) { return c.extremeCorner(X, -1); });
  operation("QSProjection3D.middle", [](Camera c) { return withoutZ(c.T().map({0.5, 0.5, 0.5})); });
  operation("QSProjection3D.world2DToCanvas",
            [](Camera c, Pt2f p) { return withoutZ(c.T().map(withZ(p, 0))); });
  operation("QSProjection3D.world2DToCanvas3",
            [](Camera c, Pt2f p) { return c.T().map(withZ(p, 0)); });
  operation("QSProjection3D.world3DToCanvas",
            [](Camera c, Pt3f p) { return withoutZ(c.T().map(p)); });
  operation("QSProjection3D.world3DToCanvas3", [](Camera c, Pt3f p) { return c.T().map(p); });
  operation("QSProjection3D.canvas3ToWorld3D", [](Camera c, Pt3f p) -> std::optional<Pt3f> {
    if (const auto back = c.T().inverse()) return back->map(p);
    return {};
  });
}

const Bindings bindings([] {
  bind2D();
  bind3D();
});

}  // namespace
}  // namespace oracle
