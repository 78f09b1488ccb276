#include "algebras/formats/field_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>
#include <limits>

#include "algebras/formats/reading.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/coefficients/finite_fields.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/characters/predicates.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

/// The limit on the brackets in the name of a field, each of which is read by recursion.
constexpr std::ptrdiff_t field_bracket_limit = 200;

constexpr std::string_view one_generator = "a field has one generator over QQ or GF(p); give its minimal polynomial";

[[noreturn]] void refuse_field(const Span& text) {
  text.fail("the field is QQ, or GF(p) for a prime p, or one such as GF(9), QQ[a]/(a^3 - 2) or GF(5)(t)");
}

/// The text in lower case, without its markup and round brackets.
std::string field_word(const Span& text) {
  std::string word = lowercase(text.view());
  for (const std::string_view markup : {"\\mathbb", "\\mathbf", "\\mathrm", "\\operatorname", "\\text", "\\left"}) {
    for (std::size_t at = 0; (at = word.find(markup, at)) != std::string::npos;) word.erase(at, markup.size());
  }
  constexpr std::string_view subscripts = "₀₁₂₃₄₅₆₇₈₉";
  for (std::size_t digit = 0, width = subscripts.size() / 10; digit < 10; ++digit) {
    for (std::size_t at = 0; (at = word.find(subscripts.substr(digit * width, width), at)) != std::string::npos;) {
      word.replace(at, width, std::to_string(digit));
    }
  }
  std::erase_if(word, [](char c) { return std::string_view(" {}()_$").find(c) != std::string_view::npos; });
  return word;
}

/// A text that ends with something in brackets, as `GF(5)` and `(t)` in `GF(5)(t)`.
struct Bracketed {
  Span head;
  Span inside;
  char opening;
};

std::optional<Bracketed> last_brackets(const Span& text) {
  const std::string_view view = text.view();
  constexpr std::string_view closing = ")]>";
  const std::size_t kind = view.empty() ? std::string_view::npos : closing.find(view.back());
  if (kind == std::string_view::npos) return std::nullopt;
  const char opening = std::string_view("([<")[kind];
  std::size_t depth = 0;
  for (std::size_t at = view.size(); at-- > 0;) {
    if (view[at] == view.back()) ++depth;
    if (view[at] == opening && --depth == 0) {
      return Bracketed{bare(text.sub(0, at)), bare(text.sub(at + 1, view.size() - at - 2)), opening};
    }
  }
  return std::nullopt;
}

Integer integer_in_field_name(const Span& text) { return evaluate_integer(parse_expression(text, Names())); }

/// `QQ`, `F_9` or `ZZ/7`.
std::optional<GroundField> field_of_one_word(const Span& text) {
  const std::string word = field_word(text);
  if (is_among(word,
               {"qq", "q", "ℚ", "0", "rationals", "rationalfield", "c", "cc", "ℂ", "qqbar", "\\barq", "\\overlineq"})) {
    return GroundField();
  }
  if (is_among(word, {"r", "rr", "ℝ"}))
    text.fail("coefficients are exact: take QQ, which has square roots, or a number field");
  const std::size_t start = std::min(word.find_first_of("0123456789"), word.size());
  const std::size_t end = std::min(word.find_first_not_of("0123456789^", start), word.size());
  const std::string form = word.substr(0, start) + "p" + word.substr(end);
  const bool is_residue_ring = is_among(form, {"p", "z/p", "zz/p", "z/pz", "ℤ/p", "ℤ/pℤ"});
  if (start == end || !(is_residue_ring || is_among(form, {"gfp", "fp", "ffp", "𝔽p"}))) return std::nullopt;
  const std::string digits = word.substr(start, end - start);
  if (digits.ends_with('^') || std::ranges::count(digits, '^') > 1) return std::nullopt;
  const std::size_t caret = std::min(digits.find('^'), digits.size());
  const Integer base(digits.substr(0, caret));
  const Integer exponent(caret < digits.size() ? digits.substr(caret + 1) : "1");
  const GroundField field = at_place(text, [&] {
    check_extension_degree(exponent.to_int64().value_or(std::numeric_limits<std::int64_t>::max()));
    return galois_field(pow(base, exponent.to_int64().value()));
  });
  if (is_residue_ring && field.extension) {
    text.fail(fmt::format("{} is not prime; the field of that order is {}", digits, lozenge::text(field)));
  }
  return field;
}

/// The same finite field, with a name for its standard generator.
DeclaredField with_named_generator(DeclaredField declared, const Span& place) {
  const std::optional<FieldExtension>& standard = declared.field.extension;
  if (!standard || !standard->name().empty())
    place.fail("only the generator of a field such as GF(9) takes a name here");
  declared.field.extension = FieldExtension(standard->modulus_at(parameter(Names().declare(place))));
  return declared;
}

