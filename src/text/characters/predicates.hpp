#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace lozenge::detail {

/// Whether the text is one or more decimal digits.
inline bool is_numeral(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

inline bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

}  // namespace lozenge::detail
