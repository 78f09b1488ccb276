#include "cli/resolutions/homology_arguments.hpp"

#include <fmt/core.h>

#include <map>
#include <utility>

#include "cli/algebras/load_algebra.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {

Resolution stated(Resolution resolution, const Algebra& algebra, std::size_t length, Report& result) {
  const Report kind = resolution.kind();
  result.set("resolution", resolution.algebra() == algebra || resolution.is_filtered()
                               ? kind
                               : Report::shown_as(kind, Report::sentence({kind, ", of the basic algebra"})));
  if (const std::optional<std::string> assumption = resolution.assumption(length)) assume(result, *assumption);
  return resolution;
}

Parameter check_degree_parameter() {
  return option("--check-degree", "D", "where exactness cannot be proved, check it up to degree D (default: about 8)");
}

std::optional<Degree> check_degree_argument(const Arguments& arguments) {
  return arguments.integer("--check-degree", 0, limits::word_length);
}

std::vector<Parameter> resolution_parameters(std::vector<Parameter> others) {
  others.push_back(
      option("--resolution", "KIND",
             "koszul, anick or minimal (default: koszul where it is exact, else anick; for dimensions, the quickest)"));
  others.push_back(check_degree_parameter());
  others.push_back(option("--search-depth", "D",
                          "without a grading, seek coboundaries up to D above the weight (default: until stable)"));
  return algebra_parameters(std::move(others));
}

ResolutionOptions resolution_options(const Arguments& arguments, std::size_t length) {
  ResolutionOptions options{.length = length, .check_degree = check_degree_argument(arguments)};
  if (arguments.has("--search-depth"))
    options.search_depth = arguments.integer("--search-depth", 0, limits::word_length);
  if (const auto weights = weights_argument(arguments)) {
    options.least_check_degree = least_check_degree(*weights, arguments.has("--homology"));
  }
  if (arguments.has("--resolution")) {
    const detail::Span kind = arguments.span("--resolution");
    const std::string name = detail::lowercase(kind.view());
    const std::map<std::string, ResolutionKind> kinds{
        {"koszul", ResolutionKind::koszul}, {"anick", ResolutionKind::anick}, {"minimal", ResolutionKind::minimal}};
    if (!kinds.contains(name)) kind.fail("the resolution is koszul, anick or minimal");
    options.kind = kinds.at(name);
  }
  return options;
}

Algebra ordered_for(const Algebra& algebra, const std::optional<std::vector<Weight>>& weights) {
  const bool is_by_filtration =
      !algebra.is_graded() && (weights ? weights->front().has_value() : Resolution(algebra).is_filtered());
  return is_by_filtration ? with_filtered_basis(algebra) : algebra;
}

Resolution load_resolution(const Algebra& algebra, const Arguments& arguments, std::size_t length, Report& result) {
  return stated(Resolution(algebra, resolution_options(arguments, length)), algebra, length, result);
}

Resolution load_cheapest_resolution(const Algebra& algebra, const Arguments& arguments,
                                    const HochschildOptions& options, Report& result) {
  const std::size_t length = options.up_to + 1;
  return stated(cheapest_resolution(algebra, options, resolution_options(arguments, length)), algebra, length, result);
}

std::optional<std::vector<Weight>> weights_argument(const Arguments& arguments) {
  if (!arguments.has("--weight")) return std::nullopt;
  const detail::Span text = arguments.span("--weight").trimmed();
  if (text.view() == "all") return std::vector<Weight>{all_weights};
  constexpr auto largest = static_cast<std::int64_t>(limits::word_length);
  const auto [from, to] = text.cut("..").value_or(std::pair(text, text));
  const Degree first = from.integer("a weight", -largest, largest);
  const Degree last = to.integer("a weight", -largest, largest);
  if (last < first) text.fail("the range is empty: the smaller weight comes first");
  std::vector<Weight> weights;
  for (Degree weight = first; weight <= last; ++weight) weights.emplace_back(weight);
  return weights;
}

}  // namespace lozenge::cli
