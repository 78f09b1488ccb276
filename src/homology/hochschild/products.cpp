// The cup product and Gerstenhaber's bracket: formulas on the bar complex, between the two comparison maps.
#include "homology/hochschild/products.hpp"

#include <functional>
#include <utility>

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

/// The images in P_0 of the generators on which a cocycle is defined.
std::vector<homology::ModuleElement> start_of_lift(const Cochain& f, homology::FreeResolution& complex) {
  const homology::Quotient& quotient = complex.quotient();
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
  return start;
}

Cochain composition(homology::Evaluation& outer, homology::Evaluation& inner) {
  const Cochain& f = outer.cochain();
  const Cochain& g = inner.cochain();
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

bool are_both_even(const Cochain& f, const Cochain& g) { return f.degree() % 2 == 0 && g.degree() % 2 == 0; }

}  // namespace

homology::CupLift::CupLift(const Cochain& cocycle)
    : degree_(cocycle.degree()),
      state_(cocycle.resolution()),
      identity_(state_->quotient(), {}),
      lifted_(
          [this](std::size_t n) -> const std::vector<Generator>& {
            return state_->through(degree_ + n).generators(degree_ + n);
          },
          state_->through(degree_), identity_, start_of_lift(cocycle, state_->through(degree_))) {}

// On the bar complex the lift takes a|b to (-1)^(|f||b|) f(a)|b, and so the sign makes this the cup product.
Cochain homology::CupLift::times(const Cochain& g) {
  Evaluation evaluate(g);
  const bool is_odd = degree_ * g.degree() % 2 == 1;
  std::vector<Polynomial> values;
  for (const ModuleElement& image : lifted_.images(g.degree()))
    values.push_back(is_odd ? -evaluate(image) : evaluate(image));
  return {g.resolution(), degree_ + g.degree(), std::move(values), g.twist()};
}

Cochain homology::bracket(Evaluation& f, Evaluation& g) {
  return are_both_even(f.cochain(), g.cochain()) ? composition(f, g) + composition(g, f)
                                                 : composition(f, g) - composition(g, f);
}

Cochain cup(const Cochain& f, const Cochain& g) {
  homology::require_same_resolution(f, g);
  if (!f.twist().images.empty()) throw DomainError("the first factor of a cup product must have values in the algebra");
  const Cochain first(g.resolution(), f.degree(), f.values());  // so that only one lock is held
  if (g.resolution().kind() == ResolutionKind::minimal && (g.degree() == 0 || is_cocycle(first))) {
    return homology::CupLift(first).times(g);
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
  return composition(outer, inner);
}

Cochain bracket(const Cochain& f, const Cochain& g) {
  return are_both_even(f, g) ? circle(f, g) + circle(g, f) : circle(f, g) - circle(g, f);
}

}  // namespace lozenge
