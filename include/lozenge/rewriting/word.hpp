#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lozenge::rewriting {

/// A generator, by its position: 0 is the smallest.
using Letter = char16_t;

/// A word is a string of letters, so it has the slices, searches and hash of a string. Short words allocate nothing.
using Word = std::u16string;
using WordView = std::u16string_view;

/// The sum of the weights of a word's letters.
using Degree = std::int64_t;

}  // namespace lozenge::rewriting
