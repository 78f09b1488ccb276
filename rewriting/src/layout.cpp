#include "layout.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "word_spaces.hpp"

namespace lozenge::rewriting {

namespace {

/// Follows every word down to normal words, depth first. A reducible word is numbered once all that it rewrites to has
/// been, so the reverse of that numbering makes the reducers triangular, with no need to sort them.
template <class Words>
class LayoutBuilder {
 public:
  LayoutBuilder(const Spelling& spelling, const RuleSet& rules, std::uint64_t most_entries)
      : words_(spelling, rules), most_entries_(most_entries), layout_{.normal_words = Vocabulary(spelling)} {}

  void add(const Multiple& multiple, linalg::Lead lead) {
    const Row& row = *multiple.row;
    const Frame frame = words_.frame(multiple.left, multiple.right);
    const std::size_t start = allocate(row);
    layout_.rows.push_back({&row, start});
    for (std::size_t k = 0; k < row.terms.size(); ++k) {
      if (k + lookahead < row.terms.size()) words_.prefetch(frame, row, k + lookahead);
      Key word = words_.term(frame, row, k);
      const Column column = k == 0 && lead == linalg::Lead::keep ? add_normal(word) : column_of(std::move(word));
      layout_.entries[start + k] = column;
    }
  }

  Layout finish() && {
    const std::vector<Column> positions = layout_.normal_words.sort();
    const auto reducible = static_cast<Column>(layout_.reducers.size());
    for (Column& column : layout_.entries) {
      column = column >= normal ? reducible + positions[column - normal] : reducible - 1 - column;
    }
    std::ranges::reverse(layout_.reducers);
    return std::move(layout_);
  }

 private:
  using Key = typename Words::Key;
  using Frame = typename Words::Frame;

  /// Until `finish`, normal words are numbered from here.
  static constexpr Column normal = Column{1} << 31U;
  static constexpr std::size_t lookahead = 6;

  /// A reducible word, some of whose images have no column yet.
  struct Visit {
    Key word;
    Frame frame;
    const Row* rule;
    std::size_t start;
    std::size_t next_term;
  };

  std::size_t allocate(const Row& row) {
    const std::size_t start = layout_.entries.size();
    layout_.entries.resize(start + row.terms.size());
    if (layout_.entries.size() > most_entries_) throw OutOfEffort();
    if (std::max(layout_.reducers.size(), layout_.normal_words.size()) > normal / 2) {
      throw LimitError("a matrix of the completion has more than 2^30 columns");
    }
    return start;
  }

  Column add_normal(const Key& word) {
    layout_.normal_words.push_back(word);
    return normal + static_cast<Column>(layout_.normal_words.size() - 1);
  }

  Column add_reducer(const Row& rule, std::size_t start) {
    const auto column = static_cast<Column>(layout_.reducers.size());
    layout_.entries[start] = column;
    layout_.reducers.push_back({&rule, start});
    return column;
  }

  /// The column of a word; or `no_column`, if a visit to it has had to begin.
  Column enter(Key word) {
    words_.rename(word);
    Column column = words_.find(word);
    if (column != no_column) return column;
    checkpoint();
    Frame frame{};
    const Row* rule = words_.find_rule(word, frame);
    if (rule == nullptr) {
      column = add_normal(word);
    } else if (rule->terms.size() == 1) {
      if (zero_ == no_column) zero_ = add_reducer(*rule, allocate(*rule));
      column = zero_;
    } else {
      for (std::size_t k = 2; k < std::min(lookahead + 1, rule->terms.size()); ++k) words_.prefetch(frame, *rule, k);
      visits_.push_back({std::move(word), std::move(frame), rule, rule->renames ? 0 : allocate(*rule), 1});
      return no_column;
    }
    words_.insert(std::move(word), column);
    return column;
  }

  Column column_of(Key word) {
    Column column = enter(std::move(word));
    while (!visits_.empty()) {
      Visit& visit = visits_.back();
      const Row& rule = *visit.rule;
      if (column != no_column) {
        if (!rule.renames) layout_.entries[visit.start + visit.next_term] = column;
        if (++visit.next_term == rule.terms.size()) {
          if (!rule.renames) column = add_reducer(rule, visit.start);
          words_.insert(std::move(visit.word), column);
          visits_.pop_back();
          continue;
        }
      }
      if (visit.next_term + lookahead < rule.terms.size())
        words_.prefetch(visit.frame, rule, visit.next_term + lookahead);
      column = enter(words_.term(visit.frame, rule, visit.next_term));
    }
    return column;
  }

  Words words_;
  std::uint64_t most_entries_;
  Layout layout_;
  std::vector<Visit> visits_;
  Column zero_ = no_column;  // shared by all words that a rule sends to zero
};

template <class Words>
Layout lay_out_in(const Spelling& spelling, const RuleSet& rules, std::span<const Multiple> multiples,
                  linalg::Lead lead, std::uint64_t most_entries) {
  LayoutBuilder<Words> builder(spelling, rules, most_entries);
  for (const Multiple& multiple : multiples) builder.add(multiple, lead);
  return std::move(builder).finish();
}

}  // namespace

Layout lay_out(const Spelling& spelling, const RuleSet& rules, std::span<const Multiple> multiples, linalg::Lead lead,
               std::uint64_t most_entries) {
  const WordOrder& order = spelling.order();
  const auto is_short = [&](const Multiple& m) {
    return spelling.has_codes_up_to(order.degree(m.left) + order.degree(m.row->lead) + order.degree(m.right));
  };
  return !spelling.traced() && std::ranges::all_of(multiples, is_short)
             ? lay_out_in<ShortWords>(spelling, rules, multiples, lead, most_entries)
             : lay_out_in<LongWords>(spelling, rules, multiples, lead, most_entries);
}

}  // namespace lozenge::rewriting
