#pragma once

#include <memory>
#include <tuple>

#include "homology/complexes/scalars.hpp"
#include "rewriting/products/product_table.hpp"

namespace lozenge::detail {
struct KnownBasis;
}

namespace lozenge::homology {

/// The latest table of products over each field but `ExactField`, kept so that the next weight can use it.
class ProductTables {
 public:
  /// The algebra of `basis` must not be zero. Throws `PoleAtPrime` if the scalars cannot take its coefficients.
  template <class Field>
  std::shared_ptr<rewriting::ProductTable<Field>> over(const Scalars<Field>& scalars, std::size_t letter_count,
                                                       const std::shared_ptr<const detail::KnownBasis>& basis);

 private:
  template <class Field>
  struct Kept {
    GroundField ground;
    std::shared_ptr<const detail::KnownBasis> basis;
    std::shared_ptr<rewriting::ProductTable<Field>> table;
  };

  std::tuple<Kept<detail::PrimeField>, Kept<detail::PackedField>, Kept<linalg::SharedFractions>> kept_;
};

}  // namespace lozenge::homology
