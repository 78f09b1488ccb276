// Pairs, and lists within lists, written so that it is plain where each item ends.
#include <algorithm>
#include <optional>
#include <vector>

#include "lozenge/text/print.hpp"
#include "text/printing/report_node.hpp"

namespace lozenge {
namespace {

bool stands_in_a_line(const Report& item) { return detail::inline_form(item, Style::text).has_value(); }

Report in_brackets(const Report& item);

/// The items of a list, with those that are lists in brackets; nothing for what is no list.
std::optional<std::vector<Report>> bracketed_items(const Report& list) {
  std::vector<Report> items;
  std::exception_ptr interruption;
  const bool is_list = detail::for_each_item(detail::displayed(list), interruption,
                                             [&](const Report& item) { items.push_back(in_brackets(item)); });
  if (interruption) std::rethrow_exception(interruption);
  if (!is_list) return std::nullopt;
  return items;
}

Report in_brackets(const Report& item) {
  const auto items = bracketed_items(item);
  if (!items || !std::ranges::all_of(*items, stands_in_a_line)) return item;
  return Report::sentence({"[", Report::list(*items), "]"});
}

}  // namespace

Report Report::of_pair(const Report& first, const Report& second) {
  Report both = list({first, second});
  const Report left = in_brackets(first);
  const Report right = in_brackets(second);
  if (!stands_in_a_line(left) || !stands_in_a_line(right)) return both;
  return shown_as(std::move(both), sentence({"(", left, ", ", right, ")"}));
}

std::ostream& operator<<(detail::AnyStream out, const detail::AnyCollection& value) {
  const auto items = bracketed_items(value.contents);
  return *out.stream << text(items ? Report::list(*items) : value.contents);
}

}  // namespace lozenge
