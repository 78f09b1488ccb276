#include <fmt/core.h>

#include <algorithm>

#include "groups/catalogue/products.hpp"
#include "groups/formats/group_names.hpp"
#include "lozenge/groups/group_products.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/groups/special_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/numbers/number_theory.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::groups {
namespace {

/// A numeral, or a power such as `2^10`.
std::optional<Integer> size_value(std::string_view text) {
  if (is_numeral(text)) return Integer(text);
  const std::size_t caret = text.find('^');
  constexpr std::size_t longest_exponent = 4;
  if (caret == text.npos || !is_numeral(text.substr(0, caret)) || !is_numeral(text.substr(caret + 1)) ||
      text.size() - caret - 1 > longest_exponent || caret > 20) {
    return std::nullopt;
  }
  return pow(Integer(text.substr(0, caret)), Integer(text.substr(caret + 1)).to_int64().value_or(0));
}

/// The order of a field such as `GF(9)`, `GF(3,2)`, `F9` or `Z3`.
std::optional<Integer> field_size_value(const std::string& text) {
  const std::size_t letters = std::min(text.find_first_of("(0123456789"), text.size());
  const FamilyName ring{detail::lowercase(text.substr(0, letters))};
  std::string size = text.substr(letters);
  if (size.starts_with('(') && size.ends_with(')')) size = size.substr(1, size.size() - 2);
  std::replace(size.begin(), size.end(), ',', '^');
  std::optional<Integer> order = size_value(size);
  if (ring.is({"f", "gf", "finitefield", "galoisfield"})) return order;
  if (!order || !ring.is({"z", "zmod", "integers", "zmodnz"})) return std::nullopt;
  if (*order < 2 || *order > limits::table_order || detail::factorize(*order).front().prime != *order) {
    throw DomainError(
        "these groups are built over fields, so the modulus must be a small prime; a field is written GF(q)");
  }
  return order;
}

/// The sign of an orthogonal group, as GAP writes it before the sizes and Sage after them.
std::optional<char> take_sign_argument(std::vector<std::string>& arguments) {
  for (const auto place : {arguments.begin(), arguments.end() - 1}) {
    const std::string text = *place;
    if (text != "1" && text != "+1" && text != "+" && text != "-1" && text != "-" && text != "0") continue;
    arguments.erase(place);
    return text == "1" ? '+' : text.front();
  }
  return std::nullopt;
}

FiniteGroup dihedral_of_system(const FamilyName& name, std::size_t n) {
  const bool by_order = name.category.starts_with("Is");
  if (by_order && n % 2 != 0) throw DomainError("GAP names a dihedral group by its order, which is even");
  if (n % 2 == 0 && name.category.empty()) {
    throw DomainError(
        fmt::format("GAP means the group of order {0} by this, and Magma and Sage that of order {1}; write D{2} for "
                    "the first, or D{0} for the second",
                    n, 2 * n, n / 2));
  }
  return dihedral_group(by_order ? n / 2 : n);
}

FiniteGroup dicyclic_of_system(const FamilyName& name, std::size_t n) {
  if (n % 4 == 0 && name.category.empty()) {
    throw DomainError(
        fmt::format("GAP means the group of order {0} by this, and Magma and Sage that of order {1}; write Q{0} for "
                    "the first, or Dic{0} for the second",
                    n, 4 * n));
  }
  return dicyclic_group(name.category.starts_with("Is") ? n : 4 * n);
}

std::optional<GroupDefinition> member_of_one_size(const FamilyName& name, std::size_t n) {
  if (name.is({"s", "sym", "sigma", "symmetric", "symmetricgroup"})) return symmetric_group(n);
  if (name.is({"a", "alt", "alternating", "alternatinggroup"})) return alternating_group(n);
  if (name.is({"d", "dih"})) return dihedral_group(n);
  if (name.is({"dihedral", "dihedralgroup"})) return dihedral_of_system(name, n);
  if (name.is({"q", "quaternion", "quaterniongroup"})) return dicyclic_group(n);
  if (name.is({"dic"})) return dicyclic_group(4 * n);
  if (name.is({"dicyclic", "dicyclicgroup"})) return dicyclic_of_system(name, n);
  if (name.is({"binarydihedral", "binarydihedralgroup"})) return dicyclic_group(4 * n);
  if (name.is({"sd", "qd"})) return semidihedral_group(n);
  if (name.is({"v", "k", "klein"}) && n == 4) return klein_four_group();
  if (name.is({"m", "mathieu", "mathieugroup"})) return mathieu_group(n);
  if (name.is({"he", "heis", "heisenberg", "heisenberggroup"})) return heisenberg_group(n);
  if (name.is({"frob", "frobenius", "frobeniusgroup"})) return frobenius_group(n);
  // F4 and F5 may be fields or free groups, and F222 and F432 are space groups.
  if (name.is({"f"}) && n > 1 && n != 222 && n != 432 && detail::factorize(n).size() > 1) return frobenius_group(n);
  if (name.is({"h"}) && (n == 3 || n == 4)) return coxeter_group('H', n);
  if (name.is({"mod"})) return multiplicative_residues(n);
  if (name.is({"gf"})) return finite_field(n);
  return std::nullopt;
}

/// `W(E6)`, `WeylGroup(['E',6])`, `CoxeterGroup(I2(5))` and the like.
std::optional<FiniteGroup> coxeter_member(const std::string& name) {
  const std::string lower = detail::lowercase(name);
  for (const std::string_view function : {"weylgroup", "weyl", "w", "coxetergroup", "coxeter"}) {
    if (!lower.starts_with(function)) continue;
    std::string type = name.substr(function.size());
    if (type.starts_with('(') && type.ends_with(')')) type = type.substr(1, type.size() - 2);
    if (type.starts_with('[') && type.ends_with(']')) type = type.substr(1, type.size() - 2);
    std::erase(type, '\'');
    if (type.find(',') == 1) type.erase(1, 1);
    const std::optional<FamilyName> parsed = FamilyName::parse(type);
    if (!parsed || parsed->family.size() != 1 || parsed->sign) return std::nullopt;
    const bool is_dihedral = parsed->is({"i"});
    if (parsed->sizes.size() != (is_dihedral ? 2 : 1) || (is_dihedral && parsed->sizes[0] != 2)) return std::nullopt;
    return coxeter_group(static_cast<char>(parsed->family[0] - 'a' + 'A'), size_from(parsed->sizes.back()));
  }
  return std::nullopt;
}

/// The extraspecial groups of order p^3 for an odd prime, `3^1+2+` of exponent p and `3^1+2-` of exponent p^2.
std::optional<FiniteGroup> extraspecial_member(std::string name) {
  constexpr std::string_view exponent = "^1+2";
  const std::size_t at = name.find(exponent);
  if (at == std::string::npos) return std::nullopt;
  std::erase(name.erase(at, exponent.size()), '?');
  if (is_numeral(name)) throw DomainError("there are two such groups; write p^{1+2}_+ or p^{1+2}_-");
  if ((!name.ends_with('+') && !name.ends_with('-')) || !is_numeral(name.substr(0, name.size() - 1)))
    return std::nullopt;
  const std::size_t p = size_from(Integer(name.substr(0, name.size() - 1)));
  FiniteGroup heisenberg = heisenberg_group(p);
  if (name.ends_with('+')) return heisenberg;
  return p == 2 ? dicyclic_group(8) : semidirect_products(cyclic_group(p * p), cyclic_group(p)).front().group;
}

std::optional<GroupDefinition> member_without_size(const std::string& name, const detail::Span& place) {
  const FamilyName word{detail::lowercase(name.ends_with("()") ? name.substr(0, name.size() - 2) : name)};
  if (word.is({"trivial", "trivialgroup"})) return cyclic_group(1);
  if (word.is({"klein", "kleinfour", "kleinfourgroup", "kleinfour-group", "klein4group"})) return klein_four_group();
  if (word.is({"quaternion", "quaterniongroup"})) return dicyclic_group(8);
  if (word.is({"2t", "bt", "2.a4", "binarytetrahedral", "binarytetrahedralgroup"}))
    return binary_polyhedral_group(Polyhedron::tetrahedron);
  if (word.is({"2o", "bo", "binaryoctahedral", "binaryoctahedralgroup"}))
    return binary_polyhedral_group(Polyhedron::octahedron);
  if (word.is({"2i", "bi", "2.a5", "binaryicosahedral", "binaryicosahedralgroup"}))
    return binary_polyhedral_group(Polyhedron::icosahedron);
  if (name.starts_with("2D") && is_numeral(name.substr(2))) {
    FiniteGroup group = dicyclic_group(4 * size_from(Integer(name.substr(2))));
    place.note("2Dn is read as the binary dihedral group of order 4n, since Dn has the order 2n");
    return group;
  }
  if (std::optional<FiniteGroup> group = coxeter_member(name)) return *std::move(group);
  if (std::optional<FiniteGroup> group = extraspecial_member(name)) return *std::move(group);
  return std::nullopt;
}

}  // namespace

