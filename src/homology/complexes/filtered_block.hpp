#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "homology/complexes/complex_matrices.hpp"
#include "homology/complexes/filtered_complex.hpp"
#include "homology/complexes/persistence.hpp"

namespace lozenge::homology {

/// What a walk along one multidegree of a filtered complex finds.
struct BlockFindings {
  /// For each map, the last weight of a row that makes a difference to the answer.
  std::vector<Degree> needed{};
  std::vector<bool> has_classes{};  ///< by space
  /// The most that a map lowers the weight, on the way to a boundary no higher than the weights asked for.
  Degree largest_drop = 0;
  FilteredHomology homology{};
};

/// Reduces the maps of one multidegree in turn. The cells that are not pivots of the image of one map span a complement
/// of it in each F_w. So only their rows are needed for the next map, and each cycle among those is a class.
template <class Field>
class BlockWalk {
 public:
  BlockWalk(const Complex& complex, const ComplexMatrices<Field>& matrices, const FilteredQuestion& question)
      : complex_(complex),
        matrices_(matrices),
        question_(question),
        map_count_(complex.maps().size()),
        found_{std::vector(map_count_, question.weights.highest), std::vector<bool>(map_count_)} {}

  /// Each map has the rows up to the weight in `cuts`.
  BlockFindings run(const Multidegree& multidegree, const std::vector<Degree>& cuts) && {
    Space source = space(0, multidegree);
    for (std::size_t map = 0; map < map_count_; ++map) {
      Space target = space(map + 1, multidegree);
      std::vector<linalg::Column> rows = cells_by_weight(source.weights, cuts[map]);
      std::erase_if(rows, [&](linalg::Column cell) { return source.is_pivot[cell]; });
      const Persistence form = reduce(map, source, target, rows);
      for (const auto& [row, pivot] : form.pairs) {
        target.is_pivot[pivot] = true;
        if (is_wanted(map + 1)) note_boundary(map, source.weights[rows[row]], target.weights[pivot]);
      }
      for (const Persistence::Cycle& cycle : form.cycles) {
        if (is_wanted(map)) note_class(map, source, rows, cycle);
      }
      source = std::move(target);
    }
    return std::move(found_);
  }

 private:
  struct Space {
    Block block;
    std::vector<Degree> weights;
    std::vector<bool> is_pivot;
  };

  Space space(std::size_t number, const Multidegree& multidegree) const {
    const Block block(matrices_.basis().pieces(), complex_.coefficients().grading(), complex_.spaces()[number],
                      multidegree);
    return {block, matrices_.weights(number, block), std::vector<bool>(block.size())};
  }

  bool is_wanted(std::size_t space) const { return question_.first_space <= space && space < map_count_; }
  FilteredHomology::Counts& counts(Degree weight, std::size_t space) {
    return found_.homology.counts_at(weight, space, map_count_ + 1);
  }

  Persistence reduce(std::size_t map, const Space& source, const Space& target,
                     const std::vector<linalg::Column>& rows) {
    linalg::RowMatrix<Field> matrix = matrices_.matrix(map, source.block, target.block, rows);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Degree weight = source.weights[rows[i]];
      if (question_.asks_for(weight)) counts(weight, map).entries += matrix.rows[i].size();
    }
    std::optional<Coefficient> one;
    if (question_.wants_classes && map + 1 == map_count_)
      one = detail::ExactField(complex_.coefficients().field()).one();
    Persistence form = PersistenceReduction<Field>(std::move(matrix), target.weights, one).run();
    found_.homology.nonzero.merge(form.nonzero);
    return form;
  }

  /// Notes that a map takes an element of the weight `from` to a boundary of the weight `to`.
  void note_boundary(std::size_t map, Degree from, Degree to) {
    if (to <= question_.weights.highest) found_.largest_drop = std::max(found_.largest_drop, from - to);
    if (!question_.asks_for(to)) return;
    ++counts(to, map + 1).boundaries;
    found_.needed[map] = std::max(found_.needed[map], from);
  }

  void note_class(std::size_t number, const Space& space, const std::vector<linalg::Column>& rows,
                  const Persistence::Cycle& cycle) {
    const Degree weight = space.weights[rows[cycle.row]];
    if (!question_.asks_for(weight)) return;
    ++counts(weight, number).classes;
    found_.has_classes[number] = true;
    if (cycle.combination.empty()) return;
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    entries.reserve(cycle.combination.size());
    for (std::size_t k = 0; k < cycle.combination.size(); ++k) {
      entries.emplace_back(rows[cycle.combination.columns[k]], cycle.combination.values[k]);
    }
    Components& element = found_.homology.representatives.emplace(weight, complex_.spaces()[number].size())->second;
    matrices_.append(space.block, linalg::collect_row(entries), element);
  }

  const Complex& complex_;
  const ComplexMatrices<Field>& matrices_;
  const FilteredQuestion& question_;
  std::size_t map_count_;
  BlockFindings found_;
};

}  // namespace lozenge::homology
