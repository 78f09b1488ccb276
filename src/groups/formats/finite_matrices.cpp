#include "groups/formats/finite_matrices.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "algebras/formats/field_text.hpp"
#include "groups/formats/matrix_elements.hpp"
#include "groups/formats/word_reader.hpp"
#include "linalg/formats/read_matrix.hpp"
#include "lozenge/groups/matrix_group.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::groups {
namespace {

using detail::Span;

/// The first call `function(...)` in a text.
std::optional<Span> find_call(const Span& text, std::string_view function) {
  const std::size_t at = text.view().find(function);
  if (at == std::string_view::npos) return std::nullopt;
  std::size_t depth = 0;
  for (std::size_t end = at; end < text.size(); ++end) {
    if (text.view()[end] == '(') ++depth;
    if (text.view()[end] == ')' && --depth == 0) return text.sub(at, end + 1 - at);
  }
  text.sub(at, function.size()).fail("this bracket is never closed");
}

std::size_t offset_in(const Span& whole, const Span& part) {
  return static_cast<std::size_t>(part.view().data() - whole.view().data());
}

/// The field of `Z(q)` or `One(GF(q))`.
GroundField field_of_gap_call(const Span& call) {
  const std::size_t open = call.view().find('(');
  const Span argument = call.sub(open + 1, call.size() - open - 2).trimmed();
  if (!call.view().starts_with('Z')) return read_finite_field(argument);
  const Integer order = detail::evaluate_integer(parse_expression(argument, detail::Names()));
  return detail::at_place(argument, [&] { return galois_field(order); });
}

/// The least field that holds each `Z(q)` and `One(GF(q))` of GAP.
std::optional<GroundField> field_of_gap_entries(const Span& text) {
  std::uint64_t prime = 0;
  std::size_t degree = 1;
  for (const std::string_view function : {"Z(", "One("}) {
    for (Span rest = text; const std::optional<Span> call = find_call(rest, function);) {
      checkpoint();
      const GroundField field = field_of_gap_call(*call);
      if (prime != 0 && prime != field.characteristic)
        call->fail("this has another characteristic than the entries before it");
      prime = field.characteristic;
      degree = std::lcm(degree, field.degree());
      if (degree > 1) detail::at_place(*call, [&] { return FieldExtension(prime, degree); });
      rest = rest.sub(offset_in(rest, *call) + call->size());
    }
  }
  if (prime == 0) return std::nullopt;
  return galois_field(pow(Integer(prime), static_cast<std::int64_t>(degree)));
}

/// The factors `*Z(q)^0` and `*One(GF(q))` after matrices become spaces, so that what is left keeps its columns.
Span without_unit_factors(const Span& text) {
  std::string blanked = text.str();
  for (std::size_t at = 0; (at = blanked.find(']', at)) != std::string::npos;) {
    const std::size_t star = blanked.find_first_not_of(' ', ++at);
    if (star == std::string::npos || blanked[star] != '*') continue;
    const Span rest = text.sub(star + 1).trimmed();
    const bool is_root = rest.view().starts_with("Z(");
    if (!is_root && !rest.view().starts_with("One(")) continue;
    const std::size_t end = offset_in(text, rest) + find_call(rest, is_root ? "Z(" : "One(").value().size();
    if (is_root && blanked.compare(end, 2, "^0") != 0) rest.fail("only Z(q)^0 or One(GF(q)) may multiply a matrix");
    std::fill(blanked.begin() + at, blanked.begin() + end + (is_root ? 2 : 0), ' ');
  }
  return blanked == text.view() ? text : Span::from_text(blanked, text.source_name());
}

/// The field of a phrase such as `over GF(9)` or `(mod 3)`, and nothing for any other text.
std::optional<GroundField> field_of_phrase(Span phrase) {
  const auto is_punctuation = [](char c) { return std::string_view(",;:.$").find(c) != std::string_view::npos; };
  phrase = phrase.trimmed();
  while (!phrase.empty() && is_punctuation(phrase.view().front())) phrase = phrase.sub(1).trimmed();
  while (!phrase.empty() && is_punctuation(phrase.view().back())) phrase = phrase.sub(0, phrase.size() - 1).trimmed();
  if (phrase.view().starts_with('(') && phrase.view().ends_with(')'))
    phrase = phrase.sub(1, phrase.size() - 2).trimmed();
  const std::string lower = detail::lowercase(phrase.view());
  if (lower.starts_with("gf(")) return read_finite_field(phrase);
  for (const std::string_view word : {"over ", "in ", "field:", "modulo", "mod", "\\pmod", "\\bmod"}) {
    if (!lower.starts_with(word)) continue;
    Span name = phrase.sub(word.size()).trimmed();
    if (name.view().starts_with('$')) name = name.sub(1);
    if (name.view().starts_with('{') && name.view().ends_with('}')) name = name.sub(1, name.size() - 2);
    const bool is_modulus = word.find("mod") != std::string_view::npos;
    // A title such as "Modular group" or "In the plane" names no field.
    if (name.view().find_first_of("0123456789") == std::string_view::npos) return std::nullopt;
    if (is_modulus && !detail::is_digit(static_cast<unsigned char>(name.view().front()))) return std::nullopt;
    if (word == "in " && !name.view().starts_with("GF(")) return std::nullopt;
    return read_finite_field(name);
  }
  return std::nullopt;
}

TextOverField with_stated_field_taken(const Span& text) {
  const std::string_view view = text.view();
  const std::size_t start = view.find_first_of(":\n");
  const std::size_t head = view.starts_with("field:") ? view.find('\n') : start;
  if (head != std::string_view::npos && view.substr(0, head).find("[[") == std::string_view::npos) {
    if (auto field = field_of_phrase(text.sub(0, head))) return {text.sub(head + 1).trimmed(), std::move(field)};
  }
  for (const std::string_view word : {"over ", " in ", "(mod", "\\pmod", "\\bmod", "mod"}) {
    const std::size_t at = view.rfind(word);
    if (at == std::string_view::npos || view.substr(0, at).find(']') == std::string_view::npos) continue;
    Span matrices = text.sub(0, at).trimmed();
    if (matrices.view().ends_with(',')) matrices = matrices.sub(0, matrices.size() - 1);
    if (auto field = field_of_phrase(text.sub(at))) return {matrices, std::move(field)};
  }
  return {text};
}

}  // namespace

