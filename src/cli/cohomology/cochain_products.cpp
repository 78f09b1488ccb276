// The commands `bracket` and `cup`.
#include <algorithm>
#include <array>
#include <string>

#include "cli/algebras/load_algebra.hpp"
#include "cli/algebras/load_presentation.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/homology/hochschild_classes.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

std::array<std::size_t, 2> degrees_argument(const Arguments& arguments) {
  if (!arguments.has("--degrees")) return {2, 2};
  const detail::Span text = arguments.span("--degrees");
  const std::vector<detail::Span> items = text.items(", ");
  if (items.size() != 2) text.fail("give the degrees of the two cochains, as in 1,2");
  const auto degree = [&](std::size_t i) {
    return static_cast<std::size_t>(items[i].integer("a degree", 0, limits::homological_degree));
  };
  return {degree(0), degree(1)};
}

/// The basis of HH^n needs level n + 1 of the resolution, which one that was cut short may lack.
Cochain with_next_level(const Cochain& f, const Arguments& arguments) {
  const std::size_t length = f.degree() + 1;
  if (f.resolution().kind() == ResolutionKind::koszul || !f.resolution().assumption(length)) return f;
  ResolutionOptions options = resolution_options(arguments, length);
  options.kind = f.resolution().kind();
  return transport(f, Resolution(f.algebra(), options));
}

void run_product(const std::string& name, const Arguments& arguments, Report& result) {
  const bool is_bracket = name == "bracket";
  const auto [m, n] = degrees_argument(arguments);
  if (is_bracket && m + n == 0)
    arguments.span("--degrees").fail("two 0-cochains have no bracket: its degree would be -1");
  result.set(name, {}).set("coboundary", {}).set_data("class", {}).set_data("class_basis", {});
  const Algebra algebra = ordered_for(load_algebra(arguments, result));
  const std::size_t degree = is_bracket ? m + n - 1 : m + n;
  const Resolution resolution = load_resolution(algebra, arguments, std::max({degree, m + 1, n + 1}), result);
  if (m == 1 || n == 1 || degree == 1) note_order_of_generators(algebra, arguments);
  const Cochain f = parse_cochain(resolution, m, arguments.span("F"));
  const Cochain g = parse_cochain(resolution, n, arguments.span("G"));

  const std::array are_cocycles{is_cocycle(f), is_cocycle(g)};
  result.set_data("are_cocycles", are_cocycles);
  if (!are_cocycles[0] || !are_cocycles[1]) {
    const std::string which = are_cocycles[0]   ? "G is not a cocycle"
                              : are_cocycles[1] ? "F is not a cocycle"
                                                : "F and G are not cocycles";
    result.set("note", which + ", so this is no product of classes");
  } else if (const Validity holds = merge(f.validity(), g.validity()); !holds.is_proved()) {
    result.show("cocycles", holds.provided(true));
  }
  const Cochain product = is_bracket ? bracket(f, g) : cup(f, g);
  result.set(name, product);
  publish(result);

  const PrimitiveSearch search =
      degree == 0 ? PrimitiveSearch{.validity = {.nonzero = resolution.nonzero()}} : find_primitive(product);
  const std::optional<Cochain>& witness = search.primitive;
  const bool is_coboundary = witness.has_value() || product.is_zero();
  // Generators that are missing can only add conditions, so a "no" stands, unless the search was cut off.
  result.set("coboundary",
             is_coboundary ? resolution.validity(degree).provided(true) : search.validity.provided(false));
  if (witness && !product.is_zero()) {
    result.set("primitive", "coboundary of", witness);
  } else {
    result.set_data("primitive", witness);
  }
  set_validity(result, algebra, search.validity);
  if (!are_cocycles[0] || !are_cocycles[1]) return;
  publish(result);
  const NamedClass named = is_coboundary ? NamedClass() : named_class(with_next_level(product, arguments));
  result.merge(report(named));
  set_validity(result, algebra, merge(search.validity, {.nonzero = named.validity.nonzero}));
}

Command product_command(const std::string& name, std::string summary, std::string example) {
  return {
      .name = name,
      .topic = Command::Topic::algebras,
      .summary = std::move(summary),
      .example = std::move(example),
      .parameters = resolution_parameters({
          positional("F", "a cochain, by its values on the relations, separated by commas"),
          positional("G", "another"),
          option("--degrees", "M,N",
                 "their degrees (default: 2,2); `lozenge resolution --basis` shows the other bases"),
      }),
      .run = [name](const Arguments& arguments, Report& result) { run_product(name, arguments, result); },
  };
}

const Registration bracket_command(product_command("bracket", "the Gerstenhaber bracket of two cochains, and its class",
                                                   "lozenge bracket polynomial-3 'z, 0, 0' '0, x, 0'"));
const Registration cup_command(product_command("cup", "the cup product of two cochains, and its class",
                                               "lozenge cup quantum-plane 'x, 0' '0, y' --degrees 1,1"));

}  // namespace
}  // namespace lozenge::cli
