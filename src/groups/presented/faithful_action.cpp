#include "groups/presented/faithful_action.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <random>

#include "groups/presented/cyclic_subgroup.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

/// Descends through the subgroups that drop one generator at a time, as for the parabolic subgroups of a Coxeter group.
/// Each is a quotient of the group defined by the relators in its own generators, so the indices multiply to a bound.
class ParabolicTower {
 public:
  ParabolicTower(const GroupPresentation& presentation, std::size_t max_cosets)
      : presentation_(presentation), max_cosets_(max_cosets) {}

  std::optional<PermutationGroup> faithful_action() {
    const std::vector<bool> all(presentation_.rank(), true);
    Integer bound = 1;
    for (std::vector<bool> kept = all; std::count(kept.begin(), kept.end(), true) > 0;) {
      const bool dropped = for_each_parabolic(kept, [&](std::size_t generator, const CosetTable& cosets) {
        kept[generator] = false;
        bound *= cosets.index;
        return true;
      });
      if (!dropped) return std::nullopt;
    }
    std::vector<Permutation> action(presentation_.rank());
    std::size_t degree = 0;
    const bool faithful = for_each_parabolic(all, [&](std::size_t /*generator*/, const CosetTable& cosets) {
      for (std::size_t g = 0; g < action.size(); ++g) action[g] = direct_sum(action[g], degree, cosets.action[g]);
      degree += cosets.index;
      return StabilizerChain::reaching_bound(degree, action, {.order_bound = bound}).has_value();
    });
    return faithful ? std::optional(PermutationGroup::of_order(action, bound)) : std::nullopt;
  }

 private:
  /// Enumerates the cosets of the subgroups that lack one kept generator, with a growing limit on the table, and calls
  /// `take` on each that closes. Returns true as soon as `take` does.
  template <class Take>
  bool for_each_parabolic(const std::vector<bool>& kept, const Take& take) {
    // The tower is only a short cut, so it is tried with small tables, and all its enumerations share `slices_left_`.
    constexpr std::size_t most_cosets = 4096;
    constexpr std::uint64_t slice = 1 << 14;
    const auto relators = std::make_shared<const RelatorTable>(restricted_to(kept));
    std::vector<bool> untried = kept;
    for (std::size_t limit = std::max<std::size_t>(64, 4 * kept.size()); limit <= most_cosets; limit *= 4) {
      for (std::size_t dropped = kept.size(); dropped-- > 0 && slices_left_ > 0;) {
        if (!untried[dropped]) continue;
        std::vector<SyllableWord> subgroup;
        for (std::size_t g = 0; g < kept.size(); ++g) {
          if (g != dropped) subgroup.push_back(presentation_.free_group().generator(g));
        }
        ToddCoxeter cosets(relators, subgroup, ToddCoxeter::Strategy::hlt,
                           max_cosets_ == 0 ? limit : std::min(limit, max_cosets_));
        ToddCoxeter::State state = ToddCoxeter::State::running;
        for (; state == ToddCoxeter::State::running; --slices_left_) state = cosets.run(slice);
        untried[dropped] = state != ToddCoxeter::State::closed;
        if (!untried[dropped] && take(dropped, cosets.table())) return true;
      }
    }
    return false;
  }

  /// The relators in the kept generators alone; the others are made trivial.
  GroupPresentation restricted_to(const std::vector<bool>& kept) const {
    std::vector<SyllableWord> relators;
    for (const SyllableWord& relator : presentation_.relators()) {
      const auto is_kept = [&](const Syllable& syllable) { return kept[syllable.generator]; };
      if (std::all_of(relator.syllables().begin(), relator.syllables().end(), is_kept)) relators.push_back(relator);
    }
    for (std::size_t g = 0; g < kept.size(); ++g) {
      if (!kept[g]) relators.push_back(presentation_.free_group().generator(g));
    }
    return GroupPresentation(presentation_.free_group(), relators);
  }

  const GroupPresentation& presentation_;
  std::size_t max_cosets_;
  std::int64_t slices_left_ = 20'000;
};

