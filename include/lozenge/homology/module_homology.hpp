#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "lozenge/homology/cohomology.hpp"
#include "lozenge/homology/module_resolution.hpp"
#include "lozenge/modules/module_map.hpp"

// What Ext and Tor have in common. One module is resolved by F, and the other, N, supplies the coefficients. N must be
// finite-dimensional, or else both must be graded and a weight must be given.
namespace lozenge {

namespace homology {
struct ModuleHomologyState;
}

enum class DerivedFunctor { ext, tor };

/// The dimensions of Ext or Tor in one weight or in all, by homological degree from 0.
struct DerivedDimensions {
  std::vector<std::size_t> dimensions{};
  /// What each of them is worth if the resolution lacks generators beyond the degree that was checked.
  std::vector<Certainty> certainties{};
  /// What they assume between them, and what was divided by.
  Validity holds{};

  Validity validity() const { return holds; }
};

/// The dimensions of Ext or Tor in several weights.
struct DerivedTable {
  using Observer = std::function<void(const DerivedTable&)>;

  DerivedFunctor functor = DerivedFunctor::ext;
  std::size_t up_to = 0;
  std::vector<std::pair<Weight, DerivedDimensions>> rows{};
  /// Whether both modules are graded. If not, the one row is for all weights, and no weight is printed.
  bool is_graded = true;

  Validity validity() const;
};

/// The dimensions up to homological degree `up_to`. By default all weights are taken together if `with` is
/// finite-dimensional. Otherwise they run from the least in which the complex is not zero, to two past the first in
/// which all its generators count. `on_row` sees the table each time that it has grown. If there is just one row,
/// `on_start` sees some of its beginnings first, so that a computation that is stopped has something to show.
DerivedTable derived_table(DerivedFunctor functor, const ModuleResolution& resolution, const Module& with,
                           std::size_t up_to, const std::optional<std::vector<Weight>>& weights = std::nullopt,
                           const DerivedTable::Observer& on_row = {}, const DerivedTable::Observer& on_start = {});

/// `Ext` or `Tor` in one homological degree n, with a basis. A cochain or a chain is written as one element of `with()`
/// for each generator of F_n, at that generator's vertex. Copies are cheap, and may be used from any thread.
class ModuleHomology {
 public:
  ModuleHomology(DerivedFunctor functor, const ModuleResolution& resolution, const Module& with, std::size_t degree,
                 Weight weight);

  DerivedFunctor functor() const;
  const ModuleResolution& resolution() const;
  const Module& with() const;
  std::size_t degree() const;
  Weight weight() const;

  std::size_t dimension() const;
  /// Cocycles or cycles whose classes are a basis.
  const std::vector<ModuleMatrix>& basis() const;
  /// The weight of each of them, if both modules are graded.
  std::vector<Weight> weights() const;
  /// The combination of `basis()` with these coefficients.
  ModuleMatrix representative(const std::vector<Coefficient>& coordinates) const;
  /// The class of a cocycle or a cycle. Throws `DomainError` for anything else, or for one of another weight.
  std::vector<Coefficient> coordinates(const ModuleMatrix& representative) const;
  /// The same for many at about the cost of one, with a column for each.
  Matrix coordinate_matrix(const std::vector<ModuleMatrix>& representatives) const;

  Validity validity() const;

 private:
  friend Report report(const ModuleHomology& space);
  std::shared_ptr<const homology::ModuleHomologyState> state_;
};

/// The matrix, on columns of coordinates, of the map that a map N -> N' of the coefficients induces. The two spaces
/// must be of one kind and one degree, on the same resolution.
Matrix pushforward(const ModuleMap& map, const ModuleHomology& from, const ModuleHomology& to);

/// `Ext^n` or `Tor_n`.
Report derived_symbol(DerivedFunctor functor, std::size_t degree);
/// `dimensions`, with each bound marked as one, and the entries of the validity.
Report report(const DerivedDimensions& found);
/// In JSON, `dimensions` is a list if all weights are taken together, and otherwise a record by weight.
Report report(const DerivedTable& table);
/// The basis. The generators of F_n are g1, g2, ...; those of N, or its basis vectors if it was given by matrices, are
/// n1, n2, ...
Report report(const ModuleHomology& space);

}  // namespace lozenge
