#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "algebras/quivers/poset.hpp"
#include "lozenge/algebras/quiver_families.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

std::vector<std::string> numbered_vertices(std::size_t first, std::size_t last) {
  if (last > Quiver::size_limit) {
    throw LimitError(
        fmt::format("the quiver is too large: the limit is {} vertices and arrows together", Quiver::size_limit));
  }
  std::vector<std::string> names;
  for (std::size_t number = first; number <= last; ++number) names.push_back(std::to_string(number));
  return names;
}

Quiver::Arrow numbered_arrow(std::size_t number, std::size_t source, std::size_t target) {
  return {"a" + std::to_string(number), source, target};
}

Letter letter_of_arrow(const Quiver& quiver, std::size_t arrow) {
  return static_cast<Letter>(quiver.vertices().size() + arrow);
}

Algebra quotient_over(const GroundField& field, const Quiver& quiver, std::vector<Relation> relations) {
  return Algebra(Presentation{.characteristic = field.characteristic,
                              .parameters = field.parameters,
                              .relations = std::move(relations),
                              .quiver = quiver,
                              .extension = field.extension});
}

/// The double of a tree, with the arrows that point away from its busiest vertex before those that point back. In this
/// order the preprojective relations have a smaller Gröbner basis, and a finite one for the extended types E.
Quiver with_outward_arrows_first(const Quiver& doubled) {
  std::vector<Quiver::Arrow> arrows = doubled.arrows();
  std::vector<std::size_t> valency(doubled.vertices().size());
  if (arrows.size() != 2 * (valency.size() - 1)) return doubled;
  for (const Quiver::Arrow& arrow : arrows) ++valency[arrow.source];
  std::vector<std::size_t> reached{static_cast<std::size_t>(std::ranges::max_element(valency) - valency.begin())};
  std::vector<std::size_t> place(valency.size());  // in `reached`, from 1
  place[reached.front()] = 1;
  for (std::size_t k = 0; k < reached.size(); ++k) {
    for (const Quiver::Arrow& arrow : arrows) {
      if (arrow.source != reached[k] || place[arrow.target] != 0) continue;
      reached.push_back(arrow.target);
      place[arrow.target] = reached.size();
    }
  }
  if (reached.size() < valency.size()) return doubled;
  std::stable_partition(arrows.begin(), arrows.end(),
                        [&](const auto& arrow) { return place[arrow.source] < place[arrow.target]; });
  return {doubled.vertices(), std::move(arrows)};
}

/// The first place at which a dimension exceeds the next by more than 1.
std::optional<std::size_t> steep_descent(const std::vector<std::size_t>& series) {
  for (std::size_t i = 0; i < series.size(); ++i) {
    if (series[i] - 1 > series[(i + 1) % series.size()]) return i;
  }
  return std::nullopt;
}

void check_kupisch_series(const std::vector<std::size_t>& series) {
  if (series.empty() || std::ranges::min(series) == 0)
    throw DomainError("a Kupisch series is a list of positive numbers");
  if (std::ranges::max(series) > limits::word_length / series.size()) {
    throw LimitError(fmt::format("the length of a Kupisch series times its largest entry is past the limit of {}",
                                 limits::word_length));
  }
  if (const auto place = steep_descent(series)) {
    const std::size_t next = (*place + 1) % series.size();
    throw DomainError(fmt::format("this is no Kupisch series: entry {} is {}, so entry {} must be at least {}{}",
                                  *place + 1, series[*place], next + 1, series[*place] - 1,
                                  steep_descent({series.rbegin(), series.rend()})
                                      ? ""
                                      : "; its reverse is one, since arrows run from i to i + 1"));
  }
}

