#include "lozenge/homology/outer_derivations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <utility>

#include "homology/hochschild/products.hpp"
#include "homology/rings/ring_tables.hpp"
#include "lozenge/homology/hochschild_classes.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

bool is_in_range(Weight weight, const std::optional<WeightRange>& range) {
  return !range || (range->lowest <= weight.value() && weight.value() <= range->highest);
}

/// A bracket as a combination of the classes in the range, if it is one.
std::optional<Polynomial> within_range(const Polynomial& value, const OuterDerivations& outer,
                                       const HochschildClasses& space) {
  Polynomial::Terms terms;
  for (const auto& term : value.terms()) {
    if (is_in_range(space.classes()[term.word.front()].weight, outer.weights)) {
      terms.push_back(term);
    } else if (!outer.modulo_lower_weights) {
      return std::nullopt;
    }
  }
  return Polynomial(value.alphabet(), std::move(terms));
}

/// `space` is known up to `highest`, which may lie beyond the range.
void find_derivation_brackets(OuterDerivations& outer, const HochschildClasses& space, Weight highest) {
  std::deque<homology::CocycleBrackets> maps(outer.derivations.begin(), outer.derivations.end());
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  std::vector<Cochain> commutators;
  for (std::size_t i = 0; i < maps.size(); ++i) {
    outer.brackets.emplace_back(i);
    for (std::size_t j = 0; j < i; ++j) {
      Cochain commutator = maps[i].with(maps[j]);
      if (highest && !commutator.is_zero() && commutator.weights().back() > *highest) continue;
      pairs.emplace_back(i, j);
      commutators.push_back(std::move(commutator));
    }
  }
  auto pair = pairs.begin();
  for (const Polynomial& value : space.classes_of(commutators, &outer.validity_of_brackets)) {
    const auto [i, j] = *pair++;
    outer.brackets[i][j] = within_range(value, outer, space);
  }
}

void find_lie_algebra(OuterDerivations& outer, const Algebra& algebra) {
  const GroundField& field = algebra.field();
  std::vector<std::string> names;
  std::vector<std::vector<Polynomial>> table(outer.classes.size());
  bool is_closed = true;
  for (std::size_t i = 0; i < table.size(); ++i) {
    names.push_back(outer.classes[i].name);
    for (const std::optional<Polynomial>& value : outer.brackets[i]) {
      is_closed = is_closed && value;
      table[i].push_back(value.value_or(Polynomial()));
    }
  }
  if (is_closed) {
    outer.lie_algebra.emplace(field, Alphabet(std::move(names)), table);
  } else if (algebra.is_graded() && outer.classes.front().weight >= 0) {
    outer.quotient.emplace(field, Alphabet(std::move(names)), table);
  }
}

std::string derivations_heading(const std::optional<WeightRange>& weights) {
  if (!weights) return "outer derivations";
  if (weights->lowest == weights->highest) return fmt::format("outer derivations of weight {}", weights->lowest);
  return fmt::format("outer derivations of weights {} to {}", weights->lowest, weights->highest);
}

}  // namespace

Validity OuterDerivations::validity() const {
  const std::optional<LieAlgebra>& found = lie_algebra ? lie_algebra : quotient;
  return found ? merge(validity_of_brackets, found->validity()) : validity_of_brackets;
}

OuterDerivations outer_derivations(const Resolution& resolution, std::optional<WeightRange> weights) {
  const bool is_finite = resolution.is_finite_dimensional();
  if (!weights && !is_finite) weights.emplace();
  if (weights && weights->highest < weights->lowest) throw DomainError("the range of weights is empty");
  const bool is_filtered = weights && !resolution.algebra().is_graded();
  const Weight highest = is_finite && !is_filtered ? Weight() : Weight(weights.value().highest);
  const HochschildClasses space(resolution, 1, highest);
  OuterDerivations outer{.weights = weights, .validity_of_brackets = space.validity()};
  // The bracket takes F_a and F_b to F_(a+b), so each lower step is an ideal of a step up to F_0.
  outer.modulo_lower_weights =
      is_filtered && highest <= 0 && !space.classes().empty() && !is_in_range(space.classes().front().weight, weights);
  for (std::size_t i = 0; i < space.classes().size(); ++i) {
    if (!is_in_range(space.classes()[i].weight, weights)) continue;
    outer.classes.push_back(space.classes()[i]);
    outer.derivations.push_back(space.cocycles()[i]);
  }
  find_derivation_brackets(outer, space, highest);
  find_lie_algebra(outer, resolution.algebra());
  return outer;
}

OuterDerivations outer_derivations(const Algebra& algebra, std::optional<WeightRange> weights) {
  return outer_derivations(Resolution(algebra, {.length = 2}), weights);
}

std::vector<homology::TableEntry> homology::bracket_entries(const OuterDerivations& outer) {
  std::vector<TableEntry> entries;
  for (std::size_t j = 0; j < outer.classes.size(); ++j) {
    for (std::size_t i = j + 1; i < outer.classes.size(); ++i) {
      const std::optional<Polynomial>& value = outer.brackets[i][j];
      if (value && value->is_zero()) continue;
      entries.push_back(
          {Operation::bracket, outer.classes[j].name, outer.classes[i].name, value ? std::optional(-*value) : value});
    }
  }
  return entries;
}

Report report(const OuterDerivations& outer) {
  std::vector<Report> derivations;
  for (const CohomologyClass& each : outer.classes) {
    derivations.push_back(Report::shown_as(homology::class_record(each), homology::with_representative(each)));
  }
  Report result = Report::record().set("derivations", derivations_heading(outer.weights), derivations);
  std::vector<homology::TableEntry> entries = homology::bracket_entries(outer);
  result.set_data("structure_constants", entries);
  const std::size_t missing = std::erase_if(entries, [](const homology::TableEntry& entry) { return !entry.value; });
  const std::string scope = missing > 0                  ? " within these weights"
                            : outer.modulo_lower_weights ? " modulo lower weights"
                                                         : "";
  result.show("their nonzero brackets" + scope, entries);
  if (outer.modulo_lower_weights) result.set_data("modulo_lower_weights", true);
  if (outer.lie_algebra) return result.merge(report(*outer.lie_algebra));

  for (const char* key :
       {"derived_series", "lower_central_series", "solvable", "nilpotent", "semisimple", "lie_center"}) {
    result.set_data(key, {});
  }
  result.set("brackets_outside", "brackets outside these weights, not known to be zero", missing);
  result.show("derived series", "unknown, since these weights are not known to form a Lie algebra; weight 0 does");
  if (outer.quotient) {
    result.set("lie_quotient", fmt::format("the quotient by the weights above {}", outer.weights.value().highest),
               *outer.quotient);
  }
  return result;
}

}  // namespace lozenge
