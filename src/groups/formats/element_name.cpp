#include <algorithm>
#include <optional>
#include <string_view>

#include "lozenge/groups/finite_group.hpp"
#include "text/reading/names.hpp"

namespace lozenge {
namespace {

constexpr std::string_view digits = "0123456789";

/// Nothing that is let through here is special to LaTeX.
std::optional<std::string> name_as_mathematics(std::string_view rest) {
  std::string latex;
  bool after_exponent = true;  // where another exponent cannot follow
  while (!rest.empty()) {
    std::size_t used = 1;
    const char first = rest.front();
    if (first == '^') {
      const std::size_t sign_end = rest.starts_with("^-") ? 2 : 1;
      used = std::min(rest.find_first_not_of(digits, sign_end), rest.size());
      if (used <= sign_end || after_exponent) return std::nullopt;
      latex += "^{" + std::string(rest.substr(1, used - 1)) + "}";
    } else if (first == '*') {
      latex += rest.size() > 1 && digits.find(rest[1]) != std::string_view::npos ? "\\cdot " : " ";
    } else if (first == ' ') {
      latex += "\\,";
    } else if (std::string_view("0123456789()[],+-:/").find(first) != std::string_view::npos) {
      latex += latex.empty() && first == '[' ? "{[}" : std::string(1, first);
    } else {
      used = detail::name_length(rest);
      if (used == 0 || !detail::is_name(rest.substr(0, used))) return std::nullopt;
      latex += notation::name(rest.substr(0, used), Style::latex).str();
    }
    after_exponent = first == '^' || first == '*' || first == ' ';
    rest.remove_prefix(used);
  }
  return latex;
}

}  // namespace

Report element_name(const std::string& name) {
  return Report::math([name](Style style) -> Formula {
    if (style != Style::latex) return {name};
    return {name_as_mathematics(name).value_or("\\text{" + notation::escape_latex(name) + "}")};
  });
}

}  // namespace lozenge