/// Says that parallel paths in a Hasse diagram are equal, with one relation for each component but one of each open
/// interval.
class CommutativityRelations {
 public:
  CommutativityRelations(const detail::Poset& poset, const Quiver& diagram)
      : poset_(poset),
        diagram_(diagram),
        alphabet_(diagram.alphabet()),
        leaving_(diagram.vertices().size()),
        covered_(diagram.vertices().size()) {
    for (std::size_t arrow = 0; arrow < diagram.arrows().size(); ++arrow) {
      leaving_[diagram.arrows()[arrow].source].push_back(arrow);
      covered_[target(arrow)].push_back(diagram.arrows()[arrow].source);
    }
  }

  std::vector<Relation> all() const {
    std::vector<Relation> relations;
    for (std::size_t x = 0; x < leaving_.size(); ++x) {
      checkpoint();
      for (std::size_t y = 0; y < leaving_.size(); ++y) {
        const std::vector<std::size_t> arrows = one_arrow_into_each_component(x, y);
        for (std::size_t k = 1; k < arrows.size(); ++k)
          relations.push_back(equation(path(arrows[k], y), path(arrows[0], y)));
      }
    }
    return relations;
  }

 private:
  std::size_t target(std::size_t arrow) const { return diagram_.arrows()[arrow].target; }

  std::vector<std::size_t> arrows_towards(std::size_t x, std::size_t y) const {
    std::vector<std::size_t> arrows = leaving_[x];
    std::erase_if(arrows, [&](std::size_t arrow) { return !poset_.is_at_most(target(arrow), y); });
    return arrows;
  }

  std::vector<std::size_t> one_arrow_into_each_component(std::size_t x, std::size_t y) const {
    const std::vector<std::size_t> arrows = arrows_towards(x, y);
    if (arrows.size() < 2) return {};
    std::vector<std::size_t> first_of_component = arrows;
    for (const std::size_t top : covered_[y]) {
      std::set<std::size_t> joined;
      for (std::size_t k = 0; k < arrows.size(); ++k) {
        if (poset_.is_at_most(target(arrows[k]), top)) joined.insert(first_of_component[k]);
      }
      for (std::size_t& first : first_of_component) first = joined.contains(first) ? *joined.begin() : first;
    }
    const std::set<std::size_t> firsts(first_of_component.begin(), first_of_component.end());
    return {firsts.begin(), firsts.end()};
  }

  Monomial path(std::size_t arrow, std::size_t end) const {
    Word word(1, letter_of_arrow(diagram_, arrow));
    while (target(arrow) != end) {
      arrow = arrows_towards(target(arrow), end).front();
      word += letter_of_arrow(diagram_, arrow);
    }
    return {alphabet_, std::move(word)};
  }

  const detail::Poset& poset_;
  const Quiver& diagram_;
  Alphabet alphabet_;
  std::vector<std::vector<std::size_t>> leaving_;  // the arrows from each element
  std::vector<std::vector<std::size_t>> covered_;  // the elements just below each
};

}  // namespace

Quiver dynkin_quiver(char family, std::size_t rank) {
  if (!(family == 'A' && rank >= 1) && !(family == 'D' && rank >= 4) && !(family == 'E' && rank >= 6 && rank <= 8))
    throw DomainError("the types of Dynkin quivers are An for n >= 1, Dn for n >= 4, E6, E7 and E8");
  std::vector<std::string> vertices = numbered_vertices(1, rank);
  std::vector<Quiver::Arrow> arrows;
  for (std::size_t i = 1; i < rank; ++i) arrows.push_back(numbered_arrow(i, i - 1, i));
  if (family != 'A') arrows.back().source = family == 'D' ? rank - 3 : 2;
  return {std::move(vertices), std::move(arrows)};
}

Quiver extended_dynkin_quiver(char family, std::size_t rank) {
  if (family == 'A' && rank == 0) return {{"0"}, {numbered_arrow(0, 0, 0)}};
  const Quiver plain = dynkin_quiver(family, rank);
  std::size_t neighbour = family == 'D' ? 2 : 1;
  if (family == 'E' && rank != 7) neighbour = rank == 6 ? 6 : 7;
  std::vector<Quiver::Arrow> arrows{numbered_arrow(0, 0, neighbour)};
  for (const Quiver::Arrow& arrow : plain.arrows()) arrows.push_back({arrow.name, arrow.source + 1, arrow.target + 1});
  if (family == 'A') arrows.push_back(numbered_arrow(rank, 0, rank));
  return {numbered_vertices(0, rank), std::move(arrows)};
}

