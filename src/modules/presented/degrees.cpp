#include "modules/presented/degrees.hpp"

#include <algorithm>

#include "lozenge/modules/submodule.hpp"

namespace lozenge::finite_module {
namespace {

/// Equations that each fix the difference of two degrees.
class DegreeDifferences {
 public:
  explicit DegreeDifferences(std::size_t count) : steps_(count), degrees_(count) {}

  void require(std::size_t from, std::size_t to, Degree step) {
    steps_[from].emplace_back(to, step);
    steps_[to].emplace_back(from, -step);
  }

  /// Gives the places their degrees, if the equations have a solution, and says whether they do.
  bool solve(std::vector<Place>& places) {
    for (std::size_t start = 0; start < degrees_.size(); ++start) {
      if (!degrees_[start] && !solve_component(start)) return false;
    }
    for (std::size_t i = 0; i < places.size(); ++i) places[i].degree = degrees_[i].value_or(0);
    return true;
  }

 private:
  bool solve_component(std::size_t start) {
    std::vector<std::pair<std::size_t, Degree>> component{{start, 0}};
    degrees_[start] = 0;
    Degree least = 0;
    for (std::size_t next = 0; next < component.size(); ++next) {
      const auto [from, degree] = component[next];
      least = std::min(least, degree);
      for (const auto& [to, step] : steps_[from]) {
        if (!degrees_[to]) component.emplace_back(to, degrees_[to].emplace(degree + step));
        if (degrees_[to] != degree + step) return false;
      }
    }
    for (const auto& [member, degree] : component) degrees_[member] = degree - least;
    return true;
  }

  std::vector<std::vector<std::pair<std::size_t, Degree>>> steps_;
  std::vector<std::optional<Degree>> degrees_;
};

}  // namespace

void find_grading(Action& action) {
  if (action.is_graded) return;
  for (Place& place : action.places) place.degree = 0;
  if (!action.algebra.is_graded()) return;
  DegreeDifferences differences(action.dimension());
  for (const Letter arrow : action.arrows()) {
    for (std::size_t from = 0; from < action.dimension(); ++from) {
      for (const Column to : action.letters[arrow][from].columns) {
        differences.require(from, to, action.algebra.grading()[arrow]);
      }
    }
  }
  action.is_graded = differences.solve(action.places);
}

void find_grading(FreeModule& cover, const ModuleMatrix& relations) {
  if (!cover.algebra.is_graded()) return;
  DegreeDifferences differences(cover.rank());
  const Submodule reduced(cover, relations);
  for (const ModuleVector& relation : reduced.generators()) {
    std::optional<std::pair<std::size_t, Degree>> first;
    for (std::size_t i = 0; i < relation.size(); ++i) {
      for (const auto& term : relation[i].terms()) {
        const Degree degree = cover.algebra.degree(term.word);
        if (!first) first = {i, degree};
        differences.require(first->first, i, first->second - degree);
      }
    }
  }
  differences.solve(cover.generators);
}

}  // namespace lozenge::finite_module
