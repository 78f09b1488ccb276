#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lozenge::rewriting {

/// A generator, by its position: 0 is the smallest.
using Letter = char16_t;

/// Letters packed two bytes each, with a string's slices, searches and hash. Short words allocate nothing.
using Word = std::u16string;
using WordView = std::u16string_view;

/// The sum of the weights of a word's letters.
using Degree = std::int64_t;

}  // namespace lozenge::rewriting
