#include "homology/rings/word_basis.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/parameter_names.hpp"

namespace lozenge::homology {

std::string class_name(std::string letter, std::size_t degree, std::size_t index, const GroundField& field) {
  const auto could_clash = [&](const std::string& parameter) {
    return parameter.starts_with(letter) && parameter.find('_') != std::string::npos &&
           parameter.find_first_not_of("_0123456789", letter.size()) == std::string::npos;
  };
  while (std::ranges::any_of(detail::scalar_names(field), could_clash)) letter += letter.back();
  return fmt::format("{}{}_{}", letter, degree, index + 1);
}

WordBasis::WordBasis(GradedProducts& products, std::size_t up_to)
    : description_(products.description()), spans_(description_.field) {
  for (std::size_t degree = 0; degree <= up_to; ++degree) highest_weights_.push_back(products.highest_weight(degree));
  for (std::size_t degree = 0; degree <= up_to; ++degree) {
    add_classes(products, degree);
    std::map<Grade, std::vector<Column>> members;
    for (Column i = first_of_degree_[degree]; i < classes_.size(); ++i) members[grade_of(i)].push_back(i);
    if (!members.empty()) fetch_products(products, generators_, degree);
    for (const auto& [grade, numbers] : members) {
      grade == Grade{} ? find_base(products, numbers) : find_grade(products, grade, numbers);
    }
  }
}

void WordBasis::add_classes(GradedProducts& products, std::size_t degree) {
  for (CohomologyClass& each : products.classes(degree)) {
    const std::size_t index = classes_.size() - first_of_degree_.back();
    if (each.name.empty()) each.name = class_name(description_.letter, degree, index, description_.field);
    each.degree = degree;
    // With a negative weight in degree 0, weights would not put factors before their products.
    if (degree == 0 && each.weight.value_or(0) < 0) splits_by_weight_ = false;
    classes_.push_back(std::move(each));
  }
  if (classes_.size() > limits::generators) {
    throw LimitError(fmt::format("the ring has {} classes up to degree {}; the limit is {}", classes_.size(), degree,
                                 limits::generators));
  }
  first_of_degree_.push_back(static_cast<Column>(classes_.size()));
  classes_in_words_.resize(classes_.size());
}

void WordBasis::fetch_products(GradedProducts& products, const std::vector<Column>& lefts, std::size_t degree) {
  std::vector<Column> asked;
  std::vector<GradedProducts::Factor> factors;
  for (const Column left : lefts) {
    const std::size_t own = classes_[left].degree;
    if (first_of_degree_[degree - own] == first_of_degree_[degree - own + 1]) continue;
    asked.push_back(left);
    factors.push_back({own, left - first_of_degree_[own]});
  }
  if (asked.empty()) return;
  std::vector<ExactRows> found = products.multiply(factors, degree);
  for (std::size_t i = 0; i < asked.size(); ++i) {
    ExactRows& known = left_products_[asked[i]];
    known.resize(first_of_degree_[degree - factors[i].degree]);
    for (ExactRow& row : found[i]) {
      for (Column& column : row.columns) column += first_of_degree_[degree];
      known.push_back(std::move(row));
    }
  }
}

/// The words in some generators that are independent of all smaller words: a basis of the subring that they generate.
std::vector<BasisWord> WordBasis::base_words(const ExactRows& idempotents, const std::vector<Column>& generators) {
  linalg::Echelon<detail::ExactField> span(spans_.field(), classes_.size());
  std::vector<BasisWord> words;
  for (const ExactRow& idempotent : idempotents) {
    span.insert(idempotent);
    words.push_back({.source = words.size(), .target = words.size(), .value = idempotent});
  }
  for (Column first = 0, end = words.size(); first < end; first = std::exchange(end, words.size())) {
    for (std::size_t i = 0; i < generators.size(); ++i) {
      const auto letter = static_cast<Letter>(i);
      const auto source = static_cast<Column>(classes_[generators[i]].source);
      for (Column w = first; w < end; ++w) {
        checkpoint();
        ExactRow value = class_times(generators[i], words[w].value);
        if (!span.insert(value)) continue;
        words.push_back(
            {letter + words[w].letters, {source, letter, w}, {}, source, words[w].target, std::move(value)});
      }
    }
  }
  spans_.note(span.divisors());
  return words;
}

void WordBasis::find_base(GradedProducts& products, const std::vector<Column>& members) {
  const ExactRows idempotents = products.idempotents();
  if (members.size() > idempotents.size()) fetch_products(products, members, 0);
  words_ = base_words(idempotents, {});
  for (auto member = members.begin(); member != members.end() && words_.size() < members.size(); ++member) {
    generators_.push_back(*member);
    std::vector<BasisWord> more = base_words(idempotents, generators_);
    more.size() > words_.size() ? words_.swap(more) : generators_.pop_back();
  }
  for (std::size_t place = generators_.size(); place-- > 0;) {
    std::vector<Column> others = generators_;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(place));
    if (std::vector<BasisWord> words = base_words(idempotents, others); words.size() == members.size()) {
      generators_ = std::move(others);
      words_ = std::move(words);
    }
  }
  base_generator_count_ = generators_.size();

