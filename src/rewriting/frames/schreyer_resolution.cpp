#include "rewriting/frames/schreyer_resolution.hpp"

#include <algorithm>
#include <iterator>

#include "rewriting/frames/frame_reductions.hpp"

namespace lozenge::rewriting::one_sided {

SchreyerResolution::SchreyerResolution(ExponentMonomials& monomials, const GroundField& field,
                                       const std::vector<Degree>& ambient_degrees, std::vector<PackedVector> basis,
                                       const std::vector<Place>& leads, bool is_graded)
    : monomials_(monomials),
      basis_(std::move(basis)),
      is_graded_(is_graded),
      cancels_(std::ranges::count(monomials_.letter_degrees(), 0) == 0),
      shape_(monomials_, ambient_degrees, leads) {
  if (!is_graded) return;
  const std::optional<std::vector<PackedVector>> smaller = modulo_regular_letters(monomials_, basis_, leads);
  if (smaller) reduced_ = Frame::make(monomials_, shape_, *smaller, true);
  if (const std::optional<detail::Specialization> reduction = good_reduction(monomials_, field, basis_)) {
    modular_ = Frame::make(monomials_, shape_, smaller ? *smaller : basis_, true, reduction);
  }
}

Frame& SchreyerResolution::whole_frame() {
  if (!whole_) whole_ = Frame::make(monomials_, shape_, std::exchange(basis_, {}), is_graded_);
  return *whole_;
}

Frame& SchreyerResolution::frame_for_ranks() { return reduced_ ? *reduced_ : whole_frame(); }

auto SchreyerResolution::level(std::size_t n) -> Level& {
  while (levels_.size() <= n) {
    const std::vector<FrameShape::Node>& nodes = shape_.nodes(levels_.size());
    Level& added = levels_.emplace_back();
    added.fates.resize(nodes.size(), Fate::kept);
    for (std::uint32_t i = 0; i < nodes.size(); ++i) {
      added.slices[nodes[i].degree].generators.push_back(i);
      added.degrees.push_back(nodes[i].degree);
    }
  }
  return levels_[n];
}

std::vector<std::uint32_t> SchreyerResolution::kept_in(std::size_t n, Degree degree) {
  const Level& own = level(n);
  const auto slice = own.slices.find(degree);
  if (slice == own.slices.end()) return {};
  std::vector<std::uint32_t> found = slice->second.generators;
  std::erase_if(found, [&](std::uint32_t i) { return own.fates[i] != Fate::kept; });
  return found;
}

/// A block that is invertible modulo a prime is invertible. The constants form a complex, so the block is a largest one
/// if it leaves no homology at one of its ends. At the upper end, the next block modulo the prime shows that.
std::optional<ConstantBlock> SchreyerResolution::proved_modular_block(std::size_t n, Degree degree,
                                                                      const std::vector<std::uint32_t>& eligible) {
  Slice& slice = level(n).slices.at(degree);
  ConstantBlock block = slice.modular_block ? *slice.modular_block : modular_->constant_block(n, degree, eligible);
  if (block.rank() == eligible.size() || block.rank() == slice.generators.size()) return block;
  const auto above = level(n + 1).slices.find(degree);
  if (above == level(n + 1).slices.end()) return std::nullopt;

  std::vector<std::uint32_t> others;
  std::ranges::sort(block.rows);
  std::ranges::set_difference(slice.generators, block.rows, std::back_inserter(others));
  if (above->second.generators.size() < others.size()) return std::nullopt;
  ConstantBlock next = modular_->constant_block(n + 1, degree, others);
  if (next.rank() < others.size()) return std::nullopt;
  above->second.modular_block = std::move(next);
  return block;
}

/// The image of the constants lies in the kernel of those below, on which the generators that cancel are redundant
/// coordinates. So leaving out their columns does not lower the rank.
void SchreyerResolution::settle(std::size_t n, Degree degree) {
  const auto is_open = [&](std::size_t m) {
    return m > 0 && cancels_ && level(m).slices.contains(degree) && !level(m).slices[degree].is_settled;
  };
  std::size_t first = n + 1;
  while (is_open(first - 1)) --first;
  for (std::size_t m = first; m <= n; ++m) {
    if (const std::vector<std::uint32_t> eligible = kept_in(m - 1, degree); !eligible.empty()) {
      std::optional<ConstantBlock> block = modular_ ? proved_modular_block(m, degree, eligible) : std::nullopt;
      if (!block) block = frame_for_ranks().constant_block(m, degree, eligible);
      record(*block, level(m).fates, level(m - 1).fates);
    }
    level(m).slices[degree].is_settled = true;
  }
}

void SchreyerResolution::settle(std::size_t n) {
  for (const auto& [degree, slice] : level(n).slices) {
    settle(n, degree);
    if (!kept_in(n, degree).empty()) settle(n + 1, degree);
  }
}

void SchreyerResolution::prune_through(std::size_t last) {
  for (; pruned_count_ < last; ++pruned_count_) {
    const std::size_t n = pruned_count_ + 1;
    settle(n - 1);
    settle(n);
    Level& own = level(n);
    own.images = whole_frame().pruned_images(n, own.fates, level(n - 1).fates);
    // Cancelling between unequal degrees may have raised the degrees of the images.
    for (std::size_t i = 0; i < own.images.size() && !is_graded_; ++i) {
      for (const auto [generator, monomial] : own.images[i].places) {
        own.degrees[i] = std::max(own.degrees[i], level(n - 1).degrees[generator] + monomials_.degree(monomial));
      }
    }
  }
}

std::vector<std::uint32_t> SchreyerResolution::kept(std::size_t n) {
  settle(n);
  if (!is_graded_) prune_through(n + 1);
  std::vector<std::uint32_t> all;
  for (const auto& [degree, slice] : level(n).slices) std::ranges::copy(kept_in(n, degree), std::back_inserter(all));
  if (n == 0) std::ranges::sort(all);
  return all;
}

std::vector<PackedVector> SchreyerResolution::differential(std::size_t n) {
  prune_through(n);
  const std::vector<std::uint32_t> columns = kept(n - 1);
  std::vector<std::uint32_t> positions(level(n - 1).fates.size());
  for (std::uint32_t position = 0; position < columns.size(); ++position) positions[columns[position]] = position;
  std::vector<PackedVector> images;
  for (const std::uint32_t i : kept(n)) {
    for (Place& place : images.emplace_back(level(n).images[i]).places) place.generator = positions[place.generator];
  }
  return images;
}

detail::NonzeroConditions SchreyerResolution::divisors() const {
  detail::NonzeroConditions all;
  if (whole_) all.merge(whole_->divisors());
  if (reduced_) all.merge(reduced_->divisors());
  return all;
}

}  // namespace lozenge::rewriting::one_sided
