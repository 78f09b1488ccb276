#include "homology/resolutions/lifted_map.hpp"

#include <utility>

namespace lozenge::homology {

LiftedMap::LiftedMap(Source source, FreeResolution& target, Automorphism& automorphism,
                     std::vector<ModuleElement> start)
    : source_(std::move(source)), target_(target), automorphism_(automorphism) {
  levels_.push_back(std::move(start));
}

LiftedMap::LiftedMap(Source source, FreeResolution& target, Automorphism& automorphism)
    : LiftedMap(std::move(source), target, automorphism, {}) {
  const Quotient& quotient = target.quotient();
  for (const Generator& vertex : target.generators(0)) {
    const Vertex image = automorphism.image_of(quotient.ends().source(vertex.word));
    levels_.front().push_back({{{}, target.vertex_generator(image), {}, quotient.one()}});
  }
}

const std::vector<ModuleElement>& LiftedMap::images(std::size_t n) {
  while (levels_.size() <= n) {
    const std::size_t level = levels_.size();
    std::vector<ModuleElement> found;
    for (const Generator& generator : source_(level)) {
      ModuleElement cycle = apply(generator.boundary, levels_.back());
      found.push_back(level == 1 ? target_.first_lift(cycle) : target_.lift(level, std::move(cycle)));
    }
    levels_.push_back(std::move(found));
  }
  return levels_[n];
}

ModuleElement LiftedMap::apply(const ModuleElement& element, const std::vector<ModuleElement>& images) {
  ModuleSum sum(target_.quotient());
  for (const ModuleTerm& term : element) {
    if (images[term.generator].empty()) continue;
    for (const auto& u : automorphism_(term.left)) {
      for (const auto& v : automorphism_(term.right)) {
        sum.add(term.coefficient * u.coefficient * v.coefficient, u.word, images[term.generator], v.word);
      }
    }
  }
  return sum.take();
}

}  // namespace lozenge::homology
