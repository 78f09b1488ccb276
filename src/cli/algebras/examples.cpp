#include "cli/framework/command.hpp"
#include "lozenge/algebras/shipped_algebras.hpp"

namespace lozenge::cli {
namespace {

/// Each file opens with a comment that says what it is.
std::string description_of(const ShippedAlgebra& algebra) {
  return std::string(algebra.text.substr(2, algebra.text.find('\n') - 2));
}

void list_examples(Report& result) {
  std::vector<Report> records;
  std::vector<std::vector<Report>> rows;
  for (const ShippedAlgebra& algebra : shipped_algebras()) {
    records.push_back(Report::record().set("name", algebra.name).set("description", description_of(algebra)));
    rows.push_back({algebra.name, description_of(algebra)});
  }
  result.set("examples", "", Report::shown_as(Report::list(std::move(records)), Report::table({}, std::move(rows))));
}

void run_examples(const Arguments& arguments, Report& result) {
  if (!arguments.has("NAME")) return list_examples(result);
  const detail::Span name = arguments.span("NAME");
  std::vector<std::string> names;
  for (const ShippedAlgebra& algebra : shipped_algebras()) {
    names.emplace_back(algebra.name);
    if (algebra.name != name.view()) continue;
    result.set_data("name", algebra.name).set("file", "", Report::verbatim(std::string(algebra.text)));
    return;
  }
  name.fail("there is no example " + detail::in_quotes(name.view()) + detail::suggestion(name.view(), names));
}

const Registration examples_command({
    .name = "examples",
    .topic = Command::Topic::scripts,
    .summary = "list the algebras that every command knows by name, or print the file of one",
    .example = "lozenge examples sklyanin-3",
    .parameters = {positional("NAME", "the algebra to print", Parameter::Count::optional)},
    .run = run_examples,
});

}  // namespace
}  // namespace lozenge::cli
