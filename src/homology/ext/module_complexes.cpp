#include "homology/ext/module_complexes.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

bool generators_commute(const Algebra& algebra) {
  const std::vector<Monomial> letters = algebra.generators();
  for (std::size_t i = 0; i < letters.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (!algebra.reduce(commutator(letters[i], letters[j])).is_zero()) return false;
    }
  }
  return true;
}

std::shared_ptr<const detail::ModulePieces> pieces_for(DerivedFunctor functor, const Module& resolved,
                                                       const Module& with) {
  require_matching_modules(functor, resolved, with);
  const bool is_graded = resolved.is_graded() && with.is_graded();
  if (!is_graded && !detail::has_finite_dimension(with)) {
    throw Undecided(
        "the second module is not known to be finite-dimensional, and the two are not both graded, so the complex has "
        "no pieces of finite dimension");
  }
  return detail::module_pieces(with, is_graded, 'n');
}

/// Whether `holds(position, image, degree of the letter)` for each basis element and each letter but the idempotents.
template <class Test>
bool holds_for_all_arrows(const detail::BimodulePieces& pieces, Side side, const Test& holds) {
  if (!pieces.is_finite()) return false;
  const Algebra& algebra = pieces.shape().algebra;
  const std::size_t first = algebra.quiver() ? algebra.quiver()->vertices().size() : 0;
  const auto letter_count = static_cast<Letter>(algebra.alphabet().size());
  for (Degree degree = *pieces.shape().lowest; degree <= *pieces.shape().highest; ++degree) {
    for (auto letter = static_cast<Letter>(first); letter < letter_count; ++letter) {
      for (std::size_t i = 0; i < pieces.basis(degree).size(); ++i) {
        const linalg::ExactRow& image = pieces.action(side, letter, degree)[i];
        if (!image.empty() && !holds(i, image, pieces.degree_of(letter))) return false;
      }
    }
  }
  return true;
}

}  // namespace

void require_matching_modules(DerivedFunctor functor, const Module& resolved, const Module& with) {
  if (resolved.algebra() != with.algebra()) throw DomainError("the modules are over different algebras");
  const bool is_ext = functor == DerivedFunctor::ext;
  if ((resolved.side() == with.side()) == is_ext || generators_commute(with.algebra())) return;
  throw DomainError(is_ext ? "Hom and Ext need two left modules or two right modules"
                           : "Tor needs one right module and one left module");
}

FunctorOnFree::FunctorOnFree(DerivedFunctor functor, const Module& resolved, const Module& with)
    : functor_(functor),
      side_(with.side()),
      pieces_(pieces_for(functor, resolved, with)),
      coefficients_(bimodule_coefficients(pieces_, {side_})) {}

Summand FunctorOnFree::summand(const FreeModule::Generator& generator) const {
  const Degree degree = pieces_->shape().is_graded ? generator.degree : 0;
  const Degree shift = functor_ == DerivedFunctor::ext ? degree : -degree;
  const auto vertex = static_cast<Vertex>(generator.vertex);
  return {shift, {shift}, side_ == Side::left ? vertex : 0, side_ == Side::left ? 0 : vertex};
}

Complex::Map FunctorOnFree::map(const ModuleMatrix& differential, std::size_t lower_rank) const {
  const bool is_ext = functor_ == DerivedFunctor::ext;
  std::vector<std::vector<Sandwich>> sandwiches(is_ext ? lower_rank : differential.size());
  for (std::uint32_t upper = 0; upper < differential.size(); ++upper) {
    checkpoint();
    for (std::uint32_t lower = 0; lower < lower_rank; ++lower) {
      for (const auto& [word, coefficient] : differential[upper][lower].terms()) {
        Sandwich sandwich{is_ext ? upper : lower, {}, {}, coefficient};
        if (!coefficients_->ends().is_trivial(word)) (side_ == Side::left ? sandwich.left : sandwich.right) = word;
        sandwiches[is_ext ? lower : upper].push_back(std::move(sandwich));
      }
    }
  }
  return map_from(std::move(sandwiches));
}

