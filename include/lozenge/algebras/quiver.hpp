#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/algebras/monomial.hpp"

namespace lozenge {

/// A finite directed graph. Paths run left to right: `a*b` is a and then b. The idempotent of vertex v is `e_v`.
class Quiver {
 public:
  struct Arrow {
    std::string name;
    std::size_t source = 0;  ///< a position in `vertices()`
    std::size_t target = 0;

    friend bool operator==(const Arrow& a, const Arrow& b) = default;
  };

  /// The most vertices and arrows together. The rules of a path algebra grow as the square of their number.
  static constexpr std::size_t size_limit = 1000;

  /// Throws `DomainError` if there is no vertex, if a name is used twice, or if an arrow ends at no vertex.
  Quiver(std::vector<std::string> vertices, std::vector<Arrow> arrows);
  /// Reads `a: 1 -> 2, b: 2 -> 3`. The vertices are those that occur: in increasing order if all are numbers.
  static Quiver parse(std::string_view arrows);
  /// The same on the vertices listed, as in `1..4` or `u, v`.
  static Quiver parse(std::string_view vertices, std::string_view arrows);

  const std::vector<std::string>& vertices() const { return vertices_; }
  const std::vector<Arrow>& arrows() const { return arrows_; }
  /// The position in `vertices()` of the vertex with this name.
  std::optional<std::size_t> find_vertex(std::string_view name) const;
  /// The generators of the path algebra: the idempotents, and then the arrows.
  Alphabet alphabet() const;

  friend bool operator==(const Quiver& a, const Quiver& b) = default;

 private:
  std::vector<std::string> vertices_;
  std::vector<Arrow> arrows_;
};

/// The arrows, as elements of the path algebra.
std::vector<Monomial> arrows(const Quiver& quiver);
/// The idempotent of each vertex.
std::vector<Monomial> idempotents(const Quiver& quiver);

/// The arrows, to be unpacked: `const auto [a, b] = arrows<2>(quiver);`.
template <std::size_t N>
std::array<Monomial, N> arrows(const Quiver& quiver) {
  std::array<Monomial, N> result;
  std::ranges::copy(detail::exactly(N, arrows(quiver)), result.begin());
  return result;
}

/// The idempotents, to be unpacked.
template <std::size_t N>
std::array<Monomial, N> idempotents(const Quiver& quiver) {
  std::array<Monomial, N> result;
  std::ranges::copy(detail::exactly(N, idempotents(quiver)), result.begin());
  return result;
}

/// The vertices, and each arrow with its ends.
Report report(const Quiver& quiver);

}  // namespace lozenge
