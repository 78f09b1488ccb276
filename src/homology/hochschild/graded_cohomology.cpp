#include "lozenge/homology/graded_cohomology.hpp"

#include <algorithm>
#include <iterator>

#include "homology/hochschild/filtration.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

Cochain homogeneous_part(const Cochain& f, Weight weight) {
  if (!weight) return f;
  const std::vector<Degree> degrees = f.resolution().degrees(f.degree());
  std::vector<Polynomial> values;
  for (const Polynomial& value : f.values()) {
    const Degree degree = degrees[values.size()] + *weight;
    Polynomial::Terms terms = value.terms();
    std::erase_if(terms, [&](const auto& term) { return f.algebra().degree(term.word) != degree; });
    values.emplace_back(value.alphabet(), std::move(terms));
  }
  return {f.resolution(), f.degree(), std::move(values)};
}

}  // namespace

Cohomology GradedCohomology::space_in(Weight weight) {
  if (!homology::asks_for_filtration(resolution_, weight)) return {resolution_, degree_, weight};
  if (!filtration_ || filtration_->weight() < weight)
    filtration_ = Cohomology::up_to_weight(resolution_, degree_, weight.value());
  return filtration_->in_weight(weight.value());
}

void GradedCohomology::include(const std::vector<Weight>& weights) {
  if (!weights.empty() && !resolution_.algebra().is_graded() && std::ranges::max(weights))
    space_in(std::ranges::max(weights));
  for (const Weight weight : weights) piece(weight);
}

const GradedCohomology::Piece& GradedCohomology::piece(Weight weight) {
  auto found = pieces_.find(weight);
  if (found == pieces_.end()) {
    found = pieces_.emplace(weight, Piece{space_in(weight), basis_.size()}).first;
    const std::vector<Cochain>& more = found->second.space.basis();
    basis_.insert(basis_.end(), more.begin(), more.end());
  }
  return found->second;
}

std::vector<GradedCohomology::Class> GradedCohomology::decompose(const std::vector<Cochain>& cocycles) {
  struct Parts {
    std::vector<std::size_t> owners;
    std::vector<Cochain> cochains;
  };
  std::map<Weight, Parts> waiting;
  const bool is_filtered = resolution_.is_filtered();
  const auto split = [&](std::size_t owner, const Cochain& f) {
    for (const Weight weight : weights_of(f)) {
      waiting[weight].owners.push_back(owner);
      waiting[weight].cochains.push_back(is_filtered ? f : homogeneous_part(f, weight));
    }
  };
  for (std::size_t i = 0; i < cocycles.size(); ++i) split(i, cocycles[i]);

  std::vector<Class> classes(cocycles.size(), Class{{}, Cochain::zero(resolution_, degree_ - 1)});
  while (!waiting.empty()) {
    // A step of a filtration leaves a cocycle of lower weight, so there the highest goes first.
    const auto next = waiting.extract(is_filtered ? std::prev(waiting.end()) : waiting.begin());
    const Piece& summand = piece(next.key());
    auto owner = next.mapped().owners.begin();
    for (const Cohomology::Decomposition& part : summand.space.decompose(next.mapped().cochains)) {
      if (part.lower) split(*owner, *part.lower);
      Class& whole = classes[*owner++];
      whole.primitive = whole.primitive + part.primitive.value();
      for (std::size_t j = 0; j < part.coordinates.size(); ++j) {
        if (!part.coordinates[j].is_zero()) whole.coordinates.emplace_back(summand.offset + j, part.coordinates[j]);
      }
    }
  }
  return classes;
}

std::size_t GradedCohomology::rank(const std::vector<Cochain>& cocycles) {
  linalg::ExactMatrix classes{resolution_.algebra().field()};
  for (const Class& each : decompose(cocycles)) {
    std::vector<std::pair<linalg::Column, Coefficient>> entries(each.coordinates.begin(), each.coordinates.end());
    classes.rows.push_back(linalg::collect_row(entries));
  }
  classes.column_count = basis_.size();
  return linalg::dependencies(classes, linalg::Want::rank).rank();
}

Validity GradedCohomology::validity() const {
  Validity all = resolution_.validity_of_dimension(degree_);
  for (const auto& piece : pieces_) all.merge(piece.second.space.validity());
  return all;
}

std::vector<Weight> weights_of(const Cochain& f) {
  if (f.is_zero()) return {};
  if (f.resolution().is_filtered()) return {f.weights().back()};
  if (!f.algebra().is_graded()) return {all_weights};
  const std::vector<Degree> weights = f.weights();
  return {weights.begin(), weights.end()};
}

std::vector<Weight> deformation_weights(const Resolution& resolution, Degree highest) {
  if (!resolution.is_filtered()) return {resolution.algebra().is_graded() ? Weight(0) : Weight()};
  const Degree lowest = homology::cochain_weights_up_to(resolution, 2, highest).lowest;
  std::vector<Weight> weights;
  for (Degree weight = lowest; weight <= highest; ++weight) weights.emplace_back(weight);
  return weights;
}

}  // namespace lozenge
