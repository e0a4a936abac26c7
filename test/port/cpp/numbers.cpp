// Every kind of number, and what C++ does between them.
#include <QtMath>
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#define TWICE(x) ((x) * 2)
typedef float Real;
enum Mode { Slow, Fast = 4, Fastest };
enum class Small : unsigned char { A = 200, B };
constexpr float gain = 0.3f;
static const int table[] = {3, 1, 4, 1, 5};

double floatProduct(float a, float b) { return a * b; }
float mixed(float a, double b, int n) { return a * 0.1f + b / 3 + n * a - TWICE(gain); }
Real stepped(Real x) { x++; --x; x *= 1.1; return x++ + 1; }
int dividing(int a, int b) { return a / b + a % b * -a; }
double minusZero(int a, int b) { return 1.0 / (a * b) + 1.0 / (a % 3) + 1.0 / -b; }
unsigned hashed(unsigned h, int c) { h = h * 16777619u ^ c; h += h << 7; return h >> 3 | ~h / 3; }
int narrow(signed char a, unsigned char b, short c, unsigned short d) {
  a += b; b -= c; c *= 3; d <<= 3; ++a; b--;
  return a + b + c + d;
}
unsigned throughNarrow(unsigned char c) { int x = (signed char)c; int y = (signed char)200; y++; return unsigned(x) / 2 + unsigned(y) / 4; }
int narrowMagnitude(bool least) { short x = least ? -32768 : -5; return qAbs(x); }
bool unsignedOrder(int a, unsigned b) { return a < b; }
int truths(bool a, bool b, float x) { a |= x > 1; return a + !b + (a == b) + bool(x) + (a != true); }
int truncated(double x, float y) { return int(x) + (short)y + qRound(y) + qFloor(x) + qCeil(y); }
uint64_t mixer(uint64_t x) { x ^= x >> 33; x *= 0xff51afd7ed558ccdULL; x ^= x >> 33; return x + 1; }
int64_t wide(int a, int b, int64_t c) { return int64_t(a) * b / 7 - c % 1000 + qMin<int64_t>(c, 5); }
float wideToFloat(int64_t x, uint64_t y) { return float(x) + y / 1000.0f; }
int wideToInt(qint64 x) { return x; }
qint64 rounded64(double x, float y) { return qRound64(x) + qRound64(y); }
size_t before(size_t i, size_t n) { return (i + n - 1) % n; }
unsigned timesSize(unsigned a, size_t n) { return a * n; }
double wrappedSize(size_t n) { return n - 1; }
int backwards(const std::vector<int>& v) {
  int sum = 0;
  for (size_t i = v.size() - 1; i < v.size(); --i) sum = sum / 2 + v[i] % 100;
  for (size_t i = 0; i < v.size(); i++) sum += i;
  return sum;
}
int chosen(Mode mode, Small small) {
  switch (mode) {
    case Slow: return table[int(small) % 5];
    case Fast:
    case Fastest: break;
  }
  return mode + sizeof(table) / sizeof(table[0]);
}
double overloads(float x) { return acos(x) + std::acos(x) + sqrt(x) + std::sqrt(x) + qSqrt(x) + qSin(x); }
double zoom(float x, int n) { return std::pow(x, n) + powf(x, 0.5f) + qPow(1.1, n) + std::exp(x) + qLn(x) + std::log10(x) + log2(x); }
double exact(double x, float y) {
  return std::floor(x) + std::round(y) + std::fmod(x, y) + std::fabs(y) + std::trunc(x) + std::rint(y) + std::copysign(y, x) + std::hypot(x, y);
}
float extremes(float a, float b, float c) { return std::min(a, b) + std::max({a, b, c}) + qBound(-1.0f, c, 1.0f) + std::clamp(a, 0.0f, 2.0f) + std::fmin(a, c); }
float least(float a, float b) { return std::min(a, b); }
float cLeast(float a, float b) { return std::fmin(a, b); }
double cGreatest(double a, double b) { return std::fmax(a, b); }
int intExtremes(int a, int b) { return std::min(a, b) + qMax(a, 3) / qBound(1, b, 9) + std::abs(a) + qAbs(b) + std::lround(a / 3.0); }
bool tests(double x) { return std::isnan(x) || std::isinf(x) || qFuzzyIsNull(float(x)) || x > std::numeric_limits<float>::max() || x == INFINITY; }
double fraction(double x) { double whole; double part = std::modf(x, &whole); return part * 2 + whole * M_PI; }
int loops(int n) {
  int total = 0, i = 0;
  do { if (i == 3) continue; total += i; } while (++i < n % 10);
  while (true) { if (total-- < 5) break; }
  for (int a = 0, b = 9; a < b; a++, b--) total += a * b;
  if (int rest = n % 4) total += rest;
  else if (n > 100) total = -total;
  return total;
}
int counter() { static int calls = 0; return ++calls; }
