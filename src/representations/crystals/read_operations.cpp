#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "representations/crystals/structure_files.hpp"
#include "representations/projective/lattice.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge {
namespace representations {
namespace {

using detail::Span;

/// The coefficients of x, y and z, and the constant term.
using AffineForm = std::array<Rational, 4>;

bool has_comma(std::string_view text) { return text.find(',') != text.npos; }
bool is_whole_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == text.npos;
}

/// The line with a semicolon for each quote, and for each bracket around an operation, a list or a serial number.
std::string with_boundaries_marked(const Span& line) {
  std::string text = line.str();
  std::vector<std::size_t> brackets;
  std::size_t last_comma = 0;
  std::size_t quote = text.npos;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '|')
      line.sub(i, 1).fail("a Seitz symbol is not read; write the images of x, y and z, as in -x, y+1/2, -z");
    if (letter == ',') last_comma = i;
    if (letter == '(' || letter == '[' || letter == '{') brackets.push_back(i);
    if ((letter == ')' || letter == ']' || letter == '}') && !brackets.empty()) {
      const std::size_t open = brackets.back();
      brackets.pop_back();
      const bool is_serial = letter == ')' && is_whole_number(line.view().substr(open + 1, i - open - 1));
      if (last_comma > open || is_serial) text[open] = text[i] = ';';
    }
    if (letter == '\'' || letter == '"' || letter == '$') {
      const bool may_open = i == 0 || std::string_view(" \t,;[({").find(line.view()[i - 1]) != text.npos;
      if (quote == text.npos && !may_open)
        line.sub(i, 1).fail("this opens no quotation, and primed operations are not read");
      quote = quote == text.npos ? i : text.npos;
      text[i] = ';';
    }
  }
  if (quote != text.npos) line.sub(quote, 1).fail("this quotation is not closed");
  return text;
}

/// A serial number could also be read as a translation, which would change nothing; or as the 2 of `2 x`.
Span without_serial_number(const Span& piece, std::size_t expected) {
  const std::vector<Span> words = blank_separated(piece);
  std::string_view first = words[0].view();
  if (first.find_last_of(".:)") == first.size() - 1) first.remove_suffix(1);
  if (!is_whole_number(first)) return piece;
  if (words.size() == 1) return piece.sub(0, 0);
  if (words[1].view().find_first_of(",/*") == 0) return piece;
  if (words[0].view() == "2" && expected != 2 && words[1].view().find_first_of("xyzXYZ") == 0) {
    words[0].note("this is read as a serial number; for a coefficient, leave out the space");
  }
  return words[1].through(piece);
}

/// Turns capitals, bars and vulgar fractions into what the parser of expressions reads.
std::string plain_coordinate(const Span& coordinate) {
  std::string text = detail::lowercase(coordinate.view());
  for (const std::string axis : {"x", "y", "z"}) {
    for (const std::string& barred : {axis + "\u0304", axis + "\u0305", axis + "¯", "\\bar{" + axis + "}",
                                      "\\bar " + axis, "\\overline{" + axis + "}"}) {
      text = with_replaced(text, barred, "(-" + axis + ")");
    }
  }
  for (const auto& [from, to] : {std::pair{"ȳ", "(-y)"},
                                 {"½", "(1/2)"},
                                 {"⅓", "(1/3)"},
                                 {"⅔", "(2/3)"},
                                 {"¼", "(1/4)"},
                                 {"¾", "(3/4)"},
                                 {"⅙", "(1/6)"},
                                 {"⅚", "(5/6)"}}) {
    text = with_replaced(text, from, to);
  }
  return text;
}

/// The form that a coordinate is, if it is one. Its values at four points give the only candidate.
std::optional<AffineForm> affine_form(const std::string& coordinate) {
  static const detail::Names axes({"x", "y", "z"});
  const detail::Expression expression = detail::parse_expression(Span::from_text(coordinate, ""), axes);
  const auto at_unit_vector = [&](std::size_t axis) {
    return detail::evaluate_scalar(expression,
                                   [&](const auto& name) { return Coefficient(name.index == axis ? 1 : 0); });
  };
  const Coefficient constant = at_unit_vector(3);
  if (!constant.is_rational()) return std::nullopt;
  AffineForm form{0, 0, 0, constant.rational()};
  Coefficient candidate = constant;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const Coefficient slope = at_unit_vector(axis) - constant;
    if (!slope.is_rational()) return std::nullopt;
    form[axis] = slope.rational();
    candidate += slope * parameter(axes.all()[axis]);
  }
  if (candidate != detail::evaluate_scalar(expression)) return std::nullopt;
  return form;
}

