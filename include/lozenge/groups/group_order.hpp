#pragma once

#include <optional>
#include <string>

#include "lozenge/scalars/integer.hpp"

namespace lozenge {

/// The proved order of a group or of an element.
struct GroupOrder {
  std::optional<Integer> finite;  ///< none if the order is infinite
  std::string proof{};            ///< why it holds, in a sentence, where that is not plain

  static GroupOrder infinite(std::string proof) { return {std::nullopt, std::move(proof)}; }
  bool is_infinite() const { return !finite; }
};

/// A number, or "infinite".
inline Report report(const GroupOrder& order) { return order.finite ? Report(*order.finite) : Report("infinite"); }

}  // namespace lozenge
