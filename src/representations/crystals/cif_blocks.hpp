#pragma once

#include <functional>
#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"

namespace lozenge::representations {

/// A data block of a CIF, in which every value knows its place.
struct CifBlock {
  struct Column {
    detail::Span tag;
    std::vector<detail::Span> values;  ///< without their quotes; one for a tag outside a loop
    std::optional<detail::Span> repeated_tag;
  };

  detail::Span name;
  /// By tag, in lower case and with an underscore for the point that newer dictionaries have.
  std::map<std::string, Column, std::less<>> columns;

  /// The first of these tags that has a known value, or null. Fails if the block has that tag twice.
  const Column* find(std::initializer_list<std::string_view> tags) const;
};

/// Whether a value is `?` or `.`, which stand for none.
bool is_unknown_in_cif(const detail::Span& value);

std::vector<CifBlock> cif_blocks(const detail::Span& text);

/// The element that a label such as `Ca2` or `OW1` starts with, in lower case, or else all its leading letters.
std::string element_of_label(std::string_view label);

}  // namespace lozenge::representations
