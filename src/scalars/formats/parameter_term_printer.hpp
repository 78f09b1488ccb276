#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "lozenge/scalars/integer.hpp"

namespace lozenge::detail {

/// Prints the residue nearest zero, since -1 reads better than 32002. If `prime` is 0, it prints the integer itself.
inline Formula nearest_residue(const Integer& value, std::uint64_t prime) {
  return notation::number((prime != 0 && value > prime / 2 ? value - prime : value).str());
}

/// Prints the terms of a Laurent polynomial in some parameters.
class ParameterTermPrinter {
 public:
  ParameterTermPrinter(const std::vector<std::string>& parameters, Style style) : style_(style) {
    names_.reserve(parameters.size());
    for (const std::string& name : parameters) names_.push_back(notation::name(name, style));
  }

  /// The exponents are read as signed numbers.
  Formula operator()(Formula coefficient, const std::vector<std::uint64_t>& exponents) {
    factors_.clear();
    factors_.push_back(std::move(coefficient));
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (exponents[i] == 0) continue;
      factors_.push_back(notation::power(names_[i], notation::number(static_cast<std::int64_t>(exponents[i])), style_));
    }
    return notation::product(factors_, style_);
  }

 private:
  Style style_;
  std::vector<Formula> names_;
  std::vector<Formula> factors_;  // a member only so that each term reuses its memory
};

}  // namespace lozenge::detail
