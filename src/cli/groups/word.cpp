#include <algorithm>

#include "cli/groups/group_argument.hpp"
#include "lozenge/groups/read_group.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

void set_element_order(Report& result, const std::optional<GroupOrder>& order) {
  result.set("order", order);
  if (order && !order->proof.empty()) result.set("proof", order->proof);
}

void evaluate_word(const PresentedGroup& group, const SourceText& text, Report& result) {
  const GroupExpression element = parse_group_element(group, text);
  try {
    result.set("normal_form", group.normal_form(element));
  } catch (const Undecided&) {
    result.set("reduced", group.reduce(element));
    set_element_order(result, group.element_order(element));
    throw;
  }
  publish(result);
  set_element_order(result, group.element_order(element));
}

void evaluate_word(const MatrixGroup& group, const SourceText& text, Report& result) {
  const Matrix value = parse_group_element(group, text);
  result.set("normal_form", value.is_identity() ? Report(Coefficient(1))
                                                : Report::math([value](Style style) { return formula(value, style); }));
  publish(result);
  set_element_order(result, matrix_order(value));
}

void evaluate_word(const FiniteGroup& group, const SourceText& text, Report& result) {
  const Permutation element = parse_group_element(group, text);
  const std::string name = group.name_of(element);
  // The identity is 1 in every group, unless a table gives that name to another element.
  const std::vector<std::string> taken = group.given_element_names();
  const bool as_one = element.is_identity() && std::find(taken.begin(), taken.end(), "1") == taken.end();
  result.set("normal_form", element_name(as_one ? "1" : name)).set("order", element.order());
}

void evaluate_word(const FiniteAlgebra& table, const SourceText& text, Report& result) {
  evaluate_word(table.finite_group(), text, result);
}

void run_word(const Arguments& arguments, Report& result) {
  result.set("normal_form", {}).set("order", {});
  publish(result);
  std::visit([&](const auto& group) { evaluate_word(group, arguments.span("EXPR"), result); },
             group_definition(group_argument(arguments)));
}

const Registration word_command({
    .name = "word",
    .topic = Command::Topic::groups,
    .summary = "find the normal form and the order of an element of a group",
    .example = "lozenge word '<a, b | a^2, b^3, (a*b)^5>' '(a*b)^3*a'",
    .parameters = {group_parameter(), positional("EXPR", "a word in the generators, such as a*b^-1*[a,b]"),
                   matrix_field_parameter()},
    .run = run_word,
});

}  // namespace
}  // namespace lozenge::cli
