#include "rewriting/one_sided/word_monomials.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "rewriting/one_sided/table_scalars.hpp"
#include "rewriting/one_sided/word_leads.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

/// The grading, if no rule raises it. Otherwise these are the weights that the order compares first.
std::vector<Degree> degrees_for_order(const WordForm& form) {
  const auto degree_of = [&](const Term<Coefficient>& term) {
    Degree total = 0;
    for (const Letter letter : term.word) total += form.grading[letter];
    return total;
  };
  const auto keeps_degree = [&](const auto& rule) {
    return degree_of(std::ranges::max(rule, {}, degree_of)) == degree_of(rule.front());
  };
  if (std::ranges::all_of(form.known.rules, keeps_degree)) return form.grading;
  std::vector<Degree> weights(form.order.weights().begin(), form.order.weights().end());
  if (form.order.eliminated() != 0) std::fill_n(weights.begin(), weights.size() - form.order.eliminated(), 0);
  return weights;
}

/// Appends numbers that compare, from the left, as the word does in a wreath product order. Its letters are below
/// `end`.
void append_wreath_key(const WordOrder& order, WordView word, std::size_t end, std::vector<std::int64_t>& key) {
  if (end == 0) return;
  const std::vector<std::uint32_t>& levels = order.levels();
  const auto first = static_cast<std::size_t>(std::ranges::lower_bound(levels, levels[end - 1]) - levels.begin());
  Word top(word);
  std::erase_if(top, [first](Letter letter) { return letter < first; });
  key.push_back(order.degree(top));
  key.insert(key.end(), top.begin(), top.end());
  for (const Letter letter : top) {
    const std::size_t place = word.find(letter);
    append_wreath_key(order, word.substr(0, place), first, key);
    word.remove_prefix(place + 1);
  }
  append_wreath_key(order, word, first, key);
}

}  // namespace

WordMonomials::WordMonomials(WordForm form, Side side, const AnyScalars& scalars)
    : Monomials(side, scalars, degrees_for_order(form)),
      form_(std::move(form)),
      table_(with_table_ring(
          scalars, !form_.known.degree && are_integral(form_.known.rules),
          [&]<class Ring>(const Ring& ring) { return Table(ProductTable<Ring>(ring, form_.grading.size(), {})); })) {
  take_in_rules();
}

void WordMonomials::take_in_rules() {
  std::vector<Combination<Coefficient>> rules = std::exchange(form_.known.rules, {});
  const std::unordered_set<Word> old(rule_paths_.begin(), rule_paths_.end());
  for (Combination<Coefficient>& rule : rules) {
    for (auto& term : rule) term.word = oriented(term.word);
    const Word& lead = rule.front().word;
    if (old.contains(lead)) continue;
    for (std::size_t length = 1; length < lead.size(); ++length) {
      rules_by_prefix_[lead.substr(0, length)].push_back(static_cast<std::uint32_t>(rule_paths_.size()));
    }
    longest_rule_ = std::max(longest_rule_, lead.size());
    rule_paths_.push_back(lead);
  }
  if (rule_paths_.size() == old.size()) return;
  std::visit([&](auto& table) { table.extend_rules(rules_over(table.ring(), rules)); }, table_);
}

void WordMonomials::learn_rules(Degree degree) {
  if (!form_.known.degree || degree <= *form_.known.degree) return;
  form_.known = form_.rules_up_to(degree);
  take_in_rules();
}

void WordMonomials::number_new_words() {
  const std::size_t count = std::visit([](const auto& table) { return table.word_count(); }, table_);
  while (degrees_.size() < count) {
    const Step step = last_step(static_cast<MonomialId>(degrees_.size()));
    degrees_.push_back(degrees_[step.from] + letter_degrees()[step.letter]);
  }
}

Word WordMonomials::path(MonomialId monomial) const {
  return std::visit([&](const auto& table) { return table.word(monomial); }, table_);
}

Step WordMonomials::last_step(MonomialId monomial) const {
  const auto [parent, letter] = std::visit([&](const auto& table) { return table.split_last(monomial); }, table_);
  return {letter, parent};
}

std::optional<MonomialId> WordMonomials::find_path(WordView path) {
  learn_rules(degree(path));
  const std::optional<MonomialId> found = std::visit([&](auto& table) { return table.encode(path); }, table_);
  number_new_words();
  return found;
}

void WordMonomials::for_each_overlap(WordView path, std::size_t first,
                                     const std::function<void(WordView)>& visit) const {
  for (std::size_t length = 1; length <= path.size() && length < longest_rule_; ++length) {
    const auto rules = rules_by_prefix_.find(Word(path.substr(path.size() - length)));
    if (rules == rules_by_prefix_.end()) continue;
    for (auto rule = std::ranges::lower_bound(rules->second, first); rule != rules->second.end(); ++rule) {
      visit(WordView(rule_paths_[*rule]).substr(length));
    }
  }
}

std::uint32_t WordMonomials::outer_vertex(std::uint32_t vertex, MonomialId monomial) const {
  return monomial == 0 ? vertex : oriented(form_.arrows[last_step(monomial).letter].value()).target;
}

void WordMonomials::append_key(MonomialId monomial, WordView offset, std::vector<std::int64_t>& key) const {
  Word whole = word(monomial);
  whole.insert(side() == Side::left ? whole.size() : 0, offset);
  const WordOrder& order = form_.order;
  if (!order.levels().empty()) return append_wreath_key(order, whole, order.letter_count(), key);
  if (order.eliminated() != 0) {
    Degree& weight = key.emplace_back();
    for (const Letter letter : whole)
      weight += letter + order.eliminated() >= order.letter_count() ? order.weights()[letter] : 0;
  }
  key.push_back(order.degree(whole));
  key.insert(key.end(), whole.begin(), whole.end());
}

std::optional<MonomialId> WordMonomials::plain_product(Step step) {
  learn_rules(degrees_[step.from] + letter_degrees()[step.letter]);
  const auto multiply = [&](auto& table) { return table.product_as_word(Side::right, step.from, step.letter); };
  const std::optional<MonomialId> lone = std::visit(multiply, table_);
  number_new_words();
  return lone;
}

PackedVector WordMonomials::product(Step step) {
  if (const std::optional<MonomialId> lone = plain_product(step)) return one_sided::pack(scalars(), {{0, *lone}}, {1});
  const auto multiply = [&]<class Ring>(ProductTable<Ring>& table) {
    std::vector<Place> places;
    std::vector<typename Ring::Element> values;
    for (const auto& [word, coefficient] : table.times(step.from, step.letter)) {
      places.push_back({0, word});
      values.push_back(coefficient);
    }
    return pack_product(scalars(), std::move(places), std::move(values));
  };
  return std::visit(multiply, table_);
}

std::unique_ptr<Leads> WordMonomials::new_leads(std::uint32_t vertex) {
  return std::make_unique<WordLeads>(*this, vertex);
}

// Over a free algebra, or a path algebra, there are no overlaps. In finite dimension there are finitely many words.
bool WordMonomials::is_noetherian() const {
  if (form_.known.degree) return false;
  if (longest_rule_ < 2) return true;
  for (std::uint32_t vertex = 0; vertex < form_.is_zero_vertex.size(); ++vertex) {
    if (!has_finitely_many_paths(*this, vertex)) return false;
  }
  return true;
}

}  // namespace lozenge::rewriting::one_sided
