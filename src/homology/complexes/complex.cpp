#include "homology/complexes/complex.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "homology/complexes/complex_matrices.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "linalg/kernels/peeling.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "support/parallel.hpp"

namespace lozenge::homology {
namespace {

using linalg::Column;
using linalg::ExactMatrix;
using linalg::ExactRow;
using linalg::RowMatrix;

/// The indices below `count` that are not among `taken`.
std::vector<Column> complement(const std::vector<Column>& taken, std::size_t count) {
  std::vector<bool> is_taken(count);
  for (const Column index : taken) is_taken[index] = true;
  std::vector<Column> rest;
  for (Column i = 0; i < count; ++i) {
    if (!is_taken[i]) rest.push_back(i);
  }
  return rest;
}

/// The matrix whose rows are these columns of `matrix`.
template <class Field>
RowMatrix<Field> transposed_part(RowMatrix<Field> matrix, const std::vector<Column>& columns) {
  std::vector<linalg::SparseRow<typename Field::Element>> all(matrix.column_count);
  for (Column i = 0; i < matrix.rows.size(); ++i) {
    auto row = std::move(matrix.rows[i]);
    for (std::size_t k = 0; k < row.size(); ++k) all[row.columns[k]].push_back(i, std::move(row.values[k]));
  }
  RowMatrix<Field> part{matrix.field, matrix.rows.size()};
  for (const Column column : columns) part.rows.push_back(std::move(all[column]));
  return part;
}

/// One term of an element of a space.
struct SummandTerm {
  std::size_t summand;
  const rewriting::Term<Coefficient>* term;
};

/// The terms of one multidegree in each of several elements of a space, by the number of the element.
using Parts = std::map<std::size_t, std::vector<SummandTerm>>;

std::vector<ExactRow> as_rows(const Parts& parts, const Block& block, const GradedBasis<detail::ExactField>& basis) {
  std::vector<ExactRow> rows;
  std::vector<std::pair<Column, Coefficient>> entries;
  for (const auto& [number, terms] : parts) {
    for (const auto& [summand, term] : terms) {
      entries.emplace_back(block.index(summand, basis.position(term->word)), term->coefficient);
    }
    rows.push_back(linalg::collect_row(entries));
  }
  return rows;
}

}  // namespace

/// What is known of the complex in one multidegree.
struct Complex::BlockResult {
  Multidegree multidegree;
  ComplexSizes sizes{};
  std::vector<Components> classes{};
  /// What a walk found for one map. A later walk takes it over if it `is_final`.
  struct Step {
    std::vector<Column> pivots;
    std::size_t entries = 0;
    bool is_final = false;
  };
  std::vector<Step> steps{};

  bool is_final() const { return !steps.empty() && std::ranges::all_of(steps, &Step::is_final); }
};

std::size_t ComplexSizes::homology(std::size_t space) const {
  return spaces[space] - (space > 0 ? ranks[space - 1] : 0) - (space < ranks.size() ? ranks[space] : 0);
}

Complex::Complex(SharedCoefficients coefficients, std::vector<std::vector<Summand>> spaces, std::vector<Map> maps)
    : coefficients_(std::move(coefficients)), spaces_(std::move(spaces)), maps_(std::move(maps)) {}

std::optional<DegreeRange> Complex::degrees_for(std::optional<DegreeRange> weights) const {
  if (!weights) return std::nullopt;
  std::optional<DegreeRange> range;
  for (const std::vector<Summand>& space : spaces_) {
    for (const Summand& summand : space) {
      const DegreeRange own{weights->lowest + summand.shift, weights->highest + summand.shift};
      range = range ? DegreeRange{std::min(range->lowest, own.lowest), std::max(range->highest, own.highest)} : own;
    }
  }
  return range.value_or(DegreeRange{0, -1});
}

GroundField Complex::ground_field() const {
  GroundField ground = coefficients_->field();
  for (const Map& map : maps_) {
    for (const SandwichSum& sum : map) {
      checkpoint();
      for (const Coefficient& value : sum.coefficients()) {
        // A residue adds nothing to a field of its characteristic.
        if (ground.characteristic == 0 || !value.is_constant() || value.extension()) ground.include(value);
      }
    }
  }
  return ground;
}

/// Walks the blocks of a graded or finite complex over one field.
template <class Field>
class Complex::Over {
 public:
  /// Throws `PoleAtPrime` if the scalars cannot take a coefficient.
  Over(const Complex& complex, const Scalars<Field>& scalars, std::optional<DegreeRange> degrees)
      : complex_(complex), matrices_(complex, scalars, degrees) {}

