// The bracket with a derivation or a central element comes from a lift to the resolution, which is
// far smaller than the bar complex. For a derivation f, let F be a chain map with F(u x v) = f(u) x v + u F(x) v +
// u x f(v). Then [f, g] = f g - g F. For a central z, let F be a homotopy from x z to z x. Then g o z = g F.
#include <utility>

#include "homology/hochschild/products.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

CocycleBrackets::CocycleBrackets(const Cochain& cocycle) : state_(cocycle.resolution()), evaluation_(cocycle) {}

Cochain CocycleBrackets::with(CocycleBrackets& other) {
  const Cochain& f = evaluation_.cochain();
  const Cochain& g = other.evaluation_.cochain();
  if (f.degree() > 1 || g.degree() == 0) return bracket(evaluation_, other.evaluation_);
  std::vector<Polynomial> values;
  for (const ModuleElement& image : lift(g.degree())) values.push_back(-other.evaluation_(image));
  if (f.degree() == 0) {
    const Cochain composite(g.resolution(), g.degree() - 1, std::move(values));
    return g.degree() % 2 == 0 ? -composite : composite;
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    Terms sum = values[i].terms();
    for (const auto& term : g.values()[i].terms()) {
      for (const auto& part : derivative(term.word)) sum.push_back({part.word, term.coefficient * part.coefficient});
    }
    values[i] = state_->quotient().polynomial(std::move(sum));
  }
  return {g.resolution(), g.degree(), std::move(values)};
}

const Terms& CocycleBrackets::derivative(const Word& word) { return evaluation_(BarWord{word}); }

const std::vector<ModuleElement>& CocycleBrackets::lift(std::size_t n) {
  const std::size_t degree = evaluation_.cochain().degree();
  FreeResolution& complex = state_->through(n);
  if (levels_.empty()) levels_.emplace_back(degree == 0 ? 0 : complex.generators(0).size());
  while (levels_.size() <= n) {
    const std::size_t level = levels_.size();
    const std::vector<Generator>& sources = complex.generators(level + degree - 1);
    std::vector<ModuleElement> images;
    for (std::uint32_t i = 0; i < sources.size(); ++i) {
      ModuleElement cycle = degree == 0 ? homotopy_boundary(sources[i], i) : derived_boundary(sources[i]);
      images.push_back(level == 1 ? complex.first_lift(cycle) : complex.lift(level, std::move(cycle)));
    }
    levels_.push_back(std::move(images));
  }
  return levels_[n];
}

/// F(d x), for a derivation.
ModuleElement CocycleBrackets::derived_boundary(const Generator& generator) {
  Quotient& quotient = state_->quotient();
  ModuleSum sum(quotient);
  for (const ModuleTerm& term : generator.boundary) {
    checkpoint();
    sum.add(term.coefficient, term.left, levels_.back()[term.generator], term.right);
    for (const auto& part : derivative(term.left)) {
      sum.add({quotient.side(part.word), term.generator, term.right, term.coefficient * part.coefficient});
    }
    for (const auto& part : derivative(term.right)) {
      sum.add({term.left, term.generator, quotient.side(part.word), term.coefficient * part.coefficient});
    }
  }
  return sum.take();
}

/// z x - x z - F(d x), for a central element z.
ModuleElement CocycleBrackets::homotopy_boundary(const Generator& generator, std::uint32_t number) {
  Quotient& quotient = state_->quotient();
  const auto value_at = [&](Vertex vertex) -> const Terms& {
    return evaluation_.cochain().values()[state_->through(0).vertex_generator(vertex)].terms();
  };
  ModuleSum sum(quotient);
  for (const auto& term : value_at(quotient.ends().source(generator.word))) {
    sum.add({quotient.side(term.word), number, {}, term.coefficient});
  }
  for (const auto& term : value_at(quotient.ends().target(generator.word))) {
    sum.add({{}, number, quotient.side(term.word), -term.coefficient});
  }
  for (const ModuleTerm& term : generator.boundary) {
    sum.add(-term.coefficient, term.left, levels_.back()[term.generator], term.right);
  }
  return sum.take();
}

}  // namespace lozenge::homology