std::size_t size_from(const Integer& value) {
  constexpr std::int64_t past_all_limits = std::int64_t{1} << 40;
  return static_cast<std::size_t>(std::min(value.to_int64().value_or(past_all_limits), past_all_limits));
}

std::optional<FamilyName> FamilyName::parse(std::string_view name) {
  const std::size_t open = std::min(name.find('('), name.size());
  std::string head(name.substr(0, open));
  FamilyName parsed;
  if (const std::size_t at = head.find_first_of("+-"); at != std::string::npos) {
    parsed.sign = head[at];
    head.erase(at, 1);
  }
  const std::size_t letters = std::min(head.find_first_of(name_digits), head.size());
  parsed.family = detail::lowercase(head.substr(0, letters));
  parsed.has_subscript = letters < head.size();
  std::vector<std::string> arguments;
  if (open < name.size()) {
    if (!name.ends_with(')')) return std::nullopt;
    std::string_view inside = name.substr(open + 1, name.size() - open - 2);
    if (inside.starts_with('[') && inside.ends_with(']')) inside = inside.substr(1, inside.size() - 2);
    arguments = name_pieces(inside, ",");
    if (arguments.size() > 1 && (arguments[0].starts_with("Is") || arguments[0].starts_with("Grp"))) {
      parsed.category = arguments[0];
      arguments.erase(arguments.begin());
    }
    if (arguments.size() == 3 && !parsed.sign) parsed.sign = take_sign_argument(arguments);
  } else if (head.find('^') != std::string::npos) {
    return std::nullopt;
  }
  if (parsed.has_subscript) arguments.insert(arguments.begin(), head.substr(letters));
  for (const std::string& argument : arguments) {
    std::optional<Integer> size = size_value(argument);
    parsed.names_field = !size && parsed.sizes.size() == 1;
    if (parsed.names_field) size = field_size_value(argument);
    if (!size) return std::nullopt;
    parsed.sizes.push_back(*size);
  }
  return parsed.sizes.empty() ? std::nullopt : std::optional(parsed);
}