/// Past this index, the Smith form can take longer than enumerating all the elements.
constexpr std::size_t largest_index_rewritten = 2000;
/// Where no relator is a proper power, so many generators are tried as H. Each takes its own time and its own table.
constexpr std::size_t most_generators_raced = 3;
/// After this round the time and the memory go to one subgroup alone.
constexpr std::uint64_t last_round_of_alternatives = std::uint64_t{1} << 26;
/// The commutators grow as the square of the rank, so past this rank they are not added.
constexpr std::size_t most_generators_made_to_commute = 100;

/// For a group that has turned out to be cyclic: the further relators make its enumeration easy.
GroupPresentation with_commutators(const GroupPresentation& presentation) {
  const FreeGroup& free = presentation.free_group();
  std::vector<SyllableWord> relators = presentation.relators();
  for (std::size_t a = 0; a < free.rank(); ++a) {
    for (std::size_t b = 0; b < a; ++b) relators.push_back(SyllableWord(free, {{a, -1}, {b, -1}, {a, 1}, {b, 1}}));
  }
  return GroupPresentation(free, relators);
}

/// The number of each point's block, in the finest system of blocks that has 0 and `other` together (Atkinson 1975).
std::vector<Point> minimal_blocks(const PermutationGroup& group, Point other) {
  std::vector<Point> parent(group.degree());
  std::iota(parent.begin(), parent.end(), Point{0});
  const auto root = [&](Point point) {
    while (parent[point] != point) point = parent[point] = parent[parent[point]];
    return point;
  };
  parent[other] = 0;
  for (std::vector<Point> merged{other}; !merged.empty();) {
    const Point point = merged.back();
    merged.pop_back();
    for (const Permutation& g : group.generators()) {
      const Point a = root(g[point]);
      const Point b = root(g[root(point)]);
      if (a == b) continue;
      parent[std::max(a, b)] = std::min(a, b);
      merged.push_back(std::max(a, b));
    }
  }
  std::vector<Point> block(parent.size());
  Point count = 0;
  for (Point point = 0; point < block.size(); ++point)
    block[point] = root(point) == point ? count++ : block[root(point)];
  return block;
}

/// The action on a system of blocks, with as few as possible, if one is found that is still faithful.
std::optional<PermutationGroup> on_blocks(const PermutationGroup& group) {
  // Point 0 is joined with every other point of a small action, and otherwise with its neighbours and a random sample.
  // The coarsest few systems and the finest are then tested. More attempts could lower the degree, but each costs time.
  constexpr Point near_points = 8;
  constexpr std::size_t fewest_points_tried = 40;
  constexpr std::size_t degree_tried_in_full = 400;
  constexpr int systems_tried = 5;
  std::minstd_rand random;  // NOLINT(cert-msc32-c,cert-msc51-cpp): the action must be reproducible
  std::map<std::size_t, std::vector<Point>> systems;  // one for each number of blocks
  const bool in_full = group.degree() <= degree_tried_in_full;
  for (Point attempt = 1; attempt < (in_full ? group.degree() : fewest_points_tried); ++attempt) {
    checkpoint();
    const auto other =
        static_cast<Point>(in_full || attempt <= near_points ? attempt : 1 + random() % (group.degree() - 1));
    std::vector<Point> blocks = minimal_blocks(group, other);
    const std::size_t count = *std::max_element(blocks.begin(), blocks.end()) + 1;
    if (count > 2) systems.emplace(count, std::move(blocks));
  }
  int tried = 0;
  for (const auto& [count, block] : systems) {
    if (++tried > systems_tried && count != systems.rbegin()->first) continue;
    std::vector<Permutation> action;
    for (const Permutation& g : group.generators()) {
      std::vector<Point> images(count);
      for (Point point = 0; point < block.size(); ++point) images[block[point]] = block[g[point]];
      action.emplace_back(std::move(images));
    }
    if (StabilizerChain::reaching_bound(count, action, {.order_bound = group.order()})) {
      return PermutationGroup::of_order(std::move(action), group.order());
    }
  }
  return std::nullopt;
}

}  // namespace