Complex FunctorOnFree::apply(const std::vector<FreeModule>& terms,
                             const std::vector<ModuleMatrix>& differentials) const {
  std::vector<std::vector<Summand>> spaces;
  for (const FreeModule& term : terms) {
    std::vector<Summand>& space = spaces.emplace_back();
    for (const FreeModule::Generator& generator : term.generators) space.push_back(summand(generator));
  }
  std::vector<Complex::Map> maps;
  maps.reserve(differentials.size());
  for (const ModuleMatrix& differential : differentials) maps.push_back(map(differential, terms[maps.size()].rank()));
  if (functor_ == DerivedFunctor::tor) {
    std::ranges::reverse(spaces);
    std::ranges::reverse(maps);
  }
  return {coefficients_, std::move(spaces), std::move(maps)};
}

Complex FunctorOnFree::apply(const ModuleResolution& resolution, std::size_t first, std::size_t last) const {
  std::vector<FreeModule> terms{first == 0 ? FreeModule() : resolution.term(first - 1)};
  std::vector<ModuleMatrix> differentials;
  for (std::size_t n = first; n <= last; ++n) {
    terms.push_back(resolution.term(n));
    differentials.push_back(n == 0 ? ModuleMatrix(terms.back().rank()) : resolution.differential(n));
  }
  return apply(terms, differentials);
}

// The entries of a minimal resolution lie in the ideal of the arrows, or in the radical of a finite-dimensional
// algebra.
bool FunctorOnFree::kills_differentials(const ModuleResolution& resolution) const {
  if (!resolution.is_minimal()) return false;
  const auto never = [](std::size_t /*position*/, const linalg::ExactRow& /*image*/, Degree /*rise*/) { return false; };
  const auto is_diagonal = [](std::size_t position, const linalg::ExactRow& image, Degree rise) {
    return rise == 0 && image.size() == 1 && image.columns.front() == position;
  };
  return holds_for_all_arrows(*pieces_, side_, never) ||
         (holds_for_all_arrows(*pieces_, side_, is_diagonal) &&
          hilbert(pieces_->shape().algebra, 0).dimension.finite == Truth::yes);
}

std::optional<std::string> FunctorOnFree::assumption(const ModuleResolution& resolution, std::size_t n,
                                                     Weight weight) const {
  const Validity known = resolution.validity(n);
  const bool is_ext = functor_ == DerivedFunctor::ext;
  const std::optional<Degree> end = is_ext ? pieces_->shape().highest : pieces_->shape().lowest;
  const bool is_out_of_reach =
      weight && end && known.up_to_degree && (is_ext ? *end - *weight : *weight - *end) <= *known.up_to_degree;
  return is_out_of_reach ? std::nullopt : known.assumption();
}

// Generators that are missing from F_(n+1) alone only add conditions on cocycles, or boundaries.
Validity FunctorOnFree::validity(const ModuleResolution& resolution, std::size_t n, Weight weight,
                                 std::size_t dimension) const {
  const std::optional<std::string> own = assumption(resolution, n, weight);
  if (kills_differentials(resolution)) return Validity().assume(own, Certainty::lower_bound);
  if (!own && dimension == 0) return {};
  return Validity().assume(assumption(resolution, n + 1, weight), own ? Certainty::assumed : Certainty::upper_bound);
}

Validity FunctorOnFree::divisors(const ModuleResolution& resolution, const detail::NonzeroConditions& more) const {
  Validity all = merge({.nonzero = more.polynomials()}, {.nonzero = resolution.validity(0).nonzero});
  return all.merge(resolution.module().validity()).merge(pieces_->validity());
}

ModuleMatrix FunctorOnFree::values(const BimoduleVector& parts) const {
  ModuleMatrix elements;
  elements.reserve(parts.size());
  for (const Bimodule::Element& part : parts) elements.push_back(pieces_->element(part));
  return elements;
}

}  // namespace lozenge::homology
