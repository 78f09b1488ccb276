#include "groups/catalogue/point_group_types.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "lozenge/support/error.hpp"
#include "text/characters/source.hpp"

namespace lozenge {
namespace {

using PointFamily = PointGroupType::Family;

struct SchoenfliesFamily {
  std::string_view letter, suffix;
  std::size_t order;  // for the axial families, divided by n
};

/// In the order of `PointGroupType::Family`.
constexpr std::array<SchoenfliesFamily, 14> schoenflies_families{{{"C", "", 1},
                                                                  {"C", "v", 2},
                                                                  {"C", "h", 2},
                                                                  {"S", "", 2},
                                                                  {"D", "", 2},
                                                                  {"D", "h", 4},
                                                                  {"D", "d", 4},
                                                                  {"T", "", 12},
                                                                  {"T", "d", 24},
                                                                  {"T", "h", 24},
                                                                  {"O", "", 24},
                                                                  {"O", "h", 48},
                                                                  {"I", "", 60},
                                                                  {"I", "h", 120}}};

const SchoenfliesFamily& spelling_of(PointFamily family) {
  return schoenflies_families.at(static_cast<std::size_t>(family));
}

Matrix improper_rotation_about_z(std::size_t n) { return Matrix::diagonal({1, 1, -1}) * groups::rotation_about_z(n); }

/// In lower case, with plain letters for Unicode's subscripts, and `oo` for infinity.
std::string folded_symbol(std::string_view name) {
  std::string folded = detail::lowercase(name);
  const std::map<std::string_view, std::string_view> spellings{{"\u1d65", "v"}, {"\u2095", "h"},  {"\u1d62", "i"},
                                                               {"\u209b", "s"}, {"\u221e", "oo"}, {"\\infty", "oo"},
                                                               {"inf", "oo"},   {"\\rm", ""}};
  for (const auto& [from, to] : spellings) {
    if (const std::size_t at = folded.find(from); at != folded.npos) folded.replace(at, from.size(), to);
  }
  return folded;
}

std::optional<PointGroupType> axial_type(std::string_view letter, std::size_t n, std::string_view suffix) {
  if (letter == "s" && suffix.empty()) {
    return n % 2 == 0 ? PointGroupType{PointFamily::S2n, n / 2} : PointGroupType{PointFamily::Cnh, n};
  }
  if (letter == "c" && suffix == "i" && n % 2 == 1) return PointGroupType{PointFamily::S2n, n};
  for (std::size_t f = 0; f < schoenflies_families.size(); ++f) {
    const PointGroupType type{static_cast<PointFamily>(f), n};
    const SchoenfliesFamily& family = schoenflies_families[f];
    if (!type.is_polyhedral() && detail::lowercase(family.letter) == letter && family.suffix == suffix) return type;
  }
  return std::nullopt;
}

}  // namespace

Formula formula(const SymmetryLabel& label, Style style) { return notation::symbol(label.text, label.latex, style); }

std::size_t PointGroupType::order() const { return spelling_of(family).order * (is_polyhedral() ? 1 : n); }

SymmetryLabel PointGroupType::symbol() const {
  if (n == 1 && family == Family::Cnh) return {"Cs", "C_{s}"};
  if (n == 1 && family == Family::S2n) return {"Ci", "C_{i}"};
  const std::string letter(spelling_of(family).letter);
  const std::string index = (is_polyhedral() ? "" : std::to_string(family == Family::S2n ? 2 * n : n)) +
                            std::string(spelling_of(family).suffix);
  return {letter + index, index.empty() ? letter : letter + "_{" + index + "}"};
}

Matrix groups::rotation_about_z(std::size_t n) {
  const Coefficient root = zeta(static_cast<std::int64_t>(n));
  const Coefficient cosine = (root + root.conjugate()) / 2;
  const Coefficient sine = (root - cosine) * zeta(4, 3);
  return {{cosine, -sine, 0}, {sine, cosine, 0}, {0, 0, 1}};
}

Matrix groups::principal_operation(const PointGroupType& type) {
  if (type.is_icosahedral()) {
    const Coefficient golden = (1 + square_root(5)) / 2;
    return Matrix{{1, -golden, golden - 1}, {golden, golden - 1, -1}, {golden - 1, 1, golden}} / 2;
  }
  if (type.is_polyhedral()) return {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}};
  const bool alternating = (type.family == PointFamily::S2n || type.family == PointFamily::Dnd) && type.n % 2 == 0;
  return alternating ? improper_rotation_about_z(2 * type.n) : rotation_about_z(type.n);
}

std::optional<Matrix> groups::secondary_operation(const PointGroupType& type) {
  switch (type.family) {
    case PointFamily::Cnv:
      return Matrix::diagonal({1, -1, 1});
    case PointFamily::Dn:
    case PointFamily::Dnh:
    case PointFamily::Dnd:
      return Matrix::diagonal({1, -1, -1});
    case PointFamily::Td:
      return improper_rotation_about_z(4);
    case PointFamily::O:
    case PointFamily::Oh:
      return rotation_about_z(4);
    default:
      return std::nullopt;
  }
}

