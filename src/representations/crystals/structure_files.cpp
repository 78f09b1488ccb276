#include "representations/crystals/structure_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace lozenge {
namespace representations {

std::vector<detail::Span> blank_separated(const detail::Span& line) {
  const std::string_view text = line.view();
  std::vector<detail::Span> words;
  for (std::size_t start = text.find_first_not_of(" \t"); start != text.npos;) {
    const std::size_t end = text.find_first_of(" \t", start);
    words.push_back(line.sub(start, end - start));
    start = text.find_first_not_of(" \t", end);
  }
  return words;
}

std::string with_replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != text.npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::optional<double> measured_number(std::string_view word) {
  constexpr std::size_t longest = 100;
  constexpr double largest = 1e9;
  if (word.size() > longest) return std::nullopt;
  std::string text = with_replaced(with_replaced(detail::lowercase(word), "−", "-"), "d", "e");
  if (text.starts_with('+')) text.erase(0, 1);
  if (const std::size_t open = text.find('('); open != text.npos) {
    const std::size_t close = text.find_first_not_of("0123456789.", open + 1);
    if (close == text.npos || text[close] != ')') return std::nullopt;
    if (close + 1 < text.size() && text[close + 1] != 'e') return std::nullopt;
    text.erase(open, close + 1 - open);
  }
  const char* const end = text.data() + text.size();
  double value = 0;
  std::from_chars_result read = std::from_chars(text.data(), end, value);
  if (read.ec == std::errc() && read.ptr != end && *read.ptr == '/') {
    unsigned denominator = 0;
    read = std::from_chars(read.ptr + 1, end, denominator);
    if (denominator == 0) return std::nullopt;
    value /= denominator;
  }
  if (read.ec != std::errc() || read.ptr != end || std::isnan(value) || std::abs(value) > largest) return std::nullopt;
  return value;
}

double read_measured(const detail::Span& word, std::string_view what) {
  if (const std::optional<double> value = measured_number(word.view())) return *value;
  const bool has_comma = measured_number(with_replaced(word.str(), ",", ".")).has_value();
  word.fail(fmt::format("{} must be a number, of size at most 1e9, not {}{}", what, detail::in_quotes(word.view()),
                        has_comma ? "; write a decimal point for the comma" : ""));
}

}  // namespace representations

CrystalStructure parse_structure(const SourceText& text, std::string_view block) {
  const detail::Span& whole = text.span();
  if (whole.trimmed().empty()) whole.fail("the file is empty");
  // Only the title of a POSCAR may start as a tag does.
  const std::vector<detail::Span> lines = whole.lines();
  const auto has_tag = [](const detail::Span& line) { return line.trimmed().view().starts_with('_'); };
  if (detail::lowercase(whole.source_name()).ends_with(".cif") ||
      std::any_of(lines.begin() + 1, lines.end(), has_tag)) {
    return representations::read_cif(whole, block);
  }
  if (!block.empty()) lines[0].fail("only a CIF has data blocks, and this is read as a POSCAR");
  return representations::read_poscar(whole);
}

double parse_tolerance(const SourceText& text) {
  const double tolerance = representations::read_measured(text.span().trimmed(), "the tolerance");
  if (tolerance <= 0 || tolerance > 1) text.span().fail("the tolerance must be positive, and at most 1 angstrom");
  return tolerance;
}

}  // namespace lozenge
