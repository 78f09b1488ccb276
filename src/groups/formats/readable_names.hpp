#pragma once

#include <functional>
#include <optional>
#include <string>

#include "lozenge/groups/finite_group.hpp"
#include "text/characters/source.hpp"

namespace lozenge::groups {

/// A `GroupNaming::element` that can also be inverted, so that a name is read without listing the group.
struct ReadableNames {
  std::function<std::string(const Permutation&)> write;
  /// Gives nothing if the text does not have the form of a name.
  std::function<std::optional<Permutation>(const detail::Span&)> read;

  std::string operator()(const Permutation& g) const { return write(g); }

  static const ReadableNames* of(const FiniteGroup& group) { return group.naming().element.target<ReadableNames>(); }
};

}  // namespace lozenge::groups
