// Square matrices over column vectors.
#pragma once

#include <optional>

#include "geometry.h"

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

  // Gauss-Jordan with partial pivoting. Nothing if the determinant is lost in rounding.
  std::optional<Matrix> inverse() const {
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
    double condition = 0;
    for (size_t r = 0; r < N; ++r) {
      for (size_t c = 0; c < N; ++c) {
        condition += std::fabs((*this)[r][c] * right[c][r]);
        if (right[c][r] == 0) right[c][r] = 0;  // Not -0.
      }
    }
    if (condition < 0x1p46) return right;
    return {};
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
