#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "lozenge/groups/finite_group.hpp"
#include "lozenge/groups/group_presentation.hpp"
#include "lozenge/support/truth.hpp"

namespace lozenge {

/// The group that a presentation defines. No method decides its questions in general, so coset enumeration,
/// Knuth-Bendix completion and the search for subgroups of low index take turns until one has a proof, or all give up.
/// Copies share what has been found.
class PresentedGroup {
 public:
  /// `max_cosets` is as for `enumerate_cosets`.
  explicit PresentedGroup(GroupPresentation presentation, std::size_t max_cosets = 0);

  const GroupPresentation& presentation() const;
  const FreeGroup& free_group() const { return presentation().free_group(); }
  const AbelianGroup& abelianization() const;
  Truth is_abelian() const;

  /// Throws `Undecided`, saying how far each method got, if there is no proof either way.
  GroupOrder order() const;
  /// The group with a faithful action. Its elements are named by their normal forms, and sorted by them. Throws
  /// `DomainError` if it is infinite.
  FiniteGroup finite_group() const;

  /// The least word for an element, by length and then from the left, with a < a^-1 < b < b^-1 < ... Throws `Undecided`
  /// if no word could be proved least.
  SyllableWord normal_form(const GroupExpression& element) const;
  /// A word for the same element that the rules found so far cannot shorten.
  SyllableWord reduce(const GroupExpression& element) const;
  Truth equal(const GroupExpression& a, const GroupExpression& b) const;
  /// The order of an element, or nothing if it could not be decided.
  std::optional<GroupOrder> element_order(const GroupExpression& element) const;
  /// The complete rewriting system in the order of `normal_form`, as pairs of a left and a right side. Throws
  /// `Undecided` if none is found; there may be no finite one.
  std::vector<std::pair<SyllableWord, SyllableWord>> rewriting_rules() const;

 private:
  struct Data;
  std::shared_ptr<Data> data_;
};

/// The presentation.
Formula formula(const PresentedGroup& group, Style style);

}  // namespace lozenge
