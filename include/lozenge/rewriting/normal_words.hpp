#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "lozenge/rewriting/automaton.hpp"
#include "lozenge/rewriting/order.hpp"
#include "lozenge/scalars/series.hpp"

namespace lozenge::rewriting {

class NormalWords;

/// The sum of t^degree over a set of normal words, as a rational function.
using RationalSeries = BasicSeries<Integer, NormalWords>;

/// The normal words: those that contain none of the words of an automaton. They are the paths from the start of a
/// finite graph, so they can be counted without being listed.
class NormalWords {
 public:
  NormalWords(const Automaton& automaton, const WordOrder& order)
      : NormalWords(automaton, std::vector<Degree>(order.weights().begin(), order.weights().end())) {}
  /// Letters may have degree 0. Throws `DomainError` if infinitely many words then do.
  NormalWords(const Automaton& automaton, std::vector<Degree> letter_degrees)
      : NormalWords(automaton, std::move(letter_degrees), Automaton::start()) {}
  /// The words that can follow a text which has led to the state `start`.
  NormalWords(const Automaton& automaton, std::vector<Degree> letter_degrees, Automaton::State start);

  /// The number of normal words of each degree from 0 to `degree`.
  std::vector<Integer> counts(Degree degree) const;
  /// The number of all normal words, if that is finite.
  std::optional<Integer> total() const;
  /// The d such that the number of normal words up to degree n grows as n^d, or nothing if it grows exponentially. By
  /// Ufnarovskij (1982) there is no other case.
  std::optional<std::size_t> growth() const { return growth_; }
  /// The sum of t^degree over all normal words. Throws `LimitError` if that takes millions of terms to find.
  RationalSeries series() const { return series(~std::uint64_t{0}); }
  /// The same series, but it also throws `LimitError` if it takes more than `effort` additions of machine words.
  RationalSeries series(std::uint64_t effort) const;

  /// Visits the normal words with degrees from `lowest` to `highest`, in the order of a dictionary.
  void for_each(Degree lowest, Degree highest, const std::function<void(WordView)>& visit) const;

 private:
  using Vertex = std::uint32_t;
  struct Edge {
    Vertex target;
    Letter letter;
  };
  /// How the edges of a vertex differ from those of the start. With many letters they differ little, so counting sends
  /// the paths of all such vertices along the edges of the start at once, and then corrects by the differences.
  struct Difference {
    std::vector<Edge> added;
    std::vector<Edge> removed;
  };
  using Arrival = std::function<void(Degree degree, Vertex vertex, const Integer& paths)>;

  bool follow_paths(const std::vector<Integer>& source, Degree highest, const Arrival& arrive) const;
  std::optional<std::vector<Integer>> guess_denominator(Degree terms,
                                                        const std::function<void(std::uint64_t)>& spend) const;
  /// The additions that it takes to move this many paths on from a vertex.
  std::uint64_t cost_of_leaving(Vertex vertex, const Integer& paths) const;
  std::optional<Difference> difference_from_start(Vertex vertex) const;
  void find_growth();
  bool has_cycle_of_degree_zero() const;

  std::vector<Degree> weights_;
  std::vector<std::size_t> first_edge_{0};  // by vertex, and then the end of `edges_`; the start is 0
  std::vector<Edge> edges_;
  std::vector<std::optional<Difference>> differences_;  // by vertex, if there are many letters
  std::optional<std::size_t> growth_ = 0;
};

}  // namespace lozenge::rewriting
