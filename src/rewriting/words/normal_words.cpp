#include "lozenge/rewriting/normal_words.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <span>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

NormalWords::NormalWords(const Automaton& automaton, std::vector<Degree> letter_degrees, Automaton::State start)
    : weights_(std::move(letter_degrees)) {
  if (automaton.match(start)) return;
  constexpr Vertex unseen = ~Vertex{0};
  std::vector<Vertex> vertex_of(automaton.state_count(), unseen);
  std::vector<Automaton::State> states{start};
  vertex_of[start] = 0;
  for (std::size_t vertex = 0; vertex < states.size(); ++vertex) {
    for (Letter letter = 0; letter < static_cast<Letter>(automaton.letter_count()); ++letter) {
      const Automaton::State next = automaton.next(states[vertex], letter);
      if (automaton.match(next)) continue;
      if (vertex_of[next] == unseen) {
        vertex_of[next] = static_cast<Vertex>(states.size());
        states.push_back(next);
      }
      edges_.push_back({vertex_of[next], letter});
    }
    first_edge_.push_back(edges_.size());
  }
  if (has_cycle_of_degree_zero()) throw DomainError("there are infinitely many normal words of degree 0");
  find_growth();
  // With fewer letters, a `Difference` would save too few edges to repay its cost.
  constexpr std::size_t many_letters = 16;
  if (weights_.size() < many_letters || start != Automaton::start()) return;
  for (Vertex vertex = 0; vertex < states.size(); ++vertex) {
    differences_.push_back(difference_from_start(vertex));
  }
}

/// Gives nothing if the difference is no shorter than the list of edges of the vertex. One pass over the edges of the
/// start is enough, since a letter that may follow a normal word is itself normal.
std::optional<NormalWords::Difference> NormalWords::difference_from_start(Vertex vertex) const {
  Difference difference;
  const std::size_t end = first_edge_[vertex + 1];
  std::size_t own = first_edge_[vertex];
  for (std::size_t edge = 0; edge < first_edge_[1]; ++edge) {
    if (own < end && edges_[own].letter == edges_[edge].letter) {
      if (edges_[own++].target == edges_[edge].target) continue;
      difference.added.push_back(edges_[own - 1]);
    }
    difference.removed.push_back(edges_[edge]);
    if (difference.added.size() + difference.removed.size() >= end - first_edge_[vertex]) return std::nullopt;
  }
  return difference;
}

std::uint64_t NormalWords::cost_of_leaving(Vertex vertex, const Integer& paths) const {
  // Passing a count along an edge has a fixed cost of about this many additions of machine words.
  constexpr std::uint64_t overhead = 16;
  const Difference* difference = differences_.empty() || !differences_[vertex] ? nullptr : &*differences_[vertex];
  const std::size_t edges = difference != nullptr ? difference->added.size() + difference->removed.size()
                                                  : first_edge_[vertex + 1] - first_edge_[vertex];
  return (edges + 1) * (overhead + paths.bits() / 64);
}

/// Sorts the vertices topologically along the edges of degree 0. Some are left over just when those edges have a cycle.
bool NormalWords::has_cycle_of_degree_zero() const {
  if (std::ranges::count(weights_, 0) == 0) return false;
  std::vector<std::size_t> entering(first_edge_.size() - 1);
  for (const Edge edge : edges_) entering[edge.target] += weights_[edge.letter] == 0 ? 1 : 0;
  std::vector<Vertex> taken;
  for (Vertex vertex = 0; vertex < entering.size(); ++vertex) {
    if (entering[vertex] == 0) taken.push_back(vertex);
  }
  for (std::size_t k = 0; k < taken.size(); ++k) {
    for (std::size_t edge = first_edge_[taken[k]]; edge < first_edge_[taken[k] + 1]; ++edge) {
      if (weights_[edges_[edge].letter] == 0 && --entering[edges_[edge].target] == 0)
        taken.push_back(edges_[edge].target);
    }
  }
  return taken.size() < entering.size();
}

