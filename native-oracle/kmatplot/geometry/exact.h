// Sums of products of doubles, with no rounding and no overflow.
#pragma once

#include <cstdint>

#include "../coord/points.h"

namespace kmatplot {

// The number digits × 2^(64 × steps).
struct Wide {
  double digits;
  int steps;

  // Divided by 2^(64 × less).
  double narrowed(int less) const {
    double x = digits;
    for (int i = steps; i > less; --i) x *= 0x1p64;
    for (int i = steps; i < less; ++i) x *= 0x1p-64;
    return x;
  }
};

// A fixed-point number in base 2^32, wide enough for any product.
class ExactSum {
 public:
  void add(double a, double b) {
    int aExponent, bExponent;
    const __int128 product = static_cast<__int128>(std::ldexp(std::frexp(a, &aExponent), 53)) *
                             static_cast<int64_t>(std::ldexp(std::frexp(b, &bExponent), 53));
    const int bit = aExponent + bExponent - 106 - 64 * leastStep;
    __int128 size = product < 0 ? -product : product;
    for (int i = bit / 32; size > 0; ++i, size >>= 32)
      limbs_[i] += (product < 0 ? -1 : 1) * ((size & 0xffffffff) << bit % 32);
  }

  // Cut to its leading 65 to 128 bits, and then rounded.
  Wide leading() const {
    Limbs limbs = limbs_;
    const bool negative = carry(limbs) < 0;
    if (negative) {
      for (size_t i = 0; i < limbs.size(); ++i) limbs[i] = -limbs_[i];
      carry(limbs);
    }
    int first = limbs.size() - 4;
    while (first > 0 && limbs[first + 3] == 0 && limbs[first + 2] == 0) first -= 2;
    unsigned __int128 size = 0;
    for (int i = 3; i >= 0; --i) size = size << 32 | limbs[first + i];
    return {(negative ? -1 : 1) * static_cast<double>(size), leastStep + first / 2};
  }

 private:
  static constexpr int leastStep = -36;
  using Limbs = std::array<__int128, 140>;

  // Leaves 32 bits in each limb, and returns what is carried out of the last.
  static __int128 carry(Limbs& limbs) {
    __int128 carried = 0;
    for (__int128& limb : limbs) {
      carried += limb;
      limb = carried & 0xffffffff;
      carried >>= 32;
    }
    return carried;
  }

  Limbs limbs_{};
};

}  // namespace kmatplot
