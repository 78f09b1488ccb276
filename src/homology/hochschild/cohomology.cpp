#include "lozenge/homology/cohomology.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "algebras/free/words.hpp"
#include "homology/complexes/complex.hpp"
#include "homology/hochschild/evaluation.hpp"
#include "homology/resolutions/hochschild_complexes.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using homology::Complex;
using homology::ComplexSizes;
using homology::Components;
using homology::Level;

void require_finite_weight(const Resolution& resolution, Weight weight) {
  if (weight && !resolution.algebra().is_graded()) {
    throw DomainError("the algebra is not graded, so its (co)homology has no weights");
  }
  if (!weight && !resolution.is_finite_dimensional()) {
    throw DomainError("the algebra is not known to be finite-dimensional, so a weight must be given");
  }
  homology::require_weight_in_range(weight);
}

/// Orders cochains by weight, then by their first value that is not zero, and scales that to be monic.
void tidy_basis(std::vector<std::vector<Polynomial>>& elements, const Resolution& resolution, std::size_t n, int sign) {
  const std::vector<Degree> degrees = resolution.degrees(n);
  const Algebra& algebra = resolution.algebra();
  const auto first = [](const std::vector<Polynomial>& values) {
    return std::find_if(values.begin(), values.end(), [](const Polynomial& value) { return !value.is_zero(); });
  };
  for (std::vector<Polynomial>& values : elements) {
    const Coefficient lead = first(values)->terms().front().coefficient;
    if (!lead.is_constant()) continue;
    for (Polynomial& value : values) value = value / lead;
  }
  const auto key = [&](const std::vector<Polynomial>& values) {
    const auto place = first(values) - values.begin();
    const Word& word = values[place].terms().front().word;
    return std::tuple(algebra.degree(word) - sign * degrees[place], place, WordView(word));
  };
  std::stable_sort(elements.begin(), elements.end(), [&](const auto& a, const auto& b) { return key(a) < key(b); });
}

Report derivation(const Cochain& f) {
  return Report::math([f](Style style) {
    const std::vector<Polynomial> letters = f.resolution().basis(1);
    std::vector<Formula> images;
    for (std::size_t i = 0; i < letters.size(); ++i) {
      images.push_back(detail::maps_to(formula(letters[i], style), formula(f.values()[i], style), style));
    }
    return notation::sequence(images);
  });
}

}  // namespace

HochschildDimensions hochschild_cohomology(const Resolution& resolution, std::size_t up_to, Weight weight,
                                           const Twist& twist) {
  require_finite_weight(resolution, weight);
  const homology::ResolutionState::Lock state(resolution);
  homology::Automorphism automorphism(state->quotient(), twist.images);
  const ComplexSizes sizes = cochain_complex(state->through(up_to + 1), automorphism, 0, static_cast<Level>(up_to) + 1)
                                 .sizes(weight, Complex::Walk::forwards);

  HochschildDimensions result = cohomology_dimensions(sizes);
  result.nonzero = state->nonzero(sizes.nonzero);
  result.assumption = resolution.assumption(up_to + 1);
  return result;
}

HochschildDimensions hochschild_homology(const Resolution& resolution, std::size_t up_to, Weight weight,
                                         const Twist& twist) {
  require_finite_weight(resolution, weight);
  const homology::ResolutionState::Lock state(resolution);
  homology::Automorphism automorphism(state->quotient(), twist.images);
  const std::size_t top = up_to + 1;
  const ComplexSizes sizes =
      chain_complex(state->through(top), automorphism, static_cast<Level>(top), -1).sizes(weight, Complex::Walk::dual);

  HochschildDimensions result = homology_dimensions(sizes);
  result.nonzero = state->nonzero(sizes.nonzero);
  result.assumption = resolution.assumption(top);
  return result;
}

