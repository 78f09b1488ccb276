#include "cli/actions/action_arguments.hpp"

#include <algorithm>
#include <utility>

#include "cli/algebras/load_presentation.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {

Parameter action_option() {
  return option("--action", "IMAGES", "an automorphism, as 'y, x' or 'x -> y, y -> x'; several generate a finite group",
                Parameter::Count::many);
}

std::vector<Homomorphism> load_automorphisms(const Algebra& algebra, const Arguments& arguments,
                                             std::string_view name) {
  const Alphabet declared = declared_generators(algebra, arguments);
  std::vector<Homomorphism> maps;
  for (const detail::Span& text : arguments.spans(name)) {
    const Homomorphism& map = maps.emplace_back(parse_endomorphism(algebra, text, declared));
    if (algebra.is_graded() && !map.is_graded()) text.fail("each image must have the degree of its generator");
  }
  return maps;
}

GroupAction load_action(const Algebra& algebra, const Arguments& arguments, Report& result) {
  if (!arguments.has("--action")) throw InputError("a group is needed: give each of its generators with --action");
  GroupAction action(load_automorphisms(algebra, arguments, "--action"));
  result.merge(report(action));
  return action;
}

void set_classes(Report& result, const GroupAction& action) {
  std::vector<Report> classes;
  for (std::size_t c = 0; c < action.classes().size(); ++c) {
    Report entry = Report::record().set("representative", class_label(action, c));
    entry.set("images", action.images(action.representative(c)));
    entry.set("size", action.classes().class_size(c)).set("order", action.classes().element_order(c));
    classes.push_back(std::move(entry));
  }
  result.set_data("classes", Report::list(std::move(classes)));
}

}  // namespace lozenge::cli