/// `GF(9)`, Magma's `GF(3, 2)`, Sage's `GF(9, 'a')` and Macaulay2's `GF(9, Variable => a)`.
DeclaredField field_of_gf_call(const Span& arguments) {
  std::vector<Span> items = arguments.split(",");
  Integer order = integer_in_field_name(items[0]);
  if (items.size() > 1 && items[1].view().find_first_not_of("0123456789") == std::string_view::npos) {
    const std::int64_t degree = items[1].integer("the degree", 1, std::numeric_limits<int>::max());
    at_place(items[1], [&] { check_extension_degree(degree); });
    order = pow(order, degree);
    items.erase(items.begin() + 1);
  }
  DeclaredField declared{at_place(arguments, [&] { return galois_field(order); })};
  if (items.size() == 1) return declared;
  if (items.size() > 2) items[2].fail("a modulus is given as in GF(3)[a]/(a^2 + 1)");
  const std::size_t label = items[1].view().find_last_of("=>");
  Span name = label == std::string_view::npos ? items[1] : items[1].sub(label + 1).trimmed();
  if (name.size() > 2 && (name.view()[0] == '\'' || name.view()[0] == '"') && name.view().back() == name.view()[0]) {
    name = name.sub(1, name.size() - 2);
  }
  return with_named_generator(std::move(declared), name);
}

/// A finite field grows to hold `zeta(n)` or `sqrt(r)`. Any other has it already, or cannot take it.
void adjoin_number(GroundField& field, const Expression& number) {
  if (number.kind == Expression::Kind::number)
    number.span.fail("write zeta(n) or sqrt(r) here, or GF(p) for a finite field");
  if (field.characteristic == 0) {
    field.image(evaluate_scalar(number));
    return;
  }
  if (number.kind != Expression::Kind::call) number.span.fail("a finite field takes zeta(n), sqrt(r) or a name here");
  if (!field.extension || field.extension->name().empty()) {
    std::size_t degree = field.degree();
    if (number.text == "sqrt") {
      if (!finite_square_root(field, evaluate_scalar(number.operands[0]).rational())) degree *= 2;
    } else if (const Integer order = evaluate_integer(number.operands[0]); order > 0) {
      degree = degree_with_root_of_unity(field, order).value_or(degree);
    }
    field.extension = standard_field(field.characteristic, degree).extension;
  }
  evaluate_call(number, {}, field);
}

/// The order of the root of unity that a name such as `i` or `zeta_5` stands for, or else the empty string.
std::string order_of_named_root(const std::string& name) {
  if (name == "i" || name == "I") return "4";
  for (const std::string_view zeta : {"zeta_", "zeta", "ζ_", "ζ"}) {
    if (name.starts_with(zeta) && name.find_first_not_of("0123456789", zeta.size()) == std::string::npos) {
      return name.substr(zeta.size());
    }
  }
  return "";
}

void adjoin(DeclaredField& declared, const Span& item, bool may_be_parameter) {
  if (item.empty()) item.fail("a name or a number is missing here");
  for (const std::string_view radical : {"^(1/", "^{1/", "cbrt", "sqrt[", "∛"}) {
    if (item.view().find(radical) == std::string_view::npos) continue;
    item.fail("such a root is given by its minimal polynomial, as in QQ[a]/(a^3 - 2); a square root is sqrt(2)");
  }
  if (name_length(item.view()) != item.size() || item.view().starts_with("\\sqrt")) {
    return at_place(item, [&] { adjoin_number(declared.field, parse_expression(item, Names())); });
  }
  const std::string name = Names().declare(item);
  if (const std::string order = order_of_named_root(name); !order.empty()) {
    const Expression root{Expression::Kind::call, item, "zeta", 0, {{Expression::Kind::number, item, order}}};
    at_place(item, [&] { adjoin_number(declared.field, root); });
    declared.definitions.emplace_back(name, evaluate_scalar(root));
    return;
  }
  if (name.starts_with("sqrt")) item.fail("a square root is written as sqrt(2)");
  if (!may_be_parameter) {
    item.fail(fmt::format("a polynomial ring is no field; write ({0}) for a parameter, or [{0}]/({0}^3 - 2) for a root",
                          name));
  }
  if (is_among(name, {"zeta", "ζ", "omega", "ω"}))
    item.note("this is read as a parameter; a root of unity is written as zeta(3)");
  declared.field.include(parameter(name));
}

