#include <algorithm>
#include <bit>
#include <string>

#include "homology/ext/by_hochschild.hpp"
#include "homology/ext/module_complexes.hpp"
#include "lozenge/homology/module_homology.hpp"
#include "lozenge/support/error.hpp"
#include "text/printing/weight_table.hpp"

namespace lozenge {
namespace {

using homology::FunctorOnFree;

/// How far the default weights go past the first in which every generator counts.
constexpr Degree further_weights = 2;

std::vector<Weight> weights_by_default(const FunctorOnFree& image, const ModuleResolution& resolution,
                                       std::size_t up_to) {
  if (image.pieces().is_finite()) return {all_weights};
  std::vector<Degree> firsts;
  for (std::size_t n = 0; n <= up_to; ++n) {
    for (const FreeModule::Generator& generator : resolution.term(n).generators) {
      firsts.push_back(image.pieces().shape().lowest.value() - image.summand(generator).shift);
    }
  }
  if (firsts.empty()) return {0};
  const auto [least, most] = std::ranges::minmax(firsts);
  std::vector<Weight> weights;
  for (Degree weight = least; weight <= most + further_weights; ++weight) weights.emplace_back(weight);
  return weights;
}

/// The dimension of the space that a free module gives, for finite-dimensional coefficients.
std::size_t space_dimension(const FunctorOnFree& image, const FreeModule& term, Weight weight) {
  const detail::BimodulePieces::Shape& shape = image.pieces().shape();
  std::size_t dimension = 0;
  for (const FreeModule::Generator& generator : term.generators) {
    const homology::Summand summand = image.summand(generator);
    const Degree last = weight ? *weight + summand.shift : shape.highest.value();
    for (Degree degree = weight ? last : shape.lowest.value(); degree <= last; ++degree) {
      dimension += std::ranges::count_if(image.pieces().basis(degree), [&](const detail::BimodulePieces::Ends& ends) {
        return ends.source == summand.source && ends.target == summand.target;
      });
    }
  }
  return dimension;
}

/// The row of one weight. `complex` has F_0 to F_(up_to + 1), and is left out if its maps are zero.
DerivedDimensions derived_row(const FunctorOnFree& image, const ModuleResolution& resolution,
                              const std::optional<homology::Complex>& complex, std::size_t up_to, Weight weight) {
  using Walk = homology::Complex::Walk;
  const bool is_ext = image.functor() == DerivedFunctor::ext;
  const homology::ComplexSizes sizes =
      complex ? complex->sizes(weight, is_ext ? Walk::forwards : Walk::dual) : homology::ComplexSizes();
  DerivedDimensions row;
  for (std::size_t n = 0; n <= up_to; ++n) {
    row.dimensions.push_back(complex ? sizes.homology(is_ext ? n + 1 : up_to + 1 - n)
                                     : space_dimension(image, resolution.term(n), weight));
    const Validity own = image.validity(resolution, n, weight, row.dimensions.back());
    row.certainties.push_back(own.certainty);
    // What is assumed through one homological degree includes what is assumed before it.
    if (!own.is_proved()) row.holds.assumptions.clear();
    row.holds.merge(own);
  }
  row.holds.merge(image.divisors(resolution, sizes.nonzero));
  return row;
}

/// Whether a row up to degree n costs little beside the row up to `up_to`.
bool is_cheap_start(std::size_t n, std::size_t up_to, bool has_zero_maps) {
  constexpr std::size_t short_row = 32;
  return has_zero_maps ? n < short_row || std::has_single_bit(n) : 2 * n < up_to && std::has_single_bit(n + 1);
}

std::vector<Report> qualified_cells(const DerivedDimensions& found) {
  std::vector<Report> cells;
  cells.reserve(found.dimensions.size());
  for (const std::size_t dimension : found.dimensions) {
    cells.push_back(Validity{.certainty = found.certainties[cells.size()]}.qualified(dimension));
  }
  return cells;
}

/// The degrees n, over the dimensions.
Report table_by_degree(DerivedFunctor functor, const DerivedDimensions& found) {
  std::vector<Report> header{Report::name("n")};
  for (std::size_t n = 0; n < found.dimensions.size(); ++n) header.emplace_back(n);
  std::vector<Report> row = qualified_cells(found);
  row.insert(row.begin(), functor == DerivedFunctor::ext ? Report::symbol("dim Ext^n", R"(\dim \mathrm{Ext}^{n})")
                                                         : Report::symbol("dim Tor_n", R"(\dim \mathrm{Tor}_{n})"));
  return Report::table(std::move(header), {std::move(row)});
}

/// For JSON, which has plain numbers: what each is worth.
std::vector<std::string> certainty_names(const DerivedDimensions& found) {
  std::vector<std::string> names;
  for (const Certainty certainty : found.certainties) {
    names.emplace_back(certainty == Certainty::exact         ? "exact"
                       : certainty == Certainty::lower_bound ? "lower"
                       : certainty == Certainty::upper_bound ? "upper"
                                                             : "assumed");
  }
  return names;
}

}  // namespace

Validity DerivedTable::validity() const {
  Validity all;
  for (const auto& row : rows) all.merge(row.second.validity());
  return all;
}

DerivedTable derived_table(DerivedFunctor functor, const ModuleResolution& resolution, const Module& with,
                           std::size_t up_to, const std::optional<std::vector<Weight>>& weights,
                           const DerivedTable::Observer& on_row, const DerivedTable::Observer& on_start) {
  const FunctorOnFree image(functor, resolution.module(), with);
  const std::vector<Weight> wanted = weights ? *weights : weights_by_default(image, resolution, up_to);
  for (const Weight weight : wanted) homology::require_finite_weight(image.pieces(), weight);
  const auto by_hochschild = [&] {
    DerivedTable table = homology::table_by_hochschild(functor, resolution.module(), with, up_to);
    if (on_row) on_row(table);
    return table;
  };
  const bool is_one_row = wanted == std::vector<Weight>{all_weights};
  if (is_one_row && homology::should_go_by_hochschild(functor, resolution.module(), with)) return by_hochschild();
  const bool has_zero_maps = image.kills_differentials(resolution);
  const auto table_up_to = [&](std::size_t last, const DerivedTable::Observer& observer) {
    std::optional<homology::Complex> complex;
    if (!has_zero_maps) complex = image.apply(resolution, 0, last + 1);
    DerivedTable table{.functor = functor, .up_to = last, .is_graded = image.pieces().shape().is_graded};
    for (const Weight weight : wanted) {
      table.rows.emplace_back(weight, derived_row(image, resolution, complex, last, weight));
      if (observer) observer(table);
    }
    return table;
  };
  try {
    for (std::size_t n = 0; n < up_to && on_start && wanted.size() == 1; ++n) {
      if (is_cheap_start(n, up_to, has_zero_maps)) table_up_to(n, on_start);
    }
    return table_up_to(up_to, on_row);
  } catch (const Undecided&) {
    if (!is_one_row || !homology::can_go_by_hochschild(functor, resolution.module(), with)) throw;
  }
  return by_hochschild();
}

Report derived_symbol(DerivedFunctor functor, std::size_t degree) {
  return functor == DerivedFunctor::ext ? detail::functor_symbol("Ext", degree, false)
                                        : detail::functor_symbol("Tor", degree, true);
}

Report report(const DerivedDimensions& found) {
  Report result = Report::record().set("dimensions", qualified_cells(found));
  if (!found.validity().is_proved()) result.set_data("bounds", certainty_names(found));
  return result.merge(report(found.validity()));
}

Report report(const DerivedTable& table) {
  const bool is_ext = table.functor == DerivedFunctor::ext;
  detail::WeightTable dimensions({}, table.up_to, !is_ext, is_ext ? "Ext" : "Tor");
  Report bounds = Report::record();
  for (const auto& [weight, found] : table.rows) {
    dimensions.add_row(weight, {}, qualified_cells(found));
    dimensions.set_data(weight, found.dimensions);
    bounds.set(detail::weight_key(weight), certainty_names(found));
  }
  Report shown = dimensions.so_far();
  if (table.rows.size() == 1 && !table.rows.front().first) {
    if (!table.is_graded) shown = table_by_degree(table.functor, table.rows.front().second);
    shown = Report::shown_as(table.rows.front().second.dimensions, shown);
    bounds = certainty_names(table.rows.front().second);
  }
  const Validity validity = table.validity();
  const bool has_doubts = std::ranges::any_of(
      table.rows, [](const auto& row) { return std::ranges::count(row.second.certainties, Certainty::assumed) > 0; });
  const std::string heading =
      has_doubts ? "dimensions (those with ? hold if " + validity.assumption().value_or("") + ")" : "";
  Report result = Report::record().set("dimensions", heading, shown);
  if (!validity.is_proved()) result.set_data("bounds", bounds);
  return result.merge(report(validity));
}

}  // namespace lozenge
