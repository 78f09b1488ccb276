#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <vector>

#include "homology/syzygies/projective_resolution.hpp"
#include "homology/syzygies/resolver.hpp"

namespace lozenge::homology {

/// A projective resolution P, made free. F_n is the sum of P_n, of the summands Q_n that F_(n-1) had to spare, and of
/// those that it has to spare itself. The differential is that of P, plus the identity on Q_n.
template <class Field>
class FreeFilling final : public Resolver {
 public:
  FreeFilling(const Module& module, const Field& field, RankFinder* known_ranks = nullptr);

  ProjectiveResolution<Field>& projective() { return projective_; }

  bool is_minimal() override;
  std::vector<FreeModule::Generator> generators(std::size_t n) override { return level(n).generators; }
  ModuleMatrix differential(std::size_t n) override;
  std::vector<std::optional<ModuleVector>> preimages(std::size_t n, const ModuleMatrix& elements) override;
  std::optional<BettiNumbers::Cut> cut(std::size_t /*length*/) override { return std::nullopt; }
  std::vector<Coefficient> nonzero() override { return projective_.nonzero().polynomials(); }

 private:
  using Engine = LeftResolution<Field>;

  /// A summand of the copy of the algebra at a free generator.
  struct Slot {
    std::uint32_t generator;
    std::uint32_t summand;

    // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads a defaulted comparison.
    friend auto operator<=>(const Slot& a, const Slot& b) = default;
  };
  struct Level {
    std::vector<FreeModule::Generator> generators;
    /// Those of the generators of P_n, then those of Q_n, and from `used` on those of Q_(n+1).
    std::vector<Slot> slots;
    std::size_t used = 0;
    std::map<Slot, std::size_t> places;
  };
  /// The terms of an element of F_n, by free generator.
  using Entries = std::map<std::uint32_t, std::vector<PeirceTerm>>;
  /// The parts of an element of P_n, or of the module, by the summand whose u they follow and by degree.
  using Parts = std::map<std::pair<std::uint32_t, Degree>, typename Engine::Vector>;

  const std::vector<ProjectiveSummand>& summands() { return projective_.condensation().summands(); }
  const Level& level(std::size_t n);
  Level fill(const std::vector<FreeModule::Generator>& wanted);
  void add_terms(std::size_t n, std::uint32_t outer, const typename Engine::Vector& element, Entries& entries);
  ModuleVector to_vector(std::size_t n, const Entries& entries);
  ModuleMatrix augmentation();
  Parts parts_in_module(const ModuleVector& element);
  std::optional<Parts> parts_in_level(std::size_t n, const ModuleVector& element, Entries& preimage);
  std::optional<ModuleVector> preimage(std::size_t n, const ModuleVector& element);

  ProjectiveResolution<Field> projective_;
  std::map<Vertex, Vertex> best_vertex_;  // for each type, one with the most summands of it
  std::deque<Level> levels_;
};

extern template class FreeFilling<detail::PrimeField>;
extern template class FreeFilling<detail::PackedField>;
extern template class FreeFilling<detail::ExactField>;

}  // namespace lozenge::homology
