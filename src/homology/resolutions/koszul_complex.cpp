#include "homology/resolutions/koszul_complex.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

#include "lozenge/algebras/reduction.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

using linalg::Column;
using linalg::ExactMatrix;
using linalg::ExactRow;

std::unordered_map<Word, std::uint32_t> places_by_word(const std::vector<Generator>& level) {
  std::unordered_map<Word, std::uint32_t> places;
  for (std::uint32_t i = 0; i < level.size(); ++i) places.emplace(level[i].word, i);
  return places;
}

}  // namespace

std::size_t overlap_count(const std::vector<Word>& pairs) {
  std::unordered_map<Letter, std::size_t> starting_with;
  for (const Word& pair : pairs) ++starting_with[pair.front()];
  std::size_t count = 0;
  for (const Word& pair : pairs) count += starting_with[pair.back()];
  return count;
}

KoszulComplex::KoszulComplex(Quotient& quotient) : FreeResolution(quotient) {
  echelon_ = {generators(0), generators(1)};
  for (Generator& vertex : echelon_[0]) vertex.word.clear();  // A letter followed by its vertex is that letter.
  echelon_.push_back(echelon_level(2));
  choose_relations();
  echelon_.push_back(echelon_level(3));

  pbw_ = overlap_count(leading_pairs()) == echelon_[3].size();
  if (pbw_) sort_by_relations(echelon_[3]);

  std::set<Word> leading_as_given;
  for (const Polynomial& relation : relations_) leading_as_given.insert(relation.terms().front().word);
  reduces_as_given_ = pbw_ && leading_as_given.size() == quotient.algebra().relations().size();
}

std::vector<Word> KoszulComplex::leading_pairs() const {
  std::vector<Word> pairs;
  for (const Generator& generator : echelon_[2]) pairs.push_back(generator.word);
  return pairs;
}

void KoszulComplex::choose_relations() {
  const auto places = places_by_word(echelon_[2]);
  ExactMatrix all{quotient().algebra().field(), places.size()};
  for (const Polynomial& relation : quotient().relations()) {
    std::vector<std::pair<Column, Coefficient>> entries;
    for (const auto& term : relation.terms()) {
      if (const auto found = places.find(term.word); found != places.end()) {
        entries.emplace_back(found->second, term.coefficient);
      }
    }
    all.rows.push_back(linalg::collect_row(entries));
  }

  std::vector<bool> dependent(all.rows.size());
  const linalg::Dependencies found = linalg::dependencies(all, linalg::Want::echelon_kernel);
  note(found.nonzero);
  for (const ExactRow& relation : found.relations) dependent[relation.columns.back()] = true;
  ExactMatrix independent{all.field, all.column_count};
  std::vector<ExactRow> units;
  for (std::size_t i = 0; i < all.rows.size(); ++i) {
    if (dependent[i]) continue;
    units.push_back({{static_cast<Column>(relations_.size())}, {quotient().one()}});
    relations_.push_back(quotient().relations()[i]);
    independent.rows.push_back(std::move(all.rows[i]));
  }
  for (auto& solution : linalg::solve(std::move(independent), std::move(units))) {
    in_relations_.push_back(std::move(solution).value());
  }
}

// W_n is the kernel of V|W_(n-1) -> A_2|W_(n-2). With the rows x|w sorted by their leading words, the echelon basis of
// that kernel is the reduced echelon basis in the free algebra.
std::vector<Generator> KoszulComplex::echelon_level(std::size_t n) {
  progress([n] { return fmt::format("the Koszul space W_{}", n); });
  const std::vector<Generator>& below = echelon_[n - 1];
  std::vector<std::pair<Word, std::uint32_t>> products;
  for (const Generator& letter : echelon_[1]) {
    checkpoint();
    const Vertex end = quotient().ends().target(letter.word);
    for (std::uint32_t i = 0; i < below.size(); ++i) {
      if (quotient().ends().source(below[i].word) == end) products.emplace_back(letter.word + below[i].word, i);
    }
  }
  std::sort(products.begin(), products.end(),
            [&](const auto& a, const auto& b) { return quotient().order().less(a.first, b.first); });

  ExactMatrix matrix{quotient().algebra().field()};
  std::unordered_map<Word, Column> columns;
  std::vector<std::pair<Column, Coefficient>> entries;
  for (const auto& [word, index] : products) {
    checkpoint();
    for (const ModuleTerm& term : below[index].boundary) {
      if (term.left.empty()) continue;
      for (const auto& pair : quotient().product(word.substr(0, 1), term.left)) {
        const auto column = columns.try_emplace(pair.word + echelon_[n - 2][term.generator].word, columns.size());
        entries.emplace_back(column.first->second, term.coefficient * pair.coefficient);
      }
    }
    matrix.rows.push_back(linalg::collect_row(entries));
  }
  matrix.column_count = columns.size();

  const linalg::Dependencies kernel = linalg::dependencies(matrix, linalg::Want::echelon_kernel);
  note(kernel.nonzero);
  std::vector<Generator> level;
  for (const ExactRow& element : kernel.relations) {
    Generator& generator = level.emplace_back(Generator{products[element.columns.back()].first, {}});
    for (std::size_t k = element.size(); k-- > 0;) {
      const auto& [word, index] = products[element.columns[k]];
      generator.boundary.push_back({word.substr(0, 1), index, {}, element.values[k]});
    }
  }
  add_right_terms(n, level);
  return level;
}

