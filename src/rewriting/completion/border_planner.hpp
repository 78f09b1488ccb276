#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "rewriting/completion/batch.hpp"
#include "rewriting/completion/border.hpp"
#include "rewriting/completion/multigrading.hpp"

namespace lozenge::rewriting {

/// Decides whether a batch should use a `Border`, and computes the border when it should. A border pays in algebras of
/// slow growth. The decision rests on counts of work and never on time, so every run decides alike. It affects only
/// the speed, so the floating-point forecasts cannot reach a result.
class BorderPlanner {
 public:
  /// The `unmet` words occur in no word of the completion, so a border leaves out every word that has one.
  explicit BorderPlanner(std::vector<WordView> unmet = {}) : unmet_(std::move(unmet)) {}

  /// Forgets the border and the work so far.
  void restart() { *this = BorderPlanner(std::move(unmet_)); }
  /// The border for the overlaps of `degree`, or null if it would not pay. `batch` has the rules, and no border.
  const Border* border_for(Degree degree, const Batch& batch, const Multigrading& grading);
  /// Records the work of a plain batch, which is one that used no border.
  void record_plain_batch(Degree degree, std::uint64_t work);

 private:
  struct Sample {
    Degree degree = 0;
    double work = 0;
  };

  /// Extrapolates the work of the last two plain batches geometrically.
  double expected_plain_work(Degree degree) const;
  /// Replaces the border by that of the next degree.
  void advance(const Batch& batch, const Multigrading& grading);

  std::vector<WordView> unmet_;
  std::optional<Automaton> unmet_automaton_;  // made when a border is first considered
  Border border_;
  std::array<double, 2> products_{};  // the multiplications that the last two borders took, the later first
  std::array<Sample, 2> plain_{};     // the last two plain batches, the later first
};

}  // namespace lozenge::rewriting