Quiver double_quiver(const Quiver& quiver) {
  const Alphabet letters = quiver.alphabet();
  std::set<std::string> taken(letters.names().begin(), letters.names().end());
  std::vector<Quiver::Arrow> arrows;
  for (const Quiver::Arrow& arrow : quiver.arrows()) {
    std::string opposite = arrow.name + "'";
    while (!taken.insert(opposite).second) opposite += "'";
    arrows.push_back(arrow);
    arrows.push_back({std::move(opposite), arrow.target, arrow.source});
  }
  return {quiver.vertices(), std::move(arrows)};
}

Algebra preprojective_algebra(const Quiver& quiver, const std::vector<Coefficient>& weights, const GroundField& field) {
  const std::size_t vertex_count = quiver.vertices().size();
  if (!weights.empty() && weights.size() != vertex_count) {
    throw DomainError(
        fmt::format("there are {} vertices, and each needs one weight; this gives {}", vertex_count, weights.size()));
  }
  const Quiver doubled = double_quiver(quiver);
  const std::vector<Monomial> letters = arrows(doubled);
  const std::vector<Monomial> vertices = idempotents(doubled);
  std::vector<std::vector<Polynomial>> cycles(vertex_count);
  for (std::size_t k = 0; k < quiver.arrows().size(); ++k) {
    cycles[quiver.arrows()[k].source].emplace_back(letters[2 * k] * letters[2 * k + 1]);
    cycles[quiver.arrows()[k].target].emplace_back(-letters[2 * k + 1] * letters[2 * k]);
  }
  std::vector<Relation> relations;
  for (std::size_t v = 0; v < vertex_count; ++v) {
    const Monomial right = Monomial(weights.empty() ? Coefficient(0) : weights[v]) * vertices[v];
    if (!cycles[v].empty() || !right.is_zero()) relations.push_back(equation(sum(cycles[v]), right));
  }
  return quotient_over(field, with_outward_arrows_first(doubled), std::move(relations));
}

Algebra nakayama_algebra(const std::vector<std::size_t>& kupisch_series, const GroundField& field) {
  check_kupisch_series(kupisch_series);
  const std::size_t count = kupisch_series.size();
  std::vector<Quiver::Arrow> arrows;
  std::vector<std::size_t> leaving(count);
  for (std::size_t i = 0; i < count; ++i) {
    leaving[i] = arrows.size();
    if (kupisch_series[i] > 1) arrows.push_back(numbered_arrow(i + 1, i, (i + 1) % count));
  }
  const Quiver quiver(numbered_vertices(1, count), std::move(arrows));
  const Alphabet alphabet = quiver.alphabet();
  std::vector<Relation> relations;
  for (std::size_t i = 0; i < count; ++i) {
    // Where the series falls, the path of that length is missing, or is zero already without its first arrow.
    if (kupisch_series[i] == 1 || kupisch_series[i] > kupisch_series[(i + 1) % count]) continue;
    Word path;
    for (std::size_t k = 0; k < kupisch_series[i]; ++k) path += letter_of_arrow(quiver, leaving[(i + k) % count]);
    relations.push_back(equation(Monomial(alphabet, std::move(path))));
  }
  return quotient_over(field, quiver, std::move(relations));
}

Algebra incidence_algebra(const Quiver& poset, const GroundField& field) {
  const detail::Poset order(poset.vertices(), poset.arrows());
  const Quiver diagram(poset.vertices(), order.covers());
  return quotient_over(field, diagram, CommutativityRelations(order, diagram).all());
}

}  // namespace lozenge