  ExactRows vectors;
  for (const BasisWord& word : words_) {
    words_by_grade_[{}].push_back(static_cast<Column>(vectors.size()));
    vectors.push_back(word.value);
  }
  for (const Column member : members) vectors.push_back(spans_.unit(member));
  const ChosenBasis chosen = spans_.first_basis(std::move(vectors));
  for (std::size_t i = 0; i < members.size(); ++i)
    classes_in_words_[members[i]] = chosen.coordinates[words_.size() + i];
}

ChosenBasis WordBasis::eliminate(const std::vector<Factorization>& spanning, const std::vector<Column>& members) {
  ExactRows vectors;
  for (const Factorization& factors : spanning)
    vectors.push_back(leading_part(value_of(factors), grade_of(members.front())));
  for (const Column member : members) vectors.push_back(spans_.unit(member));
  return spans_.first_basis(std::move(vectors));
}

void WordBasis::find_grade(GradedProducts& products, Grade grade, const std::vector<Column>& members) {
  std::vector<Factorization> spanning = spanning_products(grade);
  ChosenBasis chosen = eliminate(spanning, members);
  if (chosen.members.back() >= spanning.size()) {
    const auto rank =
        static_cast<Column>(std::ranges::lower_bound(chosen.members, spanning.size()) - chosen.members.begin());
    std::vector<Column> candidates;
    for (std::size_t i = rank; i < members.size(); ++i)
      candidates.push_back(members[chosen.members[i] - spanning.size()]);
    std::map<Column, ExactRow> modulo_products;
    for (std::size_t i = 0; i < members.size(); ++i) {
      modulo_products[members[i]] = mapped(chosen.coordinates[spanning.size() + i],
                                           [&](Column k) { return k < rank ? ExactRow() : spans_.unit(k - rank); });
    }
    choose_generators(products, candidates, modulo_products);
    spanning = spanning_products(grade);
    chosen = eliminate(spanning, members);
  }

  for (ExactRow& row : chosen.coordinates) {
    for (Column& column : row.columns) column += static_cast<Column>(words_.size());
  }
  for (const std::size_t i : chosen.members) {
    const Factorization& factors = spanning.at(i);
    const BasisWord& left = words_[factors.left];
    const BasisWord& right = words_[factors.right];
    words_by_grade_[grade].push_back(static_cast<Column>(words_.size()));
    words_.push_back({left.letters + factors.generator + right.letters, factors, grade, left.source, right.target,
                      value_of(factors)});
  }
  for (std::size_t i = 0; i < spanning.size() && !description_.is_filtered; ++i) {
    if (!words_[spanning[i].left].letters.empty()) continue;
    generator_products_[pair_key(spanning[i].generator, spanning[i].right)] = std::move(chosen.coordinates[i]);
  }
  for (std::size_t i = 0; i < members.size(); ++i) {
    classes_in_words_[members[i]] = std::move(chosen.coordinates[spanning.size() + i]);
    if (description_.is_filtered) add_lower_words(members[i]);
  }
}

void WordBasis::add_lower_words(Column class_number) {
  const Coefficient one = spans_.field().one();
  RowSum sum;
  sum.add(class_number, one);
  sum.add(-one, in_classes(in_words(class_number)));
  const ExactRow lower = sum.take();
  sum.add(one, mapped(lower, [&](Column member) -> const ExactRow& { return in_words(member); }));
  sum.add(one, in_words(class_number));
  classes_in_words_[class_number] = sum.take();
}

// The candidates are a basis of the grade modulo the products of earlier ones, which is a bimodule over the base.
void WordBasis::choose_generators(GradedProducts& products, const std::vector<Column>& candidates,
                                  const std::map<Column, ExactRow>& modulo_products) {
  fetch_products(products, candidates, classes_[candidates.front()].degree);
  if (!has_wide_base()) {
    generators_.insert(generators_.end(), candidates.begin(), candidates.end());
    return;
  }
  std::vector<ExactRows> bimodules;
  for (const Column candidate : candidates) {
    ExactRows& span = bimodules.emplace_back();
    for (const Column u : left_factors(classes_[candidate].source)) {
      for (const Column w : words_in({})) {
        if (words_[w].source != classes_[candidate].target) continue;
        span.push_back(mapped(leading_part(word_times(u, class_times(candidate, words_[w].value)), grade_of(candidate)),
                              [&](Column member) -> const ExactRow& { return modulo_products.at(member); }));
      }
    }
  }
  for (const std::size_t i : spans_.irredundant(bimodules, candidates.size())) generators_.push_back(candidates[i]);
}

