#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <vector>

#include "homology/resolutions/free_resolution.hpp"
#include "linalg/kernels/dependencies.hpp"

namespace lozenge::homology {

/// The Koszul complex A|W_n|A of a quadratic algebra (Priddy 1970). It is a resolution just when the algebra is Koszul.
/// With V the span of the generators and R that of the relations, W_n is the intersection of all V^i|R|V^(n-2-i).
///
/// An element of W_n is stored through its differential, which gives its coordinates in V|W_(n-1) and in W_(n-1)|V. It
/// is written out in words only when `basis` asks, since it can have n! of them.
class KoszulComplex final : public FreeResolution {
 public:
  explicit KoszulComplex(Quotient& quotient);

  /// Whether the relations, once interreduced, are a Gröbner basis.
  bool is_pbw() const { return pbw_; }
  /// The leading words of the interreduced relations.
  std::vector<Word> leading_pairs() const;

  std::vector<Polynomial> basis(std::size_t n) override;
  /// The basis of W_n, for n > 1, from that of W_(n-1).
  std::vector<Polynomial> next_basis(std::size_t n, const std::vector<Polynomial>& below);
  /// If the relations as given are a Gröbner basis, this is the sum of c u|r|v over the steps that reduce the word to
  /// its normal form, where a step subtracts c u r v (Bergman 1978). Otherwise it gives nothing.
  std::optional<ModuleElement> conventional_lift(const Word& word) override;

 private:
  std::vector<Generator> find_generators(std::size_t n) override;

  /// The reduced echelon basis of W_n, with its differential in the same basis of W_(n-1).
  std::vector<Generator> echelon_level(std::size_t n);
  /// Completes differentials that have only their terms x|w|1 with the terms 1|w|y.
  void add_right_terms(std::size_t n, std::vector<Generator>& level) const;
  /// Orders a basis by the relations that the pairs of neighbouring letters in each leading word belong to.
  void sort_by_relations(std::vector<Generator>& level) const;
  /// Fills `relations_` and `in_relations_`.
  void choose_relations();

  std::deque<std::vector<Generator>> echelon_;  // the echelon basis of each W_n
  bool pbw_ = false;
  bool reduces_as_given_ = false;               // whether the relations are a Gröbner basis without interreduction
  std::vector<Polynomial> relations_;           // those that do not depend on earlier ones: the basis of W_2
  std::vector<linalg::ExactRow> in_relations_;  // each element of the echelon basis of W_2, in that basis
};

/// The number of words of three letters in which both pairs of neighbours are among `pairs`. For the leading words of
/// quadratic relations it is at least dim W_3, with equality just when they are a Gröbner basis.
std::size_t overlap_count(const std::vector<Word>& pairs);

}  // namespace lozenge::homology
