#include "groups/presented/todd_coxeter.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace groups {
namespace {

/// The number of rows at the first lookahead. An earlier one would save memory, and spend more time on scans.
constexpr std::size_t first_lookahead = std::size_t{1} << 17;
/// Row numbers must fit a `Coset`.
constexpr std::size_t most_rows = std::size_t{1} << 31;
/// `closed_at_` has one bit for each of so many relators. They are the longest, whose scans cost most.
constexpr std::size_t remembered_relators = 32;
/// Making or moving an entry counts as so many look-ups.
constexpr std::uint64_t work_of_new_entry = 2;

}  // namespace

ToddCoxeter::ToddCoxeter(std::shared_ptr<const RelatorTable> relators, const std::vector<SyllableWord>& subgroup,
                         Strategy strategy, std::size_t max_cosets)
    : relators_(std::move(relators)),
      strategy_(strategy),
      columns_(relators_->columns()),
      max_cosets_(max_cosets != 0 ? std::min(max_cosets, most_rows) : limits::coset_table_entries / (columns_ + 2)),
      lookahead_at_(std::min(first_lookahead, max_cosets_)) {
  add_row();  // row 0 stands for "undefined"
  add_row();
  for (const SyllableWord& generator : subgroup) scan<true>(1, relators_->columns_of(generator));
}

ToddCoxeter::State ToddCoxeter::run(std::uint64_t work) {
  for (work_ = 0; state_ == State::running && process_deductions(work) && work_ < work; ++next_) {
    checkpoint();
    if (rows() > lookahead_at_ && !look_ahead_and_compact()) return state_ = State::overflowed;
    if (next_ > rows()) {
      compact();
      return state_ = State::closed;
    }
    if (strategy_ == Strategy::hlt) scan_relators<true>(next_);
    for (Column column = 0; column < columns_ && alive(next_); ++column) {
      if (entry(next_, column) != 0) continue;
      join(next_, column, add_row());
      if (!process_deductions(work)) return state_;
    }
    work_ += 1 + columns_;
  }
  return state_;
}

Coset ToddCoxeter::add_row() {
  const auto coset = static_cast<Coset>(merged_into_.size());
  merged_into_.push_back(coset);
  if (strategy_ == Strategy::hlt) closed_at_.push_back(0);
  entries_.resize(entries_.size() + columns_);
  work_ += work_of_new_entry * columns_;
  return coset;
}

void ToddCoxeter::join(Coset from, Column column, Coset to) {
  entry(from, column) = to;
  entry(to, relators_->inverse(column)) = from;
  if (strategy_ == Strategy::felsch) deductions_.push_back({from, column, 0});
}

// Traces the word from both ends. Returns whether it now closes at `start` without cosets having been identified.
template <bool fill>
bool ToddCoxeter::scan(Coset start, std::span<const Column> word) {
  Coset front = start;
  Coset back = start;
  std::size_t i = 0;
  std::size_t j = word.size();
  for (;;) {
    for (Coset next = 0; i < j && (next = entry(front, word[i])) != 0; ++i) front = next;
    for (Coset next = 0; i < j && (next = entry(back, relators_->inverse(word[j - 1]))) != 0; --j) back = next;
    if (!fill || j - i <= 1) break;
    join(front, word[i], add_row());
  }
  work_ += 2 + word.size() - (j - i);
  if (j - i > 1) return false;
  if (j - i == 1) {
    join(front, word[i], back);
  } else if (front != back) {
    process_coincidence(front, back);
    return false;
  }
  return true;
}

// Where u^n closes at c it also closes at c*u, c*u^2, ...: marking those spares n - 1 scans in n.
template <bool fill>
void ToddCoxeter::scan_relators(Coset coset) {
  const auto& relators = relators_->relators();
  for (std::size_t r = 0; r < relators.size() && alive(coset); ++r) {
    const std::size_t from_longest = relators.size() - 1 - r;
    const std::uint32_t bit = from_longest < remembered_relators ? std::uint32_t{1} << from_longest : 0;
    if ((closed_at_[coset] & bit) != 0) continue;
    const RelatorTable::Relator& relator = relators[r];
    if (!scan<fill>(coset, relator.word()) || bit == 0) continue;
    closed_at_[coset] |= bit;
    Coset along = coset;
    for (std::size_t done = relator.period; done < relator.size(); done += relator.period) {
      for (std::size_t i = 0; i < relator.period; ++i) along = entry(along, relator.twice[i]);
      closed_at_[along] |= bit;
    }
  }
}

// One deduction can cost the square of a relator's length, so this pauses, and returns false, when the work runs out.
bool ToddCoxeter::process_deductions(std::uint64_t work) {
  while (!deductions_.empty()) {
    checkpoint();
    auto [coset, column, scanned] = deductions_.back();
    deductions_.pop_back();
    const std::vector<std::span<const Column>>& rotations = relators_->rotations(column);
    for (; scanned < rotations.size() && alive(coset); ++scanned) {
      if (work_ >= work) {
        deductions_.push_back({coset, column, scanned});
        return false;
      }
      scan<false>(coset, rotations[scanned]);
    }
  }
  return true;
}

