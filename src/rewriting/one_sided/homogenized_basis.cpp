#include "rewriting/one_sided/homogenized_basis.hpp"

#include <algorithm>
#include <utility>

namespace lozenge::rewriting::one_sided {
namespace {

constexpr Letter central_letter = 0;

/// The word after a power of t, with its letters renumbered to make room for t.
Word after_central_power(Degree power, WordView word) {
  Word padded(static_cast<std::size_t>(power), central_letter);
  for (const Letter letter : word) padded.push_back(static_cast<Letter>(letter + 1));
  return padded;
}

/// The Rees algebra. The leading word of each relation has the highest degree, so the relations remain a basis.
SolvableForm rees_form(SolvableForm form, const Monomials& monomials) {
  for (auto* relations : {&form.rules, &form.ideal}) {
    for (Combination<Coefficient>& relation : *relations) {
      const Degree degree = monomials.degree(relation.front().word);
      for (auto& term : relation) term.word = after_central_power(degree - monomials.degree(term.word), term.word);
    }
  }
  form.degrees.insert(form.degrees.begin(), 1);
  form.grading = form.degrees;
  for (Letter x = 1; x < static_cast<Letter>(form.degrees.size()); ++x) {
    form.rules.push_back({{Word{x, central_letter}, 1}, {Word{central_letter, x}, -1}});
  }
  return form;
}

}  // namespace

bool HomogenizedBasis::suits(const SolvableForm& form) {
  return form.degrees.size() < SolvableForm::most_letters && form.weights.empty() && std::ranges::min(form.degrees) > 0;
}

HomogenizedBasis::HomogenizedBasis(const RationalSubmodule& submodule)
    : plain_(submodule.monomials),
      graded_(
          std::make_shared<ExponentMonomials>(rees_form(submodule.form, *plain_), plain_->side(), plain_->scalars())),
      basis_(Basis::make(graded_, submodule.ambient, {})) {
  basis_->trust_a_prime();
  for (const PackedVector& generator : submodule.generators) basis_->add(homogenized(generator, submodule.ambient));
}

PackedVector HomogenizedBasis::homogenized(PackedVector vector, const std::vector<Generator>& ambient) const {
  const auto degree_at = [&](Place place) { return ambient[place.generator].degree + plain_->degree(place.monomial); };
  const Degree degree = degree_at(std::ranges::max(vector.places, {}, degree_at));
  for (Place& place : vector.places) {
    const auto found = graded_->find(after_central_power(degree - degree_at(place), plain_->word(place.monomial)));
    if (!found) graded_->refuse_exponent();
    place.monomial = *found;
  }
  return vector;
}

PackedVector HomogenizedBasis::leading_terms() const {
  PackedVector leads = basis_->leading_terms();
  for (Place& place : leads.places) {
    Word word;
    for (const Letter letter : graded_->word(place.monomial)) {
      if (letter != central_letter) word.push_back(static_cast<Letter>(letter - 1));
    }
    place.monomial = plain_->find(word).value();
  }
  return leads;
}

}  // namespace lozenge::rewriting::one_sided
