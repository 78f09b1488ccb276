#include "rewriting/completion/layout.hpp"

#include <algorithm>
#include <optional>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/completion/word_spaces.hpp"

namespace lozenge::rewriting {

namespace {

/// Every word that some rows can be rewritten to, numbered as they were met, and the rule chosen for each.
struct WordClosure {
  struct Step {
    std::uint32_t rule;
    std::uint32_t start;  ///< of the numbers of the words that it rewrites to
  };

  std::vector<Column> entries;
  std::vector<Layout::Placement> rows;
  std::vector<Step> steps;
  std::optional<Vocabulary> words;
  std::uint64_t work = 0;
};

template <class Words>
WordClosure close_under_rules(const Spelling& spelling, const Reducers& rules, std::span<const Multiple> multiples,
                              linalg::Lead lead, std::uint64_t* allowance) {
  // Words are numbered some hundreds at a time, so that their slots can be fetched from memory together.
  constexpr std::size_t stage_size = 512;
  constexpr std::uint64_t letters_per_product = 4;
  WordClosure closure;
  Words words(spelling, rules);
  const auto next_start = [&] { return static_cast<std::uint32_t>(closure.entries.size() + words.staged()); };
  // Seeking a rule for a word and sorting it cost about as much as four entries, and so do eight letters of a long one.
  const auto cost = [&] { return closure.entries.size() + 4 * words.size() + words.letters_read() / 2; };
  const auto flush = [&] {
    checkpoint();
    words.flush(closure.entries);
    if (allowance != nullptr && cost() > *allowance) throw OutOfEffort();
    if (closure.entries.size() >> 31U != 0) throw LimitError("a matrix of the completion has 2^31 entries or more");
  };
  // A row's entries begin one place before its tail. For a reducer that place is never read, and belongs to another.
  closure.entries.push_back(0);
  for (const Multiple& multiple : multiples) {
    closure.rows.push_back({multiple.row, next_start()});
    const auto frame = words.frame(multiple.left, multiple.right);
    if (lead == linalg::Lead::keep) {
      flush();
      closure.entries.push_back(0);
    }
    words.stage(frame, *multiple.row, lead == linalg::Lead::keep ? 1 : 0);
    if (words.staged() >= stage_size) flush();
  }
  flush();
  // What follows depends on how the rows were sliced for threads, and so is left out of the count.
  closure.work = words.letters_read() / letters_per_product;
  typename Words::Frame frame{};
  for (Column number = 0; number < words.size(); ++number) {
    const std::uint32_t rule = words.find_rule(number, frame);
    const WordClosure::Step step{rule, next_start()};
    closure.steps.push_back(step);
    if (rule != no_rule) words.stage(frame, rules[rule], 1);
    if (words.staged() >= stage_size || number + 1 == words.size()) flush();
  }
  if (allowance != nullptr) *allowance -= std::min(*allowance, cost());
  closure.words = std::move(words).release();

  if (lead == linalg::Lead::keep) {
    for (std::size_t k = 0; k < multiples.size(); ++k) {
      closure.entries[closure.rows[k].start] = static_cast<Column>(closure.words->size());
      closure.words->push_back(Word(multiples[k].left) + multiples[k].row->lead + Word(multiples[k].right));
      closure.steps.push_back({no_rule, 0});
    }
  }
  return closure;
}

/// Gives out columns from the last to the first, so that what a word is renamed to has one already.
Layout arrange(const Spelling& spelling, const Reducers& rules, WordClosure closure) {
  Layout layout{.entries = std::move(closure.entries),
                .rows = std::move(closure.rows),
                .normal_words = Vocabulary(spelling),
                .work = closure.work};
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
    } else if (rules[step.rule].renames) {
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

Layout lay_out(const Spelling& spelling, const Reducers& rules, std::span<const Multiple> multiples, linalg::Lead lead,
               std::uint64_t* allowance) {
  const WordOrder& order = spelling.order();
  const auto is_short = [&](const Multiple& m) {
    return spelling.has_codes_up_to(order.degree(m.left) + order.degree(m.row->lead) + order.degree(m.right));
  };
  const auto close =
      std::ranges::all_of(multiples, is_short) ? close_under_rules<ShortWords> : close_under_rules<LongWords>;
  return arrange(spelling, rules, close(spelling, rules, multiples, lead, allowance));
}

}  // namespace lozenge::rewriting