std::vector<Matrix> groups::standard_generators(const PointGroupType& type) {
  const bool horizontal = spelling_of(type.family).suffix == "h";
  const bool centred = horizontal && (type.is_polyhedral() || type.n % 2 == 0);
  const bool alternating = type.family == PointFamily::S2n || type.family == PointFamily::Dnd;
  std::vector<Matrix> generators{alternating              ? improper_rotation_about_z(2 * type.n)
                                 : horizontal && !centred ? improper_rotation_about_z(type.n)
                                                          : principal_operation(type)};
  if (const std::optional<Matrix> secondary = secondary_operation(type)) {
    generators.push_back(*secondary);
  } else if (type.is_polyhedral()) {
    generators.push_back(type.is_icosahedral() ? principal_operation({PointFamily::T}) : rotation_about_z(2));
  }
  if (centred) generators.push_back(-Matrix::identity(3));
  return generators;
}

MatrixGroup groups::standard_matrices(const PointGroupType& type) {
  if (!type.is_polyhedral()) {
    const bool has_secondary = secondary_operation(type).has_value();
    if (type.n == 0 || (type.n == 1 && has_secondary)) {
      throw DomainError(fmt::format("the principal axis of this family has order at least {}", has_secondary ? 2 : 1));
    }
    if (type.n > PointGroupType::largest_axis_order) {
      throw LimitError(
          fmt::format("a rotation of a point group may have order at most {}", PointGroupType::largest_axis_order));
    }
  }
  const std::string symbol = type.symbol().text;
  return MatrixGroup(standard_generators(type), read_schoenflies(symbol) ? symbol : "PointGroup(" + symbol + ")");
}

std::string_view groups::without_point_group_mark(std::string_view name) {
  constexpr std::string_view mark = "pointgroup";
  if (detail::lowercase(name.substr(0, mark.size())) != mark) return name;
  name.remove_prefix(mark.size());
  return name.starts_with('(') && name.ends_with(')') ? name.substr(1, name.size() - 2) : name;
}

std::optional<PointGroupType> groups::read_schoenflies(std::string_view written) {
  std::string name = folded_symbol(without_point_group_mark(written));
  const bool marked = without_point_group_mark(written) != written;
  for (const std::string_view infinite : {"coo", "coov", "cooh", "soo", "doo", "dooh", "dood", "kh"}) {
    // Without a suffix, the name may as well mean the infinite cyclic or dihedral group.
    if (name != infinite || (!marked && name.ends_with("oo"))) continue;
    throw DomainError(
        "this point group is infinite, and only finite ones are supported; a finite subgroup with a high enough axis, "
        "such as C8v or D8h, has the same representations for small angular momenta");
  }
  const std::map<std::string_view, std::string_view> synonyms{
      {"cs", "c1h"}, {"c1v", "c1h"}, {"ci", "c1i"}, {"d1h", "c2v"}, {"d1d", "c2h"}, {"vh", "d2h"}, {"vd", "d2d"}};
  if (synonyms.contains(name)) name = synonyms.at(name);
  if (marked && name == "d1") name = "c2";
  const std::size_t digits = name.find_first_of("0123456789");
  if (digits == name.npos) {
    // A single small letter is more likely a slip than a group.
    if (written.size() == 1 && written == name) return std::nullopt;
    for (std::size_t f = static_cast<std::size_t>(PointFamily::T); f < schoenflies_families.size(); ++f) {
      const PointGroupType type{static_cast<PointFamily>(f)};
      if (detail::lowercase(type.symbol().text) == name) return type;
    }
    return std::nullopt;
  }
  const std::size_t end = std::min(name.find_first_not_of("0123456789", digits), name.size());
  if (end == name.size() && !marked) return std::nullopt;
  constexpr std::int64_t past_the_limit = 4 * PointGroupType::largest_axis_order + 1;
  const std::int64_t n = Integer(name.substr(digits, end - digits)).to_int64().value_or(past_the_limit);
  return axial_type(name.substr(0, digits), static_cast<std::size_t>(n), name.substr(end));
}

const std::vector<PointGroupType>& groups::crystallographic_types() {
  using enum PointGroupType::Family;
  static const std::vector<PointGroupType> types{
      {Cn, 1},  {S2n, 1}, {Cn, 2},  {Cnh, 1}, {Cnh, 2}, {Dn, 2},  {Cnv, 2}, {Dnh, 2}, {Cn, 4},  {S2n, 2}, {Cnh, 4},
      {Dn, 4},  {Cnv, 4}, {Dnd, 2}, {Dnh, 4}, {Cn, 3},  {S2n, 3}, {Dn, 3},  {Cnv, 3}, {Dnd, 3}, {Cn, 6},  {Cnh, 3},
      {Cnh, 6}, {Dn, 6},  {Cnv, 6}, {Dnh, 3}, {Dnh, 6}, {T},      {Th},     {O},      {Td},     {Oh}};
  return types;
}

}  // namespace lozenge
