#include "homology/minimal/normal_paths.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

template <class Field>
void NormalPaths<Field>::list(Degree degree) {
  if (listed_.contains(degree)) return;
  const detail::PathEnds& ends = quotient_.ends();
  std::vector<Word> words;
  if (quotient_.is_connected() || degree == 0) {
    words = quotient_.words(quotient_.is_connected() ? std::optional(degree) : std::nullopt);
  }
  if ((paths_.size() + words.size()) >> id_bits != 0) {
    throw LimitError(fmt::format("the minimal resolution needs 2^{} normal words or more", id_bits));
  }
  std::vector<std::vector<PathId>>& by_target = listed_[degree];
  by_target.resize(ends.vertex_count());
  for (const Word& word : words) {
    Vertex source = ends.source(word);
    Vertex target = ends.target(word);
    if (this->side() == Side::right) std::swap(source, target);
    std::vector<PathId>& alike = by_target[target];
    const auto id = static_cast<PathId>(paths_.size());
    paths_.push_back(
        {ends.is_trivial(word) ? Word() : word, degree, source, target, static_cast<std::uint32_t>(alike.size())});
    alike.push_back(id);
    ids_.emplace(word, id);
  }
}

template <class Field>
const std::vector<PathId>& NormalPaths<Field>::ending_at(Vertex target, Degree degree) {
  list(degree);
  return listed_[degree][target];
}

template <class Field>
PathId NormalPaths<Field>::id(WordView word, Vertex vertex) {
  list(degree_of(word));
  return ids_.at(word.empty() ? quotient_.ends().trivial_path(vertex) : Word(word));
}

template <class Field>
std::array<PathId, 2> NormalPaths<Field>::split(PathId path) {
  const WordView word = paths_[path].word;
  const bool is_left = this->side() == Side::left;
  return {id(word.substr(is_left ? 0 : word.size() - 1, 1), 0),
          id(word.substr(is_left ? 1 : 0, word.size() - 1), paths_[path].target)};
}

template <class Field>
const std::vector<PathId>& NormalPaths<Field>::arrows() {
  if (arrows_) return *arrows_;
  std::vector<PathId> normal;
  for (std::size_t i = 0; i < quotient_.algebra().alphabet().size(); ++i) {
    const Word arrow(1, static_cast<Letter>(i));
    const Terms& form = quotient_.normal_form(arrow);
    if (quotient_.ends().is_trivial(arrow) || form.empty() || form.front().word != arrow) continue;
    normal.push_back(id(arrow, 0));
  }
  return arrows_.emplace(std::move(normal));
}

template <class Field>
auto NormalPaths<Field>::product(PathId a, PathId b) -> const Vector& {
  const std::uint64_t key = std::uint64_t{a} << id_bits | b;
  if (!products_.empty()) {
    if (const auto known = known_pairs_.find(key)) return products_[*known];
  }
  Vector found = find_product(a, b);
  known_pairs_.make_room(1);
  products_.push_back(std::move(found));
  known_pairs_.find_or_add(key);
  return products_.back();
}

template <class Field>
auto NormalPaths<Field>::find_product(PathId a, PathId b) -> Vector {
  checkpoint();
  if (paths_[a].word.empty() || paths_[b].word.empty()) return {{paths_[a].word.empty() ? b : a, field_.one()}};
  if (paths_[a].word.size() == 1) return arrow_times(a, b);
  const auto [arrow, rest] = split(a);
  std::map<PathId, Element> sum;
  for (const Entry& inner : product(rest, b)) {
    for (const Entry& outer : product(arrow, inner.path)) {
      ++work_;
      field_.add_product(sum[outer.path], inner.coefficient, outer.coefficient);
    }
  }
  Vector terms;
  for (auto& [path, coefficient] : sum) {
    if (!field_.is_zero(coefficient)) terms.push_back({path, std::move(coefficient)});
  }
  return terms;
}

template <class Field>
auto NormalPaths<Field>::arrow_times(PathId arrow, PathId path) -> Vector {
  prepare_table(paths_[arrow].degree + paths_[path].degree);
  Vector terms;
  try {
    const rewriting::WordId word = table_->encode(paths_[path].word).value();
    for (const auto& entry : table_->product(this->side(), word, paths_[arrow].word.front())) {
      if (entry.word >= from_table_.size()) from_table_.resize(table_->word_count());
      std::optional<PathId>& known = from_table_[entry.word];
      if (!known) known = id(table_->word(entry.word), 0);
      terms.push_back({*known, entry.coefficient});
    }
  } catch (...) {
    table_.reset();  // It may hold half a sum.
    throw;
  }
  return terms;
}

template <class Field>
void NormalPaths<Field>::prepare_table(Degree degree) {
  if (table_ && degree <= table_degree_) return;
  std::shared_ptr<const detail::KnownBasis> basis = quotient_.rules(degree);
  // Rules of higher degree change no product that is known, so those that listing has brought are taken too.
  table_degree_ = std::max(degree, listed_.rbegin()->first);
  if (table_ && basis == table_rules_) return;
  std::vector<rewriting::Combination<Element>> rules;
  for (const Terms& rule : basis->rules) {
    rewriting::Combination<Element>& converted = rules.emplace_back();
    for (const auto& term : rule) converted.push_back({term.word, field_.from(term.coefficient)});
  }
  work_ = work();
  table_.emplace(field_, quotient_.algebra().alphabet().size(), std::move(rules));
  table_rules_ = std::move(basis);
  from_table_.clear();
}

template class NormalPaths<detail::PrimeField>;
template class NormalPaths<detail::PackedField>;
template class NormalPaths<detail::ExactField>;

}  // namespace lozenge::homology
