#pragma once

#include <vector>

#include "rewriting/frames/frame.hpp"
#include "rewriting/frames/letter_action.hpp"

namespace lozenge::rewriting::one_sided {

/// Gaussian elimination on one differential of a frame. The images of the generators that cancel become divisors, whose
/// leading terms are the generators that they cancel, and the other images are divided by them.
template <class Scalars>
class FramePruning {
 public:
  using Element = typename Scalars::Element;
  using Vector = FrameVector<Element>;

  FramePruning(LetterAction<Scalars>& action, const std::vector<Fate>& fates_below, detail::NonzeroConditions& nonzero);

  /// Takes the images of one degree; the degrees must ascend. Gives what is left of the `kept` ones. The last term of
  /// each is no part of it, but is the factor by which it was multiplied.
  std::vector<Vector> reduce(const std::vector<const Vector*>& cancelling, const std::vector<const Vector*>& kept);

  /// Cancels the constants that are left in such results between generators of unequal degrees, as far as that is
  /// cheap. Gives their rows and columns, and empties those rows.
  ConstantBlock cancel_other_constants(std::vector<Vector>& images);

 private:
  ConstantBlock cheap_constants(const std::vector<Vector>& images) const;
  bool has_divisor(Place term) const {
    return term.generator < divisors_.size() && divisors_[term.generator].size() != 0;
  }
  Vector without_cancelling_terms(const Vector& image) const;
  std::vector<Vector> remainders(std::vector<Vector> vectors);
  void add_divisors(std::vector<Vector> vectors);

  LetterAction<Scalars>& action_;
  const std::vector<Fate>& fates_below_;
  detail::NonzeroConditions& nonzero_;
  std::vector<Vector> divisors_;  // by the generator that each cancels; the others are empty
};

extern template class FramePruning<detail::PrimeField>;
extern template class FramePruning<detail::ExactField>;
extern template class FramePruning<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
