#include "lozenge/homology/module_homology.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "homology/ext/class_report.hpp"
#include "homology/ext/module_complexes.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace homology {

struct ModuleHomologyState {
  ModuleResolution resolution;
  Module with;
  std::size_t degree;
  Weight weight;
  FunctorOnFree image;
  std::vector<Summand> summands{};  // of F_n
  std::vector<BimoduleVector> classes{};
  std::vector<ModuleMatrix> basis{};
  Validity validity{};

  bool is_ext() const { return image.functor() == DerivedFunctor::ext; }

  /// Throws `DomainError` unless the values are a chain or a cochain of this degree and weight.
  Components components(const ModuleMatrix& values) const {
    if (values.size() != summands.size()) {
      throw DomainError(
          fmt::format("F_{} has rank {}, but the number of values is {}", degree, summands.size(), values.size()));
    }
    Components parts;
    for (const Summand& summand : summands) {
      const Bimodule::Element value = image.pieces().coordinates(values[parts.size()]);
      for (const Bimodule::Term& term : value) {
        const auto [source, target] = image.pieces().basis(term.degree)[term.position];
        if (source != summand.source || target != summand.target) {
          throw DomainError(
              fmt::format("the value at position {} does not lie at the vertex of its generator", parts.size()));
        }
        if (weight && term.degree - summand.shift != *weight) {
          throw DomainError(fmt::format("there is a part of weight {}, not {}", term.degree - summand.shift, *weight));
        }
      }
      parts.push_back(named_terms(value));
    }
    return parts;
  }
};

}  // namespace homology

ModuleHomology::ModuleHomology(DerivedFunctor functor, const ModuleResolution& resolution, const Module& with,
                               std::size_t degree, Weight weight) {
  homology::ModuleHomologyState state{resolution, with, degree, weight, {functor, resolution.module(), with}};
  const homology::FunctorOnFree& image = state.image;
  homology::require_finite_weight(image.pieces(), weight);
  for (const FreeModule::Generator& generator : resolution.term(degree).generators) {
    state.summands.push_back(image.summand(generator));
  }
  // Cochains begin at F_0, since every cocycle at the start of a complex would have to be lifted from the primes.
  const homology::Classes found = image.apply(resolution, state.is_ext() ? 0 : degree, degree + 1).classes(weight);
  state.classes = homology::tidy_classes(found.representatives);
  for (const homology::BimoduleVector& parts : state.classes) state.basis.push_back(image.values(parts));
  state.validity = image.validity(resolution, degree, weight, state.classes.size());
  state.validity.merge(image.divisors(resolution, found.nonzero));
  state_ = std::make_shared<const homology::ModuleHomologyState>(std::move(state));
}

DerivedFunctor ModuleHomology::functor() const { return state_->image.functor(); }
const ModuleResolution& ModuleHomology::resolution() const { return state_->resolution; }
const Module& ModuleHomology::with() const { return state_->with; }
std::size_t ModuleHomology::degree() const { return state_->degree; }
Weight ModuleHomology::weight() const { return state_->weight; }
std::size_t ModuleHomology::dimension() const { return state_->basis.size(); }
const std::vector<ModuleMatrix>& ModuleHomology::basis() const { return state_->basis; }
Validity ModuleHomology::validity() const { return state_->validity; }

std::vector<Weight> ModuleHomology::weights() const {
  std::vector<Weight> all(dimension());
  for (std::size_t i = 0; i < all.size() && state_->image.pieces().shape().is_graded; ++i) {
    const homology::BimoduleVector& parts = state_->classes[i];
    const auto first = std::ranges::find_if(parts, [](const Bimodule::Element& part) { return !part.empty(); });
    all[i] = first->front().degree - state_->summands[first - parts.begin()].shift;
  }
  return all;
}

ModuleMatrix ModuleHomology::representative(const std::vector<Coefficient>& coordinates) const {
  if (coordinates.size() != dimension()) {
    throw DomainError(fmt::format("the space has dimension {}, but the number of coordinates is {}", dimension(),
                                  coordinates.size()));
  }
  homology::BimoduleVector sum(state_->summands.size());
  for (std::size_t g = 0; g < sum.size(); ++g) {
    for (std::size_t i = 0; i < dimension(); ++i) {
      for (const auto& [degree, position, value] : state_->classes[i][g]) {
        sum[g].push_back({degree, position, coordinates[i] * value});
      }
    }
    sum[g] = detail::collected(std::move(sum[g]));
  }
  return state_->image.values(sum);
}

std::vector<Coefficient> ModuleHomology::coordinates(const ModuleMatrix& representative) const {
  const Matrix column = coordinate_matrix({representative});
  return {column.entries().begin(), column.entries().end()};
}

Matrix ModuleHomology::coordinate_matrix(const std::vector<ModuleMatrix>& representatives) const {
  std::vector<homology::Components> targets;
  targets.reserve(representatives.size());
  for (const ModuleMatrix& values : representatives) targets.push_back(state_->components(values));
  std::vector<homology::Components> classes;
  for (const homology::BimoduleVector& parts : state_->classes) {
    std::ranges::transform(parts, std::back_inserter(classes.emplace_back()), homology::named_terms);
  }
  const std::size_t upper = state_->is_ext() ? degree() : degree() + 1;
  const auto solutions = state_->image.apply(resolution(), upper, upper).solve(0, targets, classes);
  Matrix columns(dimension(), targets.size());
  for (std::size_t j = 0; j < targets.size(); ++j) {
    if (!solutions[j])
      throw DomainError(fmt::format("it is not a {}, so it has no class", state_->is_ext() ? "cocycle" : "cycle"));
    for (std::size_t i = 0; i < dimension(); ++i) columns(i, j) = solutions[j]->coordinates[i];
  }
  return columns;
}

Report report(const ModuleHomology& space) {
  using homology::ClassLayout;
  const homology::ModuleHomologyState& state = *space.state_;
  const auto name = [letter = detail::unused_name(state.with.algebra(), 'g'), rank = state.summands.size()](
                        std::size_t position, Style style) {
    return detail::numbered_name(letter, position, rank, style);
  };
  const ClassLayout of_chains =
      state.with.side() == Side::left ? ClassLayout::generator_first : ClassLayout::generator_last;
  return homology::report_classes(state.classes, state.image.shared_pieces(), name,
                                  state.is_ext() ? ClassLayout::values : of_chains);
}

}  // namespace lozenge