  /// Walks each block of one weight that is not final. If there are no `results` yet, it first lists the blocks.
  void walk(std::vector<BlockResult>& results, std::optional<Degree> weight, Walk order, bool find_classes) const {
    if (results.empty()) results = blocks(weight);
    const std::size_t parameter_count = complex_.coefficients_->algebra().parameters().size();
    detail::parallel_for(results.size(), [&](std::size_t i, unsigned /*worker*/) {
      progress([&] {
        const std::string place = weight ? fmt::format("weight {}: ", *weight) : "";
        constexpr std::size_t few_parameters = 2;
        const char* hint =
            parameter_count > few_parameters ? " (exact in all the parameters; --generic is far quicker)" : "";
        return fmt::format("{}block {} of {}{}", place, i + 1, results.size(), hint);
      });
      if (!results[i].is_final()) walk_block(results[i], order, find_classes);
    });
  }

 private:
  /// The blocks of one weight. The largest go first, so that the threads finish together.
  std::vector<BlockResult> blocks(std::optional<Degree> weight) const {
    std::map<Multidegree, std::size_t> sizes;
    for (const std::vector<Summand>& space : complex_.spaces_) {
      for (const Summand& summand : space) {
        checkpoint();
        for (const auto& [key, piece] : matrices_.basis().pieces()) {
          if (!summand.admits(key) || (weight && piece.degree != *weight + summand.shift)) continue;
          sizes[complex_.coefficients_->grading().combine(key.multidegree, summand.offset, -1)] +=
              piece.elements.size();
        }
      }
    }
    std::multimap<std::size_t, Multidegree, std::greater<>> by_size;
    for (const auto& [multidegree, size] : sizes) {
      if (complex_.is_selected(multidegree)) by_size.emplace(size, multidegree);
    }
    std::vector<BlockResult> all;
    for (auto& [size, multidegree] : by_size) all.push_back({std::move(multidegree)});
    return all;
  }

  // Each map kills the image of the one before. The basis elements that are not pivots of that image span a complement
  // of it, so only their rows are needed for the rank, and the relations between those rows are a basis of the
  // homology.
  void walk_block(BlockResult& result, Walk order, bool find_classes) const {
    const std::size_t map_count = complex_.maps_.size();
    std::vector<Block> spaces;
    result.sizes = {};
    result.classes.clear();
    for (const std::vector<Summand>& space : complex_.spaces_) {
      spaces.emplace_back(matrices_.basis().pieces(), complex_.coefficients_->grading(), space, result.multidegree);
      result.sizes.spaces.push_back(spaces.back().size());
    }
    result.sizes.ranks.resize(map_count);
    result.steps.resize(map_count);

    const bool is_forwards = order == Walk::forwards;
    std::vector<Column> pivots;
    for (std::size_t count = 0; count < map_count; ++count) {
      const std::size_t map = is_forwards ? count : map_count - 1 - count;
      const Block& source = spaces[map];
      const Block& target = spaces[map + 1];
      BlockResult::Step& step = result.steps[map];
      const std::vector<Column> rows = complement(pivots, (is_forwards ? source : target).size());
      if (!step.is_final) step = {};
      if (!step.is_final && !rows.empty()) {
        RowMatrix<Field> part =
            is_forwards ? matrices_.matrix(map, source, target, rows)
                        : transposed_part(matrices_.matrix(map, source, target, complement({}, source.size())), rows);
        for (const auto& row : part.rows) step.entries += row.size();
        // The representatives of classes and the conditions on parameters depend on the choice of pivots. Ranks do not.
        const bool may_peel = !find_classes && !std::same_as<Field, detail::ExactField>;
        if (may_peel) step.pivots = linalg::peel(part);
        const bool wants_kernel = find_classes && count + 1 == map_count;
        linalg::Dependencies found =
            linalg::dependencies(std::move(part), wants_kernel ? linalg::Want::kernel : linalg::Want::rank);
        result.sizes.nonzero.merge(found.nonzero);
        step.pivots.insert(step.pivots.end(), found.pivots.begin(), found.pivots.end());
        if (!wants_kernel) found.relations.clear();
        for (ExactRow& relation : found.relations) {
          for (Column& index : relation.columns) index = rows[index];
          matrices_.append(source, relation, result.classes.emplace_back(complex_.spaces_[map].size()));
        }
      }
      pivots = step.pivots;
      result.sizes.ranks[map] = pivots.size();
    }
  }

