#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/modules/bimodule.hpp"

// Hochschild cohomology and homology with coefficients in a bimodule B. A cochain has weight w if it raises degree by
// w, and the chain b|g has weight deg b + deg g. All weights can be taken together if B is finite-dimensional.
namespace lozenge {

/// A resolution of the algebra on which (co)homology up to degree `up_to` is quick. If B is finite-dimensional, any
/// algebra with a finite Gröbner basis will do, graded or not.
Resolution resolution_for(const Bimodule& coefficients, std::size_t up_to, ResolutionOptions options = {});

/// HH^0(A, B) to HH^`up_to`(A, B).
HochschildDimensions hochschild_cohomology(const Resolution& resolution, const Bimodule& coefficients,
                                           std::size_t up_to, Weight weight = all_weights);
HochschildDimensions hochschild_cohomology(const Bimodule& coefficients, std::size_t up_to,
                                           Weight weight = all_weights);
/// HH_0(A, B) to HH_`up_to`(A, B).
HochschildDimensions hochschild_homology(const Resolution& resolution, const Bimodule& coefficients, std::size_t up_to,
                                         Weight weight = all_weights);
HochschildDimensions hochschild_homology(const Bimodule& coefficients, std::size_t up_to, Weight weight = all_weights);

/// The dimensions in several weights: by default all together if B is finite-dimensional, and otherwise 0. A twist in
/// `options` is applied to B. `on_row` sees the table each time that it has grown.
HochschildTable hochschild_table(const Resolution& resolution, const Bimodule& coefficients,
                                 const HochschildOptions& options,
                                 const std::function<void(const HochschildTable&)>& on_row = {});

/// Cocycles or cycles whose classes are a basis of HH^n(A, B) or HH_n(A, B).
struct BimoduleClasses {
  Bimodule coefficients;
  bool homology = false;
  /// `Resolution::basis(n)`.
  std::vector<Polynomial> generators{};
  /// Each has an element of B for each generator g: the value on g, or the b in b|g.
  std::vector<std::vector<Bimodule::Element>> representatives{};
  Validity holds{};

  Validity validity() const { return holds; }
};

BimoduleClasses cohomology_basis(const Resolution& resolution, const Bimodule& coefficients, std::size_t n,
                                 Weight weight = all_weights);
BimoduleClasses homology_basis(const Resolution& resolution, const Bimodule& coefficients, std::size_t n,
                               Weight weight = all_weights);

Report report(const BimoduleClasses& classes);

}  // namespace lozenge
