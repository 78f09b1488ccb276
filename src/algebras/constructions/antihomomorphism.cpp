#include "lozenge/algebras/antihomomorphism.hpp"

#include <utility>

#include "algebras/constructions/opposite.hpp"
#include "algebras/free/generator_images.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

/// The images, with each generator that is neither named nor an inverse as its own.
NamedImages with_the_rest_fixed(const Algebra& algebra, const NamedImages& named) {
  const std::vector<std::optional<Polynomial>> given = named.on(algebra.alphabet());
  std::vector<std::pair<Monomial, Polynomial>> pairs;
  for (const Monomial& x : algebra.generators()) {
    const Letter letter = x.word().front();
    const std::optional<Letter> inverse = algebra.alphabet().inverse(letter);
    if (given[letter] || !inverse || !given[*inverse]) pairs.emplace_back(x, given[letter].value_or(x));
  }
  return by_name(std::move(pairs));
}

Homomorphism map_from_opposite(const Algebra& source, const Algebra& target, const NamedImages& images) {
  const NamedImages all = source == target ? with_the_rest_fixed(source, images) : images;
  try {
    return {Algebra(detail::mirrored(source.presentation())), target, all};
  } catch (const DomainError& error) {
    throw DomainError(std::string("on the opposite algebra, whose relations are read backwards, ") + error.what());
  }
}

}  // namespace

Antihomomorphism::Antihomomorphism(const Algebra& source, const Algebra& target, const NamedImages& images)
    : source_(source), from_opposite_(map_from_opposite(source, target, images)) {}

Antihomomorphism::Antihomomorphism(const Algebra& algebra, const NamedImages& images)
    : Antihomomorphism(algebra, algebra, images) {}

Polynomial Antihomomorphism::operator()(const Polynomial& element) const { return from_opposite_(reversed(element)); }

Formula formula(const Antihomomorphism& map, Style style) {
  return detail::images_formula(map.source().alphabet(), map.images(), style);
}

Report report(const Antihomomorphism& map) { return map.images(); }

}  // namespace lozenge