std::vector<std::vector<Polynomial>> homology_basis(const Resolution& resolution, std::size_t n, Weight weight,
                                                    const Twist& twist) {
  require_finite_weight(resolution, weight);
  const homology::ResolutionState::Lock state(resolution);
  homology::Automorphism automorphism(state->quotient(), twist.images);
  const auto level = static_cast<Level>(n);
  const Complex complex = chain_complex(state->through(n + 1), automorphism, level + 1, level - 1);
  std::vector<std::vector<Polynomial>> cycles;
  for (Components& cycle : complex.classes(weight).representatives) {
    cycles.push_back(polynomials(state->quotient(), std::move(cycle)));
  }
  tidy_basis(cycles, resolution, n, -1);
  return cycles;
}

Cohomology::Cohomology(Resolution resolution, std::size_t degree, Weight weight, Twist twist)
    : resolution_(std::move(resolution)), degree_(degree), weight_(weight), twist_(std::move(twist)) {
  require_finite_weight(resolution_, weight);
  const homology::ResolutionState::Lock state(resolution_);
  homology::Automorphism automorphism(state->quotient(), twist_.images);
  twist_.images = automorphism.images();
  homology::Classes classes =
      cochain_complex(state->through(degree + 1), automorphism, 0, static_cast<Level>(degree) + 1).classes(weight);

  std::vector<std::vector<Polynomial>> cocycles;
  for (Components& cocycle : classes.representatives)
    cocycles.push_back(polynomials(state->quotient(), std::move(cocycle)));
  tidy_basis(cocycles, resolution_, degree, 1);
  for (std::vector<Polynomial>& values : cocycles) basis_.emplace_back(resolution_, degree, std::move(values), twist_);
  nonzero_ = state->nonzero(std::move(classes.nonzero));
}

std::vector<Coefficient> Cohomology::coordinates(const Cochain& cocycle) const {
  return decompose({cocycle}).front().coordinates;
}

std::vector<Cohomology::Decomposition> Cohomology::decompose(const std::vector<Cochain>& cocycles) const {
  std::vector<Components> targets;
  for (const Cochain& f : cocycles) {
    if (f.resolution() != resolution_ || f.degree() != degree_ || f.twist() != twist_) {
      throw DomainError(fmt::format("the cochain does not belong to this HH^{}", degree_));
    }
    for (const Degree weight : weight_ ? f.weights() : std::vector<Degree>{}) {
      if (weight != weight_)
        throw DomainError(fmt::format("the cochain has a part of weight {}, not {}", weight, *weight_));
    }
    targets.push_back(homology::components(f.values()));
  }
  std::vector<Components> classes;
  for (const Cochain& f : basis_) classes.push_back(homology::components(f.values()));

  const homology::ResolutionState::Lock state(resolution_);
  homology::Automorphism automorphism(state->quotient(), twist_.images);
  const auto n = static_cast<Level>(degree_);
  std::vector<Decomposition> results;
  for (auto& solution : cochain_complex(state->through(degree_), automorphism, n - 1, n).solve(0, targets, classes)) {
    if (!solution) throw DomainError("the cochain is not a cocycle, so it has no class");
    Decomposition& result = results.emplace_back(Decomposition{std::move(solution->coordinates), std::nullopt});
    if (degree_ == 0) continue;
    result.primitive.emplace(resolution_, degree_ - 1, polynomials(state->quotient(), std::move(solution->preimage)),
                             twist_);
  }
  return results;
}

Report report(const HochschildDimensions& sizes) {
  Report result = Report::record();
  result.set("dimensions", sizes.dimensions).set("chains", sizes.chains);
  result.set("cycles", sizes.cycles).set("boundaries", sizes.boundaries);
  return result.merge(report(sizes.validity()));
}

Report report(const Cohomology& space) {
  std::vector<Report> items;
  for (const Cochain& f : space.basis()) {
    items.push_back(space.degree() == 1 ? Report::shown_as(report(f), derivation(f)) : Report(f));
  }
  return Report::list(std::move(items));
}

}  // namespace lozenge
