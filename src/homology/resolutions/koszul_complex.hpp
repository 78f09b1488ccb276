#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <vector>

#include "homology/resolutions/free_resolution.hpp"
#include "linalg/kernels/dependencies.hpp"

namespace lozenge::homology {

/// The Koszul complex A|W_n|A of a quadratic algebra. It is a resolution just when the algebra is Koszul.
///
/// W_n is held inside V|W_(n-1) and W_(n-1)|V, through its differential, and is never written out in words unless
/// `basis` asks: an element of W_n can have n! of them.
class KoszulComplex final : public FreeResolution {
 public:
  explicit KoszulComplex(Quotient& quotient);

  /// Whether the relations, once interreduced, are a Gröbner basis.
  bool is_pbw() const { return pbw_; }
  /// The leading words of the interreduced relations.
  std::vector<Word> leading_pairs() const;

  std::vector<Polynomial> basis(std::size_t n) override;
  /// The basis of W_n, from that of W_(n-1).
  std::vector<Polynomial> next_basis(std::size_t n, const std::vector<Polynomial>& below);
  /// The sum of c u|r|v over Bergman's reductions, where the relations as given are a Gröbner basis.
  std::optional<ModuleElement> conventional_lift(const Word& word) override;

 private:
  std::vector<Generator> find_generators(std::size_t n) override;

  /// The reduced echelon basis of W_n, with its differential in the same basis of W_(n-1).
  std::vector<Generator> echelon_level(std::size_t n);
  void add_right_terms(std::size_t n, std::vector<Generator>& level) const;
  void sort_by_relations(std::vector<Generator>& level) const;
  void choose_relations();

  std::deque<std::vector<Generator>> echelon_;
  bool pbw_ = false;
  bool reduces_as_given_ = false;
  std::vector<Polynomial> relations_;           // those that do not depend on earlier ones: the basis of W_2
  std::vector<linalg::ExactRow> in_relations_;  // each element of the echelon basis of W_2, in that basis
};

/// The number of words of three letters in which both pairs of neighbours are among `pairs`. For the leading words of
/// quadratic relations it is at least dim W_3, with equality just when they are a Gröbner basis.
std::size_t overlap_count(const std::vector<Word>& pairs);

}  // namespace lozenge::homology
