#pragma once

#include <map>
#include <utility>

#include "homology/syzygies/resolver.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::homology {

/// What the methods by Gröbner bases share: a preimage comes from the basis of the image of a differential.
class GroebnerResolver : public Resolver {
 public:
  bool is_minimal() override { return is_connected_ || is_local_; }
  std::vector<std::optional<ModuleVector>> preimages(std::size_t n, const ModuleMatrix& elements) override;
  std::vector<Coefficient> nonzero() override;

 protected:
  explicit GroebnerResolver(Module module);

  const Module& module() const { return module_; }
  /// Whether the module is graded, and only the vertices of the algebra have degree 0.
  bool is_connected() const { return is_connected_; }
  /// Whether it is not, but the algebra has nilpotent arrows.
  bool is_local() const { return is_local_; }
  FreeModule free_module(std::vector<FreeModule::Generator> generators) const {
    return {module_.algebra(), module_.side(), std::move(generators)};
  }
  detail::NonzeroConditions& divisors() { return divisors_; }

 private:
  /// The image of F_n; for n = 0, together with the relations of the module.
  const Submodule& image(std::size_t n);

  Module module_;
  bool is_connected_;
  bool is_local_;
  std::map<std::size_t, Submodule> images_;
  detail::NonzeroConditions divisors_;
};

}  // namespace lozenge::homology
