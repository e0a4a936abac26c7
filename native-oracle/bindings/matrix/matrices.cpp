#include "bindings/qtValues.h"

namespace oracle {
namespace matrices {

using Scalars = std::vector<Scalar>;

void applyCall(QMatrix4x4& m, const std::string& name, const Scalars& a) {
  const auto is = [&](const char* wanted, size_t count) {
    return name == wanted && a.size() == count;
  };
  const auto vector = [&](int i) { return QVector3D(a[i], a[i + 1], a[i + 2]); };
  if (is("values", 16))
    m = QMatrix4x4(a.data());
  else if (is("translate", 2))
    m.translate(a[0], a[1]);
  else if (is("translate", 3))
    m.translate(a[0], a[1], a[2]);
  else if (is("scale", 1))
    m.scale(a[0]);
  else if (is("scale", 2))
    m.scale(a[0], a[1]);
  else if (is("scale", 3))
    m.scale(a[0], a[1], a[2]);
  else if (is("rotate", 4))
    m.rotate(a[0], a[1], a[2], a[3]);
  else if (is("rotateQuaternion", 4))
    m.rotate(QQuaternion(a[0], a[1], a[2], a[3]));
  else if (is("ortho", 6))
    m.ortho(a[0], a[1], a[2], a[3], a[4], a[5]);
  else if (is("frustum", 6))
    m.frustum(a[0], a[1], a[2], a[3], a[4], a[5]);
#if QT_SINCE(5, 4)
  else if (is("viewport", 6))
    m.viewport(a[0], a[1], a[2], a[3], a[4], a[5]);
#endif
  else if (is("perspective", 4))
    m.perspective(a[0], a[1], a[2], a[3]);
  else if (is("lookAt", 9))
    m.lookAt(vector(0), vector(3), vector(6));
  else if (is("flipCoordinates", 0))
    m.flipCoordinates();
  else if (is("optimize", 0))
    m.optimize();
  else if (is("inverted", 0))
    m = m.inverted();
  else if (is("transposed", 0))
    m = m.transposed();
  else
    throw std::runtime_error("no matrix call " + name + " takes " + std::to_string(a.size()) +
                             " numbers");
}

// Qt 5 shows a matrix's flags only in its debug text.
std::string flagsOf(const QMatrix4x4& m) {
  const std::string text = debugText(m);
  const size_t start = text.find(':') + 1;
  return text.substr(start, text.find('\n') - start);
}

template <class T, int count>
void bindElements() {
  bindValue<T>();
  staticMethod<T>(Wire<T>::name(), [](Scalars rows) {
    rows.resize(count);
    return T(rows.data());
  });
  method<T>("at", [](const T& m, int row, int column) { return m(row, column); });
  method<T>("setAt", [](T m, int row, int column, Scalar value) {
    m(row, column) = value;
    return m;
  });
  method<T>("data", [](T m) { return Scalars(m.data(), m.data() + count); });
  method<T>("constData", [](const T& m) { return Scalars(m.constData(), m.constData() + count); });
  method<T>("copyDataTo", [](const T& m) {
    Scalars rows(count);
    m.copyDataTo(rows.data());
    return rows;
  });
  QUERY(isIdentity);
  QUERY(transposed);
  CHANGE(setToIdentity);
  CHANGE(fill, Scalar);
}

void bindMatrix() {
  using T = QMatrix4x4;
  using F = Scalar;
  bindElements<T, 16>();
  bindLinear<T>();
  bindProduct<T>();
  constructor<T, QMatrix3x3>();
  QUERY(row, int);
  QUERY(column, int);
  CHANGE(setRow, int, QVector4D);
  CHANGE(setColumn, int, QVector4D);
#if QT_SINCE(5, 5)
  QUERY(isAffine);
#endif
  QUERY(determinant);
  QUERY(inverted);
  QUERY(normalMatrix);
  CHANGE(translate, QVector3D);
  CHANGE(translate, F, F);
  CHANGE(translate, F, F, F);
  CHANGE(scale, QVector3D);
  CHANGE(scale, F);
  CHANGE(scale, F, F);
  CHANGE(scale, F, F, F);
  CHANGE(rotate, F, QVector3D);
  CHANGE(rotate, F, F, F);
  CHANGE(rotate, F, F, F, F);
  CHANGE(rotate, QQuaternion);
  CHANGE(flipCoordinates);
  CHANGE(ortho, F, F, F, F, F, F);
  CHANGE(ortho, QRect);
  CHANGE(ortho, QRectF);
  CHANGE(frustum, F, F, F, F, F, F);
  CHANGE(perspective, F, F, F, F);
  CHANGE(lookAt, QVector3D, QVector3D, QVector3D);
#if QT_SINCE(5, 4)
  CHANGE(viewport, F, F, F, F);
  CHANGE(viewport, F, F, F, F, F, F);
  CHANGE(viewport, QRectF);
#endif
  QUERY(map, QVector3D);
  QUERY(map, QVector4D);
  QUERY(map, QPoint);
  QUERY(map, QPointF);
  QUERY(mapVector, QVector3D);
  QUERY(mapRect, QRect);
  QUERY(mapRect, QRectF);
  method<T>("toGenericMatrix", [](const T& m) { return m.toGenericMatrix<3, 3>(); });
  method<T>("optimize", [](T m) {
    m.optimize();
    return flagsOf(m);
  });
  method<T>("invertible", [](const T& m) {
    bool invertible = false;
    static_cast<void>(m.inverted(&invertible));
    return invertible;
  });
  method<T>("flagsAfter", [](T m, std::string call, T other) {
    if (call == "times")
      m = m * other;
    else if (call == "mulAssign")
      m *= other;
    else if (call == "plus")
      m = m + other;
    else if (call == "minus")
      m = m - other;
    else if (call == "negated")
      m = -m;
    else if (call == "dividedBy")
      m = m / 1;
    else if (call == "fill")
      m.fill(0);
    else if (call == "setAt")
      m(0, 0) = 0;
    else if (call == "setRow")
      m.setRow(0, QVector4D());
    else if (call == "setColumn")
      m.setColumn(0, QVector4D());
    else if (call == "data")
      static_cast<void>(m.data());
    else if (call == "constData")
      static_cast<void>(m.constData());
    else if (call == "assign")
      m = other;
    else if (call == "setToIdentity")
      m.setToIdentity();
    else
      throw std::runtime_error("no call " + call);
    return flagsOf(m);
  });
}

template <class T>
void bindRowProduct() {
  method<T>("timesMatrix", [](T a, const QMatrix4x4& m) -> T { return a * m; });
}

const Bindings bindings([] {
  bindMatrix();
  bindElements<QMatrix3x3, 9>();
  bindRowProduct<QVector3D>();
  bindRowProduct<QVector4D>();
  bindRowProduct<QPoint>();
  bindRowProduct<QPointF>();
#if QT_SINCE(5, 5)
  using T = QVector3D;
  QUERY(project, QMatrix4x4, QMatrix4x4, QRect);
  QUERY(unproject, QMatrix4x4, QMatrix4x4, QRect);
#endif
});

}  // namespace matrices

QMatrix4x4 Wire<QMatrix4x4>::read(Reader& in) {
  QMatrix4x4 matrix;
  for (const auto& [name, numbers] :
       oracle::read<std::vector<std::tuple<std::string, std::vector<Scalar>>>>(in)) {
    matrices::applyCall(matrix, name, numbers);
  }
  return matrix;
}

}  // namespace oracle
