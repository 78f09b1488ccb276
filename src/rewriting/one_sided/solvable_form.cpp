#include "rewriting/one_sided/solvable_form.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/one_sided/basis.hpp"
#include "rewriting/one_sided/exponent_monomials.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

using Relations = std::vector<Combination<Coefficient>>;

bool is_descent(WordView word) { return word.size() == 2 && word[0] > word[1]; }
Word swapped(WordView pair) { return {pair[1], pair[0]}; }

bool has_word(const Combination<Coefficient>& relation, WordView word) {
  return std::ranges::any_of(relation, [&](const auto& term) { return term.word == word; });
}

/// For each word yx with x < y, an element of the ideal that has both yx and xy.
using Commutations = std::map<Word, Combination<Coefficient>>;

/// Takes a relation for the first pair in it that still has none.
void offer_relation(const Combination<Coefficient>& relation, Commutations& found) {
  for (const auto& term : relation) {
    if (!is_descent(term.word) || found.contains(term.word) || !has_word(relation, swapped(term.word))) continue;
    found.emplace(term.word, relation);
    return;
  }
}

/// Where yx and xy are each a leading word, as for a letter and its inverse, they commute up to lower terms.
void offer_differences(const Relations& relations, const WordOrder& order, Commutations& found) {
  std::map<Word, const Combination<Coefficient>*> by_lead;
  for (const auto& relation : relations) {
    if (!relation.empty() && relation.front().word.size() == 2) by_lead.emplace(relation.front().word, &relation);
  }
  for (const auto& [lead, relation] : by_lead) {
    if (!is_descent(lead) || found.contains(lead) || !by_lead.contains(swapped(lead))) continue;
    Combination<Coefficient> difference = *relation;
    const Combination<Coefficient>& other = *by_lead.at(swapped(lead));
    const Coefficient scale = -relation->front().coefficient / other.front().coefficient;
    for (const auto& term : other) difference.push_back({term.word, scale * term.coefficient});
    offer_relation(collect(std::move(difference), order), found);
  }
}

/// The exponents of xy less those of each word of d, for all the rules yx = cxy + d. The order must make each positive.
std::vector<std::vector<Degree>> exponent_gaps(const Commutations& commutations, std::size_t letter_count) {
  std::vector<std::vector<Degree>> gaps;
  for (const auto& [pair, relation] : commutations) {
    for (const auto& term : relation) {
      if (term.word == pair || term.word == swapped(pair)) continue;
      std::vector<Degree>& gap = gaps.emplace_back(letter_count);
      for (const Letter letter : pair) ++gap[letter];
      for (const Letter letter : term.word) --gap[letter];
    }
  }
  return gaps;
}

Degree weight_of(const std::vector<Degree>& gap, const std::vector<Degree>& weights) {
  return std::inner_product(gap.begin(), gap.end(), weights.begin(), Degree{0});
}

/// Positive weights that make every gap positive. The perceptron finds them if they exist (Novikoff 1962), unless they
/// have to be very large.
std::optional<std::vector<std::uint32_t>> separating_weights(const std::vector<std::vector<Degree>>& gaps,
                                                             std::size_t letter_count) {
  constexpr int most_corrections = 20'000;
  constexpr Degree largest_weight = 1'000'000;
  std::vector<Degree> weights(letter_count, 1);
  for (int round = 0; round < most_corrections && std::ranges::max(weights) <= largest_weight; ++round) {
    const auto violated = std::ranges::find_if(gaps, [&](const auto& gap) { return weight_of(gap, weights) <= 0; });
    if (violated == gaps.end()) return std::vector<std::uint32_t>(weights.begin(), weights.end());
    for (std::size_t x = 0; x < letter_count; ++x) weights[x] = std::max<Degree>(weights[x] + (*violated)[x], 1);
  }
  return std::nullopt;
}

