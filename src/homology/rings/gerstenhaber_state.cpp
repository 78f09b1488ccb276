#include "homology/rings/gerstenhaber_state.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "homology/hochschild/products.hpp"
#include "homology/rings/ring_state.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

/// A few seconds of work. The brackets must not keep anyone from the rest of a report.
constexpr std::size_t bar_terms_for_tables = 3'000'000;

ExactRow signed_row(bool is_negative, ExactRow row) {
  if (!is_negative) return row;
  for (Coefficient& value : row.values) value = -value;
  return row;
}

/// [b, a] from [a, b], which is -(-1)^((|a| - 1)(|b| - 1)) times it.
ExactRow swapped(Grade a, Grade b, ExactRow row) {
  return signed_row(a.degree % 2 == 1 || b.degree % 2 == 1, std::move(row));
}

bool has_bracket(const WordBasis& basis, Grade a, Grade b) { return basis.has_room(bracket_grade(a, b)); }

/// Poisson's rule (Gerstenhaber 1963): [g w, c] = [g, c] w + (-1)^(|g|(|c| - 1)) g [w, c], for the word g w.
ExactRow by_poisson_rule(WordBasis& basis, const Factorization& word, Grade c, const ExactRow& g_with_c,
                         const ExactRow& w_with_c) {
  const Coefficient one = basis.spans().field().one();
  const bool is_negative = basis.grade_of_generator(word.generator).degree % 2 == 1 && c.degree % 2 == 0;
  RowSum sum;
  sum.add(one, basis.product(g_with_c, basis.spans().unit(word.right)));
  sum.add(is_negative ? -one : one,
          mapped(w_with_c, [&](Column w) -> const ExactRow& { return basis.generator_times(word.generator, w); }));
  return sum.take();
}

}  // namespace

const Cochain& GerstenhaberState::cocycle(std::size_t class_number) const {
  auto space = spaces_.begin();
  for (; class_number >= space->cocycles().size(); ++space) class_number -= space->cocycles().size();
  return space->cocycles()[class_number];
}

void GerstenhaberState::extend_generator_brackets(const CohomologyRing& ring) {
  const RingState::Lock state(ring);
  const WordBasis& basis = state->basis();
  const Degree degree = generator_brackets_up_to_ + 1;
  std::deque<CocycleBrackets> generators;
  for (const Column number : basis.generators()) generators.emplace_back(cocycle(number));

  std::vector<std::pair<Letter, Letter>> pairs;
  std::vector<Cochain> cocycles;
  const auto count = static_cast<Letter>(generators.size());
  for (Letter g = 0; g < count; ++g) {
    for (Letter h = g; h < count; ++h) {
      const Grade grade = bracket_grade(basis.grade_of_generator(g), basis.grade_of_generator(h));
      if (grade.degree != degree || !basis.has_room(grade)) continue;
      pairs.emplace_back(g, h);
      cocycles.push_back(generators[g].with(generators[h]));
    }
  }

  Validity holds;
  auto pair = pairs.begin();
  for (const Polynomial& value : spaces_[degree].classes_of(cocycles, &holds)) {
    const auto [g, h] = *pair++;
    const ExactRow words = state->words_of(value);
    of_generators_[pair_key(h, g)] = swapped(basis.grade_of_generator(g), basis.grade_of_generator(h), words);
    of_generators_[pair_key(g, h)] = words;
  }
  state->narrow(holds);
  generator_brackets_up_to_ = degree;
}

std::size_t GerstenhaberState::tabulated_degree(const HochschildRing& ring) {
  const RingState::Lock state(ring);
  GerstenhaberState& self = *ring.gerstenhaber_;
  if (self.tabulated_degree_) return *self.tabulated_degree_;
  const auto extend_to = [&](std::size_t degree) {
    while (std::cmp_less(self.generator_brackets_up_to_, degree)) self.extend_generator_brackets(ring);
  };
  // Up to degree 2, one of the two generators is a central element or a derivation, which needs no bar complex.
  extend_to(std::min<std::size_t>(ring.up_to(), 2));
  const ResolutionState::Lock resolution(self.resolution_);
  try {
    const Comparison::Budget budget(resolution->comparison(), bar_terms_for_tables);
    extend_to(ring.up_to());
    return self.tabulated_degree_.emplace(ring.up_to());
  } catch (const LimitError&) {
    return self.tabulated_degree_.emplace(self.generator_brackets_up_to_);
  }
}

ExactRow GerstenhaberState::with_generator(WordBasis& basis, Column word, Letter generator) {
  const BasisWord& left = basis.words()[word];
  const Grade right = basis.grade_of_generator(generator);
  if (left.letters.empty() || !has_bracket(basis, left.grade, right)) return {};
  return by_poisson_rule(basis, left.factors, right, of_generators_[pair_key(left.factors.generator, generator)],
                         with_generator(basis, left.factors.right, generator));
}

const ExactRow& GerstenhaberState::of_words(WordBasis& basis, Column a, Column b) {
  static const ExactRow zero;
  const BasisWord& left = basis.words()[a];
  const Grade right = basis.words()[b].grade;
  if (left.letters.empty() || !has_bracket(basis, left.grade, right)) return zero;
  if (const auto found = of_words_.find(pair_key(a, b)); found != of_words_.end()) return found->second;
  checkpoint();
  const Letter g = left.factors.generator;
  const ExactRow g_with_b = swapped(right, basis.grade_of_generator(g), with_generator(basis, b, g));
  ExactRow row = by_poisson_rule(basis, left.factors, right, g_with_b, of_words(basis, left.factors.right, b));
  return of_words_[pair_key(a, b)] = std::move(row);
}

ExactRow GerstenhaberState::bracket(const CohomologyRing& ring, const ExactRow& a, const ExactRow& b) {
  const RingState::Lock state(ring);
  if (a.empty() || b.empty()) return {};
  // Words are numbered by ascending degree, and Poisson's rule asks for no bracket of higher degree than its result.
  const std::vector<BasisWord>& words = state->basis().words();
  const Degree degree = bracket_grade(words[a.columns.back()].grade, words[b.columns.back()].grade).degree;
  while (generator_brackets_up_to_ < degree) extend_generator_brackets(ring);
  return mapped(a, [&](Column u) {
    return mapped(b, [&](Column w) -> const ExactRow& { return of_words(state->basis(), u, w); });
  });
}

ClassOperation GerstenhaberState::class_bracket(const HochschildRing& ring) {
  return [ring, last = tabulated_degree(ring)](std::size_t a, std::size_t b) -> std::optional<Polynomial> {
    const RingState::Lock state(ring);
    const WordBasis& basis = state->basis();
    const Grade grade = bracket_grade(basis.grade_of(a), basis.grade_of(b));
    if (grade.degree < 0 || std::cmp_greater(grade.degree, last) || !basis.contains(grade)) return std::nullopt;
    return state->element(ring.gerstenhaber_->bracket(ring, basis.in_words(a), basis.in_words(b)));
  };
}

}  // namespace lozenge::homology
