#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "text/names.hpp"

namespace lozenge::rewriting {
class Completion;
}

namespace lozenge::detail {

class Multiplier;

/// A reduced, monic Gröbner basis in the letters of the algebra's alphabet, or the part of it found so far.
struct KnownBasis {
  std::vector<Polynomial::Terms> rules;
  bool complete = false;
};

/// What the copies of an `Algebra` share.
class AlgebraState {
 public:
  static AlgebraState& of(const Algebra& algebra) { return *algebra.state_; }

  explicit AlgebraState(Presentation presentation);
  AlgebraState(const AlgebraState&) = delete;
  AlgebraState& operator=(const AlgebraState&) = delete;
  ~AlgebraState();

  const Presentation& presentation() const { return presentation_; }
  /// Each relation as lhs - rhs.
  const std::vector<Polynomial>& relations() const { return relations_; }
  bool is_graded() const { return graded_; }
  /// The generators, then the parameters, then the definitions.
  const Names& names() const { return names_; }

  /// The largest weight, in the order, of a word of at most this degree in the grading: a completion run that far
  /// knows all such words of a graded algebra. Nothing if a generator has degree 0.
  std::optional<Degree> weight_bound(Degree degree) const;

  /// Calls `use` on the algebra's one completion, holding its lock.
  void with_completion(const std::function<void(rewriting::Completion&)>& use);

  /// Completes up to a weight in the order, or to the end. The result may reach further.
  std::shared_ptr<const KnownBasis> basis(std::optional<Degree> weight);

  /// Calls `use`, holding the lock, on products that are right for words up to `weight` in the order. `use` returns
  /// their result; a zero is trusted even before the relations are complete.
  Polynomial with_multiplier(Degree weight, const std::function<Polynomial(Multiplier&)>& use);

 private:
  Presentation presentation_;
  std::vector<Polynomial> relations_;
  bool graded_ = true;
  Names names_;

  std::recursive_mutex mutex_;
  std::unique_ptr<rewriting::Completion> completion_;
  std::shared_ptr<const KnownBasis> basis_;
  Degree basis_weight_ = 0;
  std::shared_ptr<const KnownBasis> multiplier_basis_;
  std::unique_ptr<Multiplier> multiplier_;
};

}  // namespace lozenge::detail
