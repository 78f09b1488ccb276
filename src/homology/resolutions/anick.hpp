#pragma once

#include <deque>
#include <optional>
#include <unordered_map>
#include <vector>

#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/free_resolution.hpp"

namespace lozenge::homology {

/// The resolution of Anick (1986), for bimodules. G_n has a basis of chains, in the word order: see `ChainGraph`.
///
/// Anick resolves the field by one-sided modules. The same chains generate a resolution of the algebra by bimodules
/// (Bardzell 1997 for monomial algebras; Chouhy and Solotar 2015 in general). Its differential is found here by Anick's
/// recursion, in which each differential is defined through a lift along the one before.
class AnickResolution final : public FreeResolution {
 public:
  /// With a `bound`, this is the subcomplex on the chains up to that degree, and the algebra must be positively graded.
  /// Without one, the Gröbner basis must be complete.
  AnickResolution(Quotient& quotient, std::optional<Degree> bound);

  /// Divides by the differentials of the chains, as one divides by a Gröbner basis.
  ModuleElement lift(std::size_t n, ModuleElement cycle) override;

 private:
  /// Joins a chain to one of the next level, which is `head` followed by it. `chain` is the index of the chain at the
  /// other end of the link.
  struct Link {
    Word head;
    std::uint32_t chain;
  };

  /// A cycle, as the differential of `quotient`, plus `remainder`.
  struct Division {
    ModuleElement quotient;
    ModuleElement remainder;
  };

  std::vector<Generator> find_generators(std::size_t n) override;
  /// Divides a cycle in P_(n-1) by the differentials of the chains in G_n, for n > 1. Once G_n is built, this changes
  /// only `products`, so threads may call it, each with a `Quotient` of its own.
  Division divide(Quotient& products, std::size_t n, const ModuleElement& cycle);
  /// Completes a division to a lift of its cycle. A remainder is lifted by linear algebra.
  ModuleElement finish(std::size_t n, Division division);
  /// For each of some elements of P_n, the lift of its differential. Subtracting that from the element gives a cycle.
  std::vector<ModuleElement> lift_boundaries(std::size_t n, const std::vector<ModuleElement>& elements);

  std::optional<Degree> bound_;
  ChainGraph graph_;
  std::deque<Quotient> thread_quotients_;                   // one for each further thread
  std::vector<std::vector<Word>> heads_;                    // by level and chain
  std::vector<std::vector<std::vector<Link>>> extensions_;  // by level and chain: the chains that extend it
};

}  // namespace lozenge::homology
