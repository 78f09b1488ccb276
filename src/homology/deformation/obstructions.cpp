#include <fmt/core.h>

#include <utility>

#include "homology/deformation/read_cocycles.hpp"
#include "homology/deformation/two_cocycle.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/algebras/generic_point.hpp"
#include "lozenge/homology/deformation.hpp"
#include "lozenge/homology/graded_cohomology.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Each class of HH^3 gives a quadric: the row of its coordinates in the products. These are made independent.
void find_quadrics(Obstructions& result, const GroundField& field, detail::NonzeroConditions& nonzero) {
  std::vector<linalg::SparseRow<Coefficient>> rows(result.classes.size());
  for (linalg::Column column = 0; column < result.products.size(); ++column) {
    for (const auto& [row, value] : result.products[column].coordinates) {
      rows[row].push_back(column, value);
      nonzero.add_denominator(value);
    }
  }
  std::erase_if(rows, [](const auto& row) { return row.empty(); });
  const auto form = linalg::echelon_form(detail::ExactField(field), std::move(rows), result.products.size());
  nonzero.merge(form.divisors);
  for (const auto& row : form.rows) {
    Coefficient quadric;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const Obstructions::Product& product = result.products[row.columns[i]];
      quadric += row.values[i] * result.coordinates[product.first] * result.coordinates[product.second];
    }
    quadric = quadric.numerator();
    result.quadrics.push_back(std::move(quadric));
  }
}

}  // namespace

Obstructions quadratic_obstructions(const std::vector<Cochain>& cocycles) {
  if (cocycles.empty()) return {};
  for (const Cochain& f : cocycles) homology::require_two_cocycle(f);
  const Algebra& algebra = cocycles.front().algebra();
  Obstructions result{.coordinates = deformation_coordinates(algebra, cocycles.size()),
                      .assumption = cocycles.front().resolution().assumption(3)};

  std::vector<Cochain> products;
  for (std::size_t i = 0; i < cocycles.size(); ++i) {
    for (std::size_t j = i; j < cocycles.size(); ++j) {
      checkpoint();
      progress([&] { return fmt::format("brackets with cocycle {} of {}", i + 1, cocycles.size()); });
      Cochain product = i == j ? circle(cocycles[i], cocycles[i]) : bracket(cocycles[i], cocycles[j]);
      if (product.is_zero()) continue;
      products.push_back(std::move(product));
      result.products.push_back({i, j});
    }
  }

  GradedCohomology third(cocycles.front().resolution(), 3);
  std::vector<GradedCohomology::Class> classes = third.decompose(products);
  for (std::size_t i = 0; i < classes.size(); ++i) result.products[i].coordinates = std::move(classes[i].coordinates);
  std::erase_if(result.products, [](const Obstructions::Product& product) { return product.coordinates.empty(); });
  result.classes = third.basis();

  detail::NonzeroConditions nonzero;
  nonzero.add_all(third.validity().nonzero);
  find_quadrics(result, algebra.field(), nonzero);
  result.nonzero = nonzero.polynomials();
  // A coboundary that was found is certain. In a filtered algebra, one that was not found may lie higher up.
  if (!result.quadrics.empty()) result.assumption = third.validity().assumption();
  return result;
}

Obstructions probable_obstructions(const std::vector<Cochain>& cocycles, const ResolutionOptions& options,
                                   std::uint64_t seed) {
  if (cocycles.empty()) return {};
  const Algebra& algebra = cocycles.front().algebra();
  // `Coefficient::modulo` does not reduce the cocycles of a number field.
  if (algebra.characteristic() != 0 || !algebra.parameters().empty() || algebra.field().extension) {
    return quadratic_obstructions(cocycles);
  }
  for (const Cochain& f : cocycles) homology::require_two_cocycle(f);
  try {
    const Resolution modular(generic_point_modulo_prime(algebra, seed).algebra, options);
    std::vector<Cochain> images;
    images.reserve(cocycles.size());
    for (const Cochain& f : cocycles) images.push_back(Cochain::from_relations(modular, f.on_relations()));
    if (quadratic_obstructions(images).quadrics.empty()) {
      return {.coordinates = deformation_coordinates(algebra, cocycles.size()),
              .assumption = cocycles.front().resolution().assumption(3),
              .prime = modular.algebra().characteristic()};
    }
  } catch (const DomainError&) {
    // A cocycle has no image modulo this prime.
  }
  return quadratic_obstructions(cocycles);
}

Validity Obstructions::validity() const {
  Validity holds = Validity{.nonzero = nonzero}.assume(assumption);
  if (!prime) return holds;
  holds.error_chance.reset();
  return holds.assume(fmt::format("the prime {}, modulo which the obstructions vanish, is generic", *prime));
}

std::vector<Cochain> parse_cocycles(const Resolution& resolution, const SourceText& text) {
  return detail::read_cocycles(resolution, text.span());
}

Report report(const Obstructions& obstructions) {
  Report result = Report::record();
  result.set("obstruction_count", "quadratic obstructions", obstructions.quadrics.size());
  obstructions.quadrics.empty() ? result.set_data("obstructions", obstructions.quadrics)
                                : result.set("obstructions", "quadrics", obstructions.quadrics);
  return result.merge(report(obstructions.validity()));
}

}  // namespace lozenge
