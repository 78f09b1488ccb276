#include "homology/yoneda/derivations.hpp"

#include <set>
#include <utility>

#include "algebras/free/words.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge::homology {

std::optional<Derivations> Derivations::of(const Module& module, SelfCochains& cochains) {
  const Algebra& algebra = module.algebra();
  const finite_module::Action& action = detail::action_of(module);
  std::set<std::size_t> vertices;
  for (const finite_module::Place& place : action.places) {
    if (!vertices.insert(place.vertex).second) return std::nullopt;
  }
  const std::vector<Monomial> generators = algebra.generators();
  std::vector<Monomial> letters;
  std::vector<SelfCochains::NullArrow> arrows;
  for (const Letter letter : action.arrows()) {
    const std::size_t inner = finite_module::inner_vertex(algebra, module.side(), Word(1, letter));
    const std::size_t outer = finite_module::outer_vertex(algebra, module.side(), Word(1, letter));
    if (!vertices.contains(inner) || !vertices.contains(outer)) continue;
    Polynomial element = generators[letter];
    for (const finite_module::Row& image : action.letters[letter]) {
      if (image.empty()) continue;
      if (inner != outer) return std::nullopt;
      element -= Polynomial(image.values.front()) * (algebra.quiver() ? Polynomial(generators[inner]) : Polynomial(1));
    }
    letters.push_back(generators[letter]);
    arrows.push_back({algebra.reduce(element), inner, outer});
  }
  try {
    return Derivations(std::move(letters), {module.field(), arrows.size(), cochains.values_on(arrows)});
  } catch (const Undecided&) {
    return std::nullopt;
  }
}

std::vector<linalg::ExactRow> Derivations::in_echelon_form(const std::vector<linalg::ExactRow>& cocycles,
                                                           detail::NonzeroConditions& divisors) const {
  const auto width = static_cast<linalg::Column>(letters_.size());
  finite_module::Rows rows;
  rows.reserve(cocycles.size());
  for (const linalg::ExactRow& cocycle : cocycles) rows.push_back(linalg::combine(cocycle, values_));
  finite_module::Linear::adjoin(rows, cocycles, width);
  const auto form = linalg::echelon_form(values_.field, std::move(rows), width + values_.rows.size());
  divisors.merge(form.divisors);
  std::vector<linalg::ExactRow> basis;
  for (const linalg::ExactRow& row : form.rows) {
    linalg::ExactRow& cocycle = basis.emplace_back();
    for (std::size_t k = 0; k < row.size(); ++k) {
      if (row.columns[k] >= width) cocycle.push_back(row.columns[k] - width, row.values[k]);
    }
  }
  return basis;
}

Report Derivations::show(const linalg::ExactRow& cocycle) const {
  const linalg::ExactRow row = linalg::combine(cocycle, values_);
  std::vector<std::pair<Monomial, Coefficient>> values;
  Report data = Report::record();
  for (std::size_t k = 0; k < row.size(); ++k) {
    values.emplace_back(letters_[row.columns[k]], row.values[k]);
    data.set(text(values.back().first), row.values[k]);
  }
  return Report::shown_as(std::move(data), Report::math([values](Style style) {
                            std::vector<Formula> shown;
                            shown.reserve(values.size());
                            for (const auto& [letter, value] : values) {
                              shown.push_back(detail::maps_to(formula(letter, style), formula(value, style), style));
                            }
                            return notation::tuple(shown);
                          }));
}

}  // namespace lozenge::homology
