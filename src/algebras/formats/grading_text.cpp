#include "algebras/formats/grading_text.hpp"

#include <fmt/core.h>

#include "algebras/quotient/multidegrees.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace {

Multidegree read_multidegree(const detail::Span& text, std::int64_t largest) {
  const std::vector<detail::Span> entries = detail::list_items(text, detail::most_multidegree_entries);
  if (entries.empty()) text.fail("a degree is an integer, or a list of them such as (1, -2)");
  if (entries.size() > detail::most_multidegree_entries)
    text.fail(fmt::format("a degree may have at most {} entries", detail::most_multidegree_entries));
  Multidegree multidegree;
  multidegree.reserve(entries.size());
  for (const detail::Span& entry : entries) multidegree.push_back(entry.integer("a degree", -largest, largest));
  return multidegree;
}

}  // namespace

Multigrading detail::read_multidegrees(const Span& list, std::size_t generator_count) {
  std::vector<Span> items = list_items(list);
  // Brackets around the whole list enclose one vector if there is only one generator.
  const bool is_one_vector =
      generator_count == 1 && items.size() > 1 && inside_brackets(bare(list, ".;")) && !inside_brackets(items.front());
  if (is_one_vector) items = {list};
  Multigrading degrees;
  for (const Span& item : items) {
    degrees.push_back(read_multidegree(item, limits::generator_weight));
    if (degrees.back().size() == rank_of(degrees)) continue;
    item.fail(fmt::format("this degree lies in Z^{}, but the first in Z^{}", degrees.back().size(), rank_of(degrees)));
  }
  return degrees;
}

Multidegree parse_multidegree(const Algebra& algebra, const SourceText& text) {
  constexpr auto largest = static_cast<std::int64_t>(limits::generator_weight * limits::word_length);
  const Multigrading degrees = multigrading(algebra);
  if (detail::rank_of(degrees) == 0)
    text.span().fail("the relations are homogeneous in no grading by Z but the trivial one");
  Multidegree multidegree = read_multidegree(text.span(), largest);
  detail::at_place(text.span(), [&] { detail::require_rank(degrees, multidegree); });
  return multidegree;
}

}  // namespace lozenge
