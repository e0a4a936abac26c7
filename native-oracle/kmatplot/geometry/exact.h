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
    const uint64_t x = std::ldexp(std::fabs(std::frexp(a, &aExponent)), 53);
    const uint64_t y = std::ldexp(std::fabs(std::frexp(b, &bExponent)), 53);
    const int bit = aExponent + bExponent - 106 - 64 * leastStep;
    const int sign = (a < 0) == (b < 0) ? 1 : -1;
    for (int i : {0, 32})
      for (int j : {0, 32}) addAt(bit + i + j, sign, (x >> i & mask) * (y >> j & mask));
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
    const auto pair = [&](int i) { return uint64_t(limbs[i + 1]) << 32 | uint64_t(limbs[i]); };
    return {(negative ? -1 : 1) * rounded(pair(first + 2), pair(first)), leastStep + first / 2};
  }

 private:
  static constexpr int leastStep = -36;
  static constexpr uint64_t mask = 0xffffffff;
  using Limbs = std::array<int64_t, 140>;

  void addAt(int bit, int sign, uint64_t size) {
    for (int i = bit / 32; size > 0; ++i, size >>= 32) {
      const uint64_t shifted = (size & mask) << bit % 32;
      limbs_[i] += sign * int64_t(shifted & mask);
      limbs_[i + 1] += sign * int64_t(shifted >> 32);
    }
  }

  // high × 2^64 + low, rounded once. Of the bits that are shifted out, it only matters if one is set.
  static double rounded(uint64_t high, uint64_t low) {
    int shift = 0;
    for (; high > 0; ++shift, high >>= 1) low = high << 63 | low >> 1 | (low & 1);
    return std::ldexp(double(low), shift);
  }

  // Leaves 32 bits in each limb, and returns what is carried out of the last.
  static int64_t carry(Limbs& limbs) {
    int64_t carried = 0;
    for (int64_t& limb : limbs) {
      carried += limb;
      limb = carried & mask;
      carried >>= 32;
    }
    return carried;
  }

  Limbs limbs_{};
};

}  // namespace kmatplot
