#pragma once

#include <array>
#include <cstdint>

#include "rewriting/completion/batch.hpp"
#include "rewriting/completion/border.hpp"
#include "rewriting/completion/multigrading.hpp"

namespace lozenge::rewriting {

/// Keeps the border up to date for as long as that is cheaper than rewriting by the rules alone. That is so where the
/// algebra grows slowly, and is judged from counts of work, so that every run judges alike.
class BorderPlanner {
 public:
  /// The border for the overlaps of `degree`, or null if it would not pay. `batch` has the rules, and no border.
  const Border* border_for(Degree degree, const Batch& batch, const Multigrading& grading);
  /// Tells what a batch took with the rules alone.
  void note_plain_batch(Degree degree, std::uint64_t work);

 private:
  struct Sample {
    Degree degree = 0;
    double work = 0;
  };

  double expected_plain_work(Degree degree) const;
  void advance(const Batch& batch, const Multigrading& grading);

  Border border_;
  std::array<double, 2> products_{};  // for its last two degrees, the later first
  std::array<Sample, 2> plain_{};     // the last two, the later first
};

}  // namespace lozenge::rewriting
