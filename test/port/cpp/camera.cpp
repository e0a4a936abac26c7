#include <QVector3D>
#include <cmath>

double damped(float speed, int steps) {
  return speed * steps + steps / 4;
}

float opening(float cosine) { return std::acos(cosine); }

class Camera {
 public:
  void moveTo(const QVector3D& to) { eye = to; }
  void rise(float by) { eye += QVector3D(0, by, 0); }
  QVector3D position() const { return eye; }

 private:
  QVector3D eye;
};

// Refused, since it is called through a template, but a port by hand can still be checked.
template <class T> T twice(T x) { return x + x; }
float doubled(float x) { return twice(x) * 0.1f; }
