#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <tuple>
#include <vector>

#include "algebras/quotient/path_ends.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "scalars/rings/specialization.hpp"
#include "text/reading/names.hpp"

namespace lozenge::rewriting {
class Completion;
namespace one_sided {
struct SolvableForm;
}
}  // namespace lozenge::rewriting

namespace lozenge::detail {

class Multiplier;

/// A reduced, monic Gröbner basis in the letters of the algebra's alphabet, or the part of it found so far. With a
/// quiver it has the structural rules too, and the empty word is normal though it belongs to no element.
struct KnownBasis {
  std::vector<Polynomial::Terms> rules;
  bool complete = false;
};

/// Bounds on the words in a computation.
struct Extent {
  Degree weight = 0;  ///< in the order
  Degree degree = 0;  ///< in the grading

  Extent either(Extent other) const;
  Extent times(Extent other) const;
  Extent power(std::int64_t exponent) const;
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
  const GroundField& field() const { return field_; }
  /// Each relation as lhs - rhs.
  const std::vector<Polynomial>& relations() const { return relations_; }
  /// The same, for a `rewriting::Completion`.
  std::vector<Polynomial::Terms> relation_terms() const;
  /// What a completion has to work on: `relation_terms`, and then the `absorbing_rules` if one has a vertex term.
  std::vector<Polynomial::Terms> working_relations() const;
  /// A completion of the relations that has done no work yet.
  rewriting::Completion fresh_completion() const;
  const PathEnds& ends() const { return ends_; }
  /// In the grading.
  Degree degree(WordView word) const;
  bool is_graded() const { return graded_; }
  /// The generators, then the parameters, then the definitions.
  const Names& names() const { return names_; }

  /// The largest weight, in the order, of a word of at most this degree in the grading: a completion run that far
  /// knows all such words of a graded algebra. Nothing if a generator other than an idempotent has degree 0.
  std::optional<Degree> weight_bound(Degree degree) const;

  /// Calls `use` on the algebra's one completion, holding its lock.
  void with_completion(const std::function<void(rewriting::Completion&)>& use);

  /// Completes up to a weight in the order, or to the end. The result may reach further.
  std::shared_ptr<const KnownBasis> basis(std::optional<Degree> weight);

  /// Completes a graded algebra until all words up to a degree in the grading are known, in which generators may have
  /// degree 0. The result may reach further.
  std::shared_ptr<const KnownBasis> basis_to_degree(Degree degree);
  /// The highest degree that this has reached with generators of degree 0, or -1. Call it within `with_completion`.
  Degree completed_degree() const { return completed_degree_; }

  /// The algebra as a quotient of a G-algebra, or null if it is not known to be one. `find` is called only once.
  template <class Find>
  std::shared_ptr<const rewriting::one_sided::SolvableForm> solvable_form(const Find& find) {
    const std::lock_guard lock(mutex_);
    if (!solvable_form_) solvable_form_ = find();
    return *solvable_form_;
  }

  /// The least extent that holds every word of `element`.
  Extent extent(const Polynomial& element) const;

  /// The normal form that `compute` finds with products that are right within `extent`. It may be called several times,
  /// on more and more rules: a zero is right before they are complete. With a quiver, 1 is written out in the result.
  Polynomial normal_form(Extent extent, const std::function<Polynomial(Multiplier&)>& compute);

 private:
  rewriting::Completion& completion();
  std::shared_ptr<const KnownBasis> current_basis();
  Multiplier& current_multiplier();
  Polynomial with_unit_written_out(const std::function<Polynomial(Multiplier&)>& compute);
  Polynomial normal_form_without_grading(Degree weight, const std::function<Polynomial(Multiplier&)>& compute);

  Presentation presentation_;
  PathEnds ends_;
  GroundField field_;
  std::vector<Polynomial> relations_;
  bool graded_ = true;
  Names names_;

  std::recursive_mutex mutex_;
  std::unique_ptr<rewriting::Completion> completion_;
  std::shared_ptr<const KnownBasis> basis_;
  std::tuple<std::uint64_t, std::size_t, Degree> basis_stamp_;  // of the completion when `basis_` was taken
  std::unique_ptr<Multiplier> multiplier_;
  Degree completed_degree_ = -1;
  std::optional<std::shared_ptr<const rewriting::one_sided::SolvableForm>> solvable_form_;
};

}  // namespace lozenge::detail
