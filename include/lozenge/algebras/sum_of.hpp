#pragma once

#include <concepts>
#include <cstddef>

namespace lozenge {

/// What a monomial and a polynomial have in common, and so a pure tensor and a tensor: each is a sum of `Leaf`s.
template <class T, class Leaf>
concept SumOf = requires(const T& sum) {
  { *sum.begin() } -> std::convertible_to<Leaf>;
  { sum.term(0) } -> std::convertible_to<Leaf>;
  { sum.begin() != sum.end() } -> std::convertible_to<bool>;
  { sum.size() } -> std::same_as<std::size_t>;
  { sum.is_zero() } -> std::same_as<bool>;
  { sum.hash() } -> std::same_as<std::size_t>;
  sum.degree();
};

}  // namespace lozenge
