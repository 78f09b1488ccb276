#include "lozenge/tensors/tensor_homomorphism.hpp"

#include <algorithm>
#include <optional>

#include "algebras/free/generator_images.hpp"
#include "algebras/free/over_field.hpp"
#include "algebras/quotient/check_relations.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "lozenge/algebras/named_images.hpp"
#include "lozenge/support/error.hpp"
#include "text/characters/source.hpp"

namespace lozenge {
namespace {

void check_target(const Algebra& source, const TensorAlgebra& target) {
  for (const TensorAlgebra::Factor& factor : target.factors()) {
    const auto* algebra = std::get_if<Algebra>(&factor);
    if (algebra == nullptr) throw DomainError("each factor of the target of a homomorphism must be an algebra");
    if (algebra->characteristic() != source.characteristic())
      throw DomainError("there is no homomorphism between algebras of different characteristic");
  }
}

/// The image of each letter, where it has one.
std::vector<std::optional<Tensor>> images_by_letter(const Alphabet& alphabet,
                                                    const TensorHomomorphism::Images& images) {
  // These refuse what is no generator of the alphabet, and one that comes twice.
  std::vector<std::pair<Monomial, Polynomial>> named;
  named.reserve(images.size());
  for (const auto& pair : images) named.emplace_back(pair.first, 0);
  std::vector<std::optional<Tensor>> given(by_name(std::move(named)).on(alphabet).size());
  for (const auto& [x, image] : images) given[x.in(alphabet).word().front()] = image;
  return given;
}

Tensor inverse_of_pure(const TensorAlgebra& target, const PureTensor& unit) {
  const auto inverse = [&](std::size_t i) {
    return tensor(std::get<Algebra>(target.factors()[i]).inverse(unit.factors()[i]));
  };
  Tensor result = inverse(0);
  for (std::size_t i = 1; i < target.factor_count(); ++i) result = tensor(result, inverse(i));
  return result / unit.coefficient();
}

}  // namespace

TensorHomomorphism::TensorHomomorphism(Algebra source, TensorAlgebra target, const Images& images)
    : source_(std::move(source)), target_(std::move(target)) {
  check_target(source_, target_);
  const Alphabet& alphabet = source_.alphabet();
  std::vector<std::optional<Tensor>> given = images_by_letter(alphabet, images);
  for (std::optional<Tensor>& image : given) {
    if (image) image = target_.reduce(*image);
  }
  detail::fill_in_inverses(alphabet, given, [&](Letter letter, const Tensor& image) {
    if (image.size() == 1) return target_.reduce(inverse_of_pure(target_, image.term(0)));
    throw DomainError("the image of " + alphabet.name(letter) +
                      " is no pure tensor, so its inverse needs an image too");
  });
  for (const std::optional<Tensor>& image : given) {
    if (!image) throw DomainError(detail::in_quotes(alphabet.names()[images_.size()]) + " gets no image");
    images_.push_back(*image);
  }
  detail::check_relations(source_, "satisfy", *this);
}

TensorHomomorphism::TensorHomomorphism(const Algebra& algebra, const Images& images)
    : TensorHomomorphism(algebra, tensor_power(algebra, 2), images) {}

Tensor TensorHomomorphism::operator()(const Polynomial& element) const {
  std::vector<PureTensor> terms;
  detail::evaluate_words(
      detail::over_field(source_.field(), element.in(source_.alphabet())),
      target_.reduce(PureTensor(std::vector<Monomial>(target_.factor_count(), 1))),
      [&](const Tensor& prefix, Letter x) { return target_.reduce(prefix * images_[x]); },
      [&](const Coefficient& scalar, const Tensor& image) {
        for (const PureTensor& term : image) terms.emplace_back(term.factors(), scalar * term.coefficient());
      });
  return Tensor(std::move(terms));
}

// Both sides are homomorphisms, so they agree if they do on the generators.
bool TensorHomomorphism::is_coassociative() const {
  if (target_ != tensor_power(source_, 2))
    throw DomainError("only a map into the tensor square of its source can be coassociative");
  return std::ranges::all_of(
      images_, [&](const Tensor& image) { return on_factor(0, *this, image) == on_factor(1, *this, image); });
}

Formula formula(const TensorHomomorphism& map, Style style) {
  return detail::images_formula(map.source().alphabet(), map.images(), style);
}

Report report(const TensorHomomorphism& map) { return map.images(); }

}  // namespace lozenge
