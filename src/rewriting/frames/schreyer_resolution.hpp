#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "rewriting/frames/frame.hpp"
#include "rewriting/frames/frame_shape.hpp"

namespace lozenge::rewriting::one_sided {

/// What is left of Schreyer's resolution, over a quotient of a G-algebra, when the constants between generators of
/// equal degrees are cancelled. For a graded module that is the minimal resolution, and its ranks need no
/// differentials. Otherwise other constants are cancelled too. It must not be used after an exception.
class SchreyerResolution {
 public:
  /// `basis` is the reduced Gröbner basis of the relations, over `field`, and `leads` are its leading terms. If it is
  /// said to be graded, the letters must have positive degrees.
  SchreyerResolution(ExponentMonomials& monomials, const GroundField& field, const std::vector<Degree>& ambient_degrees,
                     std::vector<PackedVector> basis, const std::vector<Place>& leads, bool is_graded);

  /// The generators of the frame that are kept in level n. Those of level 0 are in their given order, and the others
  /// by degree.
  std::vector<std::uint32_t> kept(std::size_t n);
  Degree degree(std::size_t n, std::uint32_t generator) { return level(n).degrees[generator]; }
  /// The images of level n > 0. Rows and generators are numbered as in `kept`.
  std::vector<PackedVector> differential(std::size_t n);
  detail::NonzeroConditions divisors() const;

 private:
  /// The generators of one level and one degree.
  struct Slice {
    std::vector<std::uint32_t> generators;
    bool is_settled = false;  // whether those that cancel are known
    std::optional<ConstantBlock> modular_block{};
  };
  struct Level {
    std::vector<Fate> fates;
    std::vector<Degree> degrees;
    std::map<Degree, Slice> slices;
    std::vector<PackedVector> images;
  };

  Level& level(std::size_t n);
  std::vector<std::uint32_t> kept_in(std::size_t n, Degree degree);
  void settle(std::size_t n, Degree degree);
  std::optional<ConstantBlock> proved_modular_block(std::size_t n, Degree degree,
                                                    const std::vector<std::uint32_t>& eligible);
  void settle(std::size_t n);
  void prune_through(std::size_t last);
  Frame& whole_frame();
  Frame& frame_for_ranks();

  ExponentMonomials& monomials_;
  std::vector<PackedVector> basis_;
  bool is_graded_;
  bool cancels_;
  FrameShape shape_;
  std::deque<Level> levels_;
  std::size_t pruned_count_ = 0;  // how many levels have their images
  std::unique_ptr<Frame> whole_;
  std::unique_ptr<Frame> reduced_;  // modulo regular letters, if there are any
  std::unique_ptr<Frame> modular_;  // modulo those and a prime, if that can prove anything
};

}  // namespace lozenge::rewriting::one_sided
