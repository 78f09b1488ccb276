#include "modules/presented/spanning_tree.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "modules/presented/subquotients.hpp"

namespace lozenge::finite_module {
namespace {

/// Those of the candidates that the earlier ones do not generate, or nothing if they do not generate the module.
std::optional<std::vector<std::size_t>> needed_in_turn(const Action& action, Linear& linear,
                                                       const std::vector<std::size_t>& candidates) {
  Span reached(linear, action.dimension());
  std::vector<std::size_t> needed;
  for (const std::size_t i : candidates) {
    if (add_multiples(action, linear, linear.unit_vector(i), reached)) needed.push_back(i);
  }
  if (reached.dimension() < action.dimension()) return std::nullopt;
  return needed;
}

/// Basis vectors that span a complement of the images of the arrows. No generating set is smaller.
std::vector<std::size_t> outside_arrow_images(const Action& action, Linear& linear) {
  const Rows basis = identity_rows(linear, action.dimension());
  Span reached(linear, action.dimension(), linear.span(images_under_arrows(action, linear, basis), basis.size()));
  std::vector<std::size_t> outside;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    if (reached.insert(basis[i])) outside.push_back(i);
  }
  return outside;
}

/// How a monomial that waits its turn was reached. A generator has no arrow.
struct Arrival {
  std::optional<Letter> arrow;
  std::size_t from = 0;
};

Word after_arrow(const Action& action, Letter arrow, const Word& word) {
  if (ends_of(action.algebra).is_trivial(word)) return {arrow};
  return action.side == Side::left ? arrow + word : word + arrow;
}

}  // namespace

std::vector<std::size_t> irredundant_generators(const Action& action, Linear& linear) {
  std::vector<std::size_t> chosen = outside_arrow_images(action, linear);
  if (needed_in_turn(action, linear, chosen)) return chosen;
  chosen.resize(action.dimension());
  std::iota(chosen.begin(), chosen.end(), 0);
  // A pass in each direction is cheap, and leaves few to be tried one at a time.
  for (int pass = 0; pass < 2; ++pass) {
    chosen = needed_in_turn(action, linear, chosen).value_or(chosen);
    std::ranges::reverse(chosen);
  }
  for (std::size_t i = chosen.size(); i-- > 0;) {
    std::vector<std::size_t> others = chosen;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
    if (needed_in_turn(action, linear, others)) chosen = std::move(others);
  }
  return chosen;
}

SpanningTree::SpanningTree(const Action& action, Linear& linear, FreeModule free, const Rows& vectors)
    : cover(std::move(free)),
      on_monomials{action.algebra, action.side, {}, std::vector<Rows>(action.letters.size()), action.is_graded} {
  const detail::PathEnds& ends = ends_of(action.algebra);
  const std::vector<Letter> arrows = action.arrows();
  std::map<FreeMonomial, Arrival, FreeMonomialOrder> waiting({&action.algebra.alphabet().order()});
  for (std::size_t i = 0; i < vectors.size(); ++i) {
    waiting[{ends.trivial_path(cover.generators[i].vertex), i}] = {std::nullopt, i};
  }
  structure::IndependentVectors<detail::ExactField> independent(linear, action.dimension());
  Rows values;
  while (!waiting.empty()) {
    const auto next = waiting.extract(waiting.begin());
    const FreeMonomial& monomial = next.key();
    const auto [arrow, from] = next.mapped();
    Row value = arrow ? linear.combine(values[from], action.letters[*arrow]) : vectors[from];
    const std::optional<Row> known = independent.express_or_keep(value);
    if (arrow) on_monomials.letters[*arrow][from] = known.value_or(linear.unit_vector(monomials.size()));
    if (known) {
      if (!arrow) throw std::logic_error("a generator of a spanning tree is redundant");
      edges.push_back({monomial, *arrow, from, *known});
      continue;
    }
    const Place place = action.places[value.columns.front()];
    for (const Letter onward : arrows) {
      if (inner_vertex(action.algebra, action.side, Word{onward}) != place.vertex) continue;
      waiting[{after_arrow(action, onward, monomial.word), monomial.generator}] = {onward, monomials.size()};
    }
    for (Rows& matrix : on_monomials.letters) matrix.emplace_back();
    if (ends.has_quiver()) on_monomials.letters[place.vertex].back() = linear.unit_vector(monomials.size());
    on_monomials.places.push_back(place);
    monomials.push_back(monomial);
    values.push_back(std::move(value));
  }
  if (monomials.size() < action.dimension()) return;
  for (std::size_t i = 0; i < action.dimension(); ++i) {
    basis.push_back(independent.express_or_keep(linear.unit_vector(i)).value_or(Row()));
  }
}

ModuleVector SpanningTree::element(const Row& coordinates) const {
  std::vector<Polynomial::Terms> terms(cover.rank());
  for (std::size_t k = coordinates.size(); k-- > 0;) {
    const FreeMonomial& monomial = monomials[coordinates.columns[k]];
    terms[monomial.generator].push_back({monomial.word, coordinates.values[k]});
  }
  ModuleVector entries(cover.rank());
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (!terms[i].empty()) entries[i] = Polynomial(cover.algebra.alphabet(), std::move(terms[i]));
  }
  return entries;
}

ModuleVector SpanningTree::relation(const Edge& edge) const {
  ModuleVector entries = element(edge.value);
  for (Polynomial& entry : entries) entry = -entry;
  const Coefficient one = Coefficient(1).modulo(cover.algebra.characteristic());
  entries[edge.monomial.generator] += Monomial(cover.algebra.alphabet(), edge.monomial.word, one);
  return entries;
}

}  // namespace lozenge::finite_module
