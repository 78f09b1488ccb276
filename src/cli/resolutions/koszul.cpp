#include "lozenge/homology/koszul.hpp"

#include <fmt/core.h>

#include <utility>

#include "cli/algebras/load_algebra.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

constexpr std::size_t default_last_space = 8;
constexpr std::size_t written_terms = 20'000;

Report space_symbol(std::size_t n) { return Report::symbol(fmt::format("W_{}", n), fmt::format("W_{{{}}}", n)); }

void set_bases(Report& result, const KoszulSpaces& spaces, std::size_t length) {
  std::vector<Report> bases(spaces.ranks.size());
  for (std::size_t n = 0; n < spaces.ranks.size(); ++n) {
    const bool is_written = n < spaces.bases.size();
    if (is_written || spaces.ranks[n] == 0) bases[n] = is_written ? Report(spaces.bases[n]) : Report::list();
    if (n < length || spaces.ranks[n] == 0) continue;
    result.show(space_symbol(n), is_written ? bases[n] : Report("too long to write out"));
  }
  result.set_data("bases", Report::list(std::move(bases)));
}

void run_koszul(const Arguments& arguments, Report& result) {
  const std::optional<std::int64_t> up_to = arguments.integer("--up-to", 0, limits::homological_degree);
  const std::optional<Degree> check_degree = check_degree_argument(arguments);
  result.set("ranks", {}).set("koszul", "Koszul", {});
  const Algebra algebra = load_algebra(arguments, result);
  const std::optional<std::size_t> length = relation_length(algebra);
  if (!length) {
    throw DomainError(
        "the algebra is not quadratic or N-homogeneous: all words of all relations must have the same length N > 1. "
        "`lozenge resolution` takes relations of any degree");
  }

  const bool is_summary = arguments.has("--summary");
  KoszulSpaces spaces = koszul_spaces(algebra, up_to.value_or(default_last_space), is_summary ? 0 : written_terms);
  while (!up_to && spaces.ranks.back() == 0) spaces.ranks.pop_back();
  result.set("ranks", spaces.ranks);
  publish(result);
  const Koszulity verdict = koszulity(algebra, check_degree);
  result.merge(report(verdict)).set_data("relation_length", length);
  if (length > 2) result.set("koszul", fmt::format("{}-Koszul", *length), verdict.koszul);
  if (!is_summary) {
    set_bases(result, spaces, *length);
    result.set("dual", length == 2 ? "quadratic dual" : "dual", homogeneous_dual(algebra));
  }
  set_validity(result, algebra, merge(spaces.validity(), verdict.validity()));
}

const Registration koszul_command({
    .name = "koszul",
    .topic = Command::Topic::algebras,
    .summary = "the Koszul spaces W_n of a quadratic or N-homogeneous algebra, its dual, and whether it is Koszul",
    .example = "lozenge koszul thesis",
    .parameters = algebra_parameters({
        option("--up-to", "N", "the last space (default: the last that is not zero, at most 8)"),
        flag("--summary", "leave out the bases and the dual"),
        check_degree_parameter(),
    }),
    .run = run_koszul,
});

}  // namespace
}  // namespace lozenge::cli