/// A decimal such as 0.33 or 0.8333 stands for the twelfth that it cannot be exactly.
Rational unrounded_translation(const Rational& decimal, const Span& place) {
  Rational twelfth((decimal * 12 + Rational(1, 2)).floor(), 12);
  const Rational error = abs(twelfth - decimal);
  if ((twelfth * 4).is_integer() || error > Rational(1, 250)) return decimal;
  if (error > Rational(1, 10'000)) place.note("this decimal is read as " + text(twelfth));
  return twelfth;
}

class OperationReader {
 public:
  std::vector<SymmetryOperation> operations;

  void read_line(const Span& line) {
    // The heading of a loop in a CIF may be pasted with its rows.
    if (line.view() == "loop_" || (line.view().starts_with('_') && !has_comma(line.view()))) return;
    const std::string marked = with_boundaries_marked(line);
    for (std::size_t start = marked.find_first_not_of(" \t,;"); start != marked.npos;) {
      const std::size_t end = std::min(marked.find(';', start), marked.size());
      const Span piece = line.sub(start, marked.find_last_not_of(" \t,", end - 1) + 1 - start);
      // The International Tables write a centring as (1/2, 1/2, 0)+, or as t(1/2, 1/2, 0).
      const bool marks_centring = piece.view() == "t" || piece.view() == "+";
      if (!marks_centring) read_piece(without_serial_number(piece, operations.size() + 1));
      start = marked.find_first_not_of(" \t,;", end);
    }
  }

 private:
  void read_piece(const Span& piece) {
    if (piece.empty()) return;
    const std::vector<Span> words = blank_separated(piece);
    const auto is_triple = [](const Span& word) { return word.items(",").size() == 3; };
    if (words.size() > 1 && std::ranges::all_of(words, is_triple)) {
      for (const Span& word : words) add(word.items(","));
      return;
    }
    const std::vector<Span> coordinates = piece.split(",");
    if (coordinates.size() == 4 && (coordinates[3].view() == "+1" || coordinates[3].view() == "-1")) {
      coordinates[3].fail("a fourth entry marks the operations of a magnetic group, which are not read");
    }
    if (coordinates.size() % 3 != 0) {
      piece.fail(fmt::format("an operation has 3 coordinates, as -x, y+1/2, -z does, not {}", coordinates.size()));
    }
    for (auto first = coordinates.begin(); first != coordinates.end(); first += 3) add({first, first + 3});
  }

  void add(const std::vector<Span>& coordinates) {
    checkpoint();
    const Span whole = coordinates[0].through(coordinates[2]);
    if (operations.size() == most_listed_operations) {
      whole.fail(fmt::format("there are more operations than the limit of {}", most_listed_operations));
    }
    SymmetryOperation& operation = operations.emplace_back();
    for (std::size_t i = 0; i < 3; ++i) {
      const AffineForm& form = form_of(coordinates[i]);
      for (std::size_t j = 0; j < 3; ++j)
        operation.rotation[i][j] = static_cast<int>(form[j].floor().to_int64().value());
      operation.translation[i] = form[3];
    }
    if (operation.rotation == LatticeRotation{}) operation.rotation = identity_rotation;
    if (!has_finite_order(operation.rotation))
      whole.fail("this is no symmetry of a crystal: no power of it is a translation");
  }

  const AffineForm& form_of(const Span& coordinate) {
    constexpr std::size_t longest = 200;
    if (const auto known = forms_.find(coordinate.str()); known != forms_.end()) return known->second;
    if (coordinate.size() > longest) coordinate.fail(fmt::format("a coordinate has at most {} bytes", longest));
    const auto refuse = [&] {
      coordinate.fail("expected a sum of multiples of x, y and z and a fraction, such as -y+1/2");
    };
    AffineForm form;
    try {
      form = affine_form(plain_coordinate(coordinate)).value();
    } catch (const InputError&) {
      refuse();
    } catch (const std::bad_optional_access&) {
      refuse();
    }
    for (std::size_t j = 0; j < 3; ++j) {
      if (form[j].is_integer() && abs(form[j]) <= SpaceGroup::largest_rotation_entry) continue;
      coordinate.fail(fmt::format("the coefficients of x, y and z must be integers, of size at most {}",
                                  SpaceGroup::largest_rotation_entry));
    }
    if (coordinate.view().find('.') != std::string_view::npos) form[3] = unrounded_translation(form[3], coordinate);
    return forms_.emplace(coordinate.str(), std::move(form)).first->second;
  }

  std::map<std::string, AffineForm> forms_;  // A long list has few different coordinates.
};

}  // namespace

std::vector<SymmetryOperation> read_operations(const std::vector<Span>& texts) {
  OperationReader reader;
  for (const Span& text : texts) {
    const std::size_t before = reader.operations.size();
    for (const Span& line : text.lines()) reader.read_line(line.without_comment());
    if (reader.operations.size() == before) text.fail("expected an operation, such as -x, y+1/2, -z");
  }
  return std::move(reader.operations);
}

}  // namespace representations

std::vector<SymmetryOperation> parse_operations(const SourceText& text) {
  return representations::read_operations({text.span()});
}

}  // namespace lozenge
