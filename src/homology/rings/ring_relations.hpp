#pragma once

#include <vector>

#include "homology/rings/word_basis.hpp"

namespace lozenge::homology {

/// The generators of a ring as the letters of a presentation, with no relations yet.
class RingLetters {
 public:
  explicit RingLetters(const WordBasis& basis) : RingLetters(basis, basis.generators().size()) {}
  /// Only the first `count` generators.
  RingLetters(const WordBasis& basis, std::size_t count);

  const Presentation& presentation() const { return presentation_; }
  /// A word in the numbers of the generators. The empty word is the idempotent of `vertex`.
  Polynomial monomial(Word letters, std::size_t vertex, Coefficient coefficient) const;
  /// A combination of the words of the basis.
  Polynomial polynomial(const ExactRow& combination) const;

 private:
  const WordBasis& basis_;
  Presentation presentation_;
};

struct RingRelations {
  /// Those that say that the generators commute, up to Koszul's sign, if the ring is graded-commutative.
  std::vector<Polynomial> commutation;
  std::vector<Polynomial> others;
  /// False if a relation in the base could not be proved to be needed, or if the ring is filtered.
  bool are_minimal = true;
};

RingRelations minimal_relations(WordBasis& basis);

}  // namespace lozenge::homology
