#include "lozenge/homology/bimodule_cohomology.hpp"

#include <utility>

#include "homology/ext/class_report.hpp"
#include "homology/resolutions/hochschild_complexes.hpp"
#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

const detail::SharedPieces& checked_pieces(const Resolution& resolution, const Bimodule& bimodule, Weight weight) {
  if (resolution.algebra() != bimodule.algebra())
    throw DomainError("the bimodule is over another algebra than the resolution");
  const detail::SharedPieces& pieces = detail::BimodulePieces::of(bimodule);
  homology::require_finite_weight(*pieces, weight);
  return pieces;
}

/// The complex that has the (co)homology in degree n. Chains go down to level `bottom`, and cochains begin at 0.
homology::Complex bimodule_complex(const homology::ResolutionState::Lock& state, const detail::SharedPieces& pieces,
                                   bool is_homology, std::size_t n, homology::Level bottom) {
  const auto top = static_cast<homology::Level>(n + 1);
  homology::SharedCoefficients space = homology::bimodule_coefficients(pieces);
  return is_homology ? chain_complex(state->through(n + 1), std::move(space), top, bottom)
                     : cochain_complex(state->through(n + 1), std::move(space), 0, top);
}

HochschildDimensions bimodule_dimensions(const Resolution& resolution, const Bimodule& bimodule, bool is_homology,
                                         std::size_t up_to, Weight weight) {
  const detail::SharedPieces& pieces = checked_pieces(resolution, bimodule, weight);
  // The algebra itself has a finer grading than the degree, and a quicker table of products.
  if (std::optional<std::vector<Polynomial>> images = pieces->as_twisted_algebra()) {
    const Twist twist{std::move(*images)};
    return is_homology ? hochschild_homology(resolution, up_to, weight, twist)
                       : hochschild_cohomology(resolution, up_to, weight, twist);
  }
  using Walk = homology::Complex::Walk;
  const homology::ResolutionState::Lock state(resolution);
  homology::ComplexSizes sizes =
      bimodule_complex(state, pieces, is_homology, up_to, -1).sizes(weight, is_homology ? Walk::dual : Walk::forwards);
  HochschildDimensions result = is_homology ? homology_dimensions(sizes) : cohomology_dimensions(sizes);
  sizes.nonzero.add_all(bimodule.validity().nonzero);
  result.nonzero = state->nonzero(sizes.nonzero);
  result.assumption = resolution.assumption(up_to + 1);
  return result;
}

BimoduleClasses bimodule_classes(const Resolution& resolution, const Bimodule& bimodule, bool is_homology,
                                 std::size_t n, Weight weight) {
  const detail::SharedPieces& pieces = checked_pieces(resolution, bimodule, weight);
  const homology::ResolutionState::Lock state(resolution);
  const homology::Classes found =
      bimodule_complex(state, pieces, is_homology, n, static_cast<homology::Level>(n) - 1).classes(weight);
  Validity validity = merge({.nonzero = state->nonzero(found.nonzero)}, resolution.validity_of_dimension(n));
  return {bimodule, is_homology, resolution.basis(n), homology::tidy_classes(found.representatives),
          validity.merge(bimodule.validity())};
}

}  // namespace

Resolution resolution_for(const Bimodule& coefficients, std::size_t up_to, ResolutionOptions options) {
  options.length = up_to + 1;
  options.cheapest = true;
  options.finite_coefficients = coefficients.is_finite_dimensional();
  return Resolution(coefficients.algebra(), options);
}

HochschildDimensions hochschild_cohomology(const Resolution& resolution, const Bimodule& coefficients,
                                           std::size_t up_to, Weight weight) {
  return bimodule_dimensions(resolution, coefficients, false, up_to, weight);
}

HochschildDimensions hochschild_cohomology(const Bimodule& coefficients, std::size_t up_to, Weight weight) {
  const ResolutionOptions options{.least_check_degree = least_check_degree({weight})};
  return hochschild_cohomology(resolution_for(coefficients, up_to, options), coefficients, up_to, weight);
}

HochschildDimensions hochschild_homology(const Resolution& resolution, const Bimodule& coefficients, std::size_t up_to,
                                         Weight weight) {
  return bimodule_dimensions(resolution, coefficients, true, up_to, weight);
}

HochschildDimensions hochschild_homology(const Bimodule& coefficients, std::size_t up_to, Weight weight) {
  const ResolutionOptions options{.least_check_degree = least_check_degree({weight}, true)};
  return hochschild_homology(resolution_for(coefficients, up_to, options), coefficients, up_to, weight);
}

HochschildTable hochschild_table(const Resolution& resolution, const Bimodule& coefficients,
                                 const HochschildOptions& options,
                                 const std::function<void(const HochschildTable&)>& on_row) {
  const std::optional<Homomorphism> twist = homology::twisting_map(coefficients.algebra(), options.twist.images);
  const Bimodule twisted = twist ? coefficients.twisted(*twist) : coefficients;
  HochschildTable table{resolution, options.up_to, options.homology};
  if (options.point) table.of_point = options.point->validity();
  if (!table.of_point.is_proved()) table.of_point.error_chance = std::nullopt;
  const Weight by_default = twisted.is_finite_dimensional() ? Weight() : Weight(0);
  for (const Weight weight : options.weights.value_or(std::vector{by_default})) {
    table.rows.emplace_back(weight, bimodule_dimensions(resolution, twisted, options.homology, options.up_to, weight));
    if (on_row) on_row(table);
  }
  return table;
}

BimoduleClasses cohomology_basis(const Resolution& resolution, const Bimodule& coefficients, std::size_t n,
                                 Weight weight) {
  return bimodule_classes(resolution, coefficients, false, n, weight);
}

BimoduleClasses homology_basis(const Resolution& resolution, const Bimodule& coefficients, std::size_t n,
                               Weight weight) {
  return bimodule_classes(resolution, coefficients, true, n, weight);
}

Report report(const BimoduleClasses& classes) {
  using homology::ClassLayout;
  const auto name = [all = std::make_shared<const std::vector<Polynomial>>(classes.generators)](
                        std::size_t position, Style style) { return formula((*all)[position], style); };
  return homology::report_classes(classes.representatives, detail::BimodulePieces::of(classes.coefficients), name,
                                  classes.homology ? ClassLayout::generator_last : ClassLayout::values);
}

}  // namespace lozenge
