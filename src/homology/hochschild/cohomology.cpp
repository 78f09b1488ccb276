#include "lozenge/homology/cohomology.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "algebras/free/words.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "homology/complexes/complex.hpp"
#include "homology/hochschild/evaluation.hpp"
#include "homology/hochschild/filtration.hpp"
#include "homology/hochschild/multidegree_split.hpp"
#include "homology/resolutions/hochschild_complexes.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using homology::Complex;
using homology::ComplexSizes;
using homology::Components;
using homology::Level;

void require_finite_complex(const Resolution& resolution, Weight weight) {
  if (!weight && !resolution.is_finite_dimensional()) {
    throw DomainError("the algebra is not known to be finite-dimensional, so a weight must be given");
  }
  homology::require_weight_in_range(weight);
}

/// Orders cochains by weight, then by their first value that is not zero, and scales that to be monic.
void tidy_basis(std::vector<std::vector<Polynomial>>& elements, const Resolution& resolution, std::size_t n, int sign,
                bool is_filtered = false) {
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
    Degree weight = algebra.degree(word) - sign * degrees[place];
    for (std::size_t i = 0; is_filtered && i < values.size(); ++i) {
      if (!values[i].is_zero()) weight = std::max(weight, algebra.degree(values[i]) - sign * degrees[i]);
    }
    return std::tuple(weight, place, WordView(word));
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

Validity HochschildDimensions::validity_of(std::size_t n) const {
  return std::ranges::count(bounds, n) == 0 ? Validity() : Validity().assume(assumption, Certainty::upper_bound);
}

HochschildDimensions homology::graded_dimensions(const Resolution& resolution, const HochschildOptions& options,
                                                 Weight weight) {
  require_finite_complex(resolution, weight);
  const MultidegreeSplit split(resolution.algebra(), options);
  const ResolutionState::Lock state(resolution);
  Automorphism automorphism(state->quotient(), options.twist.images);
  const std::size_t top = options.up_to + 1;
  Complex complex = options.homology ? chain_complex(state->through(top), automorphism, static_cast<Level>(top), -1)
                                     : cochain_complex(state->through(top), automorphism, 0, static_cast<Level>(top));
  split.select_blocks(complex);
  const ComplexSizes sizes = complex.sizes(weight, options.homology ? Complex::Walk::dual : Complex::Walk::forwards);

  HochschildDimensions result = options.homology ? homology_dimensions(sizes) : cohomology_dimensions(sizes);
  for (const auto& [block, by_space] : sizes.blocks) {
    for (std::size_t n = 0; n < top; ++n) split.record(result, block, n, by_space[options.homology ? top - n : n]);
  }
  result.nonzero = state->nonzero(sizes.nonzero);
  result.assumption = resolution.assumption(top);
  return result;
}

HochschildDimensions hochschild_cohomology(const Resolution& resolution, std::size_t up_to, Weight weight,
                                           const Twist& twist) {
  return hochschild_table(resolution, {.up_to = up_to, .weights = std::vector{weight}, .twist = twist}).rows[0].second;
}

HochschildDimensions hochschild_homology(const Resolution& resolution, std::size_t up_to, Weight weight,
                                         const Twist& twist) {
  const HochschildOptions options{.up_to = up_to, .weights = std::vector{weight}, .homology = true, .twist = twist};
  return hochschild_table(resolution, options).rows[0].second;
}

std::vector<std::vector<Polynomial>> homology_basis(const Resolution& resolution, std::size_t n, Weight weight,
                                                    const Twist& twist) {
  if (weight && homology::asks_for_filtration(resolution, weight)) {
    return homology_bases(resolution, n, *weight, *weight, twist).at(*weight);
  }
  require_finite_complex(resolution, weight);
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

HomologyBases homology_bases(const Resolution& resolution, std::size_t n, Degree lowest, Degree highest,
                             const Twist& twist) {
  homology::require_weight_in_range(lowest);
  homology::require_weight_in_range(highest);
  HomologyBases bases;
  const bool is_graded = resolution.algebra().is_graded();
  if (!is_graded) {
    homology::FilteredClasses classes = homology::filtered_classes(resolution, n, {lowest, highest}, twist, true);
    for (std::size_t i = 0; i < classes.weights.size(); ++i) {
      bases[classes.weights[i]].push_back(std::move(classes.representatives[i]));
    }
  }
  for (Degree weight = lowest; weight <= highest; ++weight) {
    if (is_graded) {
      bases[weight] = homology_basis(resolution, n, weight, twist);
    } else {
      tidy_basis(bases[weight], resolution, n, -1, true);
    }
  }
  return bases;
}

Cohomology::Cohomology(Resolution resolution, std::size_t degree, Weight weight, Twist twist)
    : Cohomology(std::move(resolution), degree, weight, std::move(twist), false) {}

Cohomology Cohomology::up_to_weight(Resolution resolution, std::size_t degree, Degree highest, Twist twist) {
  return {std::move(resolution), degree, highest, std::move(twist), true};
}

Cohomology::Cohomology(Resolution resolution, std::size_t degree, Weight weight, Twist twist, bool is_cumulative)
    : resolution_(std::move(resolution)),
      degree_(degree),
      weight_(weight),
      twist_(std::move(twist)),
      is_cumulative_(is_cumulative) {
  require_finite_complex(resolution_, weight);
  const homology::ResolutionState::Lock state(resolution_);
  twist_.images = homology::Automorphism(state->quotient(), twist_.images).images();
  if (homology::asks_for_filtration(resolution_, weight)) {
    add_filtered_classes();
    if (!is_cumulative) drop_lower_weights();
  } else if (is_cumulative) {
    const auto [lowest, highest] = homology::cochain_weights_up_to(resolution_, degree, *weight);
    for (Degree each = lowest; each <= highest; ++each) add_graded_classes(each);
  } else {
    add_graded_classes(weight);
  }
}

void Cohomology::add_graded_classes(Weight weight) {
  const homology::ResolutionState::Lock state(resolution_);
  homology::Automorphism automorphism(state->quotient(), twist_.images);
  homology::Classes classes =
      cochain_complex(state->through(degree_ + 1), automorphism, 0, static_cast<Level>(degree_) + 1).classes(weight);

  std::vector<std::vector<Polynomial>> cocycles;
  for (Components& cocycle : classes.representatives)
    cocycles.push_back(polynomials(state->quotient(), std::move(cocycle)));
  tidy_basis(cocycles, resolution_, degree_, 1);
  for (std::vector<Polynomial>& values : cocycles) basis_.emplace_back(resolution_, degree_, std::move(values), twist_);
  classes.nonzero.add_all(nonzero_);
  nonzero_ = state->nonzero(std::move(classes.nonzero));
}

void Cohomology::add_filtered_classes() {
  homology::FilteredClasses classes = homology::filtered_classes(
      resolution_, degree_, homology::cochain_weights_up_to(resolution_, degree_, weight_.value()), twist_, false);
  tidy_basis(classes.representatives, resolution_, degree_, 1, true);
  for (std::vector<Polynomial>& values : classes.representatives) {
    basis_.emplace_back(resolution_, degree_, std::move(values), twist_);
  }
  nonzero_ = homology::ResolutionState::Lock(resolution_)->nonzero(std::move(classes.nonzero));
  cut_ = classes.cut;
  bounds_.assign(classes.bounds.begin(), classes.bounds.end());
  searched_weight_ = classes.searched_weight;
}

void Cohomology::drop_lower_weights() {
  const std::vector<Degree> weights = basis_weights();
  const auto [first, last] = std::equal_range(weights.begin(), weights.end(), weight_.value());
  basis_.erase(basis_.begin() + (last - weights.begin()), basis_.end());
  const auto kept = basis_.begin() + (first - weights.begin());
  if (cut_) lower_basis_.assign(basis_.begin(), kept);
  basis_.erase(basis_.begin(), kept);
  std::erase_if(bounds_, [&](Degree weight) { return weight != weight_; });
  is_cumulative_ = false;
}

Cohomology Cohomology::in_weight(Degree weight) const {
  if (!is_cumulative_ || weight > weight_)
    throw DomainError(fmt::format("the space does not contain weight {}", weight));
  Cohomology part = *this;
  part.weight_ = weight;
  part.drop_lower_weights();
  return part;
}

Cohomology Cohomology::in_multidegree(const Multidegree& wanted) const {
  detail::require_rank(multigrading(resolution_.algebra()), wanted);
  Cohomology part = *this;
  part.multidegree_ = wanted;
  std::erase_if(part.basis_, [&](const Cochain& f) { return multidegree(f) != wanted; });
  return part;
}

std::vector<Degree> Cohomology::basis_weights() const {
  std::vector<Degree> weights;
  weights.reserve(basis_.size());
  for (const Cochain& f : basis_) weights.push_back(f.weights().back());
  return weights;
}

Validity Cohomology::validity() const {
  Validity all = merge({.nonzero = nonzero_}, resolution_.validity_of_dimension(degree_));
  if (!bounds_.empty()) all.assume(homology::search_assumption(searched_weight_), Certainty::upper_bound);
  return all;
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
      const bool may_be_lower = is_cumulative_ || cut_;
      if (weight == weight_ || (may_be_lower && weight < weight_)) continue;
      throw DomainError(
          fmt::format("the cochain has a part of weight {}, {} {}", weight, may_be_lower ? "above" : "not", *weight_));
    }
    if (multidegree_ && !f.is_zero() && multidegree(f) != multidegree_)
      throw DomainError("the cochain has another multidegree");
    targets.push_back(homology::components(f.values()));
  }
  std::vector<Components> classes;
  for (const Cochain& f : basis_) classes.push_back(homology::components(f.values()));
  for (const Cochain& f : lower_basis_) classes.push_back(homology::components(f.values()));

  const homology::ResolutionState::Lock state(resolution_);
  homology::Automorphism automorphism(state->quotient(), twist_.images);
  const auto n = static_cast<Level>(degree_);
  std::vector<Decomposition> results;
  const Complex complex = cochain_complex(state->through(degree_), automorphism, n - 1, n);
  for (auto& solution : complex.solve(0, targets, classes, nullptr, cut_)) {
    if (!solution) throw DomainError("the cochain is not a cocycle, so it has no class");
    Decomposition& result = results.emplace_back(Decomposition{std::move(solution->coordinates), std::nullopt});
    if (cut_ && !is_cumulative_) {
      Cochain lower = Cochain::zero(resolution_, degree_, twist_);
      for (std::size_t i = 0; i < lower_basis_.size(); ++i) {
        const Coefficient& scale = result.coordinates[basis_.size() + i];
        if (!scale.is_zero()) lower = lower + scale * lower_basis_[i];
      }
      result.lower = std::move(lower);
      result.coordinates.resize(basis_.size());
    }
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
  if (sizes.searched_weight) result.set("bounds", sizes.bounds).set("searched_weight", *sizes.searched_weight);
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
