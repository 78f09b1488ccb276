#pragma once

#include <cstddef>
#include <optional>

#include "homology/complexes/quotient.hpp"
#include "lozenge/homology/resolution.hpp"
#include "lozenge/modules/module.hpp"

namespace lozenge::homology {

/// The largest degree of a generator of a free module, or of one of these elements of it; at least 0.
Degree top_degree_of(const FreeModule& free, const ModuleMatrix& elements);

/// What a theorem says about the generators of one term of a minimal resolution.
struct DegreeBound {
  /// No generator has a higher degree. If it is nothing, there is no generator.
  std::optional<Degree> top{};
  /// Set if that holds only for the generators up to this degree.
  std::optional<Degree> checked_degree{};
};

/// Bounds for a graded module over an algebra in which only the vertices have degree 0.
class DegreeBounds {
 public:
  DegreeBounds(Module module, std::optional<Degree> check_degree);

  /// For a module of finite dimension over an algebra that is Koszul as far as that was checked. The module is built
  /// from simple ones, so Tor_n(k, M) lies within the degrees of M, shifted by those of Tor_n(k, k).
  std::optional<DegreeBound> by_koszul_complex(std::size_t n);
  /// For finite Gröbner bases. The minimal resolution is a summand of that of Anick (1986), in which a generator of F_n
  /// is a leading term of the relations, followed by n - 1 proper parts of leading words of the algebra.
  std::optional<DegreeBound> by_anick_chains(std::size_t n);
  /// How far to seek generators that nothing bounds. It is never below the degree of a relation.
  Degree search_degree() const;
  /// What the bounds so far have divided by.
  const detail::NonzeroConditions& nonzero() const { return nonzero_; }

 private:
  bool finds_koszul_complex(std::size_t length);

  Module module_;
  Quotient quotient_;
  std::optional<Degree> check_degree_;
  std::optional<Resolution> koszul_;
  std::size_t koszul_length_ = 0;  // for which it was last sought
  detail::NonzeroConditions nonzero_;
};

}  // namespace lozenge::homology
