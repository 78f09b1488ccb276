#include "groups/formats/cycles_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace groups {
namespace {

using Cycles = std::vector<std::vector<Point>>;

/// The length of the space or separator with which `text` starts; LaTeX's `\,`, `\;`, `\ ` and `~` are spaces.
std::size_t gap_length(std::string_view text, std::string_view separators) {
  if (text.starts_with("\\,") || text.starts_with("\\;") || text.starts_with("\\ ") || text.starts_with("\\\n")) {
    return 2;
  }
  return std::string_view(" \t\n~").find(text[0]) != std::string_view::npos ||
                 separators.find(text[0]) != std::string_view::npos
             ? 1
             : 0;
}

std::vector<Point> read_cycle(const detail::Span& inside) {
  const std::string_view text = inside.view();
  std::vector<Point> cycle;
  std::set<Point> seen;
  bool after_comma = false;
  for (std::size_t at = 0; at < text.size();) {
    checkpoint();
    if (text[at] == ',' && (after_comma || cycle.empty())) inside.sub(at, 1).fail("expected a point before this comma");
    if (const std::size_t gap = gap_length(text.substr(at), ",")) {
      after_comma = after_comma || text[at] == ',';
      at += gap;
      continue;
    }
    const std::size_t end = std::min(text.find_first_of(" \t\n~,\\", at + 1), text.size());
    const detail::Span place = inside.sub(at, end - at);
    cycle.push_back(static_cast<Point>(place.integer("a point", 1, limits::permutation_degree) - 1));
    if (!seen.insert(cycle.back()).second) {
      place.fail(fmt::format("the point {} occurs twice in this cycle", cycle.back() + 1));
    }
    after_comma = false;
    at = end;
  }
  if (after_comma) inside.fail("expected a point after the last comma");
  if (cycle.size() == 1 && cycle.front() + 1 >= 10) {
    inside.fail("this could be one fixed point or a cycle of digits; put commas between points, as in (1,2,3)");
  }
  return cycle;
}

Cycles read_cycles(const detail::Span& span) {
  const std::string_view text = span.view();
  Cycles cycles;
  for (std::size_t at = 0; at < text.size();) {
    if (const std::size_t gap = gap_length(text.substr(at), "*")) {
      at += gap;
      continue;
    }
    if (text[at] != '(') span.sub(at).fail("expected a cycle, such as (1,2,3)");
    const std::size_t close = text.find_first_of("()", at + 1);
    if (close == std::string_view::npos || text[close] == '(') span.sub(at, 1).fail("this bracket is not closed");
    cycles.push_back(read_cycle(span.sub(at + 1, close - at - 1)));
    at = close + 1;
  }
  if (cycles.empty()) span.fail("expected a permutation, such as (1,2,3)(4,5)");
  return cycles;
}

bool are_disjoint(const Cycles& cycles) {
  std::set<Point> seen;
  return std::ranges::all_of(cycles, [&](const std::vector<Point>& cycle) {
    return std::ranges::all_of(cycle, [&](Point point) { return seen.insert(point).second; });
  });
}

/// The first gap in a product that may have been meant to part two generators: a wide one, or any between cycles that
/// are not disjoint.
std::optional<detail::Span> doubtful_gap(const detail::Span& product, const Cycles& cycles) {
  const std::string_view text = product.view();
  const bool overlap = cycles.size() > 1 && !are_disjoint(cycles);
  for (std::size_t close = text.find(')'); close != std::string_view::npos; close = text.find(')', close + 1)) {
    const std::size_t open = text.find_first_not_of(" \t\n", close + 1);
    if (open == std::string_view::npos || open == close + 1 || text[open] != '(') continue;
    const detail::Span gap = product.sub(close + 1, open - close - 1);
    if (overlap || (gap.view() != " " && gap.view().find('\n') == std::string_view::npos)) return gap;
  }
  return std::nullopt;
}

}  // namespace

Permutation read_permutation(const detail::Span& text) { return Permutation::from_cycles(read_cycles(text)); }

std::vector<Permutation> read_permutations(const detail::Span& text, bool is_enclosed) {
  constexpr std::string_view read_as_product = "these cycles are read as one permutation; separate two with a comma";
  // Where commas separate the permutations, a line end is only a break within one, as in GAP's output.
  std::vector<detail::Span> items = text.items(",;");
  if (text.split(",;").size() == 1) {
    std::vector<detail::Span> lines = text.items("\n");
    if (is_enclosed && lines.size() > 1 && are_disjoint(read_cycles(text))) {
      lines[1].note(read_as_product);
    } else {
      items = std::move(lines);
    }
  }
  std::vector<Permutation> permutations;
  permutations.reserve(items.size());
  std::optional<detail::Span> gap;
  for (const detail::Span& item : items) {
    const Cycles cycles = read_cycles(item);
    if (!gap) gap = doubtful_gap(item, cycles);
    permutations.push_back(Permutation::from_cycles(cycles));
  }
  if (gap) gap->note(read_as_product);
  return permutations;
}

std::optional<std::vector<Permutation>> read_cycle_lists(const detail::Span& text) {
  // The comma tells a cycle from an entry of a matrix.
  const auto is_cycle = [](const detail::Span& item) {
    return item.view().starts_with('(') && item.view().find(',') != std::string_view::npos &&
           item.view().find_first_not_of("(0123456789, \n)") == std::string_view::npos;
  };
  const std::optional<detail::Span> list = text.view().starts_with('[') ? detail::inside_brackets(text) : std::nullopt;
  if (!list || list->view().find('[') == std::string_view::npos || list->view().find('(') == std::string_view::npos) {
    return std::nullopt;
  }
  std::vector<Permutation> permutations;
  for (const detail::Span& item : list->items(",")) {
    Cycles cycles;
    const auto listed = item.view().starts_with('[') ? detail::inside_brackets(item) : std::nullopt;
    for (const detail::Span& cycle : listed.value_or(item).items(",")) {
      if (!is_cycle(cycle)) return std::nullopt;
      for (std::vector<Point>& each : read_cycles(cycle)) cycles.push_back(std::move(each));
    }
    permutations.push_back(Permutation::from_cycles(cycles));
  }
  return permutations;
}

}  // namespace groups

Permutation Permutation::parse(std::string_view text) {
  return groups::read_permutation(detail::Span::from_text(text, "permutation"));
}

}  // namespace lozenge
