#include "bindings/qtValues.h"

namespace oracle {
namespace quaternions {

using T = QQuaternion;
using V = QVector3D;
using F = Scalar;

void bindMatrixArithmetic() {
  using M = QMatrix3x3;
  method<M>("plus", [](M a, M b) { return a + b; });
  method<M>("minus", [](M a, M b) { return a - b; });
  method<M>("negated", [](M a) { return -a; });
  method<M>("times", [](M a, M b) { return a * b; });
  method<M>("times", [](M a, F k) { return a * k; });
  method<M>("dividedBy", [](M a, F k) { return a / k; });
  method<M>("addAssign", [](M a, M b) { return a += b; });
  method<M>("subAssign", [](M a, M b) { return a -= b; });
  method<M>("mulAssign", [](M a, F k) { return a *= k; });
  method<M>("divAssign", [](M a, F k) { return a /= k; });
}

void bindByRelease() {
#if QT_SINCE(5, 5)
  bindDotProduct<T>();
  QUERY(conjugated);
  QUERY(inverted);
  QUERY(toEulerAngles);
  QUERY(toRotationMatrix);
  method<T>("getEulerAngles", [](T q) {
    F pitch, yaw, roll;
    q.getEulerAngles(&pitch, &yaw, &roll);
    return V(pitch, yaw, roll);
  });
  method<T>("getAxisAndAngle", [](T q) {
    F x, y, z, angle;
    q.getAxisAndAngle(&x, &y, &z, &angle);
    return std::tuple(V(x, y, z), angle);
  });
  method<T>("getAxes", [](T q) {
    V x, y, z;
    q.getAxes(&x, &y, &z);
    return std::tuple(x, y, z);
  });
  staticMethod<T>("fromEulerAngles", [](V angles) { return T::fromEulerAngles(angles); });
  staticMethod<T>("fromEulerAngles",
                  [](F pitch, F yaw, F roll) { return T::fromEulerAngles(pitch, yaw, roll); });
  staticMethod<T>("fromRotationMatrix", [](QMatrix3x3 m) { return T::fromRotationMatrix(m); });
  staticMethod<T>("fromAxes", [](V x, V y, V z) { return T::fromAxes(x, y, z); });
  staticMethod<T>("fromDirection",
                  [](V direction, V up) { return T::fromDirection(direction, up); });
  staticMethod<T>("rotationTo", [](V from, V to) { return T::rotationTo(from, to); });
#endif
#if !QT_SINCE(6, 0)
  QUERY(conjugate);
#endif
#if QT_SINCE(6, 11)
  using Three = std::tuple<F, F, F>;
  method<T>("eulerAngles", [](T q) {
    const auto angles = q.eulerAngles();
    return Three(angles.pitch, angles.yaw, angles.roll);
  });
  staticMethod<T>("fromEulerAngles", [](Three angles) {
    const auto [pitch, yaw, roll] = angles;
    return T::fromEulerAngles(T::EulerAngles<F>{pitch, yaw, roll});
  });
  method<T>("toAxes", [](T q) {
    const T::Axes axes = q.toAxes();
    return std::tuple(axes.x.toVector3D(), axes.y.toVector3D(), axes.z.toVector3D());
  });
  staticMethod<T>("fromAxes", [](std::tuple<V, V, V> axes) {
    const auto [x, y, z] = axes;
    const auto axis = T::Axis::fromVector3D;
    return T::fromAxes(T::Axes{axis(x), axis(y), axis(z)});
  });
#endif
}

const Bindings bindings([] {
  bindMatrixArithmetic();
  bindByRelease();
  bindValue<T>();
  bindLinear<T>();
  bindProduct<T>();
  bindNormed<T>();
  constructor<T, F, F, F, F>();
  constructor<T, F, V>();
  constructor<T, QVector4D>();
  QUERY(z);
  QUERY(scalar);
  QUERY(vector);
  QUERY(toVector4D);
  QUERY(isIdentity);
  CHANGE(setZ, F);
  CHANGE(setScalar, F);
  CHANGE(setVector, V);
  CHANGE(setVector, F, F, F);
  QUERY(rotatedVector, V);
  staticMethod<T>("fromAxisAndAngle",
                  [](V axis, F angle) { return T::fromAxisAndAngle(axis, angle); });
  staticMethod<T>("fromAxisAndAngle",
                  [](F x, F y, F z, F angle) { return T::fromAxisAndAngle(x, y, z, angle); });
  staticMethod<T>("slerp", [](T a, T b, F t) { return T::slerp(a, b, t); });
  staticMethod<T>("nlerp", [](T a, T b, F t) { return T::nlerp(a, b, t); });
});

}  // namespace quaternions
}  // namespace oracle
