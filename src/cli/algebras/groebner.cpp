#include "lozenge/algebras/groebner.hpp"

#include "cli/algebras/completion_options.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "cli/framework/command.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {

namespace {

Algebra reorder_for_elimination(const Algebra& algebra, const detail::Span& list) {
  std::vector<Monomial> eliminated;
  for (const detail::Span& name : list.items(",; ")) {
    const Polynomial generator = parse_polynomial(algebra, name);
    if (generator.size() != 1 || generator.degree() != 1) name.fail("only a generator can be eliminated");
    eliminated.push_back(generator.term(0));
  }
  return with_elimination_order(algebra, eliminated);
}

void run_groebner(const Arguments& arguments, Report& result) {
  const std::optional<Degree> degree = arguments.integer("--degree", 0, limits::degree_bound);
  const bool listed = !arguments.has("--summary");
  if (listed) result.set("basis", std::nullopt);
  result.set("size", std::nullopt);
  Algebra algebra = load_algebra(arguments, result);
  if (arguments.has("--eliminate")) algebra = reorder_for_elimination(algebra, arguments.span("--eliminate"));

  const auto record = [&] {
    const BasisSummary summary = known_summary(algebra, degree);
    set_findings(result, algebra, summary);
    publish(result);
    if (!listed) return;
    result.set("basis", summary.proved ? "basis" : "basis so far",
               Report::stream([algebra, degree](const Report::Emit& emit) {
                 for_each_known_rule(algebra, degree, [&](const Polynomial& rule) { emit(rule); });
               }));
  };
  complete_and_save(arguments, algebra, degree, record);
}

const Registration groebner_command({
    .name = "groebner",
    .topic = Command::Topic::algebras,
    .summary = "the reduced Gröbner basis of the relations",
    .example = "lozenge groebner fk3",
    .parameters = completion_parameters({
        option("--degree", "D", "stop at this degree"),
        flag("--summary", "print the size of the basis, but not its elements"),
        option("--eliminate", "NAMES", "order these generators above all words in the others"),
    }),
    .run = run_groebner,
});

}  // namespace

}  // namespace lozenge::cli
