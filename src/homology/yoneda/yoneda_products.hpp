#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "homology/rings/graded_products.hpp"
#include "homology/yoneda/derivations.hpp"
#include "homology/yoneda/self_cochains.hpp"
#include "linalg/sparse/growing_map.hpp"

namespace lozenge::homology {

/// The cohomology of Hom(P, M), and its products.
class YonedaProducts final : public GradedProducts {
 public:
  /// The field and the vertices of `description` are filled in here.
  YonedaProducts(const Module& module, SelfCochains& cochains, std::size_t up_to, Description description);

  /// Leaves the classes of degree 1 as they are found, with no values on the generators of the algebra.
  void omit_derivations() { wants_derivations_ = false; }

  Description description() override { return description_; }
  std::vector<CohomologyClass> classes(std::size_t degree) override;
  std::vector<linalg::ExactRow> idempotents() override;
  std::vector<std::vector<linalg::ExactRow>> multiply(const std::vector<Factor>& lefts, std::size_t degree) override;
  Validity validity() override;

 private:
  struct Cohomology {
    std::vector<SelfCochains::Cell> cells;
    std::vector<linalg::ExactRow> coboundaries;  // of those cells
    /// The coboundaries from below, and then the cocycles, as vectors among the cells.
    linalg::GrowingMap<detail::ExactField> cocycles;
    std::vector<linalg::Column> numbers{};  // in its source, of the basis of the cohomology
    std::vector<linalg::ExactRow> basis{};
  };

  void find_vertices();
  std::vector<linalg::ExactRow> chosen_cocycles(std::size_t degree, std::vector<linalg::ExactRow> kernel);
  std::size_t ring_vertex(std::size_t vertex) const { return ring_vertices_.empty() ? 0 : ring_vertices_.at(vertex); }
  std::vector<linalg::ExactRow> projections();
  Cohomology& cohomology(std::size_t degree);
  std::vector<linalg::ExactRow> coordinates(std::size_t degree, const std::vector<linalg::ExactRow>& cocycles);

  Module module_;
  SelfCochains& cochains_;
  std::size_t up_to_;
  Description description_;
  detail::ExactField field_;
  std::map<std::size_t, std::size_t> ring_vertices_;  // by the vertex of the algebra
  std::deque<Cohomology> degrees_;
  std::map<std::pair<std::size_t, std::size_t>, std::unique_ptr<SelfCochains::ChainMap>> lifts_;
  bool wants_derivations_ = true;
  std::optional<Derivations> derivations_;
  detail::NonzeroConditions nonzero_;
};

}  // namespace lozenge::homology
