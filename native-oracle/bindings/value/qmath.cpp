// qmath.h and its neighbours, and the C library that this Qt runs on.
#include <qmath.h>
#include <qnumeric.h>

#include <cmath>

#include "bindings/release.h"
#include "oracle.h"

namespace oracle {
namespace maths {

#define UNARY(function) operation(#function + suffix, [](Real x) { return function(x); })

// The functions whose float overloads have names of their own.
template <class Real>
void bindOverloads(const std::string& suffix) {
  UNARY(qSqrt);
#if QT_SINCE(5, 1)
  UNARY(qDegreesToRadians);
  UNARY(qRadiansToDegrees);
#endif
  UNARY(qSin);
  UNARY(qCos);
  UNARY(qTan);
  UNARY(qAsin);
  UNARY(qAcos);
  UNARY(qAtan);
  operation("qAtan2" + suffix, [](Real y, Real x) { return qAtan2(y, x); });
  UNARY(qExp);
  UNARY(qLn);
  operation("qPow" + suffix, [](Real x, Real y) { return qPow(x, y); });
  operation("qRound64" + suffix, [](Real x) { return double(qRound64(x)); });
#if QT_SINCE(6, 1)
  const std::string hypot = "qHypot" + suffix;
  operation(hypot, [](Real a, Real b) { return qHypot(a, b); });
  operation(hypot, [](Real a, Real b, Real c) { return qHypot(a, b, c); });
  operation(hypot, [](Real a, Real b, Real c, Real d) { return qHypot(a, b, c, d); });
  operation(hypot, [](Real a, Real b, Real c, Real d, Real e) { return qHypot(a, b, c, d, e); });
#endif
}

void bindDoubles() {
  using Real = double;
  const std::string suffix;
  UNARY(qAbs);
  UNARY(qFabs);
  UNARY(exp);
  UNARY(log);
  UNARY(log2);
  UNARY(log10);
  operation("pow", [](Real x, Real y) { return pow(x, y); });
  operation("qQNaN", [] { return qQNaN(); });
  operation("qInf", [] { return qInf(); });
  UNARY(qFloor);
  UNARY(qCeil);
  UNARY(qIsNaN);
  UNARY(qIsInf);
  UNARY(qIsFinite);
  operation("qMin", [](Real a, Real b) -> Real { return qMin(a, b); });
  operation("qMax", [](Real a, Real b) -> Real { return qMax(a, b); });
  operation("qBound", [](Real min, Real x, Real max) -> Real { return qBound(min, x, max); });
}

void bindCLibrary() {
  using Real = float;
  const std::string suffix;
  UNARY(sinf);
  UNARY(cosf);
  UNARY(tanf);
  UNARY(asinf);
  UNARY(acosf);
  UNARY(atanf);
  UNARY(expf);
  UNARY(logf);
  UNARY(log2f);
  UNARY(log10f);
  operation("powf", [](Real x, Real y) { return powf(x, y); });
  operation("atan2f", [](Real y, Real x) { return atan2f(y, x); });
}

const Bindings bindings([] {
  bindOverloads<double>("");
  bindOverloads<float>("Float");
  bindDoubles();
  bindCLibrary();
});

}  // namespace maths
}  // namespace oracle
