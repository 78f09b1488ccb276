#include <algorithm>
#include <map>

#include "groups/formats/cycles_reader.hpp"
#include "groups/formats/group_reader.hpp"
#include "groups/formats/matrix_elements.hpp"
#include "groups/formats/readable_names.hpp"
#include "groups/formats/word_reader.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge {
namespace groups {
namespace {

using detail::Span;

bool opens_bracket(char c) { return c == '(' || c == '[' || c == '{'; }
bool closes_bracket(char c) { return c == ')' || c == ']' || c == '}'; }

/// The length of the bracket with which `text` starts, or 0 if it is never closed.
std::size_t bracket_length(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (opens_bracket(text[i])) ++depth;
    if (closes_bracket(text[i]) && --depth == 0) return i + 1;
  }
  return 0;
}

/// The length of the cycles with which `text` starts. They are one permutation, as in GAP, also before an exponent.
std::size_t cycles_length(std::string_view text) {
  std::size_t length = 0;
  for (std::size_t at = 0; at < text.size() && text[at] == '('; at = text.find_first_not_of(' ', length)) {
    const std::size_t close = text.find_first_not_of("0123456789, ~\\;", at + 1);
    if (close == std::string_view::npos || text[close] != ')') break;
    length = close + 1;
  }
  return length;
}

/// Whether an exponent in brackets is a number, and not an element to conjugate by.
bool is_arithmetic(std::string_view bracket) {
  if (bracket.find_first_not_of("0123456789+-*^(){} \u2212") != std::string_view::npos) return false;
  const std::size_t first = bracket.find_first_of("0123456789");
  if (first == std::string_view::npos) return false;
  const std::size_t next = bracket.find_first_not_of(' ', bracket.find_first_not_of("0123456789", first));
  return next == std::string_view::npos || !detail::is_digit(static_cast<unsigned char>(bracket[next]));
}

/// A word whose factors may be literals: names of elements, such as `-j`, `(1,2)`, `a:b` or a matrix, that are no
/// expressions. Each literal is replaced by a new symbol, and the rest is left to the grammar of words.
template <class Element>
class WordWithLiterals {
 public:
  using Lookup = std::function<std::optional<Element>(const Span&)>;

  /// `minus_one` is what a sign before a factor stands for, if the group has signs.
  WordWithLiterals(Span text, std::vector<std::string> symbols, Lookup lookup, std::optional<Element> minus_one = {})
      : text_(std::move(text)),
        symbols_(std::move(symbols)),
        lookup_(std::move(lookup)),
        minus_one_(std::move(minus_one)) {
    while (std::any_of(symbols_.begin(), symbols_.end(), [&](const auto& name) { return name.starts_with(stem_); })) {
      stem_ += "x";
    }
    if (!take_literal(text_.size())) {
      while (at_ < text_.size()) step();
    }
  }

  GroupExpression word() const {
    if (literals_.empty()) return read_word(text_, detail::Names(symbols_));
    std::vector<std::string> all = symbols_;
    for (const auto& literal : literals_) all.push_back(literal.first);
    try {
      return read_word(Span::from_text(with_symbols_, ""), detail::Names(all));
    } catch (const InputError&) {
      fail_without_new_symbols();
    }
  }

  const Element* literal(const std::string& symbol) const {
    const auto found = literals_.find(symbol);
    return found == literals_.end() ? nullptr : &found->second;
  }

 private:
  enum class Place { factor, exponent, elsewhere };

  std::string_view rest() const { return text_.view().substr(at_); }

  void copy(std::size_t length, Place next) {
    with_symbols_ += rest().substr(0, length);
    with_ones_ += rest().substr(0, length);
    at_ += length;
    place_ = next;
  }

  const std::string& add_literal(std::string_view spelling, Element value) {
    const auto [entry, is_new] = symbol_of_.emplace(spelling, stem_ + std::to_string(literals_.size()));
    if (is_new) literals_.emplace(entry->second, std::move(value));
    return entry->second;
  }

  void replace(std::size_t length, const std::string& symbol) {
    with_symbols_ += "(" + symbol + ")";
    with_ones_ += "(1)";
    at_ += length;
    place_ = Place::elsewhere;
  }

