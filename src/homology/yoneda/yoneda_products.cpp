#include "homology/yoneda/yoneda_products.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/homology/yoneda.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge {
namespace homology {

YonedaProducts::YonedaProducts(const Module& module, SelfCochains& cochains, std::size_t up_to, Description description)
    : module_(module),
      cochains_(cochains),
      up_to_(up_to),
      description_(std::move(description)),
      field_(module.field()) {
  description_.field = module.field();
  find_vertices();
}

void YonedaProducts::find_vertices() {
  const finite_module::Action& action = detail::action_of(module_);
  std::map<std::size_t, std::size_t> vertices;
  for (std::size_t i = 0; i < action.dimension(); ++i) {
    const std::size_t vertex = action.places[i].vertex;
    vertices.emplace(vertex, 0);
    for (const finite_module::Rows& matrix : action.letters) {
      if (!matrix[i].empty() && action.places[matrix[i].columns.front()].vertex != vertex) return;
    }
  }
  if (vertices.size() < 2 || !cochains_.splits_by_vertices(up_to_)) return;
  for (auto& [vertex, place] : vertices) {
    place = description_.vertices.size();
    description_.vertices.push_back(module_.algebra().quiver().value().vertices()[vertex]);
  }
  ring_vertices_ = std::move(vertices);
}

/// The cocycles of the projections of the module onto its parts at the ring's vertices.
std::vector<linalg::ExactRow> YonedaProducts::projections() {
  const std::vector<SelfCochains::Cell> cells = cochains_.cells(0);
  const linalg::ExactRow identity = cochains_.augmentation();
  std::vector<linalg::ExactRow> parts(std::max<std::size_t>(ring_vertices_.size(), 1));
  for (std::size_t k = 0; k < identity.size(); ++k) {
    parts[ring_vertex(cells[identity.columns[k]].target)].push_back(identity.columns[k], identity.values[k]);
  }
  return parts;
}

/// Cocycles that span `kernel`, with those first that are easiest to read.
std::vector<linalg::ExactRow> YonedaProducts::chosen_cocycles(std::size_t degree,
                                                              std::vector<linalg::ExactRow> kernel) {
  if (degree == 0) {
    const std::vector<linalg::ExactRow> first = projections();
    kernel.insert(kernel.begin(), first.begin(), first.end());
  }
  if (degree != 1 || kernel.empty() || !wants_derivations_) return kernel;
  derivations_ = Derivations::of(module_, cochains_);
  return derivations_ ? derivations_->in_echelon_form(kernel, nonzero_) : kernel;
}

// Elimination keeps each cocycle at one weight and one pair of vertices.
auto YonedaProducts::cohomology(std::size_t degree) -> Cohomology& {
  for (std::size_t n = degrees_.size(); n <= degree; ++n) {
    std::vector<SelfCochains::Cell> cells = cochains_.cells(n);
    const std::size_t size = cells.size();
    Cohomology found{std::move(cells), cochains_.coboundaries(n), {field_, size}};
    if (n > 0) found.cocycles.append(std::exchange(degrees_.back().coboundaries, {}));
    const std::size_t first = found.cocycles.source_dimension();

    linalg::ExactMatrix matrix{field_, 0, found.coboundaries};
    for (const linalg::ExactRow& row : matrix.rows) {
      if (!row.empty()) matrix.column_count = std::max<std::size_t>(matrix.column_count, row.columns.back() + 1);
    }
    const linalg::Dependencies kernel = linalg::dependencies(matrix, linalg::Want::echelon_kernel);
    std::vector<linalg::ExactRow> cocycles = chosen_cocycles(n, kernel.relations);
    found.cocycles.append(cocycles);
    for (const linalg::Column number : found.cocycles.independent()) {
      if (number < first) continue;
      found.numbers.push_back(number);
      found.basis.push_back(std::move(cocycles[number - first]));
      for (const Coefficient& value : found.basis.back().values) nonzero_.add_denominator(value);
    }
    nonzero_.merge(kernel.nonzero);
    nonzero_.merge(found.cocycles.divisors());
    degrees_.push_back(std::move(found));
  }
  return degrees_[degree];
}

std::vector<linalg::ExactRow> YonedaProducts::coordinates(std::size_t degree,
                                                          const std::vector<linalg::ExactRow>& cocycles) {
  Cohomology& own = cohomology(degree);
  std::vector<linalg::ExactRow> rows;
  for (const std::optional<linalg::ExactRow>& preimage : own.cocycles.preimages(cocycles)) {
    if (!preimage) {
      throw Undecided(fmt::format("a product in degree {} needs more of the resolution than was checked", degree));
    }
    linalg::ExactRow& row = rows.emplace_back();
    for (std::size_t k = 0; k < preimage->size(); ++k) {
      const auto place = std::ranges::lower_bound(own.numbers, preimage->columns[k]);
      if (place == own.numbers.end() || *place != preimage->columns[k]) continue;
      row.push_back(static_cast<linalg::Column>(place - own.numbers.begin()), preimage->values[k]);
    }
  }
  return rows;
}

std::vector<CohomologyClass> YonedaProducts::classes(std::size_t degree) {
  const Cohomology& own = cohomology(degree);
  std::vector<CohomologyClass> all;
  for (const linalg::ExactRow& cocycle : own.basis) {
    const SelfCochains::Cell& cell = own.cells[cocycle.columns.front()];
    all.push_back({.degree = degree,
                   .weight = module_.is_graded() ? std::optional(cell.weight) : std::nullopt,
                   .source = ring_vertex(cell.source),
                   .target = ring_vertex(cell.target)});
    if (degree == 1 && derivations_) all.back().representative = derivations_->show(cocycle);
  }
  return all;
}

std::vector<linalg::ExactRow> YonedaProducts::idempotents() { return coordinates(0, projections()); }

std::vector<std::vector<linalg::ExactRow>> YonedaProducts::multiply(const std::vector<Factor>& lefts,
                                                                    std::size_t degree) {
  progress([&] { return fmt::format("Yoneda products in degree {}", degree); });
  const Cohomology& target = cohomology(degree);
  std::vector<std::vector<linalg::ExactRow>> products;
  for (const Factor& left : lefts) {
    const std::size_t k = degree - left.degree;
    const std::vector<linalg::ExactRow>& rights = cohomology(k).basis;
    if (rights.empty() || target.basis.empty()) {
      products.emplace_back(rights.size());
      continue;
    }
    // Most classes meet only degree 0, so a chain map is kept only once it has gone further.
    std::unique_ptr<SelfCochains::ChainMap> passing;
    std::unique_ptr<SelfCochains::ChainMap>& lift = k == 0 ? passing : lifts_[{left.degree, left.index}];
    if (!lift) lift = cochains_.lift(left.degree, cohomology(left.degree).basis[left.index]);
    const linalg::ExactMatrix pullbacks{field_, target.cells.size(), lift->pullbacks(k)};
    std::vector<linalg::ExactRow> cocycles;
    cocycles.reserve(rights.size());
    for (const linalg::ExactRow& right : rights) cocycles.push_back(linalg::combine(right, pullbacks));
    products.push_back(coordinates(degree, cocycles));
  }
  return products;
}

Validity YonedaProducts::validity() { return merge(cochains_.validity(up_to_), {.nonzero = nonzero_.polynomials()}); }

}  // namespace homology

CohomologyRing yoneda_algebra(const Module& module, std::size_t up_to) {
  return yoneda_algebra(ModuleResolution(module), up_to);
}

CohomologyRing yoneda_algebra(const ModuleResolution& resolution, std::size_t up_to) {
  const Module& module = resolution.module();
  if (module.dimension().finite == Truth::no) {
    throw DomainError("the Yoneda algebra is found for a finite-dimensional module, and this one is not");
  }
  if (module.is_zero()) throw DomainError("the module is zero, and so is its Yoneda algebra");
  const std::string& name = module.algebra().name();
  std::optional<CohomologyRing> ring;
  const auto find_ring = [&](const std::unique_ptr<homology::SelfCochains>& cochains) {
    if (!cochains) return;
    homology::YonedaProducts products(module, *cochains, up_to,
                                      {.title = name.empty() ? "Yoneda algebra" : "Yoneda algebra of " + name});
    ring.emplace(products, up_to);
  };
  homology::with_resolver(resolution,
                          [&](homology::Resolver& resolver) { find_ring(homology::path_cochains(resolver)); });
  if (!ring) find_ring(homology::polynomial_cochains(resolution));
  return std::move(ring).value();
}

}  // namespace lozenge
