#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/actions/group_action.hpp"
#include "lozenge/actions/trace_series.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/representations/character_table.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

struct InvariantGenerators {
  /// By increasing degree. None is a polynomial in the others.
  std::vector<Polynomial> elements;
  /// Whether they are proved to generate the whole ring, and not only up to the degree asked for.
  bool generate_all = false;
};

/// The elements of a graded or filtered algebra that a group fixes, worked out as far as they are asked for. Copies are
/// cheap, share what has been computed, and may be used from any thread.
///
/// For a filtered algebra, degree d means F_d/F_(d-1). Bases and generators are true invariants, and what is said of
/// them below holds for their leading forms, in the associated graded algebra.
///
/// In characteristic p, traces are Brauer's. An element has one if its order is prime to p, and either divides q - 1,
/// over GF(q), or belongs to a rational class.
class InvariantRing {
 public:
  /// Throws `DomainError` unless every generator has a positive degree. If the algebra is not graded, the group must
  /// keep its filtration, and have an invertible order.
  explicit InvariantRing(const GroupAction& action);

  const GroupAction& action() const;

  Integer dimension(Degree degree) const;
  /// In normal form and monic; the leading word of each occurs in no other.
  std::vector<Polynomial> basis(Degree degree) const;
  InvariantGenerators generators(Degree up_to) const;

  /// The trace on one degree of the algebra, for each of `action().classes()`; nothing unless each has one.
  std::optional<ClassFunction> character(Degree degree) const;
  /// How often each row of a table of `action().group()` occurs in that.
  std::optional<std::vector<Integer>> multiplicities(Degree degree, const CharacterTable& table) const;

  /// The sum of the traces of an element times t^degree, where it is found to be a rational function.
  std::optional<TraceSeries> trace_series(const Permutation& element) const;
  /// The Hilbert series of the invariants, which is the mean of the trace series.
  std::optional<HilbertSeries> molien_series() const;
  /// What the series given so far take on trust; nothing if they are proved. All other results always are.
  std::optional<std::string> assumption() const;

  /// The polynomials in the parameters that the work so far has divided by.
  std::vector<Coefficient> nonzero() const;
  /// Both of those.
  Validity validity() const { return Validity{.nonzero = nonzero()}.assume(assumption()); }

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace lozenge