// If w is the sum of x|w', and w' that of w''|y, then the part of w before y is the sum of x|w''. It lies in W_(n-1),
// where coordinates are the coefficients of the leading words.
void KoszulComplex::add_right_terms(std::size_t n, std::vector<Generator>& level) const {
  const auto places = places_by_word(echelon_[n - 1]);
  ModuleSum sum(quotient());
  for (Generator& generator : level) {
    checkpoint();
    for (const ModuleTerm& outer : generator.boundary) {
      sum.add(outer);
      for (const ModuleTerm& inner : echelon_[n - 1][outer.generator].boundary) {
        if (inner.right.empty()) continue;
        const auto found = places.find(outer.left + echelon_[n - 2][inner.generator].word);
        if (found != places.end()) sum.add({{}, found->second, inner.right, -outer.coefficient * inner.coefficient});
      }
    }
    generator.boundary = sum.take();
  }
}

void KoszulComplex::sort_by_relations(std::vector<Generator>& level) const {
  // A pair belongs to the first relation that it leads, or failing that, to the first in which it occurs.
  std::unordered_map<Word, std::size_t> owners;
  for (std::size_t i = 0; i < relations_.size(); ++i) owners.try_emplace(relations_[i].terms().front().word, i);
  for (std::size_t i = 0; i < relations_.size(); ++i) {
    for (const auto& term : relations_[i].terms()) owners.try_emplace(term.word, i);
  }
  std::multimap<std::vector<std::size_t>, Generator> sorted;
  for (Generator& generator : level) {
    std::vector<std::size_t> chain;
    for (std::size_t i = 0; i + 1 < generator.word.size(); ++i) chain.push_back(owners.at(generator.word.substr(i, 2)));
    sorted.emplace(std::move(chain), std::move(generator));
  }
  level.clear();
  for (auto& [chain, generator] : sorted) level.push_back(std::move(generator));
}

// The basis of W_2 is the relations as the user gave them, so the differentials of W_3 are converted to that basis.
std::vector<Generator> KoszulComplex::find_generators(std::size_t n) {
  std::vector<Generator> level;
  if (n == 2) {
    for (const Polynomial& relation : relations_) {
      level.push_back({relation.terms().front().word, derivative(relation.terms())});
    }
  } else if (n == 3) {
    ModuleSum sum(quotient());
    for (const Generator& generator : echelon_[3]) {
      for (const ModuleTerm& term : generator.boundary) {
        const ExactRow& row = in_relations_[term.generator];
        for (std::size_t k = 0; k < row.size(); ++k) {
          sum.add({term.left, row.columns[k], term.right, term.coefficient * row.values[k]});
        }
      }
      level.push_back({generator.word, sum.take()});
    }
  } else {
    level = echelon_level(n);
    if (pbw_) sort_by_relations(level);
    echelon_.push_back(level);
  }
  return level;
}

std::vector<Polynomial> KoszulComplex::basis(std::size_t n) {
  if (n < 2 || generators(n).empty()) return FreeResolution::basis(n);
  return n == 2 ? relations_ : next_basis(n, basis(n - 1));
}

std::vector<Polynomial> KoszulComplex::next_basis(std::size_t n, const std::vector<Polynomial>& below) {
  std::vector<Polynomial> elements;
  for (const Generator& generator : generators(n)) {
    Terms terms;
    for (const ModuleTerm& outer : generator.boundary) {
      if (outer.left.empty()) continue;
      for (const auto& inner : below[outer.generator].terms()) {
        checkpoint();
        terms.push_back({outer.left + inner.word, outer.coefficient * inner.coefficient});
      }
    }
    elements.push_back(quotient().polynomial(std::move(terms)));
  }
  return elements;
}

std::optional<ModuleElement> KoszulComplex::conventional_lift(const Word& word) {
  if (!reduces_as_given_) return std::nullopt;
  ModuleSum sum(quotient());
  for (const Reduction& step : reductions(quotient().algebra(), quotient().polynomial({{word, quotient().one()}}))) {
    const ModuleElement relation{{{}, static_cast<std::uint32_t>(step.relation), {}, quotient().one()}};
    sum.add(step.coefficient, step.left.word(), relation, step.right.word());
  }
  return sum.take();
}

}  // namespace lozenge::homology
