#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "cli/actions/action_arguments.hpp"
#include "cli/actions/action_commands.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/homology/components.hpp"
#include "lozenge/homology/deformation.hpp"
#include "lozenge/homology/graded_cohomology.hpp"
#include "lozenge/homology/pbw.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

constexpr double default_singular_seconds = 20;
constexpr std::size_t length_for_obstructions = 4;  // they lie in HH^3

void run_pbw_test(const Arguments& arguments, Report& result) {
  result.set("pbw", "PBW deformation", {});
  const Algebra algebra = load_algebra(arguments, result);
  set_findings(result, algebra, pbw_test(algebra, check_degree_argument(arguments)));
}

std::vector<Cochain> given_cocycles(const Resolution& resolution, const Arguments& arguments) {
  if (arguments.has("--cocycles"))
    return parse_cocycles(resolution, SourceText::from_file(arguments.text("--cocycles")));
  std::vector<Cochain> cocycles;
  for (const detail::Span& text : arguments.spans("--along")) {
    for (Cochain& cocycle : parse_cocycles(resolution, text)) cocycles.push_back(std::move(cocycle));
  }
  return cocycles;
}

/// Those of --weight, or else those of the given cocycles, or else `deformation_weights`. A filtration takes in the
/// lower weights too.
std::vector<Weight> tangent_weights(const Resolution& resolution, const Arguments& arguments,
                                    const std::vector<Cochain>& given) {
  const std::optional<std::vector<Weight>> asked = weights_argument(arguments);
  std::set<Weight> met;
  for (std::size_t i = 0; i < given.size(); ++i) {
    for (const Weight weight : weights_of(given[i])) {
      met.insert(weight);
      if (asked && weight && asked->front() && std::ranges::count(*asked, weight) == 0) {
        arguments.span("--weight").fail(fmt::format("cocycle {} has a part of weight {}", i + 1, *weight));
      }
    }
  }
  if (asked) return *asked;
  if (met.empty()) return deformation_weights(resolution);
  if (resolution.is_filtered()) return deformation_weights(resolution, met.rbegin()->value());
  return {met.begin(), met.end()};
}

Report tangent_label(const std::vector<Weight>& weights) {
  std::string where;
  const char* const opening = weights.size() > 1 ? " in weights " : " in weight ";
  for (const Weight weight : weights) {
    if (weight) where += (where.empty() ? opening : ", ") + std::to_string(*weight);
  }
  return Report::sentence({"dimension of ", hochschild_symbol(2), where});
}

Cochain direction_argument(const Resolution& resolution, const Arguments& arguments,
                           const std::vector<Cochain>& cocycles) {
  const detail::Span text = arguments.span("--direction");
  const std::vector<Polynomial> scalars = parse_polynomials(resolution.algebra(), text);
  if (scalars.size() != cocycles.size() || !std::ranges::all_of(scalars, &Polynomial::is_scalar)) {
    text.fail(fmt::format("a direction is a list of scalars, one for each cocycle: here {}", cocycles.size()));
  }
  Cochain sum = Cochain::zero(resolution, 2);
  for (std::size_t i = 0; i < scalars.size(); ++i) sum = sum + scalars[i].coefficient(1) * cocycles[i];
  return sum;
}

void set_liftings(const std::vector<Cochain>& cocycles, std::size_t order, Report& result, Validity& validity) {
  std::vector<Report> liftings;
  result.set("liftings", fmt::format("liftings to order {}", order), liftings);
  for (const Cochain& cocycle : cocycles) {
    liftings.emplace_back();
    const auto show = [&](const Lifting& lifting) {
      liftings.back() = Report::record().set("cocycle", cocycle).merge(report(lifting));
      result.set("liftings", fmt::format("liftings to order {}", order), Report::list(liftings));
      publish(result);
    };
    const Lifting lifting = lift(cocycle, order, show);
    show(lifting);
    validity.merge({.nonzero = lifting.nonzero});
  }
}

void set_components(const Algebra& algebra, const Obstructions& obstructions, double seconds, Report& result) {
  if (seconds == 0 && !obstructions.quadrics.empty()) return;
  try {
    const Variety found =
        irreducible_components(obstructions.quadrics, obstructions.coordinates, ground_field(algebra), seconds);
    if (obstructions.quadrics.empty()) {
      result.set_data("components", found.components).set_data("irreducible_over", found.field);
    } else {
      result.merge(report(found));
    }
  } catch (const Undecided& error) {
    result.set("note", "no components", error.what());
  }
}