  const Complex& complex_;
  ComplexMatrices<Field> matrices_;
};

std::vector<Complex::BlockResult> Complex::walk_blocks(std::optional<Degree> weight, Walk walk,
                                                       bool find_classes) const {
  const std::optional<DegreeRange> degrees =
      degrees_for(weight ? std::optional(DegreeRange{*weight, *weight}) : std::nullopt);
  const GroundField ground = ground_field();
  std::vector<BlockResult> results;
  const auto walk_over = [&]<class Field>(const Scalars<Field>& scalars) {
    Over<Field>(*this, scalars, degrees).walk(results, weight, walk, find_classes);
  };
  if (ground.is_finite()) {
    if (const auto packed = detail::PackedField::of(ground)) {
      walk_over(packed_scalars(ground, *packed));
    } else if (ground.extension) {
      walk_over(exact_scalars(ground));
    } else {
      walk_over(residue_scalars(ground));
    }
    return results;
  }

  // With integer actions, exact products cost little more than residues, and a walk modulo a prime would not repay.
  const std::optional<Degree> highest = degrees ? std::optional(degrees->highest) : std::nullopt;
  if (ground.parameters.empty() && !(ground.is_rational() && coefficients_->has_integer_actions(highest))) {
    try {
      walk_over(residue_scalars(ground));
      for (BlockResult& block : results) {
        for (std::size_t map = 0; map < maps_.size(); ++map) {
          const bool wants_kernel = find_classes && map + 1 == maps_.size();
          block.steps[map].is_final =
              block.sizes.homology(map) == 0 || (!wants_kernel && block.sizes.homology(map + 1) == 0);
        }
      }
      if (std::ranges::all_of(results, &BlockResult::is_final)) return results;
    } catch (const PoleAtPrime&) {
      results.clear();
    }
  }
  if (ground.is_rational()) {
    walk_over(fraction_scalars());
  } else {
    walk_over(exact_scalars(coefficients_->field()));
  }
  return results;
}

ComplexSizes Complex::sizes(std::optional<Degree> weight, Walk walk) const {
  ComplexSizes total{std::vector<std::size_t>(spaces_.size()), std::vector<std::size_t>(maps_.size())};
  for (const BlockResult& block : walk_blocks(weight, walk, false)) {
    for (std::size_t i = 0; i < spaces_.size(); ++i) total.spaces[i] += block.sizes.spaces[i];
    for (std::size_t i = 0; i < maps_.size(); ++i) total.ranks[i] += block.sizes.ranks[i];
    for (const BlockResult::Step& step : block.steps) total.entries += step.entries;
    total.nonzero.merge(block.sizes.nonzero);
    std::vector<std::size_t>& dimensions = total.blocks[block.multidegree];
    for (std::size_t i = 0; i < spaces_.size(); ++i) dimensions.push_back(block.sizes.homology(i));
  }
  return total;
}

Classes Complex::classes(std::optional<Degree> weight) const {
  Classes all;
  for (BlockResult& block : walk_blocks(weight, Walk::forwards, true)) {
    std::move(block.classes.begin(), block.classes.end(), std::back_inserter(all.representatives));
    all.nonzero.merge(block.sizes.nonzero);
  }
  return all;
}

std::vector<std::optional<Solution>> Complex::solve(std::size_t map, const std::vector<Components>& targets,
                                                    const std::vector<Components>& extras,
                                                    detail::NonzeroConditions* nonzero,
                                                    std::optional<Degree> cut) const {
  struct Problem {
    Parts targets;
    Parts extras;
  };
  const std::vector<Summand>& summands = spaces_[map + 1];
  const Grading& grading = coefficients_->grading();
  std::map<Multidegree, Problem> problems;
  std::optional<DegreeRange> weights;
  const auto for_each_term = [&](const std::vector<Components>& elements, const auto& visit) {
    for (std::size_t number = 0; number < elements.size(); ++number) {
      checkpoint();
      for (std::size_t s = 0; s < summands.size(); ++s) {
        for (const auto& term : elements[number][s]) {
          const Degrees own = coefficients_->of_element(term.word);
          visit(number,
                Degrees{own.degree - summands[s].shift, grading.combine(own.multidegree, summands[s].offset, -1)},
                SummandTerm{s, &term});
        }
      }
    }
  };
  for_each_term(targets, [&](std::size_t number, const Degrees& place, SummandTerm part) {
    problems[place.multidegree].targets[number].push_back(part);
    const Degree weight = place.degree;
    if (!weights) weights = {weight, weight};
    weights = {std::min(weights->lowest, weight), std::max(weights->highest, weight)};
  });
  for_each_term(extras, [&](std::size_t number, const Degrees& place, SummandTerm part) {
    if (const auto found = problems.find(place.multidegree); found != problems.end()) {
      found->second.extras[number].push_back(part);
    }
  });

  std::vector<std::optional<Solution>> solutions(
      targets.size(), Solution{Components(spaces_[map].size()), std::vector<Coefficient>(extras.size())});
  if (problems.empty()) return solutions;
  if (cut) cut = std::max(*cut, weights->highest);
  const ComplexMatrices<detail::ExactField> exact(
      *this, exact_scalars(coefficients_->field()),
      cut ? DegreeRange{0, degrees_for(DegreeRange{*cut, *cut})->highest}
          : degrees_for(coefficients_->is_graded() ? weights : std::nullopt));
  const GradedBasis<detail::ExactField>& basis = exact.basis();
  for (const auto& [multidegree, problem] : problems) {
    const Block source(basis.pieces(), grading, spaces_[map], multidegree);
    const Block target(basis.pieces(), grading, summands, multidegree);
    const std::vector<Column> rows =
        cut ? cells_by_weight(exact.weights(map, source), *cut) : complement({}, source.size());
    ExactMatrix system = exact.matrix(map, source, target, rows);
    for (ExactRow& row : as_rows(problem.extras, target, basis)) system.rows.push_back(std::move(row));
    std::vector<std::size_t> extra_numbers;
    for (const auto& [number, terms] : problem.extras) extra_numbers.push_back(number);

    auto part = problem.targets.begin();
    for (std::optional<ExactRow>& found :
         linalg::solve(std::move(system), as_rows(problem.targets, target, basis), nonzero)) {
      std::optional<Solution>& solution = solutions[(part++)->first];
      if (!found) solution.reset();
      if (!solution) continue;
      while (!found->empty() && found->columns.back() >= rows.size()) {
        solution->coordinates[extra_numbers[found->columns.back() - rows.size()]] = found->values.back();
        found->columns.pop_back();
        found->values.pop_back();
      }
      for (Column& index : found->columns) index = rows[index];
      exact.append(source, *found, solution->preimage);
    }
  }
  return solutions;
}

void require_weight_in_range(std::optional<Degree> weight) {
  constexpr auto largest = static_cast<Degree>(limits::word_length);
  if (weight && (*weight < -largest || *weight > largest)) {
    throw LimitError(fmt::format("a weight must lie between -{0} and {0}", largest));
  }
}

}  // namespace lozenge::homology
