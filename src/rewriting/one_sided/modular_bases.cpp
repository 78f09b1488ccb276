#include "rewriting/one_sided/modular_bases.hpp"

#include <algorithm>
#include <utility>

namespace lozenge::rewriting::one_sided {
namespace {

/// The algebra modulo a prime, unless that divides a numerator or a denominator of its rules.
std::optional<SolvableForm> form_modulo(SolvableForm form, std::uint64_t prime) {
  for (auto* relations : {&form.rules, &form.ideal}) {
    for (Combination<Coefficient>& relation : *relations) {
      for (auto& term : relation) {
        const Rational& value = term.coefficient.rational();
        if (value.numerator().residue(prime) == 0 || value.denominator().residue(prime) == 0) return std::nullopt;
        term.coefficient = term.coefficient.modulo(prime);
      }
    }
  }
  return form;
}

PackedVector numerators_modulo(const PackedVector& vector, const ExponentMonomials& rational,
                               ExponentMonomials& modular, std::uint64_t prime) {
  std::vector<Place> places;
  std::vector<std::uint64_t> values;
  for (std::size_t k = 0; k < vector.places.size(); ++k) {
    const std::uint64_t value = std::get<std::vector<Integer>>(vector.values)[k].residue(prime);
    if (value == 0) continue;
    places.push_back({vector.places[k].generator, modular.intern(rational.exponents(vector.places[k].monomial))});
    values.push_back(value);
  }
  return {std::move(places), std::move(values)};
}

}  // namespace

ModularBases::ModularBases(const RationalSubmodule& submodule) : submodule_(submodule) {
  // A prime that divides a coefficient is likely to be unlucky.
  const auto loses_a_term = [&](const PackedVector& generator) {
    return std::ranges::any_of(std::get<std::vector<Integer>>(generator.values),
                               [&](const Integer& value) { return value.residue(witness_prime_) == 0; });
  };
  do {
    witness_prime_ = primes_.next().front().prime;
  } while (std::ranges::any_of(submodule.generators, loses_a_term) || !image(witness_prime_));
}

std::optional<std::vector<PackedVector>> ModularBases::guess(std::uint64_t work) {
  const std::size_t affordable = work / work_for_a_prime_ + 1;
  if (affordable < 2 * primes_tried_) return std::nullopt;
  primes_tried_ = affordable;
  const auto image_at = [&](const detail::PrimeField& field, const FieldReduction& /*reduction*/) {
    const std::optional<linalg::ResidueRows>& rows = image(field.characteristic());
    return rows && pivots_of(*rows) == pivots_of(witness()) ? rows : std::nullopt;
  };
  std::optional<std::vector<PackedVector>> found;
  const auto accept = [&](const RationalRows& rows) {
    if (agrees_with_witness(rows)) found = vectors_of(rows);
    return found.has_value();
  };
  linalg::lift_candidates({}, primes_, {.growth_divisor = 3, .most_primes = affordable}, image_at, accept);
  return found;
}

const std::optional<linalg::ResidueRows>& ModularBases::image(std::uint64_t prime) {
  const auto [known, is_new] = images_.try_emplace(prime);
  const std::optional<SolvableForm> form = is_new ? form_modulo(submodule_.form, prime) : std::nullopt;
  if (!form) return known->second;
  const ExponentMonomials& rational = *submodule_.monomials;
  const auto modular = std::make_shared<ExponentMonomials>(*form, rational.side(), detail::PrimeField(prime));
  const std::unique_ptr<Basis> basis = Basis::make(modular, submodule_.ambient, {});
  for (const PackedVector& generator : submodule_.generators) {
    PackedVector reduced = numerators_modulo(generator, rational, *modular, prime);
    if (!reduced.empty()) basis->add(std::move(reduced));
  }
  basis->run();
  work_for_a_prime_ = std::max(work_for_a_prime_, basis->work());
  linalg::ResidueRows& rows = known->second.emplace();
  for (const PackedVector& element : basis->elements()) rows.push_back(row_of(element, *modular));
  return known->second;
}

auto ModularBases::row_of(const PackedVector& element, const ExponentMonomials& modular) -> ResidueRow {
  std::vector<std::pair<linalg::Column, std::uint64_t>> entries;
  for (std::size_t k = 0; k < element.places.size(); ++k) {
    const auto [generator, monomial] = element.places[k];
    const Place place{generator, submodule_.monomials->intern(modular.exponents(monomial))};
    const auto [numbered, is_new] = columns_.try_emplace(place, static_cast<linalg::Column>(places_.size()));
    if (is_new) places_.push_back(place);
    entries.emplace_back(numbered->second, std::get<std::vector<std::uint64_t>>(element.values)[k]);
  }
  std::sort(entries.begin() + 1, entries.end());
  ResidueRow row;
  for (const auto& [column, value] : entries) row.push_back(column, value);
  return row;
}

// The rows must have the witness's very terms. So each has the leading term that it has modulo the prime.
bool ModularBases::agrees_with_witness(const RationalRows& rows) const {
  const detail::PrimeField field(witness_prime_);
  const auto reduces_to = [&](const Coefficient& value, std::uint64_t residue) {
    return value.rational().denominator().residue(witness_prime_) != 0 && field.from(value) == residue;
  };
  return std::ranges::equal(rows, witness(), [&](const auto& row, const ResidueRow& expected) {
    return row.columns == expected.columns && std::ranges::equal(row.values, expected.values, reduces_to);
  });
}

std::vector<PackedVector> ModularBases::vectors_of(const RationalRows& rows) const {
  std::vector<PackedVector> vectors;
  for (const auto& row : rows) {
    std::vector<Place> places;
    places.reserve(row.size());
    for (const linalg::Column column : row.columns) places.push_back(places_[column]);
    vectors.push_back(pack(submodule_.monomials->scalars(), std::move(places), row.values));
  }
  return vectors;
}

}  // namespace lozenge::rewriting::one_sided
