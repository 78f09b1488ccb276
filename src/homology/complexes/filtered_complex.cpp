#include "homology/complexes/filtered_complex.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "homology/complexes/filtered_block.hpp"
#include "homology/complexes/scalar_choice.hpp"
#include "scalars/rings/random_points.hpp"
#include "support/parallel.hpp"

namespace lozenge::homology {
namespace {

/// The complex in one multidegree.
struct FilteredBlock {
  Multidegree multidegree;
  /// For each map, the last weight of its rows in the next walk.
  std::vector<Degree> cuts;
  BlockFindings found{};
  /// Whether `found` is exact, and is what these cuts give.
  bool is_final = false;
};

/// Finds the cuts by trial, with cheap scalars, and then the homology exactly, with cuts no higher than they need be.
class FilteredWalk {
 public:
  FilteredWalk(const Complex& complex, const FilteredQuestion& question, const BoundarySearch& search)
      : complex_(complex),
        question_(question),
        search_(search),
        highest_(question.weights.highest),
        map_count_(complex.maps().size()),
        own_(own_scalars(complex.ground_field())) {}

  FilteredHomology run() && {
    if (!search_.proved_depth) {
      const auto& relations = detail::AlgebraState::of(complex_.coefficients().algebra()).relation_terms();
      trial_ = trial_scalars(complex_.ground_field(), detail::seed_from(relations));
    }
    list_blocks();
    Degree depth = 0;
    if (search_.proved_depth) {
      depth = std::min(*search_.proved_depth, search_.fixed_depth.value_or(*search_.proved_depth));
      for (FilteredBlock& block : blocks_) std::fill(block.cuts.begin(), block.cuts.end() - 1, highest_ + depth);
    } else {
      depth = find_cuts();
    }
    std::vector<FilteredBlock*> unfinished;
    for (FilteredBlock& block : blocks_) {
      if (!block.is_final) unfinished.push_back(&block);
    }
    walk(unfinished, own_, true);
    return total(highest_ + depth);
  }

 private:
  /// The degree of the coefficients that one map needs, for its rows up to the weight `cut`.
  Degree degree_for(std::size_t map, Degree cut) const {
    Degree most = -1;
    for (const std::size_t space : {map, map + 1}) {
      for (const Summand& summand : complex_.spaces()[space]) most = std::max(most, cut + summand.shift);
    }
    return most;
  }

  /// Lists the multidegrees that have a cell of a weight that is asked for. The largest blocks go first.
  void list_blocks() {
    const CoefficientSpace& coefficients = complex_.coefficients();
    Degree degree = -1;
    for (std::size_t map = 0; map < map_count_; ++map) degree = std::max(degree, degree_for(map, highest_));
    const auto basis = std::get<SharedBasis<detail::ExactField>>(
        coefficients.basis(exact_scalars(coefficients.field()), DegreeRange{0, degree}));
    std::map<Multidegree, std::size_t> sizes;
    for (const auto& [key, piece] : basis->pieces()) {
      std::map<Degree, std::size_t> by_degree;
      for (std::uint32_t i = 0; i < piece.elements.size(); ++i) ++by_degree[basis->degree(piece, i)];
      for (std::size_t space = 0; space <= map_count_; ++space) {
        checkpoint();
        for (const Summand& summand : complex_.spaces()[space]) {
          if (!summand.admits(key)) continue;
          const Multidegree multidegree = coefficients.grading().combine(key.multidegree, summand.offset, -1);
          if (!complex_.is_selected(multidegree)) continue;
          for (const auto& [own, count] : by_degree) {
            if (!question_.asks_for(own - summand.shift)) continue;
            counts_at(total_, own - summand.shift, space).cells += count;
            if (space >= question_.first_space && space < map_count_) sizes[multidegree] += count;
          }
        }
      }
    }
    std::multimap<std::size_t, Multidegree, std::greater<>> by_size;
    for (const auto& [multidegree, size] : sizes) by_size.emplace(size, multidegree);
    for (auto& [size, multidegree] : by_size) {
      blocks_.push_back({std::move(multidegree), std::vector<Degree>(map_count_, highest_)});
    }
  }

  FilteredHomology::Counts& counts_at(FilteredHomology& homology, Degree weight, std::size_t space) const {
    return homology.counts_at(weight, space, map_count_ + 1);
  }

  /// A cut of the map into a space that is proved to give all the boundaries in the weights asked for.
  std::optional<Degree> sufficient_cut(const FilteredBlock& block, std::size_t space) const {
    if (space == 0 || complex_.spaces()[space - 1].empty()) return highest_;
    if (search_.proved_depth) return highest_ + *search_.proved_depth;
    Degree cut = highest_;
    for (const Summand& summand : complex_.spaces()[space - 1]) {
      const std::optional<Degree> top =
          search_.top_degree(complex_.coefficients().grading().combine(block.multidegree, summand.offset, 1));
      if (!top) return std::nullopt;
      cut = std::max(cut, *top - summand.shift);
    }
    return cut;
  }

  bool may_cut_at(std::size_t map, Degree cut) const {
    if (search_.fixed_depth) return cut <= highest_ + *search_.fixed_depth;
    if (cut <= highest_ + search_.least_depth) return true;
    Degree degree = -1;
    for (std::size_t earlier = 0; earlier <= map; ++earlier) degree = std::max(degree, degree_for(earlier, cut));
    return search_.is_affordable(degree);
  }

