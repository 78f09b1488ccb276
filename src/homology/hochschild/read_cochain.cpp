#include "homology/hochschild/read_cochain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "algebras/formats/reading.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

/// A cochain is printed as a tuple, so it is read as one. A single value in round brackets means the same without
/// them; other brackets hold a list only where they cannot be a commutator.
Span inside_tuple(const Span& text, std::size_t expected) {
  const std::optional<Span> inside = inside_brackets(text);
  const bool is_list = inside && (text.view().starts_with('(') || inside->view().starts_with('"') ||
                                  inside->items(",;").size() == expected);
  return is_list ? *inside : text;
}

/// JSON has each value in quotes.
Polynomial read_cochain_value(const Algebra& algebra, const Span& item) {
  if (bare(item).empty()) item.fail("a value is missing here; write 0 for none");
  const bool is_quoted = item.size() > 1 && item.view().starts_with('"') && item.view().ends_with('"');
  return read_normal_form(algebra, is_quoted ? item.sub(1, item.size() - 2) : item);
}

/// Values on the relations in degree 2, and on the basis otherwise. If no cochain has them, that is an error in `text`.
Cochain cochain_with(const Resolution& resolution, std::size_t degree, std::vector<Polynomial> values,
                     const Span& text) {
  try {
    return degree == 2 ? Cochain::from_relations(resolution, values) : Cochain(resolution, degree, std::move(values));
  } catch (const DomainError& error) {
    text.fail(error.what());
  }
}

/// A 1-cochain as `x -> x, y -> 0`.
Cochain read_images_of_generators(const Resolution& resolution, const std::vector<Span>& items, const Span& whole) {
  const Algebra& algebra = resolution.algebra();
  const Names generators(algebra.alphabet().names());
  const std::vector<Polynomial> basis = resolution.basis(1);
  std::vector<std::pair<Monomial, Polynomial>> values;
  std::vector<Polynomial> named;
  std::vector<Polynomial> images;
  for (const Span& item : items) {
    const auto sides = sides_of_arrow(item);
    if (!sides) item.fail("name the generator of every value, or of none");
    const Span name = bare(sides->first);
    if (!generators.find(name.view())) {
      name.fail(in_quotes(name.view()) + " is not a generator" + suggestion(name.view(), generators.all()));
    }
    const Polynomial generator = read_polynomial(algebra, name);
    if (std::ranges::count(named, generator) > 0) name.fail("this generator has a value already");
    named.push_back(generator);
    images.push_back(read_cochain_value(algebra, sides->second));
    if (algebra.quiver() && *generators.find(name.view()) < algebra.quiver()->vertices().size() &&
        !images.back().is_zero()) {
      item.fail("a 1-cochain has values on the arrows, and is 0 on the vertices");
    }
    if (std::ranges::count(basis, generator) > 0) values.emplace_back(generator.term(0), images.back());
  }
  const auto has_value = [&](const Polynomial& x) {
    return std::ranges::count(named, x) + std::ranges::count(named, pow(x, -1)) > 0;
  };
  if (!std::ranges::all_of(basis, has_value)) whole.note("the generators that are not named here are sent to 0");
  Cochain f = at_place(whole, [&] { return Cochain::from_generators(resolution, by_name(values)); });
  for (std::size_t i = 0; i < named.size(); ++i) {
    if (std::ranges::count(basis, named[i]) > 0 || f({named[i]}) == images[i]) continue;
    items[i].fail("the relations express this generator by the others, whose values give it another value");
  }
  return f;
}

}  // namespace

Cochain read_cochain(const Resolution& resolution, std::size_t degree, const Span& text) {
  const Algebra& algebra = resolution.algebra();
  const std::size_t expected = degree == 0 ? 1 : degree == 2 ? algebra.relations().size() : resolution.rank(degree);
  const Span list = inside_tuple(bare(text, ".,;"), expected);
  const std::vector<Span> items = list.empty() ? std::vector<Span>() : list.split(",;");
  if (sides_of_arrow(list)) {
    if (degree != 1) list.fail(fmt::format("arrows give a 1-cochain, but the degree here is {}", degree));
    return read_images_of_generators(resolution, items, list);
  }
  std::vector<Polynomial> values;
  values.reserve(items.size());
  for (const Span& item : items) values.push_back(read_cochain_value(algebra, item));

  if (values.size() != expected) {
    if (degree == 0 && algebra.quiver())
      text.fail("a 0-cochain is one element: write the sum of its values on the vertices");
    const char* const letter = algebra.quiver() ? "arrow" : "generator";
    const char* const basis = degree == 1 ? letter : degree == 2 ? "relation" : "basis element of the resolution";
    text.fail(fmt::format("a {}-cochain has {} value{}, one for each {}, but here there {} {}", degree, expected,
                          expected == 1 ? "" : "s", basis, values.size() == 1 ? "is" : "are", values.size()));
  }
  return cochain_with(resolution, degree, std::move(values), text);
}

}  // namespace lozenge::detail
