#include "lozenge/representations/character_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/characters/modular_table.hpp"

namespace lozenge {
namespace {

void require_character(std::size_t character, std::size_t count) {
  if (character >= count) throw DomainError(fmt::format("the group has only {} irreducible characters", count));
}

representations::ModularTable modular_table_of(const FiniteGroup& group) {
  if (group.order().bits() > limits::character_table_order_bits) {
    throw LimitError(fmt::format("the group has order {}, and the limit for a character table is 2^{}",
                                 group.order().str(), limits::character_table_order_bits));
  }
  const ConjugacyClasses classes(group.action(), limits::character_table_classes);
  return {classes, representations::SplittingField(classes)};
}

}  // namespace

struct CharacterTable::Data {
  explicit Data(const FiniteGroup& given) : group(given), modular(modular_table_of(given)) {
    const auto orbits = modular.galois_orbits();
    for (std::size_t i = 0; i < modular.size(); ++i) {
      checkpoint();
      if (orbits[i].leader == i) {
        rows.push_back(modular.exact_row(i));
        continue;
      }
      ClassFunction row;
      for (const std::size_t c : modular.classes().power_map(orbits[i].exponent))
        row.push_back(rows[orbits[i].leader][c]);
      rows.push_back(std::move(row));
    }
  }

  FiniteGroup group;
  representations::ModularTable modular;
  std::vector<ClassFunction> rows;
};

CharacterTable::CharacterTable(const FiniteGroup& group) : data_(std::make_shared<Data>(group)) {}

const FiniteGroup& CharacterTable::group() const { return data_->group; }

const ConjugacyClasses& CharacterTable::classes() const { return data_->modular.classes(); }

const representations::ModularTable& representations::ModularTable::of(const CharacterTable& table) {
  return table.data_->modular;
}

const ClassFunction& CharacterTable::operator[](std::size_t character) const {
  require_character(character, size());
  return data_->rows[character];
}

std::size_t CharacterTable::degree(std::size_t character) const {
  return representations::SplittingField::word((*this)[character].front().rational().numerator());
}

std::vector<std::size_t> CharacterTable::degrees() const {
  std::vector<std::size_t> result(size());
  for (std::size_t i = 0; i < size(); ++i) result[i] = degree(i);
  return result;
}

int CharacterTable::indicator(std::size_t character) const {
  require_character(character, size());
  return data_->modular.indicator(character);
}

std::size_t CharacterTable::conjugate(std::size_t character) const {
  ClassFunction wanted;
  for (const std::size_t c : classes().power_map(-1)) wanted.push_back((*this)[character][c]);
  return std::find(data_->rows.begin(), data_->rows.end(), wanted) - data_->rows.begin();
}

Coefficient CharacterTable::inner_product(const ClassFunction& a, const ClassFunction& b) const {
  if (a.size() != size() || b.size() != size()) {
    throw DomainError(fmt::format("a class function of this group has {} values", size()));
  }
  checkpoint();
  Coefficient sum;
  for (std::size_t c = 0; c < size(); ++c) {
    if (!a[c].is_zero()) sum.add_product(a[c] * classes().class_size(c), b[c].conjugate());
  }
  return sum / group().order();
}

std::vector<Coefficient> CharacterTable::coefficients(const ClassFunction& function) const {
  std::vector<Coefficient> result;
  for (const ClassFunction& row : data_->rows) result.push_back(inner_product(function, row));
  return result;
}

std::vector<Integer> CharacterTable::multiplicities(const ClassFunction& character) const {
  std::vector<Integer> result;
  for (const Coefficient& value : coefficients(character)) {
    if (!value.is_rational() || !value.rational().is_integer() || value.rational().sign() < 0) {
      throw DomainError(
          fmt::format("this is not a character: chi{} occurs in it {} times", result.size() + 1, text(value)));
    }
    result.push_back(value.rational().numerator());
  }
  return result;
}

ClassFunction CharacterTable::product(const std::vector<std::size_t>& characters) const {
  ClassFunction result(size(), 1);
  for (const std::size_t character : characters) {
    checkpoint();
    for (std::size_t c = 0; c < size(); ++c) result[c] *= (*this)[character][c];
  }
  return result;
}

ClassFunction CharacterTable::regular_character() const {
  ClassFunction result(size());
  result.front() = group().order();
  return result;
}

ClassFunction CharacterTable::central_idempotent(std::size_t character) const {
  const Coefficient scale = Rational(degree(character), group().order());
  ClassFunction result;
  for (const std::size_t c : classes().power_map(-1)) result.push_back(scale * (*this)[character][c]);
  return result;
}

}  // namespace lozenge
