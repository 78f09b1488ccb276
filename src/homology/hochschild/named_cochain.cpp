#include <algorithm>

#include "lozenge/homology/cochain.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {

Cochain Cochain::from_generators(const Resolution& resolution, const NamedImages& values, const Twist& twist) {
  const std::vector<Monomial> letters = resolution.algebra().generators();
  const std::vector<std::optional<Polynomial>> given = values.on(resolution.algebra().alphabet());
  const std::vector<Polynomial> basis = resolution.basis(1);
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
      throw DomainError("the relations eliminate " + text(letters[i]) + ", so a cochain has no value of its own there");
    }
    listed[place - basis.begin()] = *value;
  }
  return {resolution, 1, std::move(listed), twist};
}

}  // namespace lozenge