bool FamilyName::is(std::initializer_list<std::string_view> families) const {
  return std::find(families.begin(), families.end(), family) != families.end();
}

std::optional<Integer> cyclic_order(std::string_view name) {
  if (name == "Z") return Integer(0);
  const std::optional<FamilyName> parsed = FamilyName::parse(name);
  if (!parsed || parsed->sizes.size() != 1 || parsed->sign) return std::nullopt;
  if (!parsed->is({"c", "z", "cyclic", "cyclicgroup", "cyclicpermutationgroup"})) return std::nullopt;
  if (parsed->sizes[0].is_zero()) throw DomainError("the order of a cyclic group must be at least 1");
  return parsed->sizes[0];
}

std::optional<GroupDefinition> family_member(const std::string& name, const detail::Span& place) {
  if (const std::optional<Integer> order = cyclic_order(name)) {
    if (order->is_zero() || *order > largest_cycle) return product_of_cyclic_groups({"a"}, {*order}, false);
    const FiniteGroup cyclic = cyclic_group(size_from(*order));
    GroupNaming naming = cyclic.naming();
    naming.group[0] = name[0] == 'z' || name[0] == 'Z' ? 'Z' : 'C';
    return FiniteGroup(cyclic.action(), std::move(naming));
  }
  if (std::optional<GroupDefinition> group = member_without_size(name, place)) return group;
  const std::optional<FamilyName> parsed = FamilyName::parse(name);
  if (!parsed || parsed->sizes.size() > 2) return std::nullopt;
  const std::size_t first = size_from(parsed->sizes.front());
  const std::size_t last = size_from(parsed->sizes.back());
  if (parsed->sizes.size() == 1) return parsed->sign ? std::nullopt : member_of_one_size(*parsed, first);
  if (std::optional<FiniteGroup> group = classical_member(*parsed, place)) return *std::move(group);
  if (parsed->sign) return std::nullopt;
  if (parsed->is({"ut", "h", "he", "heis", "heisenberg"}) && first == 3) return heisenberg_group(last);
  if (parsed->names_field) return std::nullopt;
  if (parsed->is({"smallgroup"})) return small_group(first, last);
  if (parsed->is({"i"}) && first == 2) return coxeter_group('I', last);
  return std::nullopt;
}

}  // namespace lozenge::groups