Coset ToddCoxeter::representative(Coset coset) {
  while (!alive(coset)) coset = merged_into_[coset] = merged_into_[merged_into_[coset]];
  return coset;
}

void ToddCoxeter::merge(Coset a, Coset b) {
  a = representative(a);
  b = representative(b);
  if (a == b) return;
  if (a > b) std::swap(a, b);
  merged_into_[b] = a;
  if (strategy_ == Strategy::hlt) closed_at_[a] |= closed_at_[b];
  dying_.push_back(b);
}

// Moves the entries of each dead row to its representative; where they clash, more cosets coincide.
void ToddCoxeter::process_coincidence(Coset a, Coset b) {
  merge(a, b);
  for (std::size_t i = 0; i < dying_.size(); ++i) {
    checkpoint();
    const Coset dead = dying_[i];
    for (Column column = 0; column < columns_; ++column) {
      const Coset image = entry(dead, column);
      if (image == 0) continue;
      const Column back = relators_->inverse(column);
      entry(image, back) = 0;
      const Coset from = representative(dead);
      const Coset to = representative(image);
      if (entry(from, column) != 0) {
        merge(to, entry(from, column));
      } else if (entry(to, back) != 0) {
        merge(from, entry(to, back));
      } else {
        join(from, column, to);
      }
    }
  }
  dead_ += dying_.size();
  work_ += work_of_new_entry * columns_ * dying_.size();
  dying_.clear();
}

bool ToddCoxeter::look_ahead_and_compact() {
  if (strategy_ == Strategy::hlt && 2 * dead_ < rows()) {
    for (Coset coset = next_; coset <= rows(); ++coset) {
      checkpoint();
      scan_relators<false>(coset);
    }
  }
  compact();
  lookahead_at_ = std::min(max_cosets_, std::max(lookahead_at_, 2 * std::size_t{rows()}));
  // With less than a tenth free, the time would go into compacting again and again.
  return next_ > rows() || rows() <= max_cosets_ - max_cosets_ / 10;
}

void ToddCoxeter::compact() {
  if (dead_ == 0) return;
  std::vector<Coset> number(merged_into_.size(), 0);
  Coset live = 0;
  Coset finished = 0;
  for (Coset coset = 1; coset <= rows(); ++coset) {
    if (alive(coset)) number[coset] = ++live;
    if (coset < next_) finished = live;
  }
  for (Coset coset = 1; coset <= rows(); ++coset) {
    if (number[coset] == 0) continue;
    checkpoint();
    for (Column column = 0; column < columns_; ++column) entry(number[coset], column) = number[entry(coset, column)];
    if (strategy_ == Strategy::hlt) closed_at_[number[coset]] = closed_at_[coset];
  }
  merged_into_.resize(live + 1);
  for (Coset coset = 1; coset <= live; ++coset) merged_into_[coset] = coset;
  if (strategy_ == Strategy::hlt) closed_at_.resize(live + 1);
  entries_.resize(merged_into_.size() * columns_);
  next_ = finished + 1;
  dead_ = 0;
}

CosetRace::CosetRace(const std::shared_ptr<const RelatorTable>& relators, const std::vector<SyllableWord>& subgroup,
                     std::size_t max_cosets) {
  runners_.emplace_back(relators, subgroup, ToddCoxeter::Strategy::hlt, max_cosets);
  runners_.emplace_back(relators, subgroup, ToddCoxeter::Strategy::felsch, max_cosets);
  max_cosets_ = runners_.front().max_cosets();
}

std::optional<CosetTable> CosetRace::run(std::uint64_t work) {
  for (auto runner = runners_.begin(); runner != runners_.end();) {
    const ToddCoxeter::State state = runner->run(work);
    if (state == ToddCoxeter::State::closed) return runner->table();
    runner = state == ToddCoxeter::State::overflowed ? runners_.erase(runner) : runner + 1;
  }
  return std::nullopt;
}

}  // namespace groups

CosetTable enumerate_cosets(const GroupPresentation& group, const std::vector<SyllableWord>& subgroup,
                            std::size_t max_cosets) {
  constexpr std::uint64_t slice = 1 << 16;
  groups::CosetRace race(std::make_shared<const groups::RelatorTable>(group), subgroup, max_cosets);
  while (!race.overflowed()) {
    if (std::optional<CosetTable> table = race.run(slice)) return *std::move(table);
  }
  throw Undecided(fmt::format("coset enumeration did not close within {} cosets; the index may be larger, or infinite",
                              race.max_cosets()));
}

Report report(const CosetTable& cosets) {
  return Report::record().set("index", cosets.index).set("action", cosets.action);
}

}  // namespace lozenge
