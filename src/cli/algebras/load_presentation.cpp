#include "cli/algebras/load_presentation.hpp"

#include <algorithm>

#include "lozenge/algebras/parse.hpp"
#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/text/print.hpp"
#include "support/files.hpp"
#include "support/note.hpp"
#include "text/reading/statements.hpp"

namespace lozenge::cli {
namespace {

SourceText standard_input() {
  static const SourceText input(detail::read_bytes("/dev/stdin"), "standard input");
  return input;
}

/// A presentation of a group stands for its group algebra.
SourceText text_of_algebra(const std::string& argument) {
  if (argument == "-") return standard_input();
  if (detail::is_file(argument) || !detail::inside_angles(detail::Span::from_text(argument, "FILE").trimmed())) {
    return presentation_source(argument);
  }
  const GroupDefinition group = parse_group(argument);
  const auto* const presented = std::get_if<PresentedGroup>(&group);
  const Algebra algebra =
      presented != nullptr ? group_algebra_with_inverses(presented->presentation()) : group_algebra(group);
  return {alg_file(algebra.presentation()), "the group algebra"};
}

}  // namespace

Presentation load_presentation(const Arguments& arguments) {
  const SourceText text = text_of_algebra(arguments.text("FILE"));
  ReadOptions options;
  if (arguments.has("--field")) options = parse_field_option(arguments.span("--field"));
  // Reading again with the values in hand lets a pole be blamed on its place in the file.
  if (arguments.has("--set")) {
    const std::vector<detail::Span> lists = arguments.spans("--set");
    options.values = parse_values(parse_presentation_source(text, options), {lists.begin(), lists.end()});
  }
  return parse_presentation_source(text, options);
}

Alphabet declared_generators(const Algebra& algebra, const Arguments& arguments) {
  const bool may_be_reordered =
      std::ranges::any_of(algebra.relations(), &Relation::directed) || algebra.alphabet().has_inverses();
  return may_be_reordered ? load_presentation(arguments).generators : algebra.alphabet();
}

void note_order_of_generators(const Algebra& algebra, const Arguments& arguments) {
  if (declared_generators(algebra, arguments).names() == algebra.alphabet().names()) return;
  detail::note("the rules reorder the generators, so a list of values on them follows the order " +
               text(Report(algebra.generators())) + "; 'x -> value' names a generator in any order");
}

}  // namespace lozenge::cli
