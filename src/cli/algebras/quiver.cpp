#include <algorithm>

#include "cli/algebras/load_presentation.hpp"
#include "cli/framework/command.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/algebras/quiver_drawing.hpp"
#include "lozenge/algebras/quiver_families.hpp"
#include "support/files.hpp"
#include "support/note.hpp"

namespace lozenge::cli {
namespace {

/// The quiver of a file, or of a Dynkin type or a list of arrows that is typed in its place.
Presentation quiver_argument(const Arguments& arguments, const std::string& name) {
  const std::string& typed = arguments.text(name);
  const detail::Span text = arguments.span(name);
  const bool has_arrows = typed.find_first_of(":>") != std::string::npos || typed.find("→") != std::string::npos;
  if (!detail::is_file(typed) && (has_arrows || is_dynkin_type(text))) return {.quiver = parse_quiver(text)};
  Presentation read = load_presentation(Arguments({{"FILE", {typed}}}));
  if (!read.quiver) text.fail("this algebra has no quiver: its file has 'generators:', and not 'arrows:'");
  return read;
}

Coefficient with_named_scalars(const Coefficient& value, Substitution named) {
  std::erase_if(named, [&](const auto& each) { return std::ranges::count(value.parameters(), each.first) == 0; });
  return value.substitute(named);
}

Algebra algebra_of_family(const Arguments& arguments) {
  const std::vector<std::string> families{"path", "preprojective", "nakayama", "incidence"};
  const std::string family = detail::lowercase(arguments.span("FAMILY").view());
  if (std::ranges::count(families, family) == 0) {
    arguments.span("FAMILY").fail("expected path, preprojective, nakayama or incidence" +
                                  detail::suggestion(family, families));
  }
  if (arguments.has("--deform") && family != "preprojective")
    arguments.span("--deform").fail("only a preprojective algebra takes weights");
  const detail::Span data = arguments.span("DATA");
  GroundField field = arguments.has("--field") ? parse_field(arguments.span("--field")) : GroundField();
  if (family == "nakayama") return nakayama_algebra(parse_kupisch_series(data), field);
  if (family == "incidence") return incidence_algebra(parse_poset(data), field);

  const Presentation given = quiver_argument(arguments, "DATA");
  const Quiver& quiver = given.quiver.value();
  if (!given.relations.empty()) detail::note("only the quiver of this file is used, and not its relations");
  if (!arguments.has("--field")) field = given.base_field();
  if (family == "path")
    return Algebra(Presentation{.characteristic = field.characteristic,
                                .parameters = field.parameters,
                                .quiver = quiver,
                                .extension = field.extension});
  if (!arguments.has("--deform")) return preprojective_algebra(quiver, {}, field);
  // Any other name in a weight is a parameter.
  Substitution named =
      arguments.has("--field") ? parse_field_option(arguments.span("--field")).definitions : Substitution();
  if (field.extension) named.emplace_back(field.extension->name(), field.extension->generator());
  std::vector<Coefficient> weights = parse_vertex_weights(quiver, arguments.span("--deform"));
  for (Coefficient& weight : weights) weight = field.image(with_named_scalars(weight, named));
  return preprojective_algebra(quiver, weights, field);
}

void run_quiver(const Arguments& arguments, Report& result) {
  result.set_data("file", {});
  const Algebra algebra = algebra_of_family(arguments);
  if (arguments.format() != Format::text) result.merge(report(algebra));
  if (arguments.format() == Format::latex) return;
  result.set("file", "", Report::verbatim(alg_file(algebra.presentation())));
}

void run_draw(const Arguments& arguments, Report& result) {
  const std::string language =
      arguments.has("--to") ? detail::lowercase(arguments.span("--to").trimmed().view()) : "tikz";
  if (language != "tikz" && language != "dot") arguments.span("--to").fail("expected tikz or dot");
  result.set_data("drawing", {});
  const Quiver quiver = quiver_argument(arguments, "QUIVER").quiver.value();
  const std::string drawing = language == "dot" ? dot_graph(quiver) : tikz_picture(quiver);
  const bool is_for_latex = language == "tikz" && arguments.format() == Format::latex;
  result.set("drawing", "", is_for_latex ? Report::raw_latex(drawing) : Report::verbatim(drawing));
}

const Registration quiver_command({
    .name = "quiver",
    .topic = Command::Topic::algebras,
    .summary = "the .alg file of a path, preprojective, Nakayama or incidence algebra",
    .example = "lozenge quiver preprojective D4",
    .parameters =
        {
            positional("FAMILY", "path, preprojective, nakayama or incidence"),
            positional("DATA",
                       "a quiver as for draw, a Kupisch series such as 3,2,1, or a poset such as '1 < {2, 3} < 4'"),
            option("--deform", "WEIGHTS", "a scalar for each vertex of a preprojective algebra, such as 't, -t, 0'"),
            option("--field", "FIELD", "QQ, 'GF(9)', 'QQ[a]/(a^3-2)', ..."),
        },
    .run = run_quiver,
});

const Registration draw_command({
    .name = "draw",
    .topic = Command::Topic::algebras,
    .summary = "a quiver as a TikZ picture or a DOT graph",
    .example = "lozenge draw conifold",
    .parameters =
        {
            positional("QUIVER",
                       "a file or an example, a Dynkin type such as E6 or '~D4', or arrows such as 'a: 1 -> 2'"),
            option("--to", "LANGUAGE", "tikz or dot (default tikz)"),
        },
    .run = run_draw,
});

}  // namespace
}  // namespace lozenge::cli