GroundField read_finite_field(const Span& name) {
  GroundField field = detail::read_field(name).field;
  if (!field.is_finite())
    name.fail("expected a finite field, such as GF(9); matrices of complex numbers need no field");
  return field;
}

Coefficient read_entry_over(const GroundField& field, const Span& text) {
  if (field.characteristic == 0 || text.empty()) return detail::read_matrix_entry(text);
  std::map<std::string, Coefficient, std::less<>> values;
  if (field.extension && !field.extension->name().empty())
    values[field.extension->name()] = field.extension->generator();
  // GAP's Z(q) is the standard generator of GF(q). It becomes a name, as the grammar has no such function.
  std::string spelt;
  Span rest = text;
  while (const std::optional<Span> call = find_call(rest, "Z(")) {
    const GroundField subfield = field_of_gap_call(*call);
    if (subfield.characteristic != field.characteristic) call->fail("this is not in " + lozenge::text(field));
    const Integer units = pow(Integer(subfield.characteristic), static_cast<std::int64_t>(subfield.degree())) - 1;
    const std::string name = "Z_" + (units + 1).str();
    values[name] = detail::at_place(*call, [&] { return field.root_of_unity(units); });
    spelt += rest.sub(0, offset_in(rest, *call)).str() + "(" + name + ")";
    rest = rest.sub(offset_in(rest, *call) + call->size());
  }
  const Span entry =
      spelt.empty() ? text : Span::from_text(spelt + rest.str(), "the entry " + detail::in_quotes(text.view()));
  std::vector<std::string> names;
  if (!values.contains("i")) names.emplace_back("i");
  for (const auto& named : values) names.push_back(named.first);
  const Coefficient value = detail::evaluate_scalar(
      parse_expression(entry, detail::Names(names)),
      [&](const detail::Expression& name) { return values.contains(name.text) ? parameter(name.text) : zeta(4); });
  return detail::at_place(text, [&] {
    return field.image(field.image(value).substitute({values.begin(), values.end()}));
  });
}

TextOverField with_field_taken(const Span& text, const std::optional<GroundField>& given) {
  std::string brackets = text.str();
  std::erase_if(brackets, [](char c) { return c == ' ' || c == '\n'; });
  if (brackets.find("[[") == std::string::npos) return {text, given};
  TextOverField result = with_stated_field_taken(text);
  if (result.field && given && *result.field != *given)
    text.fail("the text names another field than the one that is given");
  if (!result.field) result.field = given;
  if (const std::optional<GroundField> least = field_of_gap_entries(result.text)) {
    if (!result.field) result.field = least;
    if (result.field->characteristic != least->characteristic)
      text.fail("the entries have another characteristic than the field");
    result.text = without_unit_factors(result.text);
  }
  return result;
}

std::optional<FiniteGroup> read_magma_matrix_group(const Span& text) {
  constexpr std::string_view function = "MatrixGroup";
  const std::optional<Span> inside =
      text.view().starts_with(function) ? inside_angle_brackets(text.sub(function.size()).trimmed()) : std::nullopt;
  const auto sides = inside ? inside->cut("|") : std::nullopt;
  const auto space = sides ? sides->first.cut(",") : std::nullopt;
  if (!space) return std::nullopt;
  constexpr std::int64_t largest_dimension = 1000;
  const auto n = static_cast<std::size_t>(space->first.integer("the dimension", 1, largest_dimension));
  const GroundField field = read_finite_field(space->second);
  const auto read_entry = [&](const Span& entry) { return read_entry_over(field, entry); };
  std::vector<Matrix> matrices;
  for (const Span& item : sides->second.items(",")) {
    if (!item.view().starts_with('[') || !item.view().ends_with(']'))
      item.fail("expected the entries of a matrix, such as [1, 1, 0, 1]");
    const std::vector<Span> entries = item.sub(1, item.size() - 2).split(",");
    if (entries.front().view().starts_with('[')) {
      matrices.push_back(detail::read_matrix(item, read_entry));
      if (matrices.back().rows() != n) item.fail(fmt::format("the matrices of the group are {0} by {0}", n));
      continue;
    }
    if (entries.size() != n * n) item.fail(fmt::format("expected {} entries", n * n));
    Matrix& matrix = matrices.emplace_back(n, n);
    for (std::size_t k = 0; k < entries.size(); ++k) matrix(k / n, k % n) = read_entry(entries[k]);
  }
  return detail::at_place(text, [&] { return matrix_group_over(field, matrices); });
}

}  // namespace lozenge::groups
