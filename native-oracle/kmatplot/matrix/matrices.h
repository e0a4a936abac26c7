// Square matrices over column vectors.
#pragma once

#include <optional>

#include "../geometry/geometry.h"

namespace kmatplot {

template <size_t N>
struct Matrix : std::array<std::array<double, N>, N> {
  using P = Doubles<N - 1>;

  // Scales, and then moves.
  static Matrix placement(P factors, P offsets) {
    Matrix m{};
    for (size_t i = 0; i < N - 1; ++i) {
      m[i][i] = factors[i];
      m[i][N - 1] = offsets[i];
    }
    m[N - 1][N - 1] = 1;
    return m;
  }

  static Matrix translation(P offsets) {
    P ones;
    ones.fill(1);
    return placement(ones, offsets);
  }

  static Matrix identity() { return translation({}); }

  friend Matrix operator*(const Matrix& a, const Matrix& b) {
    Matrix m{};
    for (size_t r = 0; r < N; ++r)
      for (size_t c = 0; c < N; ++c)
        for (size_t k = 0; k < N; ++k) m[r][c] += a[r][k] * b[k][c];
    return m;
  }

  // One row applied to a direction, and to a point.
  double linear(size_t r, P p) const {
    double sum = (*this)[r][0] * p[0];
    for (size_t c = 1; c < N - 1; ++c) sum += (*this)[r][c] * p[c];
    return sum;
  }
  double affine(size_t r, P p) const { return linear(r, p) + (*this)[r][N - 1]; }

  P map(P p) const {
    P result;
    for (size_t r = 0; r < N - 1; ++r) result[r] = affine(r, p) / affine(N - 1, p);
    return result;
  }

  // Each row divided by its largest magnitude, transposed.
  Matrix balanced() const {
    Matrix m;
    for (size_t r = 0; r < N; ++r) {
      double largest = 0;
      for (double x : (*this)[r]) largest = std::max(largest, std::fabs(x));
      for (size_t c = 0; c < N; ++c) m[c][r] = (*this)[r][c] / largest;
    }
    return m;
  }

  // The determinant of the rows from `r` down and the unused columns, or the sum of its terms'
  // sizes.
  double expansion(bool sizes, size_t r = 0, unsigned used = 0) const {
    if (r == N) return 1;
    double sum = 0, sign = 1;
    for (size_t c = 0; c < N; ++c) {
      if (used >> c & 1) continue;
      sum += (sizes ? std::fabs((*this)[r][c]) : sign * (*this)[r][c]) *
             expansion(sizes, r + 1, used | 1u << c);
      sign = -sign;
    }
    return sum;
  }

  // Gauss-Jordan with partial pivoting. Nothing if the determinant is lost in rounding.
  std::optional<Matrix> inverse() const {
    const Matrix even = balanced().balanced();
    if (!(std::fabs(even.expansion(false)) > 0x1p-46 * even.expansion(true))) return {};
    Matrix left = *this, right = identity();
    for (size_t c = 0; c < N; ++c) {
      size_t best = c;
      for (size_t r = c + 1; r < N; ++r)
        if (std::fabs(left[r][c]) > std::fabs(left[best][c])) best = r;
      std::swap(left[c], left[best]);
      std::swap(right[c], right[best]);
      const double pivot = left[c][c];
      for (Matrix* m : {&left, &right})
        for (double& x : (*m)[c]) x /= pivot;
      for (size_t r = 0; r < N; ++r) {
        if (r == c) continue;
        const double factor = left[r][c];
        for (Matrix* m : {&left, &right})
          for (size_t k = 0; k < N; ++k) (*m)[r][k] -= factor * (*m)[c][k];
      }
    }
    for (auto& row : right) {
      if (!allFinite(row)) return {};
      for (double& x : row)
        if (x == 0) x = 0;  // Not -0.
    }
    return right;
  }
};

using Matrix3 = Matrix<3>;
using Matrix4 = Matrix<4>;

// A right-handed turn. The sine and cosine are Taylor's series, because the C library's differ from
// a JavaScript engine's in the last bit.
inline Matrix4 rotation(Axis axis, double degrees) {
  const double turn = std::fmod(degrees, 360), quadrant = std::floor(turn / 90 + 0.5);
  const double x = (turn - 90 * quadrant) * pi / 180;
  double sine = 1, cosine = 1;
  for (int n = 18; n > 0; n -= 2) {
    sine = 1 - x * x / (n * (n + 1)) * sine;
    cosine = 1 - x * x / (n * (n - 1)) * cosine;
  }
  sine *= x;
  for (int left = toInt(quadrant) & 3; left > 0; --left) {
    std::swap(sine, cosine);
    cosine = -cosine;
  }
  const int u = (axis + 1) % 3, v = (axis + 2) % 3;
  Matrix4 m = Matrix4::identity();
  m[u][u] = m[v][v] = cosine;
  m[u][v] = -sine;
  m[v][u] = sine;
  return m;
}

}  // namespace kmatplot