/// By the criterion of Ufnarovskij (1982), growth is exponential if two cycles meet. Otherwise its degree is the
/// largest number of cycles that one path can go through. The strongly connected components come from the search of
/// Tarjan (1972), which closes each after all those that it leads to.
void NormalWords::find_growth() {
  const std::size_t count = first_edge_.size() - 1;
  constexpr std::size_t closed = std::numeric_limits<std::size_t>::max();
  std::vector<std::size_t> low(count);     // 0 until seen; then the least position in `open` that it reaches, plus 1
  std::vector<std::size_t> cycles(count);  // the most cycles on a path from each closed vertex
  std::vector<Vertex> open{0};
  struct Call {
    Vertex vertex;
    std::size_t edge;
    std::size_t position;
  };
  std::vector<Call> calls{{0, 0, 1}};
  low[0] = 1;
  while (!calls.empty()) {
    Call& call = calls.back();
    if (call.edge < first_edge_[call.vertex + 1]) {
      const Vertex target = edges_[call.edge].target;
      if (low[target] == 0) {
        open.push_back(target);
        low[target] = open.size();
        calls.push_back({target, first_edge_[target], open.size()});
      } else {
        low[call.vertex] = std::min(low[call.vertex], low[target]);
        ++call.edge;
      }
      continue;
    }
    if (low[call.vertex] == call.position) {
      const std::vector<Vertex> component(open.begin() + static_cast<std::ptrdiff_t>(call.position - 1), open.end());
      open.resize(call.position - 1);
      std::size_t inner_edges = 0;
      std::size_t beyond = 0;
      for (const Vertex vertex : component) {
        for (std::size_t edge = first_edge_[vertex]; edge < first_edge_[vertex + 1]; ++edge) {
          inner_edges += low[edges_[edge].target] == closed ? 0 : 1;
          beyond = std::max(beyond, cycles[edges_[edge].target]);
        }
      }
      // A component is a single cycle if it has as many edges as vertices.
      if (inner_edges > component.size()) {
        growth_.reset();
        return;
      }
      for (const Vertex vertex : component) {
        low[vertex] = closed;
        cycles[vertex] = beyond + (inner_edges == 0 ? 0 : 1);
      }
    }
    calls.pop_back();
  }
  growth_ = cycles[0];
}

/// Lets `source[d]` paths leave the start in degree d, and reports how many are at each vertex in each degree up to
/// `highest`. Says whether they have died out by then.
bool NormalWords::follow_paths(const std::vector<Integer>& source, Degree highest, const Arrival& arrive) const {
  if (first_edge_.size() == 1) return true;
  std::map<Degree, std::vector<std::pair<Vertex, Integer>>> arriving;
  for (std::size_t degree = 0; degree < source.size(); ++degree) {
    if (!source[degree].is_zero()) arriving[static_cast<Degree>(degree)].emplace_back(0, source[degree]);
  }
  std::vector<Integer> paths(first_edge_.size() - 1);
  while (!arriving.empty() && arriving.begin()->first <= highest) {
    const auto level = arriving.extract(arriving.begin());
    for (const auto& [vertex, count] : level.mapped()) paths[vertex] += count;
    const auto send = [&](std::span<const Edge> edges, const Integer& count) {
      for (const Edge edge : edges) arriving[level.key() + weights_[edge.letter]].emplace_back(edge.target, count);
    };
    Integer as_from_start;
    for (const auto& arrival : level.mapped()) {
      const Vertex vertex = arrival.first;
      const Integer count = std::exchange(paths[vertex], {});
      if (count.is_zero()) continue;
      checkpoint();
      arrive(level.key(), vertex, count);
      if (differences_.empty() || !differences_[vertex]) {
        send({edges_.data() + first_edge_[vertex], edges_.data() + first_edge_[vertex + 1]}, count);
      } else {
        as_from_start += count;
        send(differences_[vertex]->added, count);
        send(differences_[vertex]->removed, -count);
      }
    }
    if (!as_from_start.is_zero()) send({edges_.data(), first_edge_[1]}, as_from_start);
  }
  return arriving.empty();
}

std::vector<Integer> NormalWords::counts(Degree degree) const {
  std::vector<Integer> counts(static_cast<std::size_t>(std::max<Degree>(degree + 1, 0)));
  follow_paths({1}, degree, [&](Degree at, Vertex /*vertex*/, const Integer& paths) { counts[at] += paths; });
  return counts;
}

std::optional<Integer> NormalWords::total() const {
  if (growth_ != 0) return std::nullopt;
  Integer total;
  follow_paths({1}, std::numeric_limits<Degree>::max(),
               [&](Degree /*degree*/, Vertex /*vertex*/, const Integer& paths) { total += paths; });
  return total;
}

void NormalWords::for_each(Degree lowest, Degree highest, const std::function<void(WordView)>& visit) const {
  if (first_edge_.size() == 1 || highest < 0) return;
  struct Place {
    Vertex vertex;
    std::size_t edge;
    Degree degree;
  };
  Word word;
  std::vector<Place> path{{0, 0, 0}};
  if (lowest <= 0) visit(word);
  while (!path.empty()) {
    checkpoint();
    Place& place = path.back();
    if (place.edge == first_edge_[place.vertex + 1]) {
      path.pop_back();
      continue;
    }
    const Edge edge = edges_[place.edge++];
    const Degree degree = place.degree + weights_[edge.letter];
    if (degree > highest) continue;
    word.resize(path.size() - 1);
    word.push_back(edge.letter);
    if (degree >= lowest) visit(word);
    path.push_back({edge.target, first_edge_[edge.target], degree});
  }
}

}  // namespace lozenge::rewriting
