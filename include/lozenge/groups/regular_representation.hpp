#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/groups/finite_algebra.hpp"
#include "lozenge/groups/regular_matrix.hpp"

namespace lozenge {

/// A monoid or group acting on itself from the left: the matrix of g has a 1 at (i, j) where element i is g times
/// element j. Matrices are made when asked for, so a group costs only its Cayley graph.
class RegularRepresentation {
 public:
  using ToMatrix = std::function<RegularMatrix(const std::string&)>;
  using ToElement = std::function<std::string(const RegularMatrix&)>;

  explicit RegularRepresentation(const FiniteGroup& group);
  /// For a ring or field, the additive group is represented. Throws `DomainError`, with a witness, on anything less
  /// than a monoid.
  explicit RegularRepresentation(const FiniteAlgebra& algebra);

  const std::vector<std::string>& elements() const;
  std::size_t degree() const { return elements().size(); }
  std::size_t identity() const;
  /// The positions of elements that generate the monoid.
  const std::vector<std::size_t>& generators() const;
  /// Throws `DomainError` if no element has this name.
  std::size_t index_of(std::string_view element) const;

  RegularMatrix matrix(std::size_t index) const;
  RegularMatrix matrix(std::string_view element) const { return matrix(index_of(element)); }
  /// Throws `DomainError` if the matrix is no element's.
  const std::string& element(const RegularMatrix& matrix) const;
  const std::string& element(const Matrix& dense) const { return element(RegularMatrix(dense)); }

  /// The functions `matrix` and `element`, tabulated as maps.
  std::map<std::string, RegularMatrix> element_to_matrix() const;
  std::map<RegularMatrix, std::string> matrix_to_element() const;

  /// Whether V(e) = 1, V(g)V(h) = V(gh), and each matrix leads back to its element. By induction on the length of g,
  /// it is enough to try the generators for g.
  bool verify() const;
  /// Makes the checks of `verify()` on two functions of the caller's.
  bool verify(const ToMatrix& to_matrix, const ToElement& to_element) const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

}  // namespace lozenge