  /// The rows of a map that are pivots of the one before can be left out, so that one is cut no lower.
  static void raise_cuts(FilteredBlock& block, std::size_t map, Degree cut) {
    for (std::size_t earlier = 0; earlier <= map; ++earlier) block.cuts[earlier] = std::max(block.cuts[earlier], cut);
  }

  /// Lowers the cuts of a block that has been walked to what it needs, or raises them where that proves its classes.
  /// Gives the last map that may yet make a boundary of one.
  std::optional<std::size_t> settle(FilteredBlock& block) const {
    const std::vector<Degree> walked = std::exchange(block.cuts, std::vector<Degree>(map_count_, highest_));
    std::optional<std::size_t> open;
    for (std::size_t map = 0; map + 1 < map_count_; ++map) {
      raise_cuts(block, map, block.found.needed[map]);
      if (!block.found.has_classes[map + 1]) continue;
      if (const std::optional<Degree> cut = sufficient_cut(block, map + 1); cut && may_cut_at(map, *cut)) {
        raise_cuts(block, map, *cut);
      } else {
        open = map;
      }
    }
    block.is_final = block.is_final && std::ranges::equal(block.cuts, walked, std::less_equal());
    return open;
  }

  /// Walks the blocks that still have classes at twice the depth, again and again. Gives the last depth.
  Degree find_cuts() {
    std::vector<FilteredBlock*> open;
    open.reserve(blocks_.size());
    for (FilteredBlock& block : blocks_) open.push_back(&block);
    Degree goal = search_.fixed_depth.value_or(std::max(search_.least_depth, search_.usual_depth));
    for (Degree depth = 0;;) {
      try_cuts(open);
      std::vector<std::pair<FilteredBlock*, std::size_t>> deeper;
      std::size_t last_map = 0;
      for (FilteredBlock* block : std::exchange(open, {})) {
        if (!search_.fixed_depth) goal = std::max(goal, 2 * block->found.largest_drop);
        if (const std::optional<std::size_t> map = settle(*block)) {
          deeper.emplace_back(block, *map);
          last_map = std::max(last_map, *map);
        }
      }
      Degree next = std::min(goal, std::max<Degree>(2 * depth, 2));
      while (next > depth && !may_cut_at(last_map, highest_ + next)) --next;
      if (deeper.empty() || next <= depth) return depth;
      depth = next;
      for (const auto& [block, map] : deeper) {
        raise_cuts(*block, map, highest_ + depth);
        open.push_back(block);
      }
    }
  }

  void try_cuts(const std::vector<FilteredBlock*>& blocks) {
    try {
      if (trial_) return walk(blocks, *trial_, false);
    } catch (const PoleAtPrime&) {
      trial_.reset();
    }
    walk(blocks, own_, !question_.wants_classes);
  }

  void walk(const std::vector<FilteredBlock*>& blocks, const AnyScalars& scalars, bool is_final) const {
    if (blocks.empty()) return;
    Degree degree = -1;
    for (std::size_t map = 0; map < map_count_; ++map) {
      const auto cut = [&](const FilteredBlock* block) { return block->cuts[map]; };
      degree = std::max(degree, degree_for(map, cut(std::ranges::max(blocks, {}, cut))));
    }
    FilteredQuestion question = question_;
    question.wants_classes = question_.wants_classes && is_final;
    const auto walk_over = [&]<class Field>(const Scalars<Field>& own) {
      const ComplexMatrices<Field> matrices(complex_, own, DegreeRange{0, degree});
      detail::parallel_for(blocks.size(), [&](std::size_t i, unsigned /*worker*/) {
        FilteredBlock& block = *blocks[i];
        progress([&] { return fmt::format("up to weight {}: block {} of {}", block.cuts[0], i + 1, blocks.size()); });
        block.found = BlockWalk<Field>(complex_, matrices, question).run(block.multidegree, block.cuts);
        block.is_final = is_final;
      });
    };
    std::visit(walk_over, scalars);
  }

  FilteredHomology total(Degree searched_weight) {
    total_.cut = highest_;
    total_.searched_weight = searched_weight;
    for (FilteredBlock& block : blocks_) {
      FilteredHomology& own = block.found.homology;
      for (std::size_t space = question_.first_space; space < map_count_; ++space) {
        const std::optional<Degree> cut = block.found.has_classes[space] ? sufficient_cut(block, space) : highest_;
        const bool is_proved = space == 0 || (cut && *cut <= block.cuts[space - 1]);
        for (auto& [weight, counts] : own.counts) {
          counts[space].is_bound = counts[space].classes > 0 && !is_proved;
          FilteredHomology::Counts& sum = counts_at(total_, weight, space);
          sum.boundaries += counts[space].boundaries;
          sum.classes += counts[space].classes;
          sum.entries += counts[space].entries;
          sum.is_bound = sum.is_bound || counts[space].is_bound;
        }
        if (space > 0) total_.cut = std::max(total_.cut, block.found.needed[space - 1]);
      }
      total_.representatives.merge(own.representatives);
      total_.nonzero.merge(own.nonzero);
      total_.blocks[block.multidegree] = std::move(own.counts);
    }
    return std::move(total_);
  }

  const Complex& complex_;
  const FilteredQuestion& question_;
  const BoundarySearch& search_;
  Degree highest_;
  std::size_t map_count_;
  AnyScalars own_;
  std::optional<Scalars<detail::PrimeField>> trial_;
  std::vector<FilteredBlock> blocks_;
  FilteredHomology total_;
};

}  // namespace

FilteredHomology filtered_homology(const Complex& complex, const FilteredQuestion& question,
                                   const BoundarySearch& search) {
  return FilteredWalk(complex, question, search).run();
}

}  // namespace lozenge::homology
