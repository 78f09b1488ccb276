#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// How far a list of Gröbner basis elements holds.
struct BasisSummary {
  std::size_t size = 0;
  /// Whether the list is the whole reduced basis.
  bool complete = false;
  /// If it is not, the degree up to which its overlaps are resolved.
  std::optional<Degree> degree{};
  /// Whether the list is exactly the part of the reduced basis up to that degree. If the relations are not homogeneous,
  /// an overlap of higher degree may still bring elements of lower degree.
  bool proved = false;
  /// What was divided by. Off the zeros of these, the basis specialises.
  std::vector<Coefficient> nonzero{};

  Validity validity() const;
};

struct GroebnerBasis : BasisSummary {
  /// Monic and reduced, by increasing leading word.
  std::vector<Polynomial> elements{};
};

/// The reduced two-sided Gröbner basis of the relations, up to `degree`. With no degree it may never return: give the
/// `RunScope` a limit. The algebra keeps what was found, also after `Stopped`, and a later call goes on from there.
GroebnerBasis groebner_basis(const Algebra& algebra, std::optional<Degree> degree = std::nullopt);
/// The same, without converting the elements.
BasisSummary groebner_summary(const Algebra& algebra, std::optional<Degree> degree = std::nullopt);
struct CompletionWatch {
  std::function<void()> after_batch{};
  /// Called once the degree that was asked for is done, before the look past it.
  std::function<void()> at_degree{};
};

/// The work behind those two: completes up to `degree`, and to the end if that is in sight.
void complete_up_to(const Algebra& algebra, std::optional<Degree> degree, const CompletionWatch& watch = {});

// What has been found so far. These do no more work, so they can follow a stop, or be called by a watch.

GroebnerBasis known_basis(const Algebra& algebra, std::optional<Degree> degree = std::nullopt);
BasisSummary known_summary(const Algebra& algebra, std::optional<Degree> degree = std::nullopt);
/// Visits the elements of `known_basis` one at a time, so that they are never all in memory.
void for_each_known_rule(const Algebra& algebra, std::optional<Degree> degree,
                         const std::function<void(Polynomial)>& visit);

/// The same algebra, ordered so that a word with any of `eliminated` exceeds every word with none. The elements of its
/// basis that are free of them generate the relations among the other generators.
Algebra with_elimination_order(const Algebra& algebra, const std::vector<Monomial>& eliminated);

/// Writes the state of the algebra's completion, finished or not. A kill or a full disk leaves the file as it was.
/// Throws `InputError` if the file holds anything but a saved basis.
void save_basis(const Algebra& algebra, const std::string& path);
/// Throws that error without saving, for a caller that would rather know before the work.
void check_basis_destination(const std::string& path);

/// Lets the algebra go on from a saved state. Throws `InputError` if the file is damaged or belongs to other relations.
void load_basis(const Algebra& algebra, const std::string& path);

Report report(const BasisSummary& summary);
Report report(const GroebnerBasis& basis);

}  // namespace lozenge