bool WordBasis::contains(Grade grade) const {
  return std::cmp_less_equal(grade.degree, up_to()) &&
         grade.weight <= highest_weight(grade.degree).value_or(grade.weight);
}

Grade WordBasis::grade_of(std::size_t class_number) const {
  const CohomologyClass& each = classes_[class_number];
  return {static_cast<Degree>(each.degree), splits_by_weight_ ? each.weight.value_or(0) : 0};
}

const std::vector<Column>& WordBasis::words_in(Grade grade) const {
  static const std::vector<Column> none;
  const auto found = words_by_grade_.find(grade);
  return found == words_by_grade_.end() ? none : found->second;
}

bool WordBasis::has_room(Grade grade) const {
  if (!description_.is_filtered) return !words_in(grade).empty();
  const auto above = words_by_grade_.upper_bound(grade);
  return above != words_by_grade_.begin() && std::prev(above)->first.degree == grade.degree && contains(grade);
}

std::vector<Column> WordBasis::left_factors(std::size_t vertex) const {
  if (description_.is_graded_commutative || !has_wide_base()) return {static_cast<Column>(vertex)};
  std::vector<Column> factors = words_in({});
  std::erase_if(factors, [&](Column u) { return words_[u].target != vertex; });
  return factors;
}

std::vector<Factorization> WordBasis::spanning_products(Grade grade) const {
  std::vector<Factorization> spanning;
  for (std::size_t g = base_generator_count_; g < generators_.size(); ++g) {
    const CohomologyClass& generator = classes_[generators_[g]];
    for (const Column u : left_factors(generator.source)) {
      for (const Column w : words_in(grade - grade_of(generators_[g]))) {
        if (words_[w].source == generator.target) spanning.push_back({u, static_cast<Letter>(g), w});
      }
    }
  }
  return spanning;
}

ExactRow WordBasis::leading_part(const ExactRow& value, Grade grade) const {
  ExactRow part;
  for (std::size_t i = 0; i < value.size(); ++i) {
    if (grade_of(value.columns[i]) == grade) part.push_back(value.columns[i], value.values[i]);
  }
  return part;
}

ExactRow WordBasis::class_times(Column left, const ExactRow& value) const {
  const ExactRows& known = left_products_.at(left);
  return mapped(value, [&](Column right) -> const ExactRow& { return known.at(right); });
}

ExactRow WordBasis::word_times(Column word, ExactRow value) const {
  const Word& letters = words_[word].letters;
  for (std::size_t i = letters.size(); i-- > 0;) value = class_times(generators_[letters[i]], value);
  return value;
}

ExactRow WordBasis::value_of(const Factorization& factors) const {
  checkpoint();
  return word_times(factors.left, class_times(generators_[factors.generator], words_[factors.right].value));
}

ExactRow WordBasis::in_classes(const ExactRow& combination_of_words) const {
  return mapped(combination_of_words, [&](Column word) -> const ExactRow& { return words_[word].value; });
}

const ExactRow& WordBasis::generator_times(Letter generator, Column word) {
  const std::uint64_t key = pair_key(generator, word);
  if (const auto found = generator_products_.find(key); found != generator_products_.end()) return found->second;
  ExactRow row;
  if (classes_[generators_[generator]].target == words_[word].source &&
      has_room(grade_of_generator(generator) + words_[word].grade)) {
    row = mapped(class_times(generators_[generator], words_[word].value),
                 [&](Column member) -> const ExactRow& { return in_words(member); });
  }
  return generator_products_[key] = std::move(row);
}

const ExactRow& WordBasis::product(Column a, Column b) {
  static const ExactRow zero;
  const BasisWord& left = words_[a];
  if (left.target != words_[b].source || !has_room(left.grade + words_[b].grade)) return zero;
  if (const auto found = word_products_.find(pair_key(a, b)); found != word_products_.end()) return found->second;
  checkpoint();
  ExactRow row = spans_.unit(b);
  if (!left.letters.empty()) {
    const Factorization& factors = left.factors;
    row = mapped(product(factors.right, b), [&](Column w) { return product({factors.left, factors.generator, w}); });
  }
  return word_products_[pair_key(a, b)] = std::move(row);
}

ExactRow WordBasis::product(const ExactRow& a, const ExactRow& b) {
  return mapped(a, [&](Column u) { return mapped(b, [&](Column w) -> const ExactRow& { return product(u, w); }); });
}

ExactRow WordBasis::product(const Factorization& factors) {
  const ExactRow& right = generator_times(factors.generator, factors.right);
  return words_[factors.left].letters.empty() ? right : product(spans_.unit(factors.left), right);
}

}  // namespace lozenge::homology
