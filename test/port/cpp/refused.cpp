// What must be refused, beside one function that must not be.
#include <QPointF>
#include <cmath>
#include <map>

float fine(float x) { return x * 2; }
int next(int& n) { return n++; }
QPointF unordered(int n) { return QPointF(next(n), next(n)); }
double needsIt(int n) { return unordered(n).x(); }
long double extended(long double x) { return x * x; }
double hyperbolic(double x) { return std::tanh(x); }
int punned(float x) { return *reinterpret_cast<int*>(&x); }
int jumps(int n) { if (n) goto end; n++; end: return n; }
int looksUp(int n) { std::map<int, int> all; return all[n]; }
template <class T> T generic(T x) { return x; }
float both(const float& a, float& b) { b += 1; return a; }
float aliases(float x) { return both(x, x); }
float broken(float x) { return x + undeclared; }
