#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "lozenge/representations/operations.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/modules/power_traces.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge {
namespace {

using representations::PowerKind;
using representations::RepresentationAccess;

/// A product of basis vectors, by their numbers in ascending order.
using BasisProduct = std::vector<std::uint16_t>;
using ProductSum = std::map<BasisProduct, Coefficient>;

/// The matrices that act on a symmetric or exterior power of a space.
class PowerOfSpace {
 public:
  PowerOfSpace(PowerKind kind, std::size_t dimension, std::size_t n) : kind_(kind), dimension_(dimension), n_(n) {
    representations::require_small_power(n);
    // The degree is the trace of the identity.
    representations::checked_degree(
        trace_on_power(kind, std::vector<Coefficient>(n, dimension)).rational().numerator());
    BasisProduct product;
    list_basis(product);
  }

  const std::vector<BasisProduct>& basis() const { return basis_; }

  /// A basis product goes to the product of those columns. Neighbours share the product of their first factors.
  Matrix operator()(const Matrix& matrix) const {
    Matrix result(basis_.size(), basis_.size());
    std::vector<ProductSum> partial(n_ + 1);
    partial.front().emplace(BasisProduct(), 1);
    for (std::size_t column = 0; column < basis_.size(); ++column) {
      const BasisProduct& product = basis_[column];
      std::size_t shared = 0;
      while (column > 0 && product[shared] == basis_[column - 1][shared]) ++shared;
      for (std::size_t k = shared; k < n_; ++k) partial[k + 1] = times_column(partial[k], matrix, product[k]);
      for (const auto& [term, value] : partial.back()) {
        result(std::lower_bound(basis_.begin(), basis_.end(), term) - basis_.begin(), column) = value;
      }
    }
    return result;
  }

 private:
  bool is_exterior() const { return kind_ == PowerKind::exterior; }

  void list_basis(BasisProduct& product) {
    if (product.size() == n_) return basis_.push_back(product);
    const std::size_t first = product.empty() ? 0 : product.back() + (is_exterior() ? 1 : 0);
    for (std::size_t i = first; i < dimension_; ++i) {
      product.push_back(static_cast<std::uint16_t>(i));
      list_basis(product);
      product.pop_back();
    }
  }

  ProductSum times_column(const ProductSum& sum, const Matrix& matrix, std::size_t column) const {
    ProductSum result;
    for (std::size_t row = 0; row < dimension_; ++row) {
      const Coefficient& entry = matrix(row, column);
      if (entry.is_zero()) continue;
      checkpoint();
      for (const auto& [term, value] : sum) {
        BasisProduct longer = term;
        const auto place = std::lower_bound(longer.begin(), longer.end(), row);
        if (is_exterior() && place != longer.end() && *place == row) continue;
        const bool changes_sign = is_exterior() && (longer.end() - place) % 2 == 1;
        longer.insert(place, static_cast<std::uint16_t>(row));
        result[longer].add_product(value, changes_sign ? -entry : entry);
      }
    }
    return result;
  }

  PowerKind kind_;
  std::size_t dimension_;
  std::size_t n_;
  std::vector<BasisProduct> basis_;
};

/// The minors of size d - n of a matrix of size d, from those of size n of its inverse transpose (Jacobi's identity).
/// Taking complements reverses the lexicographic order.
Matrix complementary_minors(const Matrix& minors, const std::vector<BasisProduct>& basis,
                            const Coefficient& determinant) {
  std::vector<int> signs;
  signs.reserve(basis.size());
  for (const BasisProduct& rows : basis)
    signs.push_back(std::accumulate(rows.begin(), rows.end(), 0) % 2 == 0 ? 1 : -1);
  const std::size_t last = basis.size() - 1;
  Matrix result(basis.size(), basis.size());
  for (std::size_t i = 0; i <= last; ++i) {
    checkpoint();
    for (std::size_t j = 0; j <= last; ++j)
      result(last - i, last - j) = minors(i, j) * determinant * (signs[i] * signs[j]);
  }
  return result;
}

Representation on_power(const Representation& representation, const PowerOfSpace& power) {
  std::vector<Matrix> matrices = representation.matrices();
  for (Matrix& matrix : matrices) matrix = power(matrix);
  return RepresentationAccess::sibling(representation, power.basis().size(), std::move(matrices));
}

ClassFunction character_of_power(PowerKind kind, const ClassFunction& character, std::size_t n,
                                 const ConjugacyClasses& classes) {
  representations::require_class_function(character, classes);
  representations::require_small_power(n);
  ClassFunction result(classes.size());
  std::vector<Coefficient> traces(n);
  for (std::size_t c = 0; c < classes.size(); ++c) {
    for (std::size_t k = 1; k <= n; ++k) traces[k - 1] = character[classes.power(c, static_cast<std::int64_t>(k))];
    result[c] = trace_on_power(kind, traces);
  }
  return result;
}

}  // namespace

void representations::require_small_power(std::size_t n) {
  if (n <= limits::representation_power) return;
  throw LimitError(fmt::format("the limit for a power of a representation is {}", limits::representation_power));
}

// Newton's identities: m h_m is the sum of p_k h_(m-k), and m e_m that of (-1)^(k-1) p_k e_(m-k).
Coefficient representations::trace_on_power(PowerKind kind, const std::vector<Coefficient>& traces) {
  std::vector<Coefficient> signed_traces = traces;
  for (std::size_t k = 2; kind == PowerKind::exterior && k <= traces.size(); k += 2) signed_traces[k - 1] *= -1;
  std::vector<Coefficient> found(traces.size() + 1);
  found.front() = 1;
  for (std::size_t m = 1; m < found.size(); ++m) {
    checkpoint();
    for (std::size_t k = 1; k <= m; ++k) found[m].add_product(signed_traces[k - 1], found[m - k]);
    found[m] /= m;
  }
  return found.back();
}

Representation symmetric_power(const Representation& representation, std::size_t n) {
  return on_power(representation, PowerOfSpace(PowerKind::symmetric, representation.degree(), n));
}

Representation exterior_power(const Representation& representation, std::size_t n) {
  const std::size_t degree = representation.degree();
  if (n > degree) throw DomainError("this exterior power is the zero representation, which has no matrices");
  const PowerOfSpace power(PowerKind::exterior, degree, std::min(n, degree - n));
  if (n <= degree - n) return on_power(representation, power);
  // Multiplying out would pass through the middle power, which may be far larger than the one wanted.
  std::vector<Matrix> matrices = on_power(representation.dual(), power).matrices();
  for (std::size_t s = 0; s < matrices.size(); ++s) {
    matrices[s] = complementary_minors(matrices[s], power.basis(), representation.matrices()[s].determinant());
  }
  return RepresentationAccess::sibling(representation, power.basis().size(), std::move(matrices));
}

ClassFunction symmetric_power(const ClassFunction& character, std::size_t n, const ConjugacyClasses& classes) {
  return character_of_power(PowerKind::symmetric, character, n, classes);
}

ClassFunction exterior_power(const ClassFunction& character, std::size_t n, const ConjugacyClasses& classes) {
  return character_of_power(PowerKind::exterior, character, n, classes);
}

}  // namespace lozenge
