#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "groups/catalogue/point_group_types.hpp"
#include "lozenge/representations/double_group.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/crystals/mulliken_label.hpp"

namespace lozenge {
namespace {

using AxisFamily = PointGroupType::Family;

/// The least k for which a character of degree 1 is zeta(n)^k or its conjugate, or one of degree 2 is their sum.
std::int64_t angle_in_steps(const Coefficient& value, const Coefficient& degree, std::int64_t n) {
  const Coefficient twice_cosine = (value + value.conjugate()) / degree;
  for (std::int64_t k = 0; 2 * k <= n; ++k) {
    if (zeta(n, k) + zeta(n, -k) == twice_cosine) return k;
  }
  throw DomainError("this is no irreducible character of the point group");
}

bool is_root_below_real_axis(const Coefficient& root) {
  const std::int64_t n = std::lcm(2U, root.conductor());
  for (std::int64_t k = 1; 2 * k < n; ++k) {
    if (root == zeta(n, -k)) return true;
  }
  return false;
}

std::size_t turns_of_proper_parts(const PointGroupType& type) {
  if (type.is_polyhedral()) return 1;
  const bool alternating = type.family == AxisFamily::S2n || type.family == AxisFamily::Dnd;
  const bool horizontal = type.family == AxisFamily::Cnh || type.family == AxisFamily::Dnh;
  return (type.n % 2 == 0 ? alternating : horizontal) ? 2 * type.n : type.n;
}

Permutation element_with_proper_part(const PointGroup& group, const Matrix& rotation) {
  const std::optional<Permutation> proper = group.element(rotation);
  return proper ? *proper : group.element(-rotation).value();
}

}  // namespace

representations::MullikenRules::MullikenRules(const PointGroup& group)
    : type_(group.type()),
      identity_(group.element(Matrix::identity(3)).value()),
      principal_(group.principal()),
      secondary_(group.secondary()),
      inversion_(group.element(-Matrix::identity(3))),
      horizontal_mirror_(group.element(Matrix::diagonal({1, 1, -1}))),
      turns_(turns_of_proper_parts(type_)),
      least_turn_(element_with_proper_part(group, groups::rotation_about_z(turns_))) {}

auto representations::MullikenRules::single_valued_stem(const CharacterValues& character, std::size_t real_degree) const
    -> Stem {
  const Coefficient principal = character(principal_);
  const std::string evenness = !secondary_ ? "" : character(*secondary_).is_one() ? "1" : "2";
  if (type_.is_polyhedral()) {
    const char letter = std::string_view("AETGH").at(real_degree - 1);
    if (type_.is_icosahedral() && letter == 'T') return {letter, 2 * principal == 1 + square_root(5) ? "1" : "2"};
    return {letter, letter == 'E' ? "" : evenness};
  }
  if (real_degree == 2) {
    const std::int64_t n = principal_.order().to_int64().value();
    return {'E', n <= 4 ? "" : std::to_string(angle_in_steps(principal, character(identity_), n))};
  }
  if (type_.n == 2 && (type_.family == AxisFamily::Dn || type_.family == AxisFamily::Dnh)) {
    // B1, B2 and B3 are even under the twofold rotations about z, y and x.
    if (principal.is_one()) return evenness == "1" ? Stem{'A'} : Stem{'B', "1"};
    return {'B', evenness == "1" ? "3" : "2"};
  }
  return {principal.is_one() ? 'A' : 'B', evenness};
}

auto representations::MullikenRules::double_valued_stem(const CharacterValues& character, std::size_t real_degree) const
    -> Stem {
  if (real_degree > 2) return real_degree == 4 ? Stem{'F', "3/2"} : Stem{'I', "5/2"};
  if (type_.is_icosahedral()) return {'E', 2 * character(principal_) == 1 + square_root(5) ? "1/2" : "7/2"};
  if (type_.is_polyhedral()) return {'E', !secondary_ || character(*secondary_) == square_root(2) ? "1/2" : "5/2"};
  const auto double_turn = static_cast<std::int64_t>(2 * turns_);
  const std::int64_t twice_j =
      turns_ == 1 ? 1 : angle_in_steps(character(least_turn_), character(identity_), double_turn);
  return {real_degree == 1 ? 'A' : 'E', fmt::format("{}/2", twice_j)};
}

SymmetryLabel representations::MullikenRules::label(const CharacterValues& character, Spin spin, bool real) const {
  const Coefficient degree = character(identity_);
  // Crystallographers tell the pair of S4 apart by the rotoinversion, which is S4^3.
  const bool by_least_turn = !type_.is_polyhedral() && (spin == Spin::half || turns_ == 4);
  Coefficient witness = character(by_least_turn ? least_turn_ : principal_);
  if (secondary_ && witness == witness.conjugate()) witness = character(*secondary_);
  const bool complex = witness != witness.conjugate();
  const auto real_degree =
      static_cast<std::size_t>(degree.rational().numerator().to_int64().value()) * (complex ? 2 : 1);
  const Stem stem =
      spin == Spin::half ? double_valued_stem(character, real_degree) : single_valued_stem(character, real_degree);

  const std::string half = !complex || real ? "" : is_root_below_real_axis(witness) ? "1" : "2";
  const std::string parity = !inversion_ ? "" : character(*inversion_) == degree ? "g" : "u";
  const bool primed = !inversion_ && horizontal_mirror_ && spin == Spin::none;
  const std::string primes = !primed ? "" : character(horizontal_mirror_.value()) == degree ? "'" : "''";
  const std::string subscript = stem.index + (spin == Spin::half && inversion_ ? "," : "") + parity;
  return {half + stem.letter + stem.index + parity + primes, (half.empty() ? "" : "{}^{" + half + "}") + stem.letter +
                                                                 (subscript.empty() ? "" : "_{" + subscript + "}") +
                                                                 primes};
}

std::size_t representations::conjugate_row(const std::vector<std::vector<Coefficient>>& rows, std::size_t row) {
  std::vector<Coefficient> wanted = rows[row];
  for (Coefficient& value : wanted) value = value.conjugate();
  return std::find(rows.begin(), rows.end(), wanted) - rows.begin();
}

std::vector<SymmetryLabel> mulliken_labels(const PointGroup& group, const CharacterTable& table, bool real) {
  if (table.group().generators() != group.group().generators()) {
    throw DomainError("this is not the character table of the point group");
  }
  const representations::MullikenRules rules(group);
  std::vector<SymmetryLabel> labels;
  for (std::size_t i = 0; i < table.size(); ++i) {
    checkpoint();
    if (real && table.conjugate(i) < i) continue;
    const auto character = [&](const Permutation& g) { return table[i][table.classes().class_of(g)]; };
    labels.push_back(rules.label(character, Spin::none, real));
  }
  return labels;
}

// The coefficient of g in a central idempotent is the conjugate of the character, times the degree over the order.
std::vector<std::vector<Coefficient>> spinor_characters(const PointGroup& group) {
  ProjectiveDecomposition found = decompose_regular(factor_system(group, Spin::half), false);
  for (std::size_t i = 0; i < found.irreps.size(); ++i) {
    const Coefficient scale = Rational(group.group().order(), found.irreps[i].degree);
    for (Coefficient& value : found.idempotents[i]) value = value.conjugate() * scale;
  }
  return std::move(found.idempotents);
}

std::vector<SymmetryLabel> spinor_labels(const PointGroup& group, bool real) {
  const std::vector<std::vector<Coefficient>> rows = spinor_characters(group);
  const representations::MullikenRules rules(group);
  std::vector<SymmetryLabel> labels;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (real && representations::conjugate_row(rows, i) < i) continue;
    const auto character = [&](const Permutation& g) { return rows[i][group.group().elements().index_of(g)]; };
    labels.push_back(rules.label(character, Spin::half, real));
  }
  return labels;
}

