#include <algorithm>
#include <utility>

#include "cli/algebras/derivation_arguments.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "cli/algebras/load_presentation.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/algebras/enveloping.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/algebras/potential.hpp"
#include "lozenge/algebras/quiver_families.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/files.hpp"
#include "support/note.hpp"
#include "text/reading/names.hpp"

namespace lozenge::cli {
namespace {

/// An algebra, with what was divided by to find it.
struct Constructed {
  Algebra algebra;
  Validity validity{};
};

Presentation with_new_parameters(Presentation presentation, const Arguments& arguments) {
  if (!arguments.has("--parameters")) return presentation;
  detail::Names names(declared_names(Algebra(presentation)));
  for (std::string& name : names.declare_all(arguments.span("--parameters")))
    presentation.parameters.push_back(std::move(name));
  return presentation;
}

Presentation with_set_values(const Presentation& family, const Arguments& arguments) {
  if (!arguments.has("--set")) return family;
  const std::vector<detail::Span> lists = arguments.spans("--set");
  return family.substitute(parse_values(family, {lists.begin(), lists.end()}));
}

Algebra given_algebra(const Arguments& arguments) {
  return Algebra(with_new_parameters(load_presentation(arguments), arguments));
}

/// Whether FILE is no file, and has one of these characters.
bool is_typed(const Arguments& arguments, std::string_view marks) {
  const std::string& typed = arguments.text("FILE");
  return !detail::is_file(typed) && !typed.starts_with('<') && typed.find_first_of(marks) != std::string::npos;
}

/// The generators over the field and the parameters that the options give.
Presentation over_typed_field(Presentation setting, const Arguments& arguments) {
  if (arguments.has("--field")) {
    const ReadOptions options = parse_field_option(arguments.span("--field"));
    const GroundField field = options.field.value_or(GroundField{options.characteristic.value_or(0)});
    setting.set_base_field(field);
    setting.parameters = field.parameters;
    setting.definitions.assign(options.definitions.begin(), options.definitions.end());
  }
  return with_set_values(with_new_parameters(std::move(setting), arguments), arguments);
}

/// FILE for a construction that needs only generators. They may be typed, as names or as arrows.
Algebra given_generators(const Arguments& arguments) {
  const detail::Span typed = arguments.span("FILE");
  if (is_typed(arguments, ":")) return Algebra(over_typed_field({.quiver = parse_quiver(typed)}, arguments));
  if (is_typed(arguments, ", "))
    return Algebra(over_typed_field({.generators = Alphabet(detail::Names().declare_generators(typed))}, arguments));
  Presentation read = given_algebra(arguments).presentation();
  if (!read.relations.empty()) detail::note("only the generators of this file are used, and not its relations");
  read.relations.clear();
  return Algebra(std::move(read));
}

Validity divisors_of(const Algebra& algebra) { return {.nonzero = known_summary(algebra).nonzero}; }

std::string new_name(const Arguments& arguments) {
  return arguments.has("--name") ? detail::Names().declare(arguments.span("--name").trimmed()) : "";
}

Constructed construct_quotient(const Arguments& arguments) {
  const Algebra algebra = given_algebra(arguments);
  const std::vector<Relation> relations = parse_relations(algebra, arguments.span("DATA"));
  if (relations.empty()) arguments.span("DATA").fail("expected relations, such as 'x^2, x*y = y'");
  return {quotient(algebra, relations)};
}

// A value is given to the product, since only one factor need have its parameter.
Constructed construct_tensor(const Arguments& arguments) {
  const auto factor = [&](const std::string& name) {
    Arguments::Values values{{"FILE", {arguments.text(name)}}};
    if (arguments.has("--field")) values["--field"] = arguments.all("--field");
    return Algebra(load_presentation(Arguments(std::move(values))));
  };
  const Algebra product = tensor_product(factor("FILE"), factor("DATA"));
  return {Algebra(with_set_values(with_new_parameters(product.presentation(), arguments), arguments))};
}

Constructed construct_ore(const Arguments& arguments) {
  const Algebra algebra = given_algebra(arguments);
  Algebra extension = ore_extension(derivation_argument(algebra, arguments), new_name(arguments));
  return {std::move(extension), divisors_of(algebra)};
}

Constructed construct_twist(const Arguments& arguments) {
  if (!arguments.has("--sigma")) throw InputError("a twist needs --sigma, the images under a graded automorphism");
  const Homomorphism sigma = sigma_argument(given_algebra(arguments), arguments);
  return {zhang_twist(sigma), zhang_twist_validity(sigma)};
}

template <class Construct>
Constructed from_filtration(const Arguments& arguments, const Construct& construct) {
  const Algebra algebra = given_algebra(arguments);
  if (algebra.is_graded()) return {construct(algebra)};
  const Algebra filtered = with_filtered_basis(algebra);
  return {construct(filtered), divisors_of(filtered)};
}

Constructed construct_enveloping(const Arguments& arguments) {
  if (arguments.has("DATA"))
    return {enveloping_algebra(parse_brackets(arguments.span("DATA"), given_generators(arguments).presentation()))};
  if (is_typed(arguments, "[="))
    return {enveloping_algebra(parse_brackets(arguments.span("FILE"), over_typed_field({}, arguments)))};
  return {enveloping_algebra(given_algebra(arguments).presentation())};
}

Constructed construct_potential(const Arguments& arguments) {
  const Algebra free = given_generators(arguments);
  return {jacobian_algebra(free, parse_polynomial(free, arguments.span("DATA")))};
}

Constructed construct_superpotential(const Arguments& arguments) {
  const Algebra free = given_generators(arguments);
  const auto order = static_cast<std::size_t>(arguments.integer("--order", 0, limits::word_length).value_or(1));
  return {superpotential_algebra(free, parse_polynomial(free, arguments.span("DATA")), order)};
}

struct Construction {
  std::string name;
  Constructed (*run)(const Arguments&);
  /// Which of DATA and the options of the constructions it takes.
  std::vector<std::string> takes{};
  /// What DATA is, if it must be given.
  std::string needs{};
};

const std::vector<Construction>& constructions() {
  static const std::vector<Construction> all{
      {"quotient", construct_quotient, {"DATA"}, "the new relations"},
      {"opposite", [](const Arguments& arguments) { return Constructed{opposite(given_algebra(arguments))}; }},
      {"tensor", construct_tensor, {"DATA"}, "a second algebra"},
      {"ore", construct_ore, {"--sigma", "--delta", "--inner", "--name"}},
      {"twist", construct_twist, {"--sigma"}},
      {"graded", [](const Arguments& arguments) { return from_filtration(arguments, associated_graded); }},
      {"homogenization",
       [](const Arguments& arguments) {
         return from_filtration(arguments, [&](const Algebra& a) { return homogenization(a, new_name(arguments)); });
       },
       {"--name"}},
      {"enveloping", construct_enveloping, {"DATA"}},
      {"potential", construct_potential, {"DATA"}, "the potential"},
      {"superpotential", construct_superpotential, {"DATA", "--order"}, "the superpotential"},
  };
  return all;
}

const Construction& chosen_construction(const Arguments& arguments) {
  const detail::Span typed = arguments.span("KIND").trimmed();
  std::string kind = detail::lowercase(typed.view());
  if (kind == "homogenisation" || kind == "rees") kind = "homogenization";
  const auto found = std::ranges::find(constructions(), kind, &Construction::name);
  if (found == constructions().end()) {
    std::vector<std::string> names;
    for (const Construction& each : constructions()) names.push_back(each.name);
    typed.fail("expected one of " + text(Report::sentence({names})) + detail::suggestion(kind, names));
  }
  for (const std::string name : {"DATA", "--sigma", "--delta", "--inner", "--name", "--order"}) {
    if (arguments.has(name) && std::ranges::count(found->takes, name) == 0)
      arguments.span(name).fail("'construct " + kind + "' takes no " + name);
  }
  if (!found->needs.empty() && !arguments.has("DATA"))
    throw InputError("'construct " + kind + "' needs " + found->needs + " after FILE");
  return *found;
}

void run_construct(const Arguments& arguments, Report& result) {
  publish(result.set_data("file", {}));
  const auto [algebra, validity] = chosen_construction(arguments).run(arguments);
  std::string file = alg_file(algebra.presentation());
  if (!validity.nonzero.empty()) {
    std::vector<Formula> divisors;
    divisors.reserve(validity.nonzero.size());
    for (const Coefficient& each : validity.nonzero) divisors.push_back(formula(each, Style::source));
    file.insert(0, "# This holds where none of these is zero: " + notation::sequence(divisors).str() + '\n');
  }
  // As text, the output is an .alg file, which nothing may be printed beside.
  if (arguments.format() == Format::text) {
    result.set("file", "", Report::verbatim(file));
  } else {
    result.merge(report(algebra)).set_data("file", Report::verbatim(file));
    set_validity(result, algebra, validity);
  }
}

std::vector<Parameter> construct_parameters() {
  std::vector<Parameter> all = algebra_parameters(derivation_options({
      positional("DATA", "the new relations, the second factor, the brackets or the potential",
                 Parameter::Count::optional),
      option("--name", "NAME", "the new generator of ore or homogenization (default: t)"),
      option("--order", "K", "the order of the derivatives of a superpotential (default: 1)"),
      option("--parameters", "NAMES", "declare more parameters, such as 'p, q'"),
  }));
  all.front().help = "an algebra; for the last three kinds, also generators such as 'x, y' or 'a: 1 -> 2, b: 2 -> 1'";
  all.insert(all.begin(), positional("KIND",
                                     "quotient, opposite, tensor, ore, twist, graded, homogenization, enveloping, "
                                     "potential or superpotential"));
  std::erase_if(all, [](const Parameter& each) { return each.name == "--generic" || each.name == "--seed"; });
  return all;
}

const Registration construct_command({
    .name = "construct",
    .topic = Command::Topic::algebras,
    .summary = "a new algebra from old ones, from brackets or from a potential, as an .alg file",
    .example = "lozenge construct enveloping '[e,f] = h, [h,e] = 2e, [h,f] = -2f'",
    .parameters = construct_parameters(),
    .run = run_construct,
});

}  // namespace
}  // namespace lozenge::cli
