#include "actions/conjugates.hpp"

#include <functional>
#include <unordered_map>

#include "lozenge/support/run.hpp"

namespace lozenge::actions {
namespace {

/// Walks through a class until it ends or `closed` returns false. That gets an element of the centraliser whenever the
/// walk comes upon a conjugate again; by Schreier's lemma, those generate it.
std::vector<Permutation> walk_class(const GroupAction& action, std::size_t c,
                                    const std::function<bool(const Permutation&)>& closed) {
  const Permutation& g = action.representative(c);
  std::vector<Permutation> found{action.group().action().identity()};
  std::unordered_map<Permutation, std::size_t> places{{g, 0}};
  for (std::size_t i = 0; i < found.size(); ++i) {
    checkpoint();
    for (const Permutation& generator : action.group().generators()) {
      const Permutation h = generator * found[i];
      const auto [place, is_new] = places.try_emplace(h * g * h.inverse(), found.size());
      if (is_new) {
        found.push_back(h);
      } else if (!closed(found[place->second].inverse() * h)) {
        return found;
      }
    }
  }
  return found;
}

}  // namespace

StabilizerChain centralizer(const GroupAction& action, std::size_t conjugacy_class) {
  const StabilizerChain& whole = action.group().chain();
  const Integer order = whole.order() / action.classes().class_size(conjugacy_class);
  StabilizerChain chain(whole.degree(), {}, {.base = whole.base(), .base_is_complete = true});
  walk_class(action, conjugacy_class, [&](const Permutation& element) {
    chain.add_generator(element);
    return chain.order() < order;
  });
  return chain;
}

std::vector<Permutation> conjugators(const GroupAction& action, std::size_t conjugacy_class) {
  return walk_class(action, conjugacy_class, [](const Permutation& /*element*/) { return true; });
}

}  // namespace lozenge::actions