/// Adjoins a root of `modulus`, which is a polynomial in `name`.
void adjoin_root(DeclaredField& declared, const std::string& name, const Span& modulus) {
  if (declared.field.extension) modulus.fail(one_generator);
  GroundField ring = declared.field;
  ring.include(parameter(name));
  const Presentation scalars{.characteristic = ring.characteristic, .parameters = ring.parameters};
  const Coefficient polynomial = expand(parse_expression(modulus, names_of(scalars)), scalars).coefficient(1);
  at_place(modulus, [&] {
    if (std::ranges::any_of(polynomial.parameters(), [&](const std::string& other) { return other != name; })) {
      throw DomainError("a modulus cannot have parameters; make its root the parameter instead");
    }
    const std::vector<ParameterTerm> terms = parameter_terms(polynomial, {name});
    if (terms.empty() || terms[0].exponents[0] == 0) throw DomainError("a modulus cannot be constant");
    if (terms[0].exponents[0] > 1) {
      declared.field.extension = FieldExtension(polynomial);
    } else {
      declared.definitions.emplace_back(name, parameter(name) - polynomial / terms[0].coefficient);
    }
  });
}

DeclaredField read_field_part(const Span& whole, bool is_of_fractions = false);

/// `ring/ideal`, where the ring is `k[a]`.
std::optional<DeclaredField> field_as_quotient(const Span& text) {
  const std::vector<Span> parts = text.split("/");
  const auto is_ring = [](const Span& part) { return part.view().ends_with(']') || part.view().ends_with(')'); };
  const auto last = std::find_if(parts.begin(), parts.end() - 1, is_ring);
  if (std::count_if(parts.begin(), parts.end() - 1, is_ring) > 1) text.fail(one_generator);
  if (last == parts.end() - 1) return std::nullopt;
  const std::optional<Bracketed> ring = last_brackets(parts.front().through(*last));
  if (!ring || ring->head.empty()) return std::nullopt;
  Span ideal = bare(last[1].through(parts.back()));
  if (ideal.view().starts_with("ideal")) ideal = ideal.sub(std::string_view("ideal").size()).trimmed();
  std::optional<Span> modulus = inside_angles(ideal);
  if (!modulus) modulus = inside_brackets(ideal);
  if (!modulus && last_brackets(ideal)) return std::nullopt;
  if (!modulus) ideal.fail("the modulus stands in brackets, as in QQ[a]/(a^3 - 2)");
  if (ring->inside.split(",").size() > 1) ring->inside.fail(one_generator);
  DeclaredField declared = read_field_part(ring->head);
  adjoin_root(declared, Names().declare(ring->inside), *modulus);
  return declared;
}

/// The functions that make fields in other systems.
std::optional<DeclaredField> field_as_call(const Bracketed& call) {
  const std::string function = field_word(call.head);
  if (function.empty() || function == "tofield") return read_field_part(call.inside);
  if (is_among(function, {"frac", "fractionfield"})) return read_field_part(call.inside, true);
  if (is_among(function, {"gf", "finitefield", "galoisfield"})) return field_of_gf_call(call.inside);
  if (!is_among(function, {"cf", "cyclotomicfield", "quadraticfield"})) return std::nullopt;
  const Integer number = integer_in_field_name(call.inside);
  at_place(call.inside, [&] { function[0] == 'q' ? square_root(number) : GroundField().root_of_unity(number); });
  return DeclaredField();
}

DeclaredField read_field_part(const Span& whole, bool is_of_fractions) {
  const Span text = bare(whole, ";.");
  if (std::optional<DeclaredField> quotient = field_as_quotient(text)) return std::move(*quotient);
  const std::optional<Bracketed> last = last_brackets(text);
  // The brackets of `F(7)` and `Z/(7)` hold the order, but those of `F_7(2)` do not.
  if (!last || last->inside.empty() || field_word(last->head).find_first_of("0123456789") == std::string::npos) {
    if (std::optional<GroundField> field = field_of_one_word(text)) return {std::move(*field)};
  }
  if (!last) refuse_field(text);
  if (last->opening == '(') {
    if (std::optional<DeclaredField> called = field_as_call(*last)) return std::move(*called);
  }
  DeclaredField declared = read_field_part(last->head);
  if (last->opening == '<') return with_named_generator(std::move(declared), last->inside);
  for (const Span& item : last->inside.split(","))
    adjoin(declared, bare(item), last->opening == '(' || is_of_fractions);
  return declared;
}

}  // namespace

DeclaredField read_field(const Span& text) {
  if (std::ranges::count_if(text.view(), [](char c) { return c == '(' || c == '[' || c == '<'; }) >
      field_bracket_limit) {
    text.fail(fmt::format("this field has too many brackets: the limit is {}", field_bracket_limit));
  }
  return at_place(text, [&] { return read_field_part(text); });
}

}  // namespace lozenge::detail
