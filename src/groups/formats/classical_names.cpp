#include <fmt/core.h>

#include <array>

#include "groups/formats/group_names.hpp"
#include "lozenge/groups/classical_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/numbers/number_theory.hpp"

namespace lozenge::groups {
namespace {

/// Turns `projectivespeciallineargroup` into `psl`, and Magma's `sominus` into `so` with a sign.
void abbreviate_family(FamilyName& name) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 9> words{{{"group", ""},
                                                                                {"projective", "p"},
                                                                                {"affine", "a"},
                                                                                {"general", "g"},
                                                                                {"special", "s"},
                                                                                {"linear", "l"},
                                                                                {"unitary", "u"},
                                                                                {"orthogonal", "o"},
                                                                                {"symplectic", "sp"}}};
  for (const auto& [word, letters] : words) {
    const std::size_t at = name.family.find(word);
    if (at != std::string::npos) name.family.replace(at, word.size(), letters);
  }
  for (const std::string_view word : {"plus", "minus"}) {
    if (name.sign || !name.family.ends_with(word)) continue;
    name.sign = word == "plus" ? '+' : '-';
    name.family.resize(name.family.size() - word.size());
  }
}

/// The single letters of the ATLAS name simple groups, while textbooks write U and O for all isometries.
void expand_atlas_letter(FamilyName& name, const detail::Span& place) {
  if (name.is({"o"}))
    throw DomainError("O has two meanings; write GO for all isometries, or POmega for the simple group");
  if (name.is({"u"}) && (!name.has_subscript || name.names_field)) {
    throw DomainError("U has two meanings; write GU for all isometries, or PSU for the simple group");
  }
  if (name.is({"u"})) place.note("this is read as PSU, as in the ATLAS; the group of all isometries is GU");
  if (name.is({"l", "u"})) name.family = "ps" + name.family;
  if (name.is({"s"}) && name.has_subscript) name.family = "psp";
}

void refuse_square_unitary_field(std::size_t order) {
  if (order < 2 || order > limits::table_order || detail::factorize(order).front().exponent % 2 != 0) return;
  throw DomainError("Magma and Sage mean different fields by this; write the number q for matrices over GF(q^2)");
}

}  // namespace

std::optional<FiniteGroup> classical_member(FamilyName name, const detail::Span& place) {
  abbreviate_family(name);
  expand_atlas_letter(name, place);
  const std::size_t n = size_from(name.sizes[0]);
  const std::size_t q = size_from(name.sizes[1]);
  if (name.is({"agl", "asl"}) && !name.sign) return affine_group(n, q, name.is({"asl"}));
  const bool projective = name.family.starts_with('p');
  if (projective) name.family.erase(0, 1);
  const bool special = name.family.starts_with('s');
  const Isometries isometries = name.is({"omega"}) ? Isometries::omega
                                : special          ? Isometries::special
                                                   : Isometries::general;
  if (name.is({"go", "so", "omega"})) {
    const ClassicalForm form = name.sign == '+'   ? ClassicalForm::orthogonal_plus
                               : name.sign == '-' ? ClassicalForm::orthogonal_minus
                                                  : ClassicalForm::orthogonal;
    return classical_group({form, isometries, projective}, n, q);
  }
  if (name.sign) return std::nullopt;
  if (name.is({"sp"})) return classical_group({ClassicalForm::symplectic, isometries, projective}, n, q);
  if (name.is({"gu", "su"})) {
    if (name.names_field) refuse_square_unitary_field(q);
    return classical_group({ClassicalForm::unitary, isometries, projective}, n, q);
  }
  const LinearFamily linear = projective
                                  ? (special ? LinearFamily::projective_special : LinearFamily::projective_general)
                                  : (special ? LinearFamily::special : LinearFamily::general);
  if (name.is({"gl", "sl"})) return linear_group(linear, n, q);
  if (name.is({"gammal", "sigmal"})) return semilinear_group(linear, n, q);
  return std::nullopt;
}

}  // namespace lozenge::groups
