#include "homology/complexes/complex.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "lozenge/support/run.hpp"
#include "support/parallel.hpp"

namespace lozenge::homology {
namespace {

using linalg::Column;
using linalg::ExactMatrix;
using linalg::ExactRow;

/// The indices below `count` that are not among `taken`, which ascend.
std::vector<Column> complement(const std::vector<Column>& taken, std::size_t count) {
  std::vector<Column> rest;
  auto next = taken.begin();
  for (Column i = 0; i < count; ++i) {
    if (next != taken.end() && *next == i) {
      ++next;
    } else {
      rest.push_back(i);
    }
  }
  return rest;
}

/// The matrix whose rows are these columns of `matrix`.
ExactMatrix transposed_part(ExactMatrix matrix, const std::vector<Column>& columns) {
  std::vector<ExactRow> all(matrix.column_count);
  for (Column i = 0; i < matrix.rows.size(); ++i) {
    ExactRow row = std::move(matrix.rows[i]);
    for (std::size_t k = 0; k < row.size(); ++k) all[row.columns[k]].push_back(i, std::move(row.values[k]));
  }
  ExactMatrix part{matrix.field, matrix.rows.size()};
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

std::vector<ExactRow> as_rows(const Parts& parts, const Block& block, const GradedWords& words) {
  std::vector<ExactRow> rows;
  std::vector<std::pair<Column, Coefficient>> entries;
  for (const auto& [number, terms] : parts) {
    for (const auto& [summand, term] : terms) {
      entries.emplace_back(block.index(summand, words.id(term->word)), term->coefficient);
    }
    rows.push_back(linalg::collect_row(entries));
  }
  return rows;
}

}  // namespace

struct Complex::BlockResult {
  ComplexSizes sizes;
  std::vector<Components> classes;
};

std::size_t ComplexSizes::homology(std::size_t space) const {
  return spaces[space] - (space > 0 ? ranks[space - 1] : 0) - (space < ranks.size() ? ranks[space] : 0);
}

Complex::Complex(Quotient& quotient, Grading grading, std::vector<std::vector<Summand>> spaces, std::vector<Map> maps)
    : quotient_(quotient), grading_(std::move(grading)), spaces_(std::move(spaces)), maps_(std::move(maps)) {}

GradedWords Complex::words_for(std::optional<DegreeRange> weights) const {
  Sides sides;
  for (const Map& map : maps_) {
    for (const SandwichSum& sum : map) sides = {sides.left || sum.sides().left, sides.right || sum.sides().right};
  }
  if (!weights) return {quotient_, grading_, std::nullopt, sides};
  std::optional<DegreeRange> range;
  for (const std::vector<Summand>& space : spaces_) {
    for (const Summand& summand : space) {
      const DegreeRange own{weights->lowest + summand.shift, weights->highest + summand.shift};
      range = range ? DegreeRange{std::min(range->lowest, own.lowest), std::max(range->highest, own.highest)} : own;
    }
  }
  return {quotient_, grading_, range.value_or(DegreeRange{0, -1}), sides};
}

std::vector<Multidegree> Complex::multidegrees(const GradedWords& words, std::optional<Degree> weight) const {
  std::map<Multidegree, std::size_t> sizes;
  for (const std::vector<Summand>& space : spaces_) {
    for (const Summand& summand : space) {
      checkpoint();
      for (const auto& [key, piece] : words.pieces()) {
        if (key.second != summand.target || piece.source != summand.source.value_or(piece.source)) continue;
        if (weight && piece.degree != *weight + summand.shift) continue;
        sizes[grading_.combine(key.first, summand.offset, -1)] += piece.words.size();
      }
    }
  }
  // The largest go first, so that the threads finish together.
  std::multimap<std::size_t, Multidegree, std::greater<>> by_size;
  for (const auto& [multidegree, size] : sizes) by_size.emplace(size, multidegree);
  std::vector<Multidegree> all;
  for (auto& [size, multidegree] : by_size) all.push_back(std::move(multidegree));
  return all;
}

ExactMatrix Complex::matrix(std::size_t map, const Block& source, const Block& target,
                            const std::vector<Column>& rows) const {
  return {quotient_.algebra().field(), target.size(), source.images(rows, maps_[map], target, quotient_.one())};
}

// Each map kills the image of the one before. The basis elements that are not pivots of that image span a complement of
// it, so only their rows are needed for the rank, and the relations between those rows are a basis of the homology.
Complex::BlockResult Complex::walk_block(const GradedWords& words, const Multidegree& multidegree, Walk walk,
                                         bool find_classes) const {
  BlockResult result;
  std::vector<Block> blocks;
  for (const std::vector<Summand>& space : spaces_) {
    result.sizes.spaces.push_back(blocks.emplace_back(words, grading_, space, multidegree).size());
  }
  result.sizes.ranks.resize(maps_.size());

  std::vector<Column> pivots;
  for (std::size_t step = 0; step < maps_.size(); ++step) {
    const std::size_t map = walk == Walk::forwards ? step : maps_.size() - 1 - step;
    const Block& source = blocks[map];
    const Block& target = blocks[map + 1];
    const std::vector<Column> rows = complement(pivots, (walk == Walk::forwards ? source : target).size());
    pivots.clear();
    if (rows.empty()) continue;
    const ExactMatrix part = walk == Walk::forwards
                                 ? matrix(map, source, target, rows)
                                 : transposed_part(matrix(map, source, target, complement({}, source.size())), rows);
    for (const ExactRow& row : part.rows) result.sizes.entries += row.size();

    const bool wants_kernel = find_classes && step + 1 == maps_.size();
    linalg::Dependencies found = linalg::dependencies(part, wants_kernel ? linalg::Want::kernel : linalg::Want::rank);
    result.sizes.ranks[map] = found.rank();
    result.sizes.nonzero.merge(found.nonzero);
    pivots = std::move(found.pivots);
    if (!wants_kernel) continue;
    for (ExactRow& relation : found.relations) {
      for (Column& index : relation.columns) index = rows[index];
      source.append(relation, result.classes.emplace_back(spaces_[map].size()));
    }
  }
  return result;
}

std::vector<Complex::BlockResult> Complex::walk_blocks(std::optional<Degree> weight, Walk walk,
                                                       bool find_classes) const {
  const GradedWords words = words_for(weight ? std::optional(DegreeRange{*weight, *weight}) : std::nullopt);
  const std::vector<Multidegree> all = multidegrees(words, weight);
  const std::size_t parameter_count = quotient_.algebra().parameters().size();
  std::vector<BlockResult> results(all.size());
  detail::parallel_for(all.size(), [&](std::size_t i, unsigned /*worker*/) {
    progress([&] {
      const std::string place = weight ? fmt::format("weight {}: ", *weight) : "";
      constexpr std::size_t few_parameters = 2;
      const char* hint =
          parameter_count > few_parameters ? " (exact in all the parameters; --generic is far quicker)" : "";
      return fmt::format("{}block {} of {}{}", place, i + 1, all.size(), hint);
    });
    results[i] = walk_block(words, all[i], walk, find_classes);
  });
  return results;
}

ComplexSizes Complex::sizes(std::optional<Degree> weight, Walk walk) const {
  ComplexSizes total{std::vector<std::size_t>(spaces_.size()), std::vector<std::size_t>(maps_.size())};
  for (const BlockResult& block : walk_blocks(weight, walk, false)) {
    for (std::size_t i = 0; i < spaces_.size(); ++i) total.spaces[i] += block.sizes.spaces[i];
    for (std::size_t i = 0; i < maps_.size(); ++i) total.ranks[i] += block.sizes.ranks[i];
    total.entries += block.sizes.entries;
    total.nonzero.merge(block.sizes.nonzero);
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
                                                    detail::NonzeroConditions* nonzero) const {
  struct Problem {
    Parts targets;
    Parts extras;
  };
  const std::vector<Summand>& summands = spaces_[map + 1];
  std::map<Multidegree, Problem> problems;
  std::optional<DegreeRange> weights;
  const auto for_each_term = [&](const std::vector<Components>& elements, const auto& visit) {
    for (std::size_t number = 0; number < elements.size(); ++number) {
      checkpoint();
      for (std::size_t s = 0; s < summands.size(); ++s) {
        for (const auto& term : elements[number][s]) {
          visit(number, grading_.combine(grading_.of(term.word), summands[s].offset, -1), SummandTerm{s, &term});
        }
      }
    }
  };
  for_each_term(targets, [&](std::size_t number, const Multidegree& multidegree, SummandTerm part) {
    problems[multidegree].targets[number].push_back(part);
    const Degree weight = quotient_.algebra().degree(part.term->word) - summands[part.summand].shift;
    if (!weights) weights = {weight, weight};
    weights = {std::min(weights->lowest, weight), std::max(weights->highest, weight)};
  });
  for_each_term(extras, [&](std::size_t number, const Multidegree& multidegree, SummandTerm part) {
    if (const auto found = problems.find(multidegree); found != problems.end()) {
      found->second.extras[number].push_back(part);
    }
  });

  std::vector<std::optional<Solution>> solutions(
      targets.size(), Solution{Components(spaces_[map].size()), std::vector<Coefficient>(extras.size())});
  if (problems.empty()) return solutions;
  const GradedWords words = words_for(quotient_.algebra().is_graded() ? weights : std::nullopt);
  for (const auto& [multidegree, problem] : problems) {
    const Block source(words, grading_, spaces_[map], multidegree);
    const Block target(words, grading_, summands, multidegree);
    ExactMatrix system = matrix(map, source, target, complement({}, source.size()));
    for (ExactRow& row : as_rows(problem.extras, target, words)) system.rows.push_back(std::move(row));
    std::vector<std::size_t> extra_numbers;
    for (const auto& [number, terms] : problem.extras) extra_numbers.push_back(number);

    auto part = problem.targets.begin();
    for (std::optional<ExactRow>& found :
         linalg::solve(std::move(system), as_rows(problem.targets, target, words), nonzero)) {
      std::optional<Solution>& solution = solutions[(part++)->first];
      if (!found) solution.reset();
      if (!solution) continue;
      while (!found->empty() && found->columns.back() >= source.size()) {
        solution->coordinates[extra_numbers[found->columns.back() - source.size()]] = found->values.back();
        found->columns.pop_back();
        found->values.pop_back();
      }
      source.append(*found, solution->preimage);
    }
  }
  return solutions;
}

}  // namespace lozenge::homology
