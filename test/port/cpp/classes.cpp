// Classes, overloads and namespaces.
#include <QList>
#include <QRectF>
#include <QVector3D>

namespace shapes {

/** What every shape has. */
class Shape {
 public:
  enum Kind { Round, Square };
  explicit Shape(QPointF centre) : centre(centre) { made++; }
  virtual ~Shape() = default;
  virtual double area() const = 0;
  virtual QRectF bounds() const { return QRectF(centre, QSizeF()); }
  double doubled() const { return 2 * area(); }
  void moveTo(const QPointF& to) { last = centre; centre = to; steps += (to - last).manhattanLength(); }
  void goBack() { moveTo(last); }
  static int count() { return made; }

 protected:
  QPointF centre, last;
  float steps = 0;
  static int made;
};
int Shape::made = 0;

class Circle : public Shape {
 public:
  Circle() : Circle(QPointF(1, 1)) { radius += 1; }
  Circle(QPointF centre, float radius = 0.1f) : Shape(centre), radius(radius) {}
  double area() const override { return 3.14f * radius * radius; }
  QRectF bounds() const override { return Shape::bounds().adjusted(-radius, -radius, radius, radius); }
  Kind kind() const { return radius > 1 ? Round : Square; }

 private:
  float radius;
};

double total(const Circle& a) { const Shape& shape = a; return shape.doubled() + shape.bounds().width(); }

}  // namespace shapes

struct Span {
  float low, high;
  Span operator+(const Span& other) const { return {low + other.low, high + other.high}; }
  Span& operator*=(float k) { low *= k; high *= k; return *this; }
  friend bool operator==(const Span& a, const Span& b) { return a.low == b.low && a.high == b.high; }
};
Span grown(Span a, const Span& b) { a *= 2; return a == b ? a : a + b; }

float half(float x) { return x / 3; }
double half(double x) { return x / 3; }
int half(int x) { return x / 3; }
QVector3D half(const QVector3D& v, float by = 3) { return v / by; }
double halves(float x) { return half(x) + half(double(x)) + half(int(x)) + half(QVector3D(x, 0, 0)).x(); }

struct Holder {
  QVector3D value;
  QVector3D* watched = nullptr;
  void set(const QVector3D& to) { value = 2 * to; }
  void reset() { value = QVector3D(1, 2, 3); }
};
QVector3D seesReset() { Holder holder; const QVector3D& seen = holder.value; holder.reset(); return seen; }
void watch(Holder& holder, QVector3D* target) { holder.watched = target; }
QVector3D seesAssignment(QVector3D v) { Holder holder; watch(holder, &v); v = -v; return *holder.watched; }
QPointF* larger(QPointF* a, QPointF* b) { return a->x() > b->x() ? a : b; }
QPointF bumped(QPointF a, QPointF b) { const QPointF old = a; larger(&a, &b)->rx() += 1; return old - a; }

class Trail {
 public:
  Trail(const QVector3D& start) : head(start), unset() { points.append(start); }
  void add(QVector3D p) { head += p; points.append(head); if (points.size() > limit) points.removeFirst(); }
  void repeat() { add(head); }
  const QVector3D& tip() const { return head; }
  QList<QVector3D> all() const { return points; }
  Trail branched() const { Trail other = *this; other.add(head); return other; }
  static const int limit = 4;

 private:
  QVector3D head;
  QList<QVector3D> points;
  int unset;
};
