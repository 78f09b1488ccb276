#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/groups/read_group.hpp"
#include "text/characters/predicates.hpp"
#include "text/characters/source.hpp"

/// The parts of the reader of names. All but `plain_name` and `check_sizes` take a name as `plain_name` gives it.
namespace lozenge::groups {

inline constexpr std::string_view name_digits = "0123456789";
/// The semidirect product whose normal factor is on the right.
inline constexpr std::string_view left_semidirect_mark = "\u22c9";
/// A larger cyclic group is taken as a presentation, which answers without a permutation of that many points.
inline constexpr std::size_t largest_cycle = 100'000;

using detail::is_numeral;

/// A name as pasted from LaTeX or a PDF, with no spaces or markup: `\mathbb{Z}_2 \times S_3` becomes `Z2xS3`.
std::string plain_name(std::string_view written);

/// Fails on `C2 3`, which is how a PDF gives the cube of C2, and notes the two readings of `Z/2^3`.
void check_sizes(const detail::Span& text);

/// The pieces between the marks that stand outside brackets. The x of `Ex6` or `Coxeter` is no mark.
std::vector<std::string> name_pieces(std::string_view name, std::string_view mark);

/// Anything too large for a word is past every limit, so it may as well be rounded down to one that is too.
std::size_t size_from(const Integer& value);

/// A family and its sizes, as in `S4`, `S(4)`, `PSL(2,7)`, `PSL2(GF(7))` or `GO-(4,3)`.
struct FamilyName {
  std::string family;  ///< in lower case
  std::vector<Integer> sizes{};
  std::optional<char> sign{};  ///< '+', '-' or '0'
  std::string category{};      ///< GAP's `IsPermGroup` or Magma's `GrpPerm`, if one stands before the sizes
  bool has_subscript = false;  ///< whether a size stands before the bracket
  bool names_field = false;    ///< whether the last size is written as a field

  static std::optional<FamilyName> parse(std::string_view name);
  bool is(std::initializer_list<std::string_view> families) const;
};

/// The order of the cyclic group with this name, which is 0 for Z.
std::optional<Integer> cyclic_order(std::string_view name);

/// A member of a family. These throw `DomainError` on a size that it does not have, and on an ambiguous name. A note at
/// `place` says which of several conventions was followed.
std::optional<GroupDefinition> family_member(const std::string& name, const detail::Span& place);
std::optional<FiniteGroup> classical_member(FamilyName name, const detail::Span& place);

/// The group with a name that is no product.
std::optional<GroupDefinition> single_name(const std::string& name, const detail::Span& place);

}  // namespace lozenge::groups
