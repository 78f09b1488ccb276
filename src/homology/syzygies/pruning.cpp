#include "homology/syzygies/pruning.hpp"

#include <algorithm>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/support/run.hpp"
#include "modules/presented/map_state.hpp"

namespace lozenge::homology {
namespace {

template <class Item>
void keep_marked(std::vector<Item>& items, const std::vector<bool>& is_kept) {
  std::vector<Item> kept;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (is_kept[i]) kept.push_back(std::move(items[i]));
  }
  items = std::move(kept);
}

struct UnitEntry {
  std::size_t row;
  std::size_t column;
  std::size_t products;
};

/// The term of an entry that has no arrow in it. There is at most one, since the entry has fixed ends.
const rewriting::Term<Coefficient>* trivial_term(const Algebra& algebra, const Polynomial& entry) {
  if (entry.is_zero()) return nullptr;
  const detail::PathEnds& ends = detail::AlgebraState::of(algebra).ends();
  for (auto term = entry.terms().rbegin(); term != entry.terms().rend(); ++term) {
    if (ends.is_trivial(term->word)) return &*term;
  }
  return nullptr;
}

bool is_unit_entry(const Algebra& algebra, const Polynomial& entry, bool is_local) {
  return (is_local || entry.size() == 1) && trivial_term(algebra, entry) != nullptr;
}

/// The units, by the product of the numbers of other terms in their row and their column (Markowitz 1957).
std::vector<UnitEntry> units_by_cost(const FreeModule& target, const ModuleMatrix& images, bool is_local) {
  std::vector<std::size_t> in_row(images.size());
  std::vector<std::size_t> in_column(target.rank());
  std::vector<UnitEntry> units;
  for (std::size_t row = images.size(); row-- > 0;) {
    for (std::size_t column = images[row].size(); column-- > 0;) {
      const Polynomial& entry = images[row][column];
      in_row[row] += entry.size();
      in_column[column] += entry.size();
      if (is_unit_entry(target.algebra, entry, is_local)) units.push_back({row, column, 0});
    }
  }
  for (UnitEntry& unit : units) unit.products = (in_row[unit.row] - 1) * (in_column[unit.column] - 1);
  std::ranges::stable_sort(units, {}, &UnitEntry::products);
  return units;
}

/// That product as it is now.
std::size_t current_cost(const ModuleMatrix& images, UnitEntry unit) {
  std::size_t in_row = 0;
  std::size_t in_column = 0;
  for (const Polynomial& entry : images[unit.row]) in_row += entry.size();
  for (const ModuleVector& row : images) in_column += row.empty() ? 0 : row[unit.column].size();
  return (in_row - 1) * (in_column - 1);
}

/// The inverse of c(e - n), for an idempotent e and a nilpotent n, is (e + n + n^2 + ...)/c.
Polynomial inverse_of_unit(const Algebra& algebra, const Polynomial& unit, detail::NonzeroConditions& divisors) {
  const auto& [path, constant] = *trivial_term(algebra, unit);
  divisors.add(constant);
  const Polynomial idempotent(algebra.alphabet(), {{path, Coefficient(1).modulo(algebra.characteristic())}});
  const Polynomial nilpotent = idempotent - unit / constant;
  Polynomial inverse = idempotent;
  for (Polynomial power = nilpotent; !power.is_zero(); power = algebra.multiply(power, nilpotent)) inverse += power;
  return inverse / constant;
}

/// Clears the column of a unit from the other rows, and leaves its own row empty.
void clear_column(const FreeModule& target, ModuleMatrix& images, UnitEntry unit, detail::NonzeroConditions& divisors) {
  ModuleVector pivot = std::exchange(images[unit.row], {});
  const Polynomial inverse = inverse_of_unit(target.algebra, std::exchange(pivot[unit.column], {}), divisors);
  pivot = target.act(inverse, pivot);
  for (ModuleVector& row : images) {
    checkpoint();
    if (row.empty() || row[unit.column].is_zero()) continue;
    const ModuleVector multiple = target.act(std::exchange(row[unit.column], {}), pivot);
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (!multiple[column].is_zero()) row[column] -= multiple[column];
    }
  }
}

}  // namespace

FreeMap identity_of(const FreeModule& free) { return {free, detail::unit_vectors(free)}; }

void keep_generators(FreeMap& map, const std::vector<bool>& is_kept) {
  keep_marked(map.source.generators, is_kept);
  keep_marked(map.images, is_kept);
}

void cancel_units(FreeMap& lower, FreeMap& upper, bool is_local, detail::NonzeroConditions& divisors) {
  std::vector<bool> rows_left(upper.images.size(), true);
  std::vector<bool> columns_left(lower.images.size(), true);
  for (bool has_cancelled = true; std::exchange(has_cancelled, false);) {
    for (const UnitEntry unit : units_by_cost(lower.source, upper.images, is_local)) {
      // A unit that has become dearer waits for the next round.
      if (!rows_left[unit.row] || !is_unit_entry(lower.source.algebra, upper.images[unit.row][unit.column], is_local) ||
          current_cost(upper.images, unit) > unit.products) {
        continue;
      }
      clear_column(lower.source, upper.images, unit, divisors);
      rows_left[unit.row] = false;
      columns_left[unit.column] = false;
      has_cancelled = true;
    }
  }
  keep_generators(upper, rows_left);
  for (ModuleVector& image : upper.images) keep_marked(image, columns_left);
  keep_generators(lower, columns_left);
  for (std::size_t i = 0; i < upper.images.size(); ++i) {
    Degree& degree = upper.source.generators[i].degree;
    degree = lower.source.degree(upper.images[i]).value_or(degree);
  }
}

}  // namespace lozenge::homology
