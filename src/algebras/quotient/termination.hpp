#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/presentation.hpp"

namespace lozenge::detail {

struct OrderSearch {
  struct Failure {
    std::size_t relation;  ///< one that is to blame
    std::string cause;
  };

  Alphabet alphabet{};
  std::optional<Failure> failure{};
};

/// The generators in an order, and with weights, under which every directed relation rewrites its word to smaller ones:
/// as given if possible, and otherwise with the given weights if possible. The search misses no such order. Each
/// inverse is put next to its generator if that can be. The relations are written in the presentation's alphabet.
OrderSearch settle_order(const Presentation& presentation);

/// Weights w >= 0 with d . w >= 0 for each d in `differences`, and with as many of all these inequalities strict as can
/// be. Each d has an entry for each letter.
std::vector<Rational> interior_weights(const std::vector<std::vector<Degree>>& differences, std::size_t letter_count);

/// Words, each rewritten to a sum that has the next, of which the last contains the first; if a short search finds any.
std::optional<std::vector<Word>> find_loop(const std::vector<std::pair<Word, Word>>& rewrites,
                                           std::size_t letter_count);

}  // namespace lozenge::detail