SymmetryLabel joined_label(const std::vector<SymmetryLabel>& labels, const std::vector<std::size_t>& positions) {
  std::vector<SymmetryLabel> parts;
  parts.reserve(positions.size());
  for (const std::size_t position : positions) parts.push_back(labels.at(position));
  std::sort(parts.begin(), parts.end(), [](const SymmetryLabel& a, const SymmetryLabel& b) {
    return std::pair(a.text.size(), a.text) < std::pair(b.text.size(), b.text);
  });
  SymmetryLabel joined;
  for (const SymmetryLabel& part : parts) {
    // The 2 of 2E would run into the index before it.
    const bool needs_space = !joined.text.empty() && part.text.starts_with('2');
    joined = {joined.text + (needs_space ? " " : "") + part.text, joined.latex + part.latex};
  }
  return joined;
}

// A multiplicity is always parted from its label, since 2E is a label itself.
Report label_sum(const std::vector<SymmetryLabel>& labels, const std::vector<Integer>& multiplicities) {
  if (labels.size() != multiplicities.size()) throw DomainError("each label needs one multiplicity");
  return Report::math([labels, multiplicities](Style style) {
    std::vector<Formula> terms;
    for (std::size_t i = 0; i < labels.size(); ++i) {
      if (multiplicities[i].is_zero()) continue;
      const std::string count = multiplicities[i].str();
      terms.push_back(multiplicities[i].is_one()
                          ? formula(labels[i], style)
                          : notation::symbol(count + "*" + labels[i].text, count + "\\," + labels[i].latex, style));
    }
    return notation::sum(terms);
  });
}

}  // namespace lozenge
