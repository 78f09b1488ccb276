// The cup product and Gerstenhaber's bracket: formulas on the bar complex, between the two comparison maps.
#include <functional>
#include <utility>

#include "homology/hochschild/evaluation.hpp"
#include "homology/resolutions/lifted_map.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

using homology::BarWord;

/// Appends its value on 1 | words | 1.
using BarCochain = std::function<void(const BarWord& words, homology::Terms& value)>;

/// The composite of i_n and a cochain on the bar complex with values in A_g, where g is the twist of `like`.
Cochain restricted(const BarCochain& cochain, std::size_t n, const Cochain& like) {
  const homology::ResolutionState::Lock state(like.resolution());
  homology::Quotient& quotient = state->quotient();
  homology::Automorphism twist(quotient, like.twist().images);
  std::vector<Polynomial> values;
  if (like.resolution().rank(n) == 0) return {like.resolution(), n, {}, like.twist()};
  for (const std::vector<homology::BarTerm>& image : state->comparison().to_bar(n)) {
    homology::Terms sum;
    for (const homology::BarTerm& term : image) {
      checkpoint();
      homology::Terms value;
      cochain(term.inner, value);
      quotient.append_product(term.coefficient, rewriting::collect(std::move(value), quotient.order()),
                              twist(term.right), sum);
    }
    values.push_back(quotient.polynomial(std::move(sum)));
  }
  return {like.resolution(), n, std::move(values), like.twist()};
}

BarWord part_of(const BarWord& words, std::size_t first, std::size_t count) {
  const auto begin = words.begin() + static_cast<std::ptrdiff_t>(first);
  return {begin, begin + static_cast<std::ptrdiff_t>(count)};
}

/// The product of Yoneda: g composed with a lift of the cocycle f, which is on the same `Resolution`. On the bar
/// complex that lift takes a|b to (-1)^(|f||b|) f(a)|b, and so the sign makes this the cup product.
Cochain composed_with_lift(const Cochain& f, const Cochain& g) {
  const homology::ResolutionState::Lock state(g.resolution());
  homology::Quotient& quotient = state->quotient();
  homology::FreeResolution& complex = state->through(f.degree() + g.degree());
  std::vector<homology::ModuleElement> start;
  for (const Polynomial& value : f.values()) {
    homology::ModuleElement& image = start.emplace_back();
    for (const auto& term : value.terms()) {
      image.push_back({quotient.side(term.word),
                       complex.vertex_generator(quotient.ends().target(term.word)),
                       {},
                       term.coefficient});
    }
  }
  homology::Automorphism identity(quotient, {});
  const auto source = [&](std::size_t n) -> const std::vector<homology::Generator>& {
    return complex.generators(f.degree() + n);
  };
  homology::LiftedMap lifted(source, complex, identity, std::move(start));
  homology::Evaluation evaluate(g);
  const bool is_odd = f.degree() * g.degree() % 2 == 1;
  std::vector<Polynomial> values;
  for (const homology::ModuleElement& image : lifted.images(g.degree()))
    values.push_back(is_odd ? -evaluate(image) : evaluate(image));
  return {g.resolution(), f.degree() + g.degree(), std::move(values), g.twist()};
}

}  // namespace

Cochain cup(const Cochain& f, const Cochain& g) {
  homology::require_same_resolution(f, g);
  if (!f.twist().images.empty()) throw DomainError("the first factor of a cup product must have values in the algebra");
  const Cochain first(g.resolution(), f.degree(), f.values());  // so that only one lock is held
  if (g.resolution().kind() == ResolutionKind::minimal && (g.degree() == 0 || is_cocycle(first))) {
    return composed_with_lift(first, g);
  }
  const homology::ResolutionState::Lock state(g.resolution());
  homology::Quotient& quotient = state->quotient();
  homology::Evaluation left(first);
  homology::Evaluation right(g);
  const auto product = [&](const BarWord& words, homology::Terms& value) {
    const homology::Terms& a = left(part_of(words, 0, f.degree()));
    if (!a.empty()) quotient.append_product(quotient.one(), a, right(part_of(words, f.degree(), g.degree())), value);
  };
  return restricted(product, f.degree() + g.degree(), g);
}

Cochain circle(const Cochain& f, const Cochain& g) {
  homology::require_same_resolution(f, g);
  if (!g.twist().images.empty()) throw DomainError("a cochain that is inserted must have values in the algebra");
  if (f.degree() + g.degree() == 0) throw DomainError("two 0-cochains have no bracket: its degree would be -1");
  const Cochain inserted(f.resolution(), g.degree(), g.values());  // so that only one lock is held
  homology::Evaluation outer(f);
  homology::Evaluation inner(inserted);
  const auto composite = [&](const BarWord& words, homology::Terms& value) {
    for (std::size_t i = 0; i < f.degree(); ++i) {
      const bool is_odd = i * (g.degree() + 1) % 2 == 1;
      BarWord arguments = part_of(words, 0, i);
      arguments.emplace_back();
      arguments.insert(arguments.end(), words.begin() + static_cast<std::ptrdiff_t>(i + g.degree()), words.end());
      for (const auto& middle : inner(part_of(words, i, g.degree()))) {
        arguments[i] = middle.word;
        const Coefficient scale = is_odd ? -middle.coefficient : middle.coefficient;
        for (const auto& term : outer(arguments)) value.push_back({term.word, scale * term.coefficient});
      }
    }
  };
  return restricted(composite, f.degree() + g.degree() - 1, f);
}

Cochain bracket(const Cochain& f, const Cochain& g) {
  const bool both_even = f.degree() % 2 == 0 && g.degree() % 2 == 0;
  return both_even ? circle(f, g) + circle(g, f) : circle(f, g) - circle(g, f);
}

}  // namespace lozenge
