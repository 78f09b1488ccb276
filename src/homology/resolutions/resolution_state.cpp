#include "homology/resolutions/resolution_state.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homology/resolutions/anick.hpp"
#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/minimal.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

/// A graded basis that takes more than this has too many chains to be of use whole, and the resolution can be cut off.
constexpr std::uint64_t graded_effort = 8'000'000;

}  // namespace

ResolutionState::ResolutionState(const Algebra& algebra, const ResolutionOptions& options)
    : quotient_(algebra), length_(std::max<std::size_t>(options.length, 2)), search_depth_(options.search_depth) {
  if (search_depth_ && (*search_depth_ < 0 || std::cmp_greater(*search_depth_, limits::word_length))) {
    throw DomainError(fmt::format("the depth of the search must lie between 0 and {}", limits::word_length));
  }
  if (!quotient_.is_connected() &&
      !(options.finite_coefficients && quotient_.try_to_finish(rewriting::Completion::serious_effort)))
    require_finite_pieces();
  if (!try_koszul(options)) {
    const bool has_finite_basis = quotient_.try_to_finish(graded_effort);
    if (!try_minimal(options, has_finite_basis)) {
      if (!has_finite_basis) truncate_anick(options);
      resolution_ = std::make_unique<AnickResolution>(quotient_, bound_);
    }
  }
  comparison_ = std::make_unique<Comparison>(*resolution_);
}

void ResolutionState::require_finite_pieces() {
  if (!quotient_.try_to_finish(rewriting::Completion::serious_effort)) {
    throw Undecided(
        "the algebra is not graded, and no finite Groebner basis was found. If it is graded with other degrees for its "
        "generators, give those as its weights; otherwise another order of the generators may give a finite basis");
  }
  if (!quotient_.is_finite_in_degree_zero()) {
    throw DomainError("the algebra is infinite-dimensional in degree 0, so no weight of its cochains is finite");
  }
}

// Division by rules that do not raise the degree never raises it. So Anick's resolution is then filtered, and its
// associated graded complex is Anick's resolution of the associated graded algebra.
void ResolutionState::require_filtered() {
  if (kind_ != ResolutionKind::anick) {
    throw DomainError(
        "the algebra is not graded, so its weights are those of a filtration, and need Anick's resolution");
  }
  if (!quotient_.is_finite_in_degree_zero()) require_finite_pieces();
  if (!quotient_.rules_respect_degree()) {
    throw DomainError(
        "a rule of the Groebner basis raises the degree, so the normal words do not show the filtration. Give a "
        "grading "
        "in which no rule does, such as the weights of the order, or order the words by degree "
        "(`with_filtered_basis`)");
  }
}

bool ResolutionState::try_koszul(const ResolutionOptions& options) {
  const bool is_demanded = options.kind == ResolutionKind::koszul;
  if (options.kind && !is_demanded) return false;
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
  kind_ = ResolutionKind::koszul;
  return true;
}

bool ResolutionState::has_many_chains() {
  // With fewer, either takes milliseconds. Over parameters, linear algebra costs far more than Anick's divisions.
  const std::size_t many = algebra().parameters().empty() ? 200 : 2000;
  if (std::ranges::all_of(quotient_.relations(), [](const Polynomial& relation) { return relation.size() <= 1; })) {
    return false;  // Anick's resolution of a monomial algebra is minimal (Bardzell 1997).
  }
  AnickResolution anick(quotient_, std::nullopt);
  ChainGraph graph(algebra(), quotient_.obstructions(std::nullopt));
  std::vector<Word> heads;
  for (const Generator& arrow : anick.generators(1)) heads.push_back(arrow.word);
  std::size_t chains = 0;
  for (std::size_t n = 2; n <= length_ && !heads.empty(); ++n) {
    for (const Word& head : std::exchange(heads, {})) {
      const std::vector<Word>& longer = graph.extensions(head);
      if ((chains += longer.size()) > many) return true;
      heads.insert(heads.end(), longer.begin(), longer.end());
    }
  }
  return false;
}

bool ResolutionState::try_minimal(const ResolutionOptions& options, bool has_finite_basis) {
  const bool is_demanded = options.kind == ResolutionKind::minimal;
  const auto is_quickest = [&] {
    return !has_finite_basis || (quotient_.is_finite_dimensional() && has_many_chains());
  };
  if (!is_demanded && (options.kind || !options.cheapest || !is_quickest())) return false;
  if (!quotient_.is_connected() && !has_nilpotent_arrows(algebra())) {
    if (!is_demanded) return false;
    throw DomainError(
        "cochains on the minimal resolution need a connected graded algebra, or one whose generators are nilpotent "
        "together. The basic algebra, which `lozenge info --basic` prints, is such a one and has the same cohomology");
  }
  // The budget counts terms, which says little where they are rational functions.
  const Degree percent_further = !algebra().parameters().empty() ? 0 : is_demanded ? 100 : 50;
  const SearchDepth depth{length_, options.check_degree, options.least_check_degree, percent_further};
  MinimalResolution minimal = minimal_resolution(quotient_, has_finite_basis ? std::nullopt : std::optional(depth));
  resolution_ = std::move(minimal.resolution);
  bound_ = minimal.checked_degree;
  checked_degree_ = bound_.value_or(0);
  kind_ = ResolutionKind::minimal;
  return true;
}

// The chains beyond the last generator of the minimal resolution cancel in pairs, as far as that was sought.
void ResolutionState::truncate_anick(const ResolutionOptions& options) {
  const MinimalResolution minimal =
      minimal_resolution(quotient_, SearchDepth{length_, options.check_degree, options.least_check_degree});
  checked_degree_ = minimal.checked_degree.value();
  Degree bound = std::ranges::max(algebra().grading());
  for (const Polynomial& relation : quotient_.relations()) bound = std::max(bound, algebra().degree(relation));
  for (std::size_t n = 3; n <= length_; ++n) {
    for (const Degree degree : minimal.resolution->degrees(n)) bound = std::max(bound, degree);
  }
  bound_ = bound;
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
    const bool resolution_ends =
        koszul_ && quotient_.ends().vertex_count() == 1 && !resolution_->generators(1).empty() &&
        (koszul_->is_bounded == Truth::yes ||
         (koszul_->is_bounded == Truth::unknown && resolution_->generators(length_ + 1).empty()));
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