  /// Takes the next `length` bytes if they are a literal, inside a `margin` of brackets.
  bool take_literal(std::size_t length, std::size_t margin = 0) {
    if (length <= 2 * margin) return false;
    const Span piece = text_.sub(at_ + margin, length - 2 * margin);
    if (const auto known = symbol_of_.find(piece.view()); known != symbol_of_.end()) {
      replace(length, known->second);
      return true;
    }
    std::optional<Element> value = lookup_(piece);
    if (!value) return false;
    replace(length, add_literal(piece.view(), *std::move(value)));
    return true;
  }

  /// A name may hold stars, as `r*f:a` does, so the longest run of factors is tried first.
  bool take_factors() {
    constexpr std::size_t most_stars = 8;
    const std::string_view text = rest();
    std::vector<std::size_t> ends;
    for (std::size_t i = 0; ends.size() < most_stars; ++i) {
      const bool last = i == text.size() || text[i] == ',' || closes_bracket(text[i]);
      if (!last && text.substr(i).starts_with("**")) break;
      if (last || text[i] == '*') ends.push_back(i);
      if (last) break;
      if (!opens_bracket(text[i])) continue;
      const std::size_t length = bracket_length(text.substr(i));
      if (length == 0) break;
      i += length - 1;
    }
    return std::any_of(ends.rbegin(), ends.rend(), [&](std::size_t end) { return take_literal(end); });
  }

  void step_into_bracket() {
    const std::size_t length = bracket_length(rest());
    if (length == 0) return copy(rest().size(), Place::elsewhere);
    if (place_ == Place::exponent && is_arithmetic(rest().substr(0, length))) return copy(length, Place::elsewhere);
    if (take_literal(cycles_length(rest())) || take_literal(length)) return;
    if (rest().front() == '(' && take_literal(length, 1)) return;
    if (++depth_ > limits::nesting) return copy(rest().size(), Place::elsewhere);
    copy(1, Place::factor);
  }

  void step() {
    checkpoint();
    const char first = rest().front();
    const std::size_t sign = first == '-' ? 1 : rest().starts_with("\u2212") ? 3 : 0;
    if (first == ' ' || (sign > 0 && place_ == Place::exponent)) return copy(std::max<std::size_t>(sign, 1), place_);
    if (place_ == Place::factor && take_factors()) return;
    if (place_ == Place::factor && sign > 0 && minus_one_) {
      replace(sign, add_literal("-1", *minus_one_));
      with_symbols_ += '*';
      with_ones_ += '*';
      place_ = Place::factor;
      return;
    }
    if (opens_bracket(first)) return step_into_bracket();
    if (closes_bracket(first) && depth_ > 0) --depth_;
    for (const std::string_view caret : {"**", "^", "\u02c6"}) {
      if (rest().starts_with(caret)) return copy(caret.size(), Place::exponent);
    }
    for (const std::string_view times : {"*", ",", "\u00b7", "\u22c5", "\\cdot"}) {
      if (rest().starts_with(times)) return copy(times.size(), Place::factor);
    }
    const std::size_t digits = std::min(rest().find_first_not_of("0123456789"), rest().size());
    if (place_ != Place::exponent && take_literal(digits)) return;
    copy(std::max({digits, detail::name_length(rest()), detail::first_character(rest()).bytes}), Place::elsewhere);
  }

  /// Finds the fault again with 1 for each literal, so that the message has only names that the user knows.
  [[noreturn]] void fail_without_new_symbols() const {
    std::string cause = "expected a product of elements";
    try {
      read_word(Span::from_text(with_ones_, ""), detail::Names(symbols_));
    } catch (const InputError& error) {
      const std::string_view message = error.what();
      const std::size_t start = message.find(' ') + 1;
      cause = message.substr(start, message.find('\n') - start);
    }
    text_.fail(cause);
  }

