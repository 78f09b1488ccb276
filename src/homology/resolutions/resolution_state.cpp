#include "homology/resolutions/resolution_state.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homology/complexes/specialization.hpp"
#include "homology/resolutions/anick.hpp"
#include "homology/resolutions/exactness.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

/// A graded basis that takes more than this has too many chains to be of use whole, and the resolution can be cut off.
constexpr std::uint64_t graded_effort = 8'000'000;

struct Truncation {
  Degree bound;
  Degree checked_degree;
};

/// The least degree at which Anick's resolution can be cut off and stay exact as far as it is checked. The chains that
/// the cut leaves out then cancel in pairs, so the minimal resolution has nothing between the two degrees.
Truncation find_truncation(Quotient& quotient, std::size_t length, std::optional<Degree> check_degree) {
  const Algebra& algebra = quotient.algebra();
  Degree given = *std::max_element(algebra.grading().begin(), algebra.grading().end());
  for (const Polynomial& relation : quotient.relations()) given = std::max(given, algebra.degree(relation));

  Truncation found{given, given};
  if (length <= 2) return found;
  auto resolution = std::make_unique<AnickResolution>(quotient, found.bound);
  for (Degree degree = given + 1; degree <= check_degree.value_or(default_check_degree(quotient)); ++degree) {
    if (!check_degree && degree > given + 2 && is_too_large_to_check(*resolution, length, degree)) break;
    progress([degree] { return fmt::format("checking Anick's resolution in degree {}", degree); });
    found.checked_degree = degree;
    if (!first_inexact(*resolution, length, degree)) continue;
    found.bound = degree;
    resolution = std::make_unique<AnickResolution>(quotient, found.bound);
  }
  return found;
}

std::vector<Word> obstructions_up_to(Quotient& quotient, Degree bound) {
  std::vector<Word> words = quotient.obstructions(bound);
  std::erase_if(words, [&](const Word& word) { return quotient.algebra().degree(word) > bound; });
  return words;
}

}  // namespace

ResolutionState::ResolutionState(const Algebra& algebra, const ResolutionOptions& options)
    : quotient_(algebra), length_(std::max<std::size_t>(options.length, 2)) {
  if (!quotient_.is_connected()) require_finite_pieces();
  if (!try_koszul(options)) {
    if (quotient_.try_to_finish(graded_effort)) {
      resolution_ = std::make_unique<AnickResolution>(quotient_, std::nullopt);
    } else {
      truncate_anick(options);
    }
  }
  comparison_ = std::make_unique<Comparison>(*resolution_);
}

void ResolutionState::require_finite_pieces() {
  const char* const advice = "If it is graded with other degrees for its generators, give those as its weights";
  if (!quotient_.try_to_finish(rewriting::Completion::serious_effort)) {
    throw Undecided(
        fmt::format("the algebra is not graded, and no finite Groebner basis was found to show that it is "
                    "finite-dimensional. {}",
                    advice));
  }
  if (algebra().is_graded() && !quotient_.is_finite_in_degree_zero()) {
    throw DomainError("the algebra is infinite-dimensional in degree 0, so no weight of its cochains is finite");
  }
  if (!algebra().is_graded() && !quotient_.is_finite_dimensional()) {
    throw DomainError(
        fmt::format("the algebra is neither graded nor finite-dimensional, so its cochains do not split "
                    "into pieces of finite dimension. {}",
                    advice));
  }
}

bool ResolutionState::try_koszul(const ResolutionOptions& options) {
  const bool is_demanded = options.kind == ResolutionKind::koszul;
  if (options.kind == ResolutionKind::anick) return false;
  if (!quotient_.is_connected() || !is_quadratic(algebra())) {
    if (is_demanded) throw DomainError("the Koszul complex needs a graded algebra with quadratic relations");
    return false;
  }
  auto complex = std::make_unique<KoszulComplex>(quotient_);
  KoszulCheck check = check_koszul(*complex, length_, options.check_degree);
  if (check.verdict.koszul == Truth::no) {
    if (is_demanded) throw DomainError("the algebra is not Koszul: " + check.verdict.reason);
    return false;
  }
  if (!is_demanded && check.has_finite_basis && check.proved_length < length_) return false;
  resolution_ = std::move(complex);
  koszul_ = std::move(check);
  return true;
}

// With the same leading words up to the bound, the resolution of the specialisation is the specialised resolution.
void ResolutionState::truncate_anick(const ResolutionOptions& options) {
  std::optional<Truncation> found;
  if (const std::optional<Algebra> image = specialization(algebra(), 0)) {
    Quotient special(*image);
    found = find_truncation(special, length_, options.check_degree);
    if (obstructions_up_to(special, found->bound) != obstructions_up_to(quotient_, found->bound)) found.reset();
  }
  if (!found) found = find_truncation(quotient_, length_, options.check_degree);
  bound_ = found->bound;
  checked_degree_ = found->checked_degree;
  resolution_ = std::make_unique<AnickResolution>(quotient_, bound_);
}

FreeResolution& ResolutionState::through(std::size_t length) {
  if (bound_ && length > length_) {
    throw DomainError(
        fmt::format("the resolution was checked through homological degree {}, and this needs {}: make "
                    "one of greater length",
                    length_, length));
  }
  return *resolution_;
}

std::optional<std::string> ResolutionState::assumption(std::size_t length) const {
  if (koszul_ && length > koszul_->proved_length) {
    return fmt::format("the algebra is Koszul, which was checked up to degree {}",
                       koszul_->verdict.checked_degree.value());
  }
  if (bound_ && length > 2) {
    return fmt::format("the minimal resolution has no generator of degree above {} in homological degrees up to {}",
                       checked_degree_, length);
  }
  return std::nullopt;
}

bool ResolutionState::is_finite_dimensional() {
  if (!finite_dimensional_) {
    // A connected algebra of finite dimension, other than the field, has no finite resolution. Asking that first saves
    // the Gröbner bases of the regular algebras from being pursued.
    const bool resolution_ends = koszul_ && !resolution_->generators(1).empty() &&
                                 (koszul_->is_bounded == Truth::yes || (koszul_->is_bounded == Truth::unknown &&
                                                                        resolution_->generators(length_ + 1).empty()));
    finite_dimensional_ =
        !resolution_ends && quotient_.try_to_finish(graded_effort) && quotient_.is_finite_dimensional();
  }
  return *finite_dimensional_;
}

std::vector<Coefficient> ResolutionState::nonzero(detail::NonzeroConditions more) const {
  detail::NonzeroConditions all = std::move(more);
  all.merge(resolution_->nonzero());
  if (koszul_) all.merge(koszul_->nonzero);
  all.merge(quotient_.nonzero());
  return all.polynomials();
}

}  // namespace lozenge::homology