void run_deform(const Arguments& arguments, Report& result) {
  if (arguments.has("--action")) return run_deform_with_action(arguments, result);
  arguments.refuse_together("--pbw", {"--cocycles", "--along", "--weight", "--order", "--direction", "--resolution"});
  arguments.refuse_together("--cocycles", {"--along"});
  if (arguments.has("--pbw")) return run_pbw_test(arguments, result);
  const std::optional<std::int64_t> order = arguments.integer("--order", 1, limits::lifting_order);
  const double seconds = arguments.seconds("--singular-time-limit", true).value_or(default_singular_seconds);
  if (arguments.has("--direction") && !order) throw InputError("--direction says what to lift: give --order too");

  result.set("tangent_dimension", {});
  if (!order) result.set_data("obstruction_count", {}).set_data("obstructions", {}).set_data("components", {});
  GenericPoint point = load_point(arguments, result);
  point.algebra = ordered_for(point.algebra, weights_argument(arguments));
  const bool is_generic = !point.values.empty();
  const Algebra& algebra = point.algebra;
  const Resolution resolution = load_resolution(algebra, arguments, length_for_obstructions, result);
  // The chains of a cut Anick resolution are many, so a cochain that is no cocycle is refused on the minimal one first.
  if (resolution.kind() == ResolutionKind::anick && resolution.assumption(3) &&
      (arguments.has("--along") || arguments.has("--cocycles"))) {
    ResolutionOptions options = resolution_options(arguments, 3);
    options.kind = ResolutionKind::minimal;
    given_cocycles(Resolution(algebra, options), arguments);
  }
  const std::vector<Cochain> given = given_cocycles(resolution, arguments);
  const std::vector<Weight> weights = tangent_weights(resolution, arguments, given);
  if (is_generic) {
    result.set("error_chance", "chance that the dimension is wrong",
               report_chance(error_chance(resolution, {.up_to = 2, .weights = weights, .point = point})));
  }
  GradedCohomology tangent(resolution, 2);
  tangent.include(weights);
  Validity validity = tangent.validity();
  result.set("tangent_dimension", tangent_label(weights), validity.qualified(tangent.basis().size()));
  const std::vector<Cochain>& cocycles = given.empty() ? tangent.basis() : given;
  result.set_data("cocycles", cocycles);

  if (order) {
    set_liftings(
        arguments.has("--direction") ? std::vector{direction_argument(resolution, arguments, cocycles)} : cocycles,
        static_cast<std::size_t>(*order), result, validity);
    return set_validity(result, algebra, validity);
  }

  if (!given.empty())
    result.set("span_dimension", "dimension of the span of the given classes",
               GradedCohomology(resolution, 2).rank(given));
  const std::vector<Coefficient> coordinates = deformation_coordinates(algebra, cocycles.size());
  result.set_data("coordinates", coordinates);
  const std::vector<DeformedRelation> relations = first_order_relations(algebra, cocycles);
  cocycles.empty() ? result.set_data("relations", relations)
                   : result.set("relations", validity.provided("to first order"), relations);
  publish(result);
  const Obstructions obstructions =
      is_generic ? probable_obstructions(cocycles, resolution_options(arguments, length_for_obstructions),
                                         seed_argument(arguments))
                 : quadratic_obstructions(cocycles);
  validity.merge(obstructions.validity());
  if (obstructions.quadrics.empty()) {
    result.show("quadratic obstructions", obstructions.validity().provided("none"));
  } else {
    result.show(obstructions.validity().provided("quadratic obstructions"), obstructions.quadrics);
  }
  result.set_data("obstruction_count", obstructions.quadrics.size()).set_data("obstructions", obstructions.quadrics);
  set_validity(result, algebra, validity);
  publish(result);
  set_components(algebra, obstructions, seconds, result);
}

const Registration deform_command({
    .name = "deform",
    .topic = Command::Topic::algebras,
    .summary = "first-order deformations, their obstructions and components; liftings; the PBW test",
    .example = "lozenge deform thesis",
    .parameters = resolution_parameters({
        option("--weight", "W",
               "a weight, a range W1..W2, or all (default: 0 if the algebra is graded, up to 0 if filtered)"),
        option("--cocycles", "FILE", "use these cocycles, one a line, in place of a basis of HH^2"),
        option("--along", "F", "the same for one cocycle, by its values on the relations", Parameter::Count::many),
        option("--order", "N", "lift each cocycle to order N, or show the obstruction"),
        option("--direction", "T1,T2,...", "with --order: lift this combination of the cocycles"),
        option("--singular-time-limit", "SECONDS",
               "how long Singular may look for components (default: 20; 0 skips them)"),
        flag("--pbw", "test whether the relations are a PBW deformation of their longest parts"),
        action_option(),
    }),
    .run = run_deform,
});

}  // namespace
}  // namespace lozenge::cli
