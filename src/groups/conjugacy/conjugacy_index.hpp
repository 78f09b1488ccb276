#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lozenge/groups/permutation_group.hpp"

namespace lozenge::groups {

/// The class of every element of a group, in eight bytes for each. An element is known by its images of the base, so
/// the work does not grow with the degree.
class ClassIndex {
 public:
  static constexpr std::uint32_t largest_order = 1U << 24U;
  /// Each level of a chain at least doubles the order.
  using BaseImages = std::array<Point, 24>;

  /// The classes of `seeds` are numbered first, in that order.
  explicit ClassIndex(PermutationGroup group, const std::vector<Permutation>& seeds = {});

  std::size_t class_count() const { return starts_.size() - 1; }
  std::size_t class_size(std::size_t c) const { return starts_[c + 1] - starts_[c]; }
  Permutation representative(std::size_t c) const;
  /// Gives class `order[c]` the number c.
  void reorder(const std::vector<std::size_t>& order);

  std::size_t class_of(const std::vector<Point>& images) const;
  /// The base images of all the members of a class, one member after another.
  std::vector<Point> members(std::size_t c) const;
  /// Adds 1 to `counts` at the class of `x * factor`, for each x among `members`.
  void count_products(std::span<const Point> members, const Permutation& factor,
                      std::vector<std::uint64_t>& counts) const;

 private:
  struct Level {
    std::vector<const Point*> forward;   // the transversal, by position in the orbit
    std::vector<const Point*> backward;  // its inverses, by point
    std::vector<std::uint32_t> offset;   // by point: the position, times the sizes of the orbits below
  };
  using Factors = std::array<const Point*, std::tuple_size_v<BaseImages>>;

  std::uint32_t number(BaseImages& images) const;
  std::uint32_t number_of(const std::vector<Point>& images) const;
  Factors factors(std::uint32_t number) const;
  void apply(const Factors& factors, BaseImages& points) const;
  void add_class(std::uint32_t seed);

  PermutationGroup group_;
  std::vector<Level> levels_;
  BaseImages base_{};
  std::vector<BaseImages> base_preimages_;  // under each generator
  std::vector<std::uint32_t> class_of_;
  std::vector<std::uint32_t> members_;  // class after class
  std::vector<std::size_t> starts_{0};
};

}  // namespace lozenge::groups
