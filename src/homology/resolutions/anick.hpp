#pragma once

#include <deque>
#include <optional>
#include <unordered_map>
#include <vector>

#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/free_resolution.hpp"

namespace lozenge::homology {

/// The two-sided Anick resolution. G_n has a basis of chains, in the word order.
class AnickResolution final : public FreeResolution {
 public:
  /// With a `bound`, the subcomplex on the chains up to that degree, for a positively graded algebra. Without one, the
  /// Gröbner basis must be complete.
  AnickResolution(Quotient& quotient, std::optional<Degree> bound);

  /// Divides by the differentials of the chains, as one divides by a Gröbner basis.
  ModuleElement lift(std::size_t n, ModuleElement cycle) override;

 private:
  /// A chain is its head, put before a chain of the level below.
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
  /// For n > 1. Once G_n is there, it changes only `products`, so threads may call it.
  Division divide(Quotient& products, std::size_t n, const ModuleElement& cycle);
  /// The lift of the cycle that was divided.
  ModuleElement finish(std::size_t n, Division division);
  /// For each of some elements of P_n, another with the same differential.
  std::vector<ModuleElement> lift_boundaries(std::size_t n, const std::vector<ModuleElement>& elements);

  std::optional<Degree> bound_;
  ChainGraph graph_;
  std::deque<Quotient> helpers_;                        // one for each further thread
  std::vector<std::vector<Word>> heads_;                // by level and chain
  std::vector<std::vector<std::vector<Link>>> longer_;  // by level and chain: the chains of the next level on it
};

}  // namespace lozenge::homology
