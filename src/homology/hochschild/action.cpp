// Automorphisms of the algebra, acting on cochains.
#include <utility>

#include "homology/hochschild/evaluation.hpp"

namespace lozenge {
namespace {

using homology::Automorphism;
using homology::ModuleElement;

/// A chain map from a resolution to itself that takes u|g|v to s(u) map(g) s(v), for an automorphism s.
class LiftedAutomorphism {
 public:
  LiftedAutomorphism(homology::FreeResolution& resolution, Automorphism& automorphism)
      : resolution_(resolution), automorphism_(automorphism) {
    levels_.push_back({{{{}, 0, {}, resolution.quotient().one()}}});
  }

  /// The images of the generators of P_n.
  const std::vector<ModuleElement>& images(std::size_t n) {
    while (levels_.size() <= n) {
      const std::size_t level = levels_.size();
      std::vector<ModuleElement> found;
      for (const homology::Generator& generator : resolution_.generators(level)) {
        found.push_back(level == 1 ? resolution_.derivative(automorphism_(generator.word))
                                   : resolution_.lift(level, apply(generator.boundary, levels_.back())));
      }
      levels_.push_back(std::move(found));
    }
    return levels_[n];
  }

 private:
  ModuleElement apply(const ModuleElement& element, const std::vector<ModuleElement>& images) {
    homology::ModuleSum sum(resolution_.quotient());
    for (const homology::ModuleTerm& term : element) {
      for (const auto& u : automorphism_(term.left)) {
        for (const auto& v : automorphism_(term.right)) {
          sum.add(term.coefficient * u.coefficient * v.coefficient, u.word, images[term.generator], v.word);
        }
      }
    }
    return sum.take();
  }

  homology::FreeResolution& resolution_;
  Automorphism& automorphism_;
  std::vector<std::vector<ModuleElement>> levels_;
};

std::vector<Cochain> act_by(const Twist::Images& automorphism, const std::vector<Cochain>& cochains) {
  if (cochains.empty()) return {};
  const Resolution& resolution = cochains.front().resolution();
  const homology::ResolutionState::Lock state(resolution);
  Automorphism forwards(state->quotient(), automorphism);
  if (forwards.is_identity()) return cochains;
  Automorphism backwards = forwards.inverse();
  LiftedAutomorphism lifted(state->through(0), backwards);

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

}  // namespace lozenge
