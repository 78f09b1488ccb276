#include "rewriting/completion/layout.hpp"

#include <algorithm>
#include <optional>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/completion/word_tables.hpp"

namespace lozenge::rewriting {

namespace {

/// Every word that some rows can be rewritten to, numbered as they were met, and the rule chosen for each.
struct WordClosure {
  struct Step {
    std::uint32_t rule;
    std::uint32_t start;  ///< where the numbers of the words that it rewrites to begin in `entries`
  };

  std::vector<Column> entries;
  std::vector<Layout::Placement> rows;
  std::vector<Step> steps;
  std::optional<WordList> words;
  std::uint64_t letters_read = 0;
};

template <class Words>
WordClosure close_under_rules(const WordEncoding& encoding, const Reducers& rules, std::span<const Multiple> multiples,
                              linalg::Lead lead, std::uint64_t* allowance) {
  // Words are numbered some hundreds at a time, so that their slots can be fetched from memory together.
  constexpr std::size_t stage_size = 512;
  WordClosure closure;
  Words words(encoding, rules);
  const auto next_start = [&] { return static_cast<std::uint32_t>(closure.entries.size() + words.staged()); };
  // The unit of cost is one entry. A new word costs more, since a rule is sought for it and it is sorted.
  constexpr std::size_t cost_of_a_word = 4;
  constexpr std::uint64_t letters_per_entry = 2;
  const auto cost = [&] {
    return closure.entries.size() + cost_of_a_word * words.size() + words.letters_read() / letters_per_entry;
  };
  const auto flush = [&] {
    checkpoint();
    words.flush(closure.entries);
    if (allowance != nullptr && cost() > *allowance) throw OutOfEffort();
    if (closure.entries.size() >> 31U != 0) throw LimitError("a matrix of the completion has 2^31 entries or more");
  };
  // The leading column of a reducer is never read, so it is not stored: the reducer starts one entry early, on the last
  // entry of the row before. This dummy entry makes sure that there is one.
  closure.entries.push_back(0);
  for (const Multiple& multiple : multiples) {
    closure.rows.push_back({multiple.row, next_start()});
    const auto context = words.context(multiple.left, multiple.right);
    if (lead == linalg::Lead::keep) {
      flush();
      closure.entries.push_back(0);
    }
    words.stage(context, *multiple.row, lead == linalg::Lead::keep ? 1 : 0);
    if (words.staged() >= stage_size) flush();
  }
  flush();
  closure.letters_read = words.letters_read();
  // The search is breadth first: the loop goes on to the words that it has added itself.
  typename Words::Context context{};
  for (Column number = 0; number < words.size(); ++number) {
    const std::uint32_t rule = words.find_rule(number, context);
    const WordClosure::Step step{rule, next_start()};
    closure.steps.push_back(step);
    if (rule != no_rule) words.stage(context, rules[rule], 1);
    if (words.staged() >= stage_size || number + 1 == words.size()) flush();
  }
  if (allowance != nullptr) *allowance -= std::min(*allowance, cost());
  closure.words = std::move(words).release();

  // A leading word that is kept gets a column of its own, as if it were normal.
  if (lead == linalg::Lead::keep) {
    for (std::size_t k = 0; k < multiples.size(); ++k) {
      closure.entries[closure.rows[k].start] = static_cast<Column>(closure.words->size());
      closure.words->push_back(Word(multiples[k].left) + multiples[k].row->lead + Word(multiples[k].right));
      closure.steps.push_back({no_rule, 0});
    }
  }
  return closure;
}

/// Turns the numbers of the words into columns. It goes from the smallest word up, so that when a pure binomial
/// rewrites a word, the smaller word whose column it shares has that column already.
Layout arrange(const WordEncoding& encoding, const Reducers& rules, WordClosure closure) {
  Layout layout{.entries = std::move(closure.entries),
                .rows = std::move(closure.rows),
                .normal_words = WordList(encoding),
                .letters_read = closure.letters_read};
  if (closure.steps.empty()) return layout;
  Column normal = 0;
  Column reducible = 1;
  for (const WordClosure::Step step : closure.steps) {
    normal += step.rule == no_rule ? 1 : 0;
    reducible += step.rule != no_rule && rules[step.rule].takes_arithmetic() ? 1 : 0;
  }
  // All words that a rule sends to zero share the last reducible column.
  const Column zero = reducible - 1;
  layout.reducers.resize(reducible);

  const std::vector<Column> descending = closure.words->descending_order();
  std::vector<Column> columns(descending.size());
  std::vector<Column> normal_numbers(normal);
  Column next_reducer = zero;
  for (std::size_t position = descending.size(); position-- > 0;) {
    const Column number = descending[position];
    const WordClosure::Step step = closure.steps[number];
    if (step.rule == no_rule) {
      normal_numbers[--normal] = number;
      columns[number] = reducible + normal;
    } else if (rules[step.rule].takes_arithmetic()) {
      columns[number] = --next_reducer;
      layout.reducers[next_reducer] = {&rules[step.rule], step.start - 1};
    } else if (rules[step.rule].is_pure_binomial) {
      columns[number] = columns[layout.entries[step.start]];
    } else {
      columns[number] = zero;
      layout.reducers[zero] = {&rules[step.rule], 0};
    }
  }
  checkpoint();
  for (Column& entry : layout.entries) entry = columns[entry];
  for (const Column number : normal_numbers) layout.normal_words.push_back(*closure.words, number);
  return layout;
}

}  // namespace

WordSize word_size_for(const WordEncoding& encoding, std::span<const Multiple> multiples) {
  const WordOrder& order = encoding.order();
  const auto is_short = [&](const Multiple& m) {
    return encoding.has_codes_up_to(order.degree(m.left) + order.degree(m.row->lead) + order.degree(m.right));
  };
  return std::ranges::all_of(multiples, is_short) ? WordSize::packed : WordSize::any;
}

Layout lay_out(const WordEncoding& encoding, const Reducers& rules, std::span<const Multiple> multiples, WordSize size,
               linalg::Lead lead, std::uint64_t* allowance) {
  const auto close = size == WordSize::packed ? close_under_rules<ShortWordTable> : close_under_rules<LongWordTable>;
  return arrange(encoding, rules, close(encoding, rules, multiples, lead, allowance));
}

}  // namespace lozenge::rewriting
