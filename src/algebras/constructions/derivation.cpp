#include "lozenge/algebras/derivation.hpp"

#include <algorithm>
#include <utility>

#include "algebras/formats/read_homomorphism.hpp"
#include "algebras/free/generator_images.hpp"
#include "algebras/free/over_field.hpp"
#include "algebras/quotient/check_relations.hpp"
#include "algebras/quotient/image_order.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge {
namespace {

/// The normal forms of the images of all generators. Since 0 = delta(K*K^-1) = sigma(K) delta(K^-1) + delta(K) K^-1,
/// that of an inverse follows from its partner's. Any other that is not given is 0.
std::vector<Polynomial> all_derivatives(const Homomorphism& sigma, detail::PartialImages given) {
  const Algebra& algebra = sigma.source();
  if (algebra != sigma.target()) throw DomainError("the sigma of a derivation must map an algebra to itself");
  const std::vector<Monomial> letters = algebra.generators();
  detail::fill_in_inverses(algebra.alphabet(), given, [&](Letter letter, const Polynomial& image) {
    const Letter inverse = algebra.alphabet().inverse(letter).value();
    return -algebra.multiply(sigma.images()[inverse], image * letters[inverse]);
  });
  std::vector<Polynomial> images;
  images.reserve(given.size());
  for (const std::optional<Polynomial>& image : given) images.push_back(algebra.reduce(image.value_or(0)));
  return images;
}

/// The sigma-derivation that takes each generator x to `image(x)`.
template <class Image>
Derivation derivation_by(const Homomorphism& sigma, const Image& image) {
  std::vector<std::pair<Monomial, Polynomial>> images;
  for (const Monomial& x : sigma.source().generators()) images.emplace_back(x, image(x));
  return {sigma, by_name(std::move(images))};
}

/// Two maps that are each a homomorphism or a derivation commute if they do on the generators.
template <class Map>
void require_commuting(const Map& map, const Homomorphism& sigma) {
  for (const Monomial& x : sigma.source().generators()) {
    if (map(sigma(x)) == sigma(map(x))) continue;
    throw DomainError("the sigma of each skew derivation must commute with the other and with its sigma, but at " +
                      text(x) + " one does not");
  }
}

}  // namespace

Derivation::Derivation(const Algebra& algebra, const NamedImages& images)
    : Derivation(Homomorphism::identity(algebra), images) {}

Derivation::Derivation(const Homomorphism& sigma, const NamedImages& images)
    : Derivation(sigma, all_derivatives(sigma, images.on(sigma.source().alphabet()))) {}

Derivation::Derivation(const Algebra& algebra, const std::vector<Polynomial>& images)
    : Derivation(Homomorphism::identity(algebra), images) {}

Derivation::Derivation(Homomorphism sigma, const std::vector<Polynomial>& images)
    : sigma_(std::move(sigma)),
      images_(all_derivatives(sigma_, detail::images_by_position(algebra().alphabet(), images))) {
  detail::note_image_order(algebra().alphabet(), images);
  detail::check_relations(algebra(), "give a derivation that respects", *this);
}

Derivation Derivation::inner(const Algebra& algebra, const Polynomial& element) {
  return inner(Homomorphism::identity(algebra), element);
}

Derivation Derivation::inner(const Homomorphism& sigma, const Polynomial& element) {
  const Algebra& algebra = sigma.target();
  return derivation_by(
      sigma, [&](const Monomial& x) { return algebra.multiply(element, x) - algebra.multiply(sigma(x), element); });
}

Derivation Derivation::parse(const Algebra& algebra, const SourceText& images) {
  return parse(Homomorphism::identity(algebra), images);
}

Derivation Derivation::parse(const Homomorphism& sigma, const SourceText& images,
                             const std::optional<Alphabet>& declared) {
  const detail::PartialImages given = detail::read_images(sigma.source(), sigma.source(), images.span(), declared);
  return detail::at_place(images.span(), [&] { return Derivation(sigma, all_derivatives(sigma, given)); });
}

bool Derivation::is_zero() const { return std::ranges::all_of(images_, &Polynomial::is_zero); }

Polynomial Derivation::operator()(const Polynomial& element) const {
  struct Values {
    Polynomial sigma;
    Polynomial delta;
  };
  const Algebra& ring = algebra();
  const auto extend = [&](const Values& prefix, Letter x) {
    return Values{
        ring.multiply(prefix.sigma, sigma_.images()[x]),
        ring.multiply(prefix.sigma, images_[x]) + ring.multiply(prefix.delta, Monomial(ring.alphabet(), Word(1, x)))};
  };
  std::vector<Polynomial> summands;
  detail::evaluate_words(
      detail::over_field(ring.field(), element.in(ring.alphabet())), Values{1, 0}, extend,
      [&](const Coefficient& scalar, const Values& word) { summands.push_back(scalar * word.delta); });
  return sum(summands).in(ring.alphabet());
}

Derivation operator+(const Derivation& a, const Derivation& b) {
  if (a.sigma() != b.sigma()) throw DomainError("only derivations of one algebra, with the same sigma, can be added");
  return derivation_by(a.sigma(), [&](const Monomial& x) { return a(x) + b(x); });
}

Derivation operator-(const Derivation& a, const Derivation& b) { return a + -b; }

Derivation operator-(const Derivation& delta) { return Coefficient(-1) * delta; }

Derivation operator*(const Coefficient& scalar, const Derivation& delta) {
  return derivation_by(delta.sigma(), [&](const Monomial& x) { return delta.algebra().multiply(scalar, delta(x)); });
}

Derivation commutator(const Derivation& a, const Derivation& b) {
  if (a.algebra() != b.algebra()) throw DomainError("only derivations of one algebra have a commutator");
  require_commuting(a.sigma(), b.sigma());
  require_commuting(a, b.sigma());
  require_commuting(b, a.sigma());
  return derivation_by(a.sigma() * b.sigma(), [&](const Monomial& x) { return a(b(x)) - b(a(x)); });
}

Formula formula(const Derivation& delta, Style style) {
  return detail::images_formula(delta.algebra().alphabet(), delta.images(), style);
}

Report report(const Derivation& delta) { return delta.images(); }

}  // namespace lozenge
