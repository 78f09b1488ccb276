#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "groups/presented/relator_table.hpp"

namespace lozenge::groups {

/// One coset enumeration (Todd and Coxeter 1936), which runs in slices so that it can take turns with other methods.
/// For the two strategies, see Holt, Eick and O'Brien 2005, Handbook of Computational Group Theory, chapter 5.
class ToddCoxeter {
 public:
  enum class Strategy {
    hlt,     ///< Haselgrove, Leech and Trotter: close every relator at each coset in turn, with lookahead.
    felsch,  ///< Fill the first gap and draw every consequence. Slower for each coset, but defines far fewer.
  };
  enum class State { running, closed, overflowed };

  /// A `max_cosets` of 0 allows as many rows as the default limit on the table's size does.
  ToddCoxeter(std::shared_ptr<const RelatorTable> relators, const std::vector<SyllableWord>& subgroup,
              Strategy strategy, std::size_t max_cosets);

  /// Goes on for about `work` look-ups in the table.
  State run(std::uint64_t work);

  /// The result, once `run` has returned `closed`.
  CosetTable table() const { return relators_->standardize(entries_, rows()); }
  std::size_t max_cosets() const { return max_cosets_; }

 private:
  /// A new entry, through which the rotations of the relators are still to be scanned.
  struct Deduction {
    Coset coset;
    Column column;
    std::uint32_t scanned;  // the number of rotations already scanned
  };

  Coset& entry(Coset coset, Column column) { return entries_[std::size_t{coset} * columns_ + column]; }
  Coset rows() const { return static_cast<Coset>(merged_into_.size() - 1); }
  bool alive(Coset coset) const { return merged_into_[coset] == coset; }

  Coset add_row();
  void join(Coset from, Column column, Coset to);
  template <bool fill>
  bool scan(Coset start, std::span<const Column> word);
  template <bool fill>
  void scan_relators(Coset coset);
  bool process_deductions(std::uint64_t work);
  Coset representative(Coset coset);
  void merge(Coset a, Coset b);
  void process_coincidence(Coset a, Coset b);
  bool look_ahead_and_compact();
  void compact();

  std::shared_ptr<const RelatorTable> relators_;
  Strategy strategy_;
  Column columns_;
  std::size_t max_cosets_;
  State state_ = State::running;

  std::vector<Coset> entries_;
  std::vector<Coset> merged_into_;        // a union-find forest, whose roots are the live cosets
  std::vector<std::uint32_t> closed_at_;  // bit r: relator r is known to close at this coset
  std::vector<Coset> dying_;
  std::vector<Deduction> deductions_;
  Coset next_ = 1;  // the rows before this one are finished
  std::size_t dead_ = 0;
  std::size_t lookahead_at_;  // the number of rows at which to look ahead and compact
  std::uint64_t work_ = 0;
};

/// The two strategies side by side: the first to close gives the table, which is the same for both.
class CosetRace {
 public:
  CosetRace(const std::shared_ptr<const RelatorTable>& relators, const std::vector<SyllableWord>& subgroup,
            std::size_t max_cosets);

  /// Gives each strategy `work` look-ups. Returns the table if one has closed.
  std::optional<CosetTable> run(std::uint64_t work);
  bool overflowed() const { return runners_.empty(); }
  std::size_t max_cosets() const { return max_cosets_; }

 private:
  std::vector<ToddCoxeter> runners_;
  std::size_t max_cosets_;
};

}  // namespace lozenge::groups
