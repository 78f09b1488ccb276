#pragma once

#include <cstddef>
#include <cstdint>

namespace lozenge::detail {

/// Folds `value` into the hash `seed`; the order of the values matters.
constexpr std::size_t hash_combine(std::size_t seed, std::uint64_t value) {
  const std::uint64_t mixed = (seed ^ value) * 0x9e3779b97f4a7c15ULL + 0x632be59bd9b4e019ULL;
  return mixed ^ (mixed >> 29U);
}

}  // namespace lozenge::detail
