// Cochains composed with a lifted map: that of an automorphism, or that of the identity between two resolutions.
#include <algorithm>
#include <utility>

#include "homology/hochschild/evaluation.hpp"
#include "homology/resolutions/lifted_map.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using homology::Automorphism;
using homology::Generator;
using homology::LiftedMap;
using homology::ModuleElement;

std::vector<Cochain> act_by(const Twist::Images& automorphism, const std::vector<Cochain>& cochains) {
  if (cochains.empty()) return {};
  const Resolution& resolution = cochains.front().resolution();
  const homology::ResolutionState::Lock state(resolution);
  Automorphism forwards(state->quotient(), automorphism);
  if (forwards.is_identity()) return cochains;
  Automorphism backwards = forwards.inverse();
  homology::FreeResolution& complex = state->through(0);
  LiftedMap lifted([&](std::size_t n) -> const std::vector<Generator>& { return complex.generators(n); }, complex,
                   backwards);

  std::vector<Cochain> results;
  for (const Cochain& given : cochains) {
    homology::require_same_resolution(cochains.front(), given);
    const Cochain f(resolution, given.degree(), given.values(), given.twist());  // so that only one lock is held
    homology::Evaluation evaluate(f);
    std::vector<Polynomial> values;
    for (const ModuleElement& image : lifted.images(f.degree())) values.push_back(forwards(evaluate(image)));
    Twist conjugate;
    for (const Polynomial& preimage : backwards.images())
      conjugate.images.push_back(forwards(evaluate.twist()(preimage)));
    results.emplace_back(resolution, f.degree(), std::move(values), std::move(conjugate));
  }
  return results;
}

}  // namespace

std::vector<Cochain> act(const Homomorphism& automorphism, const std::vector<Cochain>& cochains) {
  return act_by(automorphism, cochains);
}

std::vector<Cochain> act(const NamedImages& automorphism, const std::vector<Cochain>& cochains) {
  return act_by(automorphism, cochains);
}

std::vector<Cochain> act(const std::vector<Polynomial>& automorphism, const std::vector<Cochain>& cochains) {
  return act_by(automorphism, cochains);
}

std::vector<Cochain> transport(const std::vector<Cochain>& cochains, const Resolution& resolution) {
  if (cochains.empty()) return {};
  const Resolution& origin = cochains.front().resolution();
  if (origin.algebra() != resolution.algebra()) throw DomainError("the resolution is one of another algebra");
  std::size_t top = 0;
  for (const Cochain& f : cochains) {
    homology::require_same_resolution(cochains.front(), f);
    top = std::max(top, f.degree());
  }
  // The levels are fetched first and the cochains made last, so that only one lock is held at a time.
  std::vector<const std::vector<Generator>*> levels;
  for (std::size_t n = 0; n <= top; ++n) {
    levels.push_back(&homology::ResolutionState::Lock(resolution)->through(n).generators(n));
  }
  std::vector<std::vector<Polynomial>> values(cochains.size());
  {
    const homology::ResolutionState::Lock state(origin);
    Automorphism identity(state->quotient(), {});
    LiftedMap lifted([&](std::size_t n) -> const std::vector<Generator>& { return *levels[n]; }, state->through(top),
                     identity);
    for (std::size_t i = 0; i < cochains.size(); ++i) {
      const Cochain f(origin, cochains[i].degree(), cochains[i].values(), cochains[i].twist());
      homology::Evaluation evaluate(f);
      for (const ModuleElement& image : lifted.images(f.degree())) values[i].push_back(evaluate(image));
    }
  }
  std::vector<Cochain> results;
  results.reserve(cochains.size());
  for (std::size_t i = 0; i < cochains.size(); ++i) {
    results.emplace_back(resolution, cochains[i].degree(), std::move(values[i]), cochains[i].twist());
  }
  return results;
}

Cochain transport(const Cochain& f, const Resolution& resolution) {
  return transport(std::vector{f}, resolution).front();
}

}  // namespace lozenge
