#include "homology/read_cochain.hpp"

#include <fmt/core.h>

#include <utility>

#include "algebras/reading.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::detail {
namespace {

/// A cochain is printed as a tuple, so it is read as one. A single value in brackets means the same without them.
Span inside_tuple(const Span& text) {
  const std::string_view view = text.view();
  if (!view.starts_with('(')) return text;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < view.size(); ++i) {
    if (view[i] == '(') ++depth;
    if (view[i] == ')' && --depth == 0) return i + 1 == view.size() ? text.sub(1, i - 1).trimmed() : text;
  }
  return text;
}

}  // namespace

Cochain read_cochain(const Resolution& resolution, std::size_t degree, const Span& text) {
  const Algebra& algebra = resolution.algebra();
  const Span list = inside_tuple(text.trimmed());
  std::vector<Polynomial> values;
  if (!list.empty()) {
    for (const Span& item : list.split(",;")) {
      if (item.empty()) item.fail("a value is missing here; write 0 for none");
      values.push_back(read_normal_form(algebra, item));
    }
  }

  const std::size_t expected = degree == 2 ? algebra.relations().size() : resolution.rank(degree);
  if (values.size() != expected) {
    const char* const basis = degree == 1 ? "generator" : degree == 2 ? "relation" : "basis element of the resolution";
    text.fail(fmt::format("a {}-cochain has {} value{}, one for each {}, but here there {} {}", degree, expected,
                          expected == 1 ? "" : "s", basis, values.size() == 1 ? "is" : "are", values.size()));
  }
  if (degree != 2) return {resolution, degree, std::move(values)};
  try {
    return Cochain::from_relations(resolution, values);
  } catch (const DomainError& error) {
    text.fail(error.what());
  }
}

}  // namespace lozenge::detail
