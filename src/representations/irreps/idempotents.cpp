#include "lozenge/representations/idempotents.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge {
namespace {

const GroupElements& elements_of_group_algebra(const FiniteGroup& group) {
  if (group.order() <= limits::regular_order) return group.elements();
  throw LimitError(
      fmt::format("elements of the group algebra are made for orders up to {}, and this group has order {}",
                  limits::regular_order, group.order().str()));
}

/// Whether a name reads as one factor that is no number: a word, cycles or a matrix.
bool stands_alone(std::string_view name) {
  if (name == "i") return false;
  if (name.starts_with('(') || name.starts_with("[[")) return true;
  return detail::is_letter(detail::first_character(name).code) && name.find_first_of("+-/: ") == std::string_view::npos;
}

}  // namespace

Polynomial GroupSum::polynomial() const {
  const GroupElements& elements = elements_of_group_algebra(group);
  Polynomial::Terms terms;
  for (std::size_t g = 0; g < elements.size(); ++g) {
    if (coefficients.at(g).is_zero()) continue;
    Word word;
    for (const std::size_t generator : elements.word(g)) word.push_back(static_cast<Letter>(generator));
    terms.push_back({word, coefficients[g]});
  }
  return {Alphabet(group.generator_names()), std::move(terms)};
}

GroupSum central_idempotent(const CharacterTable& table, std::size_t character) {
  const GroupElements& elements = elements_of_group_algebra(table.group());
  const ClassFunction by_class = table.central_idempotent(character);
  std::vector<Coefficient> coefficients(elements.size());
  for (std::size_t g = 0; g < elements.size(); ++g) {
    checkpoint();
    coefficients[g] = by_class[table.classes().class_of(elements[g])];
  }
  return {table.group(), std::move(coefficients)};
}

std::vector<GroupSum> primitive_idempotents(const Representation& irreducible) {
  const GroupElements& elements = elements_of_group_algebra(irreducible.group());
  const Coefficient scale = Rational(irreducible.degree(), elements.size());
  std::vector<GroupSum> result(irreducible.degree(), {irreducible.group(), std::vector<Coefficient>(elements.size())});
  Coefficient norm;
  for (std::size_t g = 0; g < elements.size(); ++g) {
    checkpoint();
    const Matrix inverse = irreducible(elements[g].inverse());
    for (std::size_t j = 0; j < result.size(); ++j) result[j].coefficients[g] = scale * inverse(j, j);
    const Coefficient trace = inverse.trace();
    norm.add_product(trace, trace.conjugate());
  }
  if (norm != Coefficient(elements.size())) throw DomainError("the representation is reducible");
  return result;
}

Formula formula(const GroupSum& sum, Style style) {
  const std::vector<std::string> names = sum.group.elements().names();
  const bool is_bare = std::ranges::all_of(names, stands_alone);
  std::vector<Formula> terms;
  for (std::size_t g = 0; g < names.size(); ++g) {
    if (sum.coefficients.at(g).is_zero()) continue;
    const std::string name = style == Style::latex ? latex(element_name(names[g])) : names[g];
    const Formula element{is_bare ? name : "[" + name + "]"};
    terms.push_back(notation::product({formula(sum.coefficients[g], style), element}, style));
  }
  return notation::sum(terms);
}

}  // namespace lozenge
