// What every value type has.
#pragma once

#include "../wire.h"

namespace oracle {

template <class T>
void bindValue() {
  const std::string name = Wire<T>::name();
  operation(name + ".clone", [](T a) { return a; });
  operation(name + ".assign", [](T a, T b) { return a = b; });
  operation(name + ".equals", [](T a, T b) { return a == b; });
  operation(name + ".notEquals", [](T a, T b) { return !(a == b); });
}

}  // namespace oracle
