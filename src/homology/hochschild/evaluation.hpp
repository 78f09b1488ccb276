#pragma once

#include <map>

#include "homology/complexes/automorphism.hpp"
#include "homology/complexes/block.hpp"
#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/homology/cochain.hpp"

namespace lozenge::homology {

/// A cochain as a function: on its term of the resolution, and on the bar complex. It holds the resolution's lock.
class Evaluation {
 public:
  explicit Evaluation(const Cochain& cochain);

  const Cochain& cochain() const { return cochain_; }
  Automorphism& twist() { return twist_; }

  Polynomial operator()(const ModuleElement& element);
  /// The value on m_n(1 | words | 1). The reference lasts.
  const Terms& operator()(const BarWord& words);

 private:
  const Cochain& cochain_;
  ResolutionState::Lock state_;
  Automorphism twist_;
  std::map<BarWord, Polynomial> on_bar_;
};

Components components(const std::vector<Polynomial>& values);
std::vector<Polynomial> polynomials(const Quotient& quotient, Components components);

/// Throws `DomainError` unless the two cochains are on the same resolution.
void require_same_resolution(const Cochain& f, const Cochain& g);

}  // namespace lozenge::homology
