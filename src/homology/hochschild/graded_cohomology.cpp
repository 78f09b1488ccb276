#include "lozenge/homology/graded_cohomology.hpp"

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

const GradedCohomology::Piece& GradedCohomology::piece(Weight weight) {
  auto found = pieces_.find(weight);
  if (found == pieces_.end()) {
    found = pieces_.emplace(weight, Piece{Cohomology(resolution_, degree_, weight), basis_.size()}).first;
    const std::vector<Cochain>& more = found->second.space.basis();
    basis_.insert(basis_.end(), more.begin(), more.end());
  }
  return found->second;
}

std::vector<GradedCohomology::Class> GradedCohomology::decompose(const std::vector<Cochain>& cocycles) {
  std::map<Weight, std::vector<std::size_t>> owners;
  for (std::size_t i = 0; i < cocycles.size(); ++i) {
    for (const Weight weight : weights_of(cocycles[i])) owners[weight].push_back(i);
  }
  std::vector<Class> classes(cocycles.size(), Class{{}, Cochain::zero(resolution_, degree_ - 1)});
  for (const auto& [weight, places] : owners) {
    std::vector<Cochain> parts;
    for (const std::size_t i : places) parts.push_back(homogeneous_part(cocycles[i], weight));
    const Piece& summand = piece(weight);
    auto place = places.begin();
    for (const Cohomology::Decomposition& part : summand.space.decompose(parts)) {
      Class& whole = classes[*place++];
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
  if (!f.algebra().is_graded()) return {all_weights};
  const std::vector<Degree> weights = f.weights();
  return {weights.begin(), weights.end()};
}

}  // namespace lozenge
