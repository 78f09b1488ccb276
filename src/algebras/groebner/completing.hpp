#pragma once

#include <functional>
#include <optional>

#include "lozenge/algebras/groebner.hpp"
#include "text/characters/source.hpp"

// The steps behind `groebner_basis`, for callers that watch a completion as it goes.
namespace lozenge::detail {

struct CompletionWatch {
  std::function<void()> after_batch{};
  /// Called once the degree that was asked for is done, before the look past it.
  std::function<void()> at_degree{};
};

/// Completes up to `degree` in the grading, and to the end if that is in sight.
void complete_up_to(const Algebra& algebra, std::optional<Degree> degree, const CompletionWatch& watch = {});

/// How far the rules found so far hold, up to `degree`. It does no work, and so can follow a stop.
BasisSummary known_summary(const Algebra& algebra, std::optional<Degree> degree);
/// Visits those rules, one at a time.
void for_each_known_rule(const Algebra& algebra, std::optional<Degree> degree,
                         const std::function<void(Polynomial)>& visit);

/// The numbers of words that no rule so far rewrites, up to `degree` or as far as is resolved, if that is lower.
std::vector<Integer> known_dimensions(const Algebra& algebra, Degree degree);

/// `load_basis`, for text at hand.
void read_basis(const Algebra& algebra, const Span& text);

}  // namespace lozenge::detail
