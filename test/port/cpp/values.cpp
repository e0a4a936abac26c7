// Copies, references, pointers and lists.
#include <QList>
#include <QMatrix4x4>
#include <QPolygonF>
#include <QVector>
#include <QVector2D>
#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

struct Particle {
  QVector3D at;
  float mass = 1.5f;  // In grams.
  int age;
};

QVector3D copyThenChange(const QVector3D& a) { QVector3D b = a; b[0] += 0.1f; b *= 2; return a + b; }
QVector3D same(const QVector3D& a) { return a; }
void changesCopy(QVector3D v, QVector3D& out) { out += v; v.setX(1); out -= v; }
QVector3D aliased(QVector3D v) { changesCopy(v, v); return v; }
void split(QPointF p, double* x, float& y) { if (x) *x = p.x(); y += p.y(); }
QPointF throughBoxes(QPointF p, QVector2D v) {
  float y = 1;
  split(p, &p.ry(), y);
  split(p, nullptr, v[1]);
  return p + QPointF(y, v.y());
}
float laterChange(float x) { float& r = x; const float& c = x; x += 1; r *= 3; return c; }
QPointF viaReferences(QPointF p) { p.rx() += 1; p.ry()++; qreal& x = p.rx(); x *= 3; return p; }
QMatrix4x4 elements(QMatrix4x4 m, float x) { m(0, 3) = x; m(1, 1) *= x * 2; return m; }
double forgets(QMatrix4x4 m) { m.rotate(30, 0, 0, 1); float x = m(0, 0); return m.determinant() + x; }
QMatrix4x4 buffers(const QMatrix4x4& m) {
  float rows[16];
  m.copyDataTo(rows);
  rows[3] += m.constData()[1];
  QMatrix4x4 other(rows);
  float* data = other.data();
  data[5] = 2;
  return other;
}
void nudge(QPointF& p) { p += QPointF(1, 2); }
QPolygonF points(QPolygonF polygon, QPointF by) {
  polygon << by << 2 * by;
  polygon[0].setX(3);
  polygon[1] += by;
  polygon.last().rx() -= 1;
  nudge(polygon[0]);
  for (QPointF& p : polygon) p *= 0.5;
  QPointF& first = polygon.first();
  first = first + polygon.at(1);
  return polygon;
}
QPoint overloaded(QPoint p, QMargins m, float k) { p *= k; m /= 2; return p * k + p * 2 + 0.5 * p + QPoint(m.left(), m.top()); }
QVector3D operators(QMatrix4x4 m, QQuaternion q, QVector3D v) { return 2 * (q * v) + m.map(v) + (m * QVector4D(v, 1)).toVector3D(); }
bool inverse(const QMatrix4x4& m, QMatrix4x4* out) { bool ok; *out = m.inverted(&ok); return ok; }
Particle moved(Particle p, const QVector3D& by) { Particle old = p; p.at += by * p.mass; p.age++; old.at += p.at; return old; }
QList<Particle> spawned(const QVector3D& at, int n) {
  QList<Particle> all;
  Particle one{at};
  for (int i = 0; i < n % 5; i++) { one.at *= 2; all.append(one); }
  all << Particle{at, 2, 3};
  return all;
}
void aged(std::vector<Particle>& all) {
  for (auto& p : all) p.age++;
  for (Particle p : all) p.at.setX(0);
  if (all.size() > 1) { all[0] = all[1]; all[1].at.setY(5); std::swap(all.front(), all.back()); }
}
QVector<float> scaled(QVector<float> values, float k) {
  QVector<float> copy = values;
  for (float& x : values) x *= k;
  foreach (float x, copy) copy.append(x + 1);
  values += copy;
  values.resize(values.size() + 2);
  values.removeFirst();
  return values.mid(1);
}
float grid(int i) {
  float cells[2][3] = {{1, 2}, {4}};
  std::array<QVector2D, 2> pair{}, other = pair;
  other[1].setX(cells[i & 1][1]);
  int k = 0;
  cells[0][k++] += 0.1f;
  return pair[1].x() + other[1].x() + cells[0][0] + k;
}
float algorithms(std::vector<float> v) {
  if (v.empty()) return 0;
  std::sort(v.begin(), v.end());
  std::reverse(v.begin() + 1, v.end());
  const float top = *std::max_element(v.begin(), v.end());
  const auto low = std::count_if(v.begin(), v.end(), [top](float x) { return x < top / 2; });
  for (auto it = v.begin(); it != v.end();) {
    if (*it < -50) it = v.erase(it);
    else ++it;
  }
  return std::accumulate(v.begin(), v.end(), 0.0f) + std::accumulate(v.begin(), v.end(), 0.0) + low;
}
QVector<QPointF> byHeight(QVector<QPointF> all) {
  std::stable_sort(all.begin(), all.end(), [](const QPointF& a, const QPointF& b) { return a.y() < b.y(); });
  return all;
}
void fillIn(float* out, const float* in, int n) { for (int i = 0; i < n % 8; i++) *out++ = in[i] * 2; }
float lambdas(float x, QVector2D v) {
  float sum = 0;
  auto add = [&sum](float y) { sum += y; };
  auto frozen = [x, v](float k) { return x * k + v.x(); };
  x += 1;
  v.setX(3);
  add(frozen(0.1f));
  add(x);
  return sum + v.x();
}
