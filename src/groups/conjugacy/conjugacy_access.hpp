#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "lozenge/groups/conjugacy.hpp"

namespace lozenge::groups {

class ClassIndex;

/// What the library's own algorithms may ask of `ConjugacyClasses`.
struct ClassAccess {
  /// The class of an element that is known to lie in the group, by its images of all the points.
  static std::size_t class_of(const ConjugacyClasses& classes, const std::vector<Point>& images);
  /// The class of every element, if the group was listed.
  static std::shared_ptr<const ClassIndex> index(const ConjugacyClasses& classes);
  /// The number of other classes with the same fingerprint, which only a backtrack search tells from class `c`.
  static std::size_t look_alikes(const ConjugacyClasses& classes, std::size_t c);
};

}  // namespace lozenge::groups
