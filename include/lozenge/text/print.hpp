#pragma once

#include <ostream>
#include <string>

#include "lozenge/text/formula.hpp"
#include "lozenge/text/report.hpp"

namespace lozenge {

/// Plain text for any object, or any range of them.
std::string text(const Report& value);

/// LaTeX. A mathematical object comes out for math mode, on one line; a structured result, for text mode.
std::string latex(const Report& value);

/// A whole displayed formula, broken into lines that fit the page.
std::string latex_display(const Report& value);

std::string json(const Report& value);

template <class T>
requires(HasFormula<T> || HasReport<T> || std::same_as<T, Report> || std::same_as<T, Truth>) std::ostream& operator<<(
    std::ostream& out, const T& value) {
  return out << text(value);
}

}  // namespace lozenge
