#include "homology/complexes/product_tables.hpp"

#include <utility>

#include "algebras/quotient/algebra_state.hpp"

namespace lozenge::homology {

template <class Field>
std::shared_ptr<rewriting::ProductTable<Field>> ProductTables::over(
    const Scalars<Field>& scalars, std::size_t letter_count, const std::shared_ptr<const detail::KnownBasis>& basis) {
  auto& kept = std::get<Kept<Field>>(kept_);
  if (kept.table && kept.ground == scalars.ground && (kept.basis == basis || kept.basis->rules == basis->rules)) {
    return kept.table;
  }
  std::vector<rewriting::Combination<typename Field::Element>> rules;
  for (const Polynomial::Terms& rule : basis->rules) {
    std::vector<Coefficient> values;
    for (const auto& term : rule) values.push_back(term.coefficient);
    auto& image = rules.emplace_back();
    for (auto& value : scalars.convert(values)) image.push_back({rule[image.size()].word, std::move(value)});
  }
  kept = {scalars.ground, basis,
          std::make_shared<rewriting::ProductTable<Field>>(scalars.field, letter_count, std::move(rules))};
  return kept.table;
}

template std::shared_ptr<rewriting::ProductTable<detail::PrimeField>> ProductTables::over(
    const Scalars<detail::PrimeField>&, std::size_t, const std::shared_ptr<const detail::KnownBasis>&);
template std::shared_ptr<rewriting::ProductTable<detail::PackedField>> ProductTables::over(
    const Scalars<detail::PackedField>&, std::size_t, const std::shared_ptr<const detail::KnownBasis>&);
template std::shared_ptr<rewriting::ProductTable<linalg::SharedFractions>> ProductTables::over(
    const Scalars<linalg::SharedFractions>&, std::size_t, const std::shared_ptr<const detail::KnownBasis>&);

}  // namespace lozenge::homology
