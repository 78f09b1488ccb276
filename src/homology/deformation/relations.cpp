// Deformed relations, and the names of the scalars in them.
#include <algorithm>
#include <set>

#include "lozenge/homology/deformation.hpp"
#include "scalars/coefficients/parameter_names.hpp"

namespace lozenge {
namespace {

/// The first of t, s, u, v, w, tt, ... that makes a new name with each of the suffixes.
std::string free_stem(const Algebra& algebra, const std::vector<std::string>& suffixes) {
  const std::vector<std::string> scalars = detail::scalar_names(algebra.field());
  std::set<std::string> taken(scalars.begin(), scalars.end());
  taken.insert(algebra.alphabet().names().begin(), algebra.alphabet().names().end());
  for (const auto& definition : algebra.presentation().definitions) taken.insert(definition.first);
  for (std::size_t length = 1;; ++length) {
    for (const char letter : {'t', 's', 'u', 'v', 'w'}) {
      std::string stem(length, letter);
      if (std::ranges::none_of(suffixes, [&](const std::string& end) { return taken.contains(stem + end); }))
        return stem;
    }
  }
}

}  // namespace

Relation DeformedRelation::expanded() const {
  Polynomial right = relation.right;
  for (const auto& [scalar, polynomial] : corrections) right += scalar * polynomial;
  return equation(relation.left, right);
}

std::vector<Coefficient> deformation_coordinates(const Algebra& algebra, std::size_t count) {
  std::vector<std::string> numbers;
  for (std::size_t i = 1; i <= count; ++i) numbers.push_back(std::to_string(i));
  const std::string stem = free_stem(algebra, numbers);
  std::vector<Coefficient> coordinates;
  coordinates.reserve(count);
  for (const std::string& number : numbers) coordinates.push_back(parameter(stem + number));
  return coordinates;
}

Coefficient deformation_parameter(const Algebra& algebra) { return parameter(free_stem(algebra, {""})); }

std::vector<DeformedRelation> first_order_relations(const Algebra& algebra, const std::vector<Cochain>& cocycles) {
  std::vector<DeformedRelation> relations;
  for (const Relation& each : algebra.relations()) relations.push_back({each});
  const std::vector<Coefficient> coordinates = deformation_coordinates(algebra, cocycles.size());
  for (std::size_t i = 0; i < cocycles.size(); ++i) {
    const std::vector<Polynomial> values = cocycles[i].on_relations();
    for (std::size_t r = 0; r < values.size(); ++r) {
      if (!values[r].is_zero()) relations.at(r).corrections.emplace_back(coordinates[i], values[r]);
    }
  }
  return relations;
}

Formula formula(const DeformedRelation& relation, Style style) {
  std::vector<Formula> terms{formula(relation.relation.right, style)};
  for (const auto& [scalar, polynomial] : relation.corrections) {
    terms.push_back(polynomial.size() == 1
                        ? formula(scalar * polynomial, style)
                        : notation::product({formula(scalar, style), formula(polynomial, style)}, style));
  }
  return notation::equation(formula(relation.relation.left, style), notation::sum(terms));
}

}  // namespace lozenge
