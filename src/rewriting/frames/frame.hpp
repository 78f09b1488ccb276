#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "rewriting/frames/frame_shape.hpp"
#include "scalars/coefficients/nonzero.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::rewriting::one_sided {

/// What becomes of a generator of a frame in the minimal resolution.
enum class Fate : std::uint8_t {
  kept,
  cancels,    ///< it goes, together with one of the level below
  cancelled,  ///< it goes, together with one of the level above
};

/// The rows and columns of a largest invertible block of constants in a differential.
struct ConstantBlock {
  std::vector<std::uint32_t> rows;
  std::vector<std::uint32_t> columns;

  std::size_t rank() const { return rows.size(); }
};

/// Records that a block is cancelled.
inline void record(const ConstantBlock& block, std::vector<Fate>& fates, std::vector<Fate>& fates_below) {
  for (const std::uint32_t i : block.rows) fates[i] = Fate::cancels;
  for (const std::uint32_t i : block.columns) fates_below[i] = Fate::cancelled;
}

/// The differentials that go with a `FrameShape`, over one kind of scalars. They are found as far as they are needed.
class Frame {
 public:
  /// `basis` is in the order of the leading terms from which the shape was made. It is taken through `reduction`, if
  /// there is one.
  static std::unique_ptr<Frame> make(ExponentMonomials& monomials, FrameShape& shape,
                                     const std::vector<PackedVector>& basis, bool is_graded,
                                     const std::optional<detail::Specialization>& reduction = {});
  virtual ~Frame() = default;

  /// The block between the generators of one degree in level n, and those in the level below that are `eligible`.
  virtual ConstantBlock constant_block(std::size_t n, Degree degree, const std::vector<std::uint32_t>& eligible) = 0;

  /// The images of the generators of level n that are kept, when the blocks have been cancelled. They have terms only
  /// at generators that are kept. Each level from 1 on must be asked for once, in turn. Without a grading, this
  /// cancels more constants, and records that in the fates.
  virtual std::vector<PackedVector> pruned_images(std::size_t n, std::vector<Fate>& fates,
                                                  std::vector<Fate>& fates_below) = 0;

  virtual const detail::NonzeroConditions& divisors() const = 0;
};

}  // namespace lozenge::rewriting::one_sided
