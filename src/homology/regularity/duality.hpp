#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "homology/resolutions/free_resolution.hpp"
#include "lozenge/algebras/homomorphism.hpp"

namespace lozenge::homology {

/// The minimal bimodule resolution of a connected graded algebra of global dimension d, and what its dual shows.
class FiniteResolution {
 public:
  /// Takes any resolution through G_(d+1), and cancels the generators that a minimal one lacks. It must end in one
  /// generator.
  FiniteResolution(FreeResolution& resolution, std::size_t global_dimension);

  /// Whether Ext(k, A) is k, in homological degree d.
  bool is_gorenstein();
  /// The Nakayama automorphism, if `is_gorenstein`.
  Homomorphism nakayama();
  /// The last generator as a monic element of the free algebra, if this is a Koszul complex and that is short enough.
  std::optional<Polynomial> superpotential(std::size_t most_terms);
  /// A basis of the relations, if they have one length.
  std::vector<Polynomial> relations() const { return in_words(2, in_words(1, {Polynomial(1)})); }

  const detail::NonzeroConditions& nonzero() const { return nonzero_; }

 private:
  using Level = std::vector<Generator>;

  void cancel_pairs(std::size_t n);
  void remove(std::size_t n, const std::vector<bool>& is_cancelled);
  /// Preimages in A|G_n of cycles in A|G_(n-1), each of the given degree. Nothing if one has none.
  std::optional<std::vector<ModuleElement>> preimages(std::size_t n, Degree degree,
                                                      const std::vector<ModuleElement>& cycles);
  bool is_invertible(const std::vector<ModuleElement>& map, std::size_t size);
  std::vector<Polynomial> in_words(std::size_t n, const std::vector<Polynomial>& below) const;
  Degree degree_of(const Generator& generator) const { return quotient_.algebra().degree(generator.word); }

  Quotient& quotient_;
  std::vector<Level> levels_;
  detail::NonzeroConditions nonzero_;
};

}  // namespace lozenge::homology
