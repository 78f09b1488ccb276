#include "homology/syzygies/linear_resolver.hpp"

#include "homology/syzygies/free_filling.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::homology {
namespace {

/// The effort spent on finishing a graded Gröbner basis just to choose a method. The other method does without.
constexpr std::uint64_t effort_to_choose_method = 20 * rewriting::Completion::slight_effort;

}  // namespace

bool suits_linear_algebra(const Module& module) {
  Quotient quotient(module.algebra());
  return quotient.try_to_finish(rewriting::Completion::serious_effort) &&
         (quotient.is_finite_dimensional() ||
          (quotient.is_connected() && module.is_graded() && module.dimension().value));
}

bool prefers_linear_algebra(const Module& module) {
  Quotient quotient(module.algebra());
  const bool is_graded = quotient.is_connected() && module.is_graded();
  if (!quotient.try_to_finish(is_graded ? effort_to_choose_method : rewriting::Completion::serious_effort))
    return false;
  const Dimension size = hilbert(module.algebra(), 0).dimension;
  return size.value && (!is_graded || *size.value <= limits::table_dimension);
}

std::unique_ptr<Resolver> linear_resolver(const Module& module, RankFinder* known_ranks) {
  if (!suits_linear_algebra(module)) {
    throw DomainError(
        "resolving by linear algebra needs a finite-dimensional algebra, or a finite-dimensional graded module over a "
        "connected graded algebra with a finite Gröbner basis");
  }
  const GroundField& field = module.field();
  if (field.characteristic != 0 && field.is_prime_field()) {
    return std::make_unique<FreeFilling<detail::PrimeField>>(module, detail::PrimeField(field.characteristic),
                                                             known_ranks);
  }
  if (const auto packed = detail::PackedField::of(field)) {
    return std::make_unique<FreeFilling<detail::PackedField>>(module, *packed, known_ranks);
  }
  return std::make_unique<FreeFilling<detail::ExactField>>(module, detail::ExactField(field), known_ranks);
}

}  // namespace lozenge::homology
