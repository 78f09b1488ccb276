#include "lozenge/homology/hochschild_classes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/free/words.hpp"
#include "homology/hochschild/evaluation.hpp"
#include "homology/resolutions/hochschild_complexes.hpp"
#include "homology/rings/ring_state.hpp"
#include "homology/rings/ring_tables.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

std::vector<Weight> weights_up_to(const Resolution& resolution, std::size_t degree, std::optional<Degree> highest) {
  if (!highest) return {all_weights};
  std::vector<Weight> weights;
  const std::vector<Degree> degrees = resolution.degrees(degree);
  if (degrees.empty()) return weights;
  for (Degree weight = -std::ranges::max(degrees); weight <= *highest; ++weight) weights.emplace_back(weight);
  return weights;
}

/// A derivation shows the generators that it does not kill, with their images.
Report shown_cocycle(const Cochain& f) {
  if (f.degree() != 1) return f;
  return Report::shown_as(
      report(f), Report::math([f](Style style) {
        const std::vector<Polynomial> letters = f.resolution().basis(1);
        std::vector<Formula> images;
        for (std::size_t i = 0; i < letters.size(); ++i) {
          if (f.values()[i].is_zero()) continue;
          images.push_back(detail::maps_to(formula(letters[i], style), formula(f.values()[i], style), style));
        }
        return notation::sequence(images);
      }));
}

Polynomial named_combination(const Alphabet& names, const std::vector<Coefficient>& coordinates) {
  linalg::ExactRow row;
  for (linalg::Column k = 0; k < coordinates.size(); ++k) {
    if (!coordinates[k].is_zero()) row.push_back(k, coordinates[k]);
  }
  return homology::linear_combination(names, row);
}

/// The coordinates specialise wherever the basis does, and neither they nor the primitives have a pole.
std::vector<Polynomial> filtered_classes_of(const Cohomology& space, const Alphabet& names,
                                            const std::vector<Cochain>& cocycles, Validity* holds) {
  std::vector<Polynomial> values;
  detail::NonzeroConditions poles;
  for (const Cohomology::Decomposition& found : space.decompose(cocycles)) {
    values.push_back(named_combination(names, found.coordinates));
    for (const Coefficient& coordinate : found.coordinates) poles.add_denominator(coordinate);
    if (found.primitive) poles.add_all(found.primitive->validity().nonzero);
  }
  if (holds != nullptr) holds->merge({.nonzero = poles.polynomials()});
  return values;
}

}  // namespace

HochschildClasses::HochschildClasses(Resolution resolution, std::size_t degree, std::optional<Degree> highest_weight)
    : resolution_(std::move(resolution)),
      degree_(degree),
      highest_weight_(highest_weight),
      validity_(resolution_.validity(degree + 1)) {
  const Algebra& algebra = resolution_.algebra();
  if (highest_weight && !algebra.is_graded()) {
    filtered_ = Cohomology::up_to_weight(resolution_, degree, *highest_weight);
    cocycles_ = filtered_->basis();
    validity_.merge(filtered_->validity());
  } else {
    for (const Weight weight : weights_up_to(resolution_, degree, highest_weight)) {
      const Cohomology space(resolution_, degree, weight);
      cocycles_.insert(cocycles_.end(), space.basis().begin(), space.basis().end());
      validity_.merge({.nonzero = space.nonzero()});
    }
  }
  const char* const letter = resolution_.kind() == ResolutionKind::minimal ? "m" : "h";
  std::vector<std::string> names;
  for (const Cochain& f : cocycles_) {
    names.push_back(homology::class_name(letter, degree, names.size(), algebra.field()));
    classes_.push_back({.name = names.back(),
                        .degree = degree,
                        .weight = algebra.is_graded() || filtered_ ? Weight(f.weights().back()) : Weight(),
                        .representative = shown_cocycle(f)});
  }
  names_ = Alphabet(std::move(names));
}

std::vector<Polynomial> HochschildClasses::classes_of(const std::vector<Cochain>& cocycles, Validity* holds) const {
  std::vector<homology::Components> targets;
  for (const Cochain& f : cocycles) {
    if (f.resolution() != resolution_ || f.degree() != degree_ || !f.twist().images.empty()) {
      throw DomainError(fmt::format("the cochain does not belong to this HH^{}", degree_));
    }
    if (f.is_zero()) continue;
    if (highest_weight_ && f.weights().back() > *highest_weight_) {
      throw Undecided(fmt::format("the cochain has a part of weight {}, and HH^{} is known up to weight {}",
                                  f.weights().back(), degree_, *highest_weight_));
    }
    targets.push_back(homology::components(f.values()));
  }
  std::vector<Polynomial> values(cocycles.size());
  if (targets.empty()) return values;
  if (filtered_) return filtered_classes_of(*filtered_, names_, cocycles, holds);
  std::vector<homology::Components> basis;
  for (const Cochain& f : cocycles_) basis.push_back(homology::components(f.values()));

  const homology::ResolutionState::Lock state(resolution_);
  homology::Automorphism identity(state->quotient(), {});
  const auto n = static_cast<homology::Level>(degree_);
  detail::NonzeroConditions divisors;
  const auto solutions =
      cochain_complex(state->through(degree_), identity, n - 1, n).solve(0, targets, basis, &divisors);
  if (holds != nullptr) holds->merge({.nonzero = state->nonzero(divisors)});
  auto solution = solutions.begin();
  for (std::size_t i = 0; i < cocycles.size(); ++i) {
    if (cocycles[i].is_zero()) continue;
    const std::optional<homology::Solution>& found = *solution++;
    if (!found) throw DomainError("the cochain is not a cocycle, so it has no class");
    values[i] = named_combination(names_, found->coordinates);
  }
  return values;
}

NamedClass named_class(const Cochain& cocycle) {
  if (cocycle.is_zero()) return {};
  const bool has_weights = cocycle.algebra().is_graded() || cocycle.resolution().is_filtered();
  const HochschildClasses space(cocycle.resolution(), cocycle.degree(),
                                has_weights ? Weight(cocycle.weights().back()) : Weight());
  NamedClass named{.validity = space.validity()};
  named.value = space.classes_of({cocycle}, &named.validity).front();
  for (const linalg::Column k : homology::coordinates_of(named.value).columns)
    named.basis.push_back(space.classes()[k]);
  return named;
}

Report report(const NamedClass& named) {
  std::vector<Report> records;
  std::vector<Report> cocycles;
  for (const CohomologyClass& each : named.basis) {
    records.push_back(homology::class_record(each));
    cocycles.push_back(homology::with_representative(each));
  }
  Report result = Report::record().set("class", named.validity.provided(named.value)).set_data("class_basis", records);
  if (const auto assumption = named.validity.assumption()) result.set_data("class_assumes", assumption);
  return cocycles.empty() ? result : result.set("class_basis", "where", Report::shown_as(records, cocycles));
}

}  // namespace lozenge