  Span text_;
  std::vector<std::string> symbols_;
  Lookup lookup_;
  std::optional<Element> minus_one_;
  std::string stem_ = "literal";
  std::map<std::string, Element> literals_;
  std::map<std::string, std::string, std::less<>> symbol_of_;  // by the spelling of a literal
  std::string with_symbols_, with_ones_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  Place place_ = Place::factor;
};

class ElementReader {
 public:
  explicit ElementReader(const FiniteGroup& group)
      : group_(group),
        identity_(group.name_of(group.action().identity())),
        takes_cycles_(!group.naming().tabulated && identity_ == "()") {
    if (!takes_cycles_ && group.order() <= limits::table_order) {
      for (const std::string& name : group.elements().names()) {
        if (positions_.emplace(name, positions_.size()).second && detail::is_name(name)) symbols_.push_back(name);
      }
    }
    for (std::size_t g = 0; g < group.generators().size(); ++g) {
      generators_.emplace(group.generator_names()[g], g);
      if (!positions_.contains(group.generator_names()[g])) symbols_.push_back(group.generator_names()[g]);
    }
    if (positions_.empty() && detail::is_name(identity_) && !generators_.contains(identity_)) {
      symbols_.push_back(identity_);
    }
  }

  Permutation read(const Span& text) const {
    const WordWithLiterals<Permutation> parsed(
        text, symbols_, [&](const Span& piece) { return named(piece); },
        group_.naming().tabulated ? std::nullopt : listed("-1"));
    return parsed.word().evaluate(group_.action().identity(), [&](const std::string& name) {
      if (const Permutation* const literal = parsed.literal(name)) return *literal;
      if (std::optional<Permutation> element = listed(name)) return *std::move(element);
      return generators_.contains(name) ? group_.generators()[generators_.at(name)] : group_.action().identity();
    });
  }

 private:
  std::optional<Permutation> listed(std::string_view name) const {
    const auto found = positions_.find(name);
    return found == positions_.end() ? std::nullopt : std::optional(group_.elements()[found->second]);
  }

  std::optional<Permutation> named(const Span& piece) const {
    if (std::optional<Permutation> g = listed(piece.view())) return g;
    const Span text = piece.trimmed();
    if (std::optional<Permutation> g = listed(text.view())) return g;
    if (const ReadableNames* const names = ReadableNames::of(group_)) return names->read(text);
    if (!takes_cycles_ || text.empty() || cycles_length(text.view()) != text.size()) return std::nullopt;
    Permutation g = read_permutation(text);
    if (!group_.action().contains(g)) text.fail("this permutation is not in the group");
    return g;
  }

  const FiniteGroup& group_;
  std::string identity_;
  bool takes_cycles_;
  std::map<std::string, std::size_t, std::less<>> positions_, generators_;
  std::vector<std::string> symbols_;
};

/// Membership is decided in a finite group only.
void check_membership(const MatrixGroup& group, const Matrix& matrix, const Span& text) {
  if (matrix.is_identity() || std::count(group.generators().begin(), group.generators().end(), matrix) > 0) return;
  try {
    if (group.order().finite) {
      read_element(group.finite_group(), text);
      return;
    }
    text.note("the group is infinite, so it was not checked that this matrix lies in it");
  } catch (const Undecided&) {
    text.note("the order of the group is undecided, so it was not checked that this matrix lies in it");
  }
}

}  // namespace

Permutation read_element(const FiniteGroup& group, const Span& text) { return ElementReader(group).read(text); }

Matrix read_element(const MatrixGroup& group, const Span& text) {
  const FreeGroup generators(group.generator_names());
  const WordWithLiterals<Matrix> parsed(text, generators.names(), [&](const Span& piece) {
    std::optional<Matrix> matrix = read_matrix_element(piece.trimmed(), group.dimension());
    if (matrix) check_membership(group, *matrix, piece.trimmed());
    return matrix;
  });
  return evaluate_in_matrices(parsed.word(), group.dimension(), [&](const std::string& name) {
    const Matrix* const literal = parsed.literal(name);
    return literal != nullptr ? *literal : group.generators()[generators.index_of(name)];
  });
}

}  // namespace groups

Permutation parse_element(const FiniteGroup& group, std::string_view text) {
  return groups::read_element(group, detail::Span::from_text(text, "element"));
}

Permutation parse_group_element(const FiniteGroup& group, const SourceText& text) {
  return groups::read_element(group, text.span());
}

Matrix parse_group_element(const MatrixGroup& group, const SourceText& text) {
  return groups::read_element(group, text.span());
}

GroupExpression parse_group_element(const PresentedGroup& group, const SourceText& text) {
  return groups::read_word(text.span(), detail::Names(group.free_group().names()));
}

}  // namespace lozenge
