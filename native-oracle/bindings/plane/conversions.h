// What a class of ints and its class of doubles do together, through C++'s implicit conversion.
#pragma once

#include "bindings/values.h"

namespace oracle {

template <class Whole, class Real>
void bindMixedEquality() {
  method<Whole>("equals", [](Whole a, Real b) { return a == b; });
  method<Whole>("notEquals", [](Whole a, Real b) { return a != b; });
}

template <class Left, class Right>
void bindSums() {
  method<Left>("plus", [](Left a, Right b) { return a + b; });
  method<Left>("minus", [](Left a, Right b) { return a - b; });
}

template <class Whole, class Real>
void bindFuzzy() {
#if QT_SINCE(6, 8)
  operation("qFuzzyCompare", [](Real a, Real b) { return qFuzzyCompare(a, b); });
  operation("qFuzzyCompare", [](Whole a, Real b) { return qFuzzyCompare(a, b); });
  operation("qFuzzyCompare", [](Real a, Whole b) { return qFuzzyCompare(a, b); });
  operation("qFuzzyIsNull", [](Real a) { return qFuzzyIsNull(a); });
#endif
}

// The conversion itself, also under its name of Qt 6.4, and the fuzzy functions.
template <class Whole, class Real>
void bindConversion() {
  constructor<Real, Whole>();
  method<Whole>("to" + Wire<Real>::name().substr(1), [](Whole a) { return Real(a); });
  bindFuzzy<Whole, Real>();
}

}  // namespace oracle
