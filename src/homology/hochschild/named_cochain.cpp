#include <algorithm>

#include "algebras/quotient/inverse_letters.hpp"
#include "homology/complexes/automorphism.hpp"
#include "lozenge/homology/cochain.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

/// Where K has a value and K^-1 has none, it gets the one that a derivation would have: -K^-1 f(K) g(K^-1).
std::vector<std::optional<Polynomial>> with_leibniz_on_inverses(const Algebra& algebra,
                                                                std::vector<std::optional<Polynomial>> values,
                                                                const Twist& twist) {
  detail::fill_in_inverses(algebra.alphabet(), values, [&](Letter letter, const Polynomial& value) {
    const Polynomial inverse = pow(Monomial(algebra.alphabet(), Word{letter}), -1);
    const std::optional<Homomorphism> g = homology::twisting_map(algebra, twist.images);
    return algebra.reduce(-inverse * value * (g ? (*g)(inverse) : inverse));
  });
  return values;
}

}  // namespace

Cochain Cochain::from_generators(const Resolution& resolution, const NamedImages& values, const Twist& twist) {
  const std::vector<Monomial> letters = resolution.algebra().generators();
  const std::vector<Polynomial> basis = resolution.basis(1);
  const std::vector<std::optional<Polynomial>> named = values.on(resolution.algebra().alphabet());
  const std::vector<std::optional<Polynomial>> given = with_leibniz_on_inverses(resolution.algebra(), named, twist);
  std::vector<Polynomial> listed(basis.size());
  for (std::size_t i = 0; i < letters.size(); ++i) {
    const std::optional<Polynomial>& value = given[i];
    if (!value) continue;
    if (const auto& quiver = resolution.algebra().quiver(); quiver && i < quiver->vertices().size()) {
      if (value->is_zero()) continue;
      throw DomainError("a 1-cochain has values on the arrows, and is 0 on " + text(letters[i]));
    }
    const auto place = std::ranges::find(basis, Polynomial(letters[i]));
    if (place == basis.end()) {
      if (!named[i]) continue;
      throw DomainError("the relations eliminate " + text(letters[i]) + ", so a cochain has no value of its own there");
    }
    listed[place - basis.begin()] = *value;
  }
  return {resolution, 1, std::move(listed), twist};
}

}  // namespace lozenge
