#include <algorithm>
#include <array>

#include "groups/catalogue/point_group_types.hpp"
#include "lozenge/groups/named_groups.hpp"

namespace lozenge {
namespace {

struct PointGroupEntry {
  std::string_view symbols;     // the short Hermann-Mauguin symbol, then others, each followed by a space
  std::string_view generators;  // letters for `rotation_matrix`; a capital is that rotation times the inversion
};

// Schoenflies's C2, D3, S4 and the like are missing, since those names are taken by the abstract families.
constexpr std::array<PointGroupEntry, 32> point_groups{{
    {"1 ", "e"},
    {"-1 Ci ", "E"},
    {"2 121 ", "y"},
    {"m Cs C1h 1m1 ", "Y"},
    {"2/m C2h 12/m1 ", "yE"},
    {"222 ", "zy"},
    {"mm2 C2v ", "zY"},
    {"mmm D2h 2/m2/m2/m ", "zyE"},
    {"4 ", "f"},
    {"-4 ", "F"},
    {"4/m C4h ", "fE"},
    {"422 ", "fy"},
    {"4mm C4v ", "fY"},
    {"-42m D2d ", "Fy"},
    {"4/mmm D4h 4/m2/m2/m ", "fyE"},
    {"3 ", "t"},
    {"-3 C3i ", "T"},
    {"32 321 ", "td"},
    {"3m C3v 3m1 ", "tD"},
    {"-3m D3d -3m1 -32/m -32/m1 ", "tdE"},
    {"6 ", "s"},
    {"-6 C3h ", "S"},
    {"6/m C6h ", "sE"},
    {"622 ", "sd"},
    {"6mm C6v ", "sD"},
    {"-6m2 D3h ", "SD"},
    {"6/mmm D6h 6/m2/m2/m ", "sdE"},
    {"23 T ", "zc"},
    {"m-3 Th m3 2/m-3 ", "zcE"},
    {"432 O ", "fc"},
    {"-43m Td ", "Fc"},
    {"m-3m Oh m3m 4/m-32/m ", "fcE"},
}};

// The same classes in other orientations. Each place in a symbol stands for a direction of the lattice.
constexpr std::array<PointGroupEntry, 13> other_orientations{{
    {"112 ", "z"},
    {"211 ", "x"},
    {"11m ", "Z"},
    {"m.. m11 ", "X"},
    {"112/m ", "zE"},
    {"2/m11 ", "xE"},
    {"2mm ", "xY"},
    {"m2m ", "yZ"},
    {"-4m2 ", "FY"},
    {"312 ", "tp"},
    {"31m ", "tP"},
    {"-31m -312/m ", "tpE"},
    {"-62m ", "Sd"},
}};

Matrix rotation_matrix(char letter) {
  switch (letter) {
    case 'x':  // twofold, about the first axis
      return Matrix::diagonal({1, -1, -1});
    case 'y':  // twofold, about the second axis
      return Matrix::diagonal({-1, 1, -1});
    case 'z':  // twofold, about the third
      return Matrix::diagonal({-1, -1, 1});
    case 'f':  // fourfold, about the third
      return {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}};
    case 'c':  // threefold, about the diagonal of the cube
      return {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}};
    case 't':  // threefold, in the hexagonal basis
      return {{0, -1, 0}, {1, -1, 0}, {0, 0, 1}};
    case 's':  // sixfold, in the hexagonal basis
      return {{1, -1, 0}, {1, 0, 0}, {0, 0, 1}};
    case 'd':  // twofold, about [110]
      return {{0, 1, 0}, {1, 0, 0}, {0, 0, -1}};
    case 'p':  // twofold, about [1-10]
      return {{0, -1, 0}, {-1, 0, 0}, {0, 0, -1}};
    default:
      return Matrix::identity(3);
  }
}

std::string short_symbol(const PointGroupEntry& entry) {
  return std::string(entry.symbols.substr(0, entry.symbols.find(' ')));
}

}  // namespace

std::vector<std::string> point_group_names() {
  std::vector<std::string> names;
  names.reserve(point_groups.size());
  for (const PointGroupEntry& entry : point_groups) names.push_back(short_symbol(entry));
  return names;
}

std::optional<MatrixGroup> point_group(std::string_view symbol) {
  if (symbol.find(' ') != std::string_view::npos) return std::nullopt;
  std::vector<PointGroupEntry> entries(point_groups.begin(), point_groups.end());
  entries.insert(entries.end(), other_orientations.begin(), other_orientations.end());
  const std::string word = " " + std::string(groups::without_point_group_mark(symbol)) + " ";
  for (const PointGroupEntry& entry : entries) {
    if ((" " + std::string(entry.symbols)).find(word) == std::string::npos) continue;
    std::vector<Matrix> generators;
    for (const char letter : entry.generators) {
      generators.push_back(letter >= 'a' ? rotation_matrix(letter)
                                         : -rotation_matrix(static_cast<char>(letter - 'A' + 'a')));
    }
    return MatrixGroup(std::move(generators), short_symbol(entry));
  }
  const std::optional<PointGroupType> type = groups::read_schoenflies(symbol);
  if (!type) return std::nullopt;
  for (std::size_t i = 0; i < point_groups.size(); ++i) {
    const PointGroupType& other = groups::crystallographic_types()[i];
    if (other.family == type->family && other.n == type->n) return point_group(short_symbol(point_groups[i]));
  }
  return groups::standard_matrices(*type);
}

}  // namespace lozenge
