// The readers of the data from which the families of quivers and algebras are built.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "algebras/formats/quiver_text.hpp"
#include "algebras/quivers/poset.hpp"
#include "lozenge/algebras/quiver_families.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace {

using detail::Span;

struct DynkinType {
  char family;
  std::string rank;
  bool is_extended;
};

std::optional<DynkinType> written_dynkin_type(const Span& text) {
  constexpr std::size_t longest_type = 100;
  if (text.size() > longest_type) return std::nullopt;
  std::string rest = detail::lowercase(text.view());
  const auto replace = [&](std::string_view from, std::string_view to) {
    const std::size_t place = rest.find(from);
    if (place != std::string::npos) rest.replace(place, from.size(), to);
    return place != std::string::npos;
  };
  std::erase_if(rest, [](char c) { return std::string_view(" \t\n$_{}").find(c) != std::string_view::npos; });
  replace("\\mathbb", "");
  bool is_extended = replace("Ã", "a") || replace("Ẽ", "e");
  for (const std::string_view mark :
       {"~", "\u0303", "\\widetilde", "\\tilde", "\\widehat", "\\hat", "^(1)", "affine", "extended"})
    is_extended = is_extended || replace(mark, "");
  rest = detail::without_markup(rest);
  if (rest.size() < 2 || rest[0] < 'a' || rest[0] > 'g' || rest.find_first_not_of("0123456789", 1) != std::string::npos)
    return std::nullopt;
  return DynkinType{static_cast<char>(rest[0] - 'a' + 'A'), rest.substr(1), is_extended};
}

class PosetReader {
 public:
  Quiver run(const Span& text) {
    for (const Span& line : detail::bare(text, ".").lines()) {
      for (const Span& list : line.items(";")) read_chains(list);
    }
    if (elements_.empty()) text.fail("a poset is given by chains, such as 1 < 2 < 4, 1 < 3 < 4");
    detail::sort_if_numbers(elements_);
    std::map<std::string, std::size_t> positions;
    for (const std::string& element : elements_) positions.emplace(element, positions.size());
    std::vector<Quiver::Arrow> arrows;
    arrows.reserve(comparisons_.size());
    for (const auto& [low, high] : comparisons_) arrows.push_back({"", positions.at(low), positions.at(high)});
    return detail::at_place(text, [&] {
      arrows = detail::Poset(elements_, arrows).covers();
      std::ranges::sort(arrows, {}, [](const Quiver::Arrow& arrow) { return std::pair(arrow.source, arrow.target); });
      for (std::size_t k = 0; k < arrows.size(); ++k) arrows[k].name = "a" + std::to_string(k + 1);
      return Quiver(elements_, arrows);
    });
  }

 private:
  void read_chains(const Span& list) {
    const auto is_chain = [](const Span& item) { return item.view().find_first_of("<>") != std::string_view::npos; };
    const bool has_chain = is_chain(list);
    for (const Span& item : list.items(",")) {
      if (has_chain && !is_chain(item)) {
        item.fail(
            "this is ambiguous: put several elements of a chain in braces, as in {a, b} < c, or a lone one after ;");
      }
      read_chain(item);
    }
  }

  void read_chain(const Span& chain) {
    if (chain.view().find("->") != std::string_view::npos) chain.fail("a poset is given by chains, such as 1 < 2 < 4");
    std::vector<std::string> last;
    for (std::size_t start = 0; start <= chain.size();) {
      const std::size_t end = std::min(chain.view().find_first_of("<>", start), chain.size());
      std::vector<std::string> next = read_elements(detail::bare(chain.sub(start, end - start)));
      for (const std::string& left : last) {
        checkpoint();
        for (const std::string& right : next)
          comparisons_.insert(chain.view()[start - 1] == '<' ? std::pair(left, right) : std::pair(right, left));
      }
      last = std::move(next);
      start = end + 1;
    }
  }

  std::vector<std::string> read_elements(const Span& place) {
    const std::vector<Span> items =
        detail::inside_brackets(place) ? detail::list_items(place, Quiver::size_limit) : std::vector{place};
    if (place.empty() || items.empty()) place.fail("an element is missing here");
    std::vector<std::string> names;
    for (const Span& item : items) {
      names.push_back(detail::read_vertex(item));
      if (known_.insert(names.back()).second) elements_.push_back(names.back());
    }
    if (std::max(items.size(), elements_.size()) > Quiver::size_limit)
      place.fail(
          fmt::format("the poset is too large: the limit is {} elements and covers together", Quiver::size_limit));
    return names;
  }

  std::vector<std::string> elements_;  // as they first occur
  std::set<std::string> known_;
  std::set<std::pair<std::string, std::string>> comparisons_;
};

}  // namespace

bool is_dynkin_type(const SourceText& text) { return written_dynkin_type(text.span()).has_value(); }

Quiver parse_quiver(const SourceText& text) {
  const Span& place = text.span();
  if (const std::optional<DynkinType> type = written_dynkin_type(place)) {
    const auto rank = static_cast<std::size_t>(
        Span::from_text(type->rank, place.source_name()).integer("the rank", 0, Quiver::size_limit));
    return detail::at_place(place, [&] {
      return type->is_extended ? extended_dynkin_quiver(type->family, rank) : dynkin_quiver(type->family, rank);
    });
  }
  detail::Names names;
  return detail::read_quiver(nullptr, place, names);
}

Quiver parse_poset(const SourceText& text) { return PosetReader().run(text.span()); }

std::vector<std::size_t> parse_kupisch_series(const SourceText& text) {
  std::vector<std::size_t> series;
  for (const Span& item : detail::list_items(text.span(), Quiver::size_limit))
    series.push_back(static_cast<std::size_t>(item.integer("an entry of a Kupisch series", 1, limits::word_length)));
  if (series.empty() || series.size() > Quiver::size_limit)
    text.span().fail(
        fmt::format("a Kupisch series is a list such as 3, 2, 1, of at most {} numbers", Quiver::size_limit));
  return series;
}

std::vector<Coefficient> parse_vertex_weights(const Quiver& quiver, const SourceText& text) {
  const Span whole = detail::bare(text.span());
  const std::vector<Span> items = detail::inside_brackets(whole).value_or(whole).split(",;");
  if (items.size() != quiver.vertices().size()) {
    whole.fail(fmt::format("there are {} vertices, and each needs one weight; this gives {}", quiver.vertices().size(),
                           items.size()));
  }
  std::vector<Coefficient> weights;
  weights.reserve(items.size());
  for (const Span& item : items)
    weights.push_back(detail::evaluate_scalar(detail::parse_expression(item, detail::Names::any())));
  return weights;
}

}  // namespace lozenge
