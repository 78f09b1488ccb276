#pragma once

#include <cstddef>
#include <optional>

#include "homology/complexes/complex.hpp"
#include "lozenge/algebras/multigrading.hpp"
#include "lozenge/homology/hochschild_table.hpp"

namespace lozenge::homology {

/// Sorts the blocks of a Hochschild complex by the algebra's multigrading, as far as the options of a table ask. The
/// blocks are those of the finest grading, so each lies in one multidegree.
class MultidegreeSplit {
 public:
  /// Throws `DomainError` if the twist does not keep the multigrading, or the multidegree has the wrong length.
  MultidegreeSplit(const Algebra& algebra, const HochschildOptions& options);

  /// Leaves only the blocks of the multidegree that was asked for, if one was.
  void select_blocks(Complex& complex) const;
  /// Adds the classes of one block in homological degree n to `row.by_multidegree`, if that was asked for.
  void record(HochschildDimensions& row, const Multidegree& block, std::size_t n, std::size_t classes,
              bool is_bound = false) const;

 private:
  const HochschildOptions& options_;
  Multigrading degrees_;
};

/// One row of a table, in a weight of a grading or in all weights.
HochschildDimensions graded_dimensions(const Resolution& resolution, const HochschildOptions& options, Weight weight);

}  // namespace lozenge::homology
