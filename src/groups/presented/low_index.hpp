#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "groups/presented/relator_table.hpp"

namespace lozenge::groups {

/// The low-index subgroups algorithm (Sims 1994, Computation with Finitely Presented Groups, chapter 5): a backtrack
/// search through partial coset tables, for one subgroup in each conjugacy class.
class LowIndexSearch {
 public:
  LowIndexSearch(std::shared_ptr<const RelatorTable> relators, std::size_t max_index);

  /// The next subgroup, or nothing if the search ends or `work` runs out first. Takes what it uses from `work`.
  std::optional<CosetTable> next(std::int64_t& work);
  bool finished() const { return choices_.empty() && !at_new_table_; }
  std::size_t max_index() const { return max_index_; }

 private:
  /// The gap being filled at one depth of the search, and what to restore before the next attempt.
  struct Choice {
    std::size_t gap;
    Coset tried;
    Coset rows;
    std::size_t trail_size;
  };

  Coset& entry(Coset coset, Column column) { return entries_[std::size_t{coset} * columns_ + column]; }
  bool try_next_image();
  void join(Coset from, Column column, Coset to);
  bool process_deductions(std::size_t first);
  bool smaller_from(Coset base);

  std::shared_ptr<const RelatorTable> relators_;
  std::size_t max_index_;
  Column columns_;
  Coset rows_ = 1;
  bool at_new_table_ = true;
  std::vector<Coset> entries_;
  std::vector<std::pair<Coset, Column>> trail_;
  std::vector<Choice> choices_;
  std::vector<Coset> renumbered_, original_;  // scratch for smaller_from
  std::int64_t steps_ = 0;
};

}  // namespace lozenge::groups