/// Uses the weights only as far as the grading and the order of the letters do not make the gaps positive.
void choose_order(SolvableForm& form, const std::vector<std::vector<Degree>>& gaps,
                  std::vector<std::uint32_t> weights) {
  if (std::ranges::any_of(gaps, [&](const auto& gap) { return weight_of(gap, form.grading) < 0; })) {
    form.degrees.assign(weights.begin(), weights.end());
    return;
  }
  form.degrees = form.grading;
  const auto is_positive = [&](const std::vector<Degree>& gap) {
    return weight_of(gap, form.grading) > 0 || gap < std::vector<Degree>(gap.size());
  };
  if (std::ranges::min(form.grading) == 0 || !std::ranges::all_of(gaps, is_positive)) form.weights = std::move(weights);
}

/// Reduces the commutation rules, and says whether their overlaps resolve: the condition of nondegeneracy.
bool settle_rules(SolvableForm& form, const Commutations& commutations, const WordOrder& order,
                  const GroundField& field) {
  Relations relations;
  for (const auto& [pair, relation] : commutations) relations.push_back(relation);
  Completion completion(order, std::move(relations), field);
  completion.interreduce();
  form.rules = completion.basis();
  const std::vector<Word> leads = completion.leading_words();
  if (leads.size() != commutations.size() || !std::ranges::all_of(leads, is_descent)) return false;
  while (!form.is_skew() && completion.step()) {
    if (completion.leading_words() != leads) return false;
  }
  detail::NonzeroConditions divisors;
  divisors.add_all(completion.nonzero());
  for (const auto& rule : form.rules) {
    const auto partner = std::ranges::find(rule, swapped(rule.front().word), &Term<Coefficient>::word);
    if (partner == rule.end()) return false;
    divisors.add(partner->coefficient);
  }
  form.nonzero = divisors.polynomials();
  return true;
}

/// A left ideal is two-sided once it holds the products of its generators with each letter on the right.
void divide_out(SolvableForm& form, const Relations& relations, const GroundField& field) {
  const auto left = std::make_shared<ExponentMonomials>(form, Side::left, scalars_for(field));
  const std::unique_ptr<Basis> basis = Basis::make(left, {Generator{}}, {.minimizes = true});
  const auto add = [&](PackedVector vector) {
    if (!vector.empty()) basis->add(std::move(vector));
  };
  for (const auto& relation : relations) add(left->pack({relation}));
  for (std::size_t closed = 0; basis->step(any_degree);) {
    for (; closed < basis->images().size(); ++closed) {
      const Combination<Coefficient> generator = left->unpack(basis->images()[closed], 1).front();
      for (Letter letter = 0; letter < static_cast<Letter>(form.grading.size()); ++letter) {
        Combination<Coefficient> product = generator;
        for (auto& term : product) term.word.push_back(letter);
        add(left->pack({product}));
      }
    }
  }
  for (const PackedVector& element : basis->elements()) form.ideal.push_back(left->unpack(element, 1).front());
  detail::NonzeroConditions divisors = basis->divisors();
  divisors.add_all(form.nonzero);
  form.nonzero = divisors.polynomials();
}

}  // namespace

bool SolvableForm::is_skew() const {
  return std::ranges::all_of(rules, [](const auto& rule) { return rule.size() == 2; });
}

std::optional<SolvableForm> find_solvable_form(const WordOrder& order, const std::vector<Degree>& grading,
                                               const GroundField& field, const Relations& relations,
                                               const Relations& consequences) {
  const std::size_t count = order.letter_count();
  if (count == 0 || count > SolvableForm::most_letters) return std::nullopt;
  Commutations commutations;
  for (const Relations* pool : {&consequences, &relations}) {
    for (const auto& relation : *pool) {
      if (pool == &relations || relation.front().word.size() == 2) offer_relation(relation, commutations);
    }
    offer_differences(*pool, order, commutations);
  }
  if (commutations.size() != count * (count - 1) / 2) return std::nullopt;
  const std::vector<std::vector<Degree>> gaps = exponent_gaps(commutations, count);
  const std::optional<std::vector<std::uint32_t>> weights = separating_weights(gaps, count);
  SolvableForm form{.grading = grading};
  if (!weights || !settle_rules(form, commutations, WordOrder(*weights), field)) return std::nullopt;
  choose_order(form, gaps, *weights);
  divide_out(form, relations, field);
  const bool is_zero = !form.ideal.empty() && form.ideal.front().front().word.empty();
  return is_zero ? std::nullopt : std::optional(std::move(form));
}

}  // namespace lozenge::rewriting::one_sided
