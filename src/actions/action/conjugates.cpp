#include "actions/action/conjugates.hpp"

#include <unordered_set>

#include "groups/conjugacy/conjugacy_search.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::actions {

StabilizerChain centralizer(const GroupAction& action, std::size_t conjugacy_class) {
  const PermutationGroup& group = action.group().action();
  const auto found = groups::ConjugacySearch(group, action.representative(conjugacy_class)).centralizer();
  return StabilizerChain(group.degree(), found.generators,
                         {.base = group.chain().base(), .base_is_complete = true, .order_bound = found.order});
}

std::vector<Permutation> conjugators(const GroupAction& action, std::size_t conjugacy_class) {
  const Permutation& g = action.representative(conjugacy_class);
  std::vector<Permutation> found{action.group().action().identity()};
  std::unordered_set<Permutation> conjugates{g};
  for (std::size_t i = 0; i < found.size(); ++i) {
    checkpoint();
    for (const Permutation& generator : action.group().generators()) {
      Permutation h = generator * found[i];
      if (conjugates.insert(h * g * h.inverse()).second) found.push_back(std::move(h));
    }
  }
  return found;
}

}  // namespace lozenge::actions
