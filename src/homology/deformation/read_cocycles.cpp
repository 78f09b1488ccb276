#include "homology/deformation/read_cocycles.hpp"

#include <algorithm>
#include <string_view>

#include "algebras/formats/reading.hpp"
#include "homology/hochschild/read_cochain.hpp"
#include "lozenge/text/print.hpp"
#include "text/reading/phrases.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

Span without_cocycle_label(Span text) {
  for (const char* const end_of_label : {":", "="}) {
    if (const auto labelled = text.cut(end_of_label)) text = labelled->second;
  }
  return bare(text);
}

bool is_in_round_brackets(const Span& item) {
  const Span value = without_cocycle_label(item);
  return value.view().starts_with('(') && inside_brackets(value);
}

std::string_view text_between(const Span& last, const Span& next) {
  const std::string_view both = last.through(next).view();
  return both.substr(last.size(), both.size() - last.size() - next.size());
}

/// The items of each line. Where commas do not separate them, they are on lines of their own.
std::vector<std::vector<Span>> rows_of(const std::vector<Span>& items) {
  std::vector<std::vector<Span>> rows;
  for (const Span& item : items) {
    const std::string_view gap = rows.empty() ? "" : text_between(rows.back().back(), item);
    if (gap.find_first_of(",;") == std::string_view::npos || gap.find('\n') != std::string_view::npos ||
        gap.find("\\\\") != std::string_view::npos) {
      rows.emplace_back();
    }
    rows.back().push_back(item);
  }
  return rows;
}

/// The text of each cochain. The number of values tells a line that goes on from one that holds several cochains.
std::vector<Span> cochain_texts(const Span& text, const Names& names, std::size_t expected) {
  std::vector<Span> texts;
  std::size_t values = expected;  // in the last text
  for (const auto& row : rows_of(statements(text, names, expected == 1 ? Listing::values : Listing::rows))) {
    const Span line = row.front().through(row.back());
    const Span first = without_cocycle_label(row.front());
    const bool is_tuple = inside_brackets(first) && inside_brackets(first)->split(",;").size() > 1;
    const bool are_cochains = expected == 1 ? std::ranges::all_of(row, is_in_round_brackets) ||
                                                  without_cocycle_label(row.back()).size() < row.back().size()
                                            : is_tuple && (row.size() == 1 || first.view().starts_with('('));
    const bool has_comma = !texts.empty() && text_between(texts.back(), line).find(',') != std::string_view::npos;
    if (are_cochains) {
      texts.insert(texts.end(), row.begin(), row.end());
      values = expected;
    } else if (has_comma ? values < expected
                         : !texts.empty() && starts_with_sign(line.view()) && values + row.size() - 1 <= expected &&
                               row.size() < expected) {
      texts.back() = texts.back().through(line);
      values += row.size() - (has_comma ? 0 : 1);
    } else {
      texts.push_back(line);
      values = row.size();
    }
  }
  return texts;
}

}  // namespace

std::vector<Cochain> read_cocycles(const Resolution& resolution, const Span& text) {
  const Algebra& algebra = resolution.algebra();
  std::vector<Cochain> cocycles;
  for (const Span& whole :
       cochain_texts(uncommented(text), names_of(algebra.presentation()), algebra.relations().size())) {
    const Span line = without_cocycle_label(whole);
    const Cochain image = coboundary(cocycles.emplace_back(read_cochain(resolution, 2, line)));
    for (std::size_t i = 0; i < image.values().size(); ++i) {
      if (image.values()[i].is_zero()) continue;
      line.fail("this is not a cocycle: its coboundary takes " + in_quotes(lozenge::text(resolution.basis(3)[i])) +
                " to " + in_quotes(lozenge::text(image.values()[i])));
    }
  }
  if (cocycles.empty()) text.fail("there is no cochain here");
  return cocycles;
}

}  // namespace lozenge::detail