FaithfulActionSearch::FaithfulActionSearch(GroupPresentation presentation, std::shared_ptr<const RelatorTable> relators,
                                           std::size_t max_cosets)
    : presentation_(std::move(presentation)),
      relators_(std::move(relators)),
      max_cosets_(max_cosets),
      root_(presentation_.free_group()) {
  if (presentation_.rank() > 1) root_ = presentation_.free_group().generator(0);
  for (const RelatorTable::Relator& relator : relators_->relators()) {
    if (relator.size() / relator.period <= std::max<std::size_t>(exponent_, 1)) continue;
    exponent_ = relator.size() / relator.period;
    root_ = relators_->word_of({relator.twice.data(), relator.twice.data() + relator.period});
  }
}

std::optional<PermutationGroup> FaithfulActionSearch::run(std::uint64_t work) {
  if (!race_) {
    const std::vector<Integer> exponents = presentation_.generator_exponents();
    if (exponents.size() > 2 && std::count(exponents.begin(), exponents.end(), 0) == 0) {
      if (auto action = ParabolicTower(presentation_, max_cosets_).faithful_action()) return action;
    }
    race_.emplace(relators_, std::vector{root_}, max_cosets_);
    for (std::size_t g = 1; exponent_ == 0 && g < std::min(presentation_.rank(), most_generators_raced); ++g) {
      const SyllableWord generator = presentation_.free_group().generator(g);
      alternatives_.emplace_back(generator,
                                 ToddCoxeter(relators_, {generator}, ToddCoxeter::Strategy::felsch, max_cosets_));
    }
  }
  std::optional<CosetTable> cosets = race_->run(work);
  if (!cosets) cosets = run_alternatives(work);
  if (!cosets) return std::nullopt;
  alternatives_.clear();
  if (image_of(root_.expression(), presentation_.free_group(), cosets->action).order() == exponent_) {
    return PermutationGroup::of_order(std::move(cosets->action), Integer(cosets->index) * exponent_);
  }
  if (!root_.is_identity() && cosets->index <= largest_index_rewritten) {
    const CyclicSubgroup subgroup(presentation_, *cosets);
    order_ = subgroup.group_order();
    if (order_->finite && *order_->finite <= limits::listed_elements) return subgroup.regular_action();
  }
  if (cosets->index == 1 && presentation_.rank() <= most_generators_made_to_commute) {
    relators_ = std::make_shared<const RelatorTable>(with_commutators(presentation_));
  }
  root_ = presentation_.free_group().identity();
  exponent_ = 1;
  race_.emplace(relators_, std::vector<SyllableWord>{}, max_cosets_);
  return order_ ? std::nullopt : run(work);
}

std::optional<CosetTable> FaithfulActionSearch::run_alternatives(std::uint64_t work) {
  if (work > last_round_of_alternatives) alternatives_.clear();
  for (auto alternative = alternatives_.begin(); alternative != alternatives_.end();) {
    const ToddCoxeter::State state = alternative->second.run(work);
    if (state == ToddCoxeter::State::closed) {
      root_ = alternative->first;
      return alternative->second.table();
    }
    alternative = state == ToddCoxeter::State::overflowed ? alternatives_.erase(alternative) : alternative + 1;
  }
  return std::nullopt;
}

PermutationGroup on_fewer_points(PermutationGroup group) {
  // On so few points, a smaller action would not repay the search for it.
  constexpr std::size_t few_points = 48;
  while (group.degree() > few_points && group.orbits().size() == 1) {
    std::optional<PermutationGroup> smaller = on_blocks(group);
    if (!smaller) break;
    group = *std::move(smaller);
  }
  return group;
}

Permutation image_of(const GroupExpression& word, const FreeGroup& generators, const std::vector<Permutation>& action) {
  return word.evaluate(Permutation(), [&](const std::string& name) { return action[generators.index_of(name)]; });
}

}  // namespace lozenge::groups
