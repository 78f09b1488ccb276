#include "algebras/quotient/inverse_letters.hpp"

#include <algorithm>
#include <utility>

#include "algebras/formats/reading.hpp"
#include "lozenge/algebras/inverses.hpp"
#include "lozenge/support/error.hpp"
#include "support/note.hpp"

namespace lozenge {
namespace {

/// The generators whose partners occur in an element, and are missing from `alphabet`.
Word generators_inverted_in(const Polynomial& element, const Alphabet& alphabet) {
  Word inverted;
  if (!element.alphabet().has_inverses()) return inverted;
  for (const auto& term : element.terms()) {
    for (const Letter letter : term.word) {
      const std::string& name = element.alphabet().name(letter);
      if (alphabet.find(name)) continue;
      if (const std::optional<Letter> partner = alphabet.find(inverse_name(name))) inverted += *partner;
    }
  }
  return inverted;
}

/// An inverse has the same degree, which gives the filtration, and the opposite degree in Z^n.
void extend_degrees(Presentation& presentation, const Alphabet& larger) {
  const Alphabet& given = presentation.generators;
  const bool has_grading = presentation.grading.size() == given.size();
  const bool has_multigrading = presentation.multigrading.size() == given.size();
  std::vector<Degree> grading;
  std::vector<std::vector<Degree>> multigrading;
  for (const std::string& name : larger.names()) {
    const std::optional<Letter> same = given.find(name);
    const Letter source = same ? *same : given.find(inverse_name(name)).value();
    if (has_grading) grading.push_back(presentation.grading[source]);
    if (!has_multigrading) continue;
    for (Degree& degree : multigrading.emplace_back(presentation.multigrading[source])) degree *= same ? 1 : -1;
  }
  if (has_grading) presentation.grading = std::move(grading);
  if (has_multigrading) presentation.multigrading = std::move(multigrading);
}

/// The rules `K*K^-1 -> 1` and `K^-1*K -> 1` that none of the first `count` relations states.
std::vector<Relation> unstated_inverse_rules(const Presentation& presentation, std::size_t count) {
  const Alphabet& alphabet = presentation.generators;
  std::vector<Relation> rules;
  if (!alphabet.has_inverses()) return rules;
  std::vector<Polynomial> binomials;
  for (std::size_t i = 0; i < count; ++i) {
    Polynomial difference = presentation.relations[i].polynomial();
    if (difference.size() == 2 && difference.degree() == 2) binomials.push_back(std::move(difference));
  }
  const Coefficient one = Coefficient(1).modulo(presentation.characteristic);
  for (const Monomial& letter : generators(alphabet)) {
    if (!detail::is_invertible_term(letter, alphabet)) continue;
    const Relation rule = relation(one * letter * pow(letter, -1), Monomial(alphabet, {}, one));
    const Polynomial difference = rule.polynomial();
    const auto states_it = [&](const Polynomial& stated) { return stated == difference || stated == -difference; };
    if (std::ranges::none_of(binomials, states_it)) rules.push_back(rule);
  }
  return rules;
}

}  // namespace

void detail::add_inverse_letters(Presentation& presentation, WordView invertible) {
  const Alphabet given = presentation.generators;
  Word letters(invertible);
  for (std::size_t letter = 0; letter < given.size(); ++letter) {
    if (given.is_inverse(static_cast<Letter>(letter))) letters += static_cast<Letter>(letter);
  }
  for (const Relation& each : presentation.relations) {
    letters += generators_inverted_in(each.left, given) + generators_inverted_in(each.right, given);
  }
  if (letters.empty()) return;
  if (presentation.quiver) {
    throw DomainError(
        "an arrow cannot be made invertible; add an arrow the other way, with two relations such as a*b = e_1 and "
        "b*a = e_2");
  }
  const Alphabet larger = given.with_inverses(letters);
  extend_degrees(presentation, larger);
  presentation.generators = larger;
}

void detail::add_inverse_relations(Presentation& presentation) {
  for (Relation& rule : unstated_inverse_rules(presentation, presentation.relations.size())) {
    // A deformation may have given the product another value.
    if (std::ranges::count(presentation.relations, rule.left, &Relation::left) > 0) {
      note(text(rule.left) + " is 1 as well as what a relation says; rename the inverse if the two are not inverse");
    }
    presentation.relations.push_back(std::move(rule));
  }
}

std::size_t detail::stated_relation_count(const Presentation& presentation) {
  const std::vector<Relation>& all = presentation.relations;
  const std::vector<Relation> rules = unstated_inverse_rules(presentation, 0);
  std::size_t count = all.size();
  while (count > 0 && std::ranges::count(rules, all[count - 1]) > 0) --count;
  const std::vector<Relation> last(all.begin() + static_cast<std::ptrdiff_t>(count), all.end());
  return unstated_inverse_rules(presentation, count) == last ? count : all.size();
}

bool detail::is_invertible_term(const Polynomial& element, const Alphabet& alphabet) {
  return element.size() == 1 && std::ranges::all_of(element.terms().front().word, [&](Letter letter) {
           return alphabet.find(inverse_name(element.alphabet().name(letter))).has_value();
         });
}

std::optional<std::vector<Letter>> detail::listed_letters(const Alphabet& alphabet, std::size_t count) {
  std::vector<Letter> letters;
  for (std::size_t index = 0; index < alphabet.size(); ++index) {
    const auto letter = static_cast<Letter>(index);
    if (count == alphabet.size() || !alphabet.is_inverse(letter)) letters.push_back(letter);
  }
  return letters.size() == count ? std::optional(letters) : std::nullopt;
}

void detail::fill_in_inverse_images(const Alphabet& source, const Algebra& target,
                                    std::vector<std::optional<Polynomial>>& images) {
  fill_in_inverses(source, images, [&](Letter letter, const Polynomial& image) {
    try {
      return target.inverse(image);
    } catch (const DomainError& error) {
      throw DomainError("the image of " + source.name(letter) + " must be a unit, but " + error.what());
    }
  });
}

Algebra with_inverses(const Algebra& algebra, const std::vector<Monomial>& generators) {
  Word letters;
  for (const Monomial& each : generators) {
    if (each.degree() != 1)
      throw DomainError("only a generator can be made invertible, and " + text(each) + " is none");
    letters += each.in(algebra.alphabet()).word();
  }
  Presentation presentation = algebra.presentation();
  detail::add_inverse_letters(presentation, letters);
  return Algebra(std::move(presentation));
}

std::vector<Coefficient> augmentation_values(const Algebra& algebra, std::vector<std::optional<Coefficient>> given) {
  const Alphabet& alphabet = algebra.alphabet();
  if (given.size() != alphabet.size()) throw DomainError("an augmentation needs one entry for each letter");
  detail::fill_in_inverses(alphabet, given, [&](Letter letter, const Coefficient& value) {
    const Coefficient own = algebra.field().image(value);
    if (own.is_zero()) throw DomainError(alphabet.name(letter) + " is invertible, and cannot act as 0");
    return own.inverse();
  });
  std::vector<Coefficient> values;
  values.reserve(given.size());
  for (const std::optional<Coefficient>& value : given) {
    values.push_back(value.value_or(alphabet.inverse(static_cast<Letter>(values.size())) ? 1 : 0));
  }
  return values;
}

Alphabet plain_alphabet(const Presentation& presentation) {
  const detail::Names taken = detail::names_of(presentation);
  std::vector<std::string> names = presentation.generators.names();
  for (std::string& name : names) {
    if (!detail::inverted_name(name)) continue;
    std::string plain = inverse_name(name) + "_inv";
    while (taken.find(plain) || std::ranges::count(names, plain) > 0) plain += 'v';
    name = std::move(plain);
  }
  return {std::move(names), presentation.generators.order()};
}

}  // namespace lozenge
