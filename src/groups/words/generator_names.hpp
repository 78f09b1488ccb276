#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace lozenge::groups {

/// `stem` followed by 1, 2, ... `count`.
inline std::vector<std::string> numbered_names(const std::string& stem, std::size_t count) {
  std::vector<std::string> names;
  for (std::size_t i = 1; i <= count; ++i) names.push_back(stem + std::to_string(i));
  return names;
}

/// a, b, c, ..., or g1, g2, ... if the alphabet is too short.
inline std::vector<std::string> default_generator_names(std::size_t count) {
  if (count > 'z' - 'a' + 1) return numbered_names("g", count);
  std::vector<std::string> names;
  for (std::size_t i = 0; i < count; ++i) names.emplace_back(1, static_cast<char>('a' + i));
  return names;
}

}  // namespace lozenge::groups
