#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "representations/crystals/cif_blocks.hpp"
#include "representations/crystals/sites.hpp"
#include "representations/crystals/structure_files.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge::representations {
namespace {

using detail::Span;
using CifSites = std::vector<CrystalStructure::Atom>;

const CifBlock& chosen_block(const std::vector<CifBlock>& blocks, const Span& text, std::string_view name) {
  std::vector<const CifBlock*> with_atoms;
  std::string names;
  for (const CifBlock& block : blocks) {
    if (!block.columns.contains("_atom_site_fract_x")) continue;
    if (!name.empty() && detail::lowercase(block.name.view()) == detail::lowercase(name)) return block;
    names += (with_atoms.empty() ? "" : ", ") + detail::in_quotes(block.name.view());
    with_atoms.push_back(&block);
  }
  if (with_atoms.empty()) text.sub(0, 0).fail("the CIF has no atoms in fractional coordinates, _atom_site_fract_x");
  const CifBlock& first = *with_atoms.front();
  if (!name.empty()) {
    first.name.fail(fmt::format("the blocks with atoms are {}, and not {}", names, detail::in_quotes(name)));
  }
  if (with_atoms.size() > 1)
    first.name.note(fmt::format("of the blocks {}, the first is read; --block names another", names));
  return first;
}

CellVectors cif_cell(const CifBlock& block) {
  constexpr std::array<const char*, 3> angle_tags{"_cell_angle_alpha", "_cell_angle_beta", "_cell_angle_gamma"};
  Position lengths{};
  for (std::size_t i = 0; i < 3; ++i) {
    const std::string tag = fmt::format("_cell_length_{}", "abc"[i]);
    const CifBlock::Column* column = block.find({tag});
    if (!column) block.name.fail("this block has no value for " + tag);
    lengths[i] = read_measured(column->values[0], "a length");
    if (lengths[i] <= 0) column->values[0].fail("a length must be positive");
  }
  std::array<Position, 3> metric{};
  Span last_angle = block.name;
  for (std::size_t i = 0; i < 3; ++i) {
    metric[i][i] = lengths[i] * lengths[i];
    const CifBlock::Column* column = block.find({angle_tags[i]});
    if (!column) {
      block.name.note(fmt::format("this block has no value for {}, which is taken as 90", angle_tags[i]));
      continue;
    }
    last_angle = column->values[0];
    const double degrees = read_measured(last_angle, "an angle");
    if (degrees <= 0 || degrees >= 180) last_angle.fail("an angle must lie between 0 and 180 degrees");
    const std::size_t j = (i + 1) % 3;
    const std::size_t k = (i + 2) % 3;
    metric[j][k] = metric[k][j] = lengths[j] * lengths[k] * std::cos(degrees * std::numbers::pi / 180);
  }
  const CellVectors cell = cell_with_metric(metric);
  if (is_flat(cell)) last_angle.fail("no cell has these three angles");
  return cell;
}

/// The element, with its charge if the type has one, as `Fe3+` does.
std::string cif_species(const Span& name, bool is_type) {
  const bool charged = is_type && name.view().find_first_of("+-") != std::string_view::npos;
  return charged ? detail::lowercase(name.view()) : element_of_label(name.view());
}

CifSites cif_sites(const CifBlock& block) {
  const CifBlock::Column& first = block.columns.at("_atom_site_fract_x");
  if (first.values.size() > CrystalStructure::most_atoms) {
    first.tag.fail(fmt::format("there are more sites than the limit of {}", CrystalStructure::most_atoms));
  }
  const auto known_value = [&](const std::string& name, std::size_t row) -> const Span* {
    const CifBlock::Column* column = block.find({"_atom_site_" + name});
    if (!column) return nullptr;
    if (column->values.size() != first.values.size()) column->tag.fail("this is not in the loop of the positions");
    return is_unknown_in_cif(column->values[row]) ? nullptr : &column->values[row];
  };
  CifSites sites;
  for (std::size_t row = 0; row < first.values.size(); ++row) {
    const Span* flag = known_value("calc_flag", row);
    if (flag && detail::lowercase(flag->view()) == "dum") continue;
    const Span* type = known_value("type_symbol", row);
    const Span* name = type ? type : known_value("label", row);
    if (!name) first.values[row].fail("this atom has neither _atom_site_type_symbol nor _atom_site_label");
    CrystalStructure::Atom site{cif_species(*name, type != nullptr), {}};
    for (std::size_t i = 0; i < 3; ++i) {
      const Span* coordinate = known_value(fmt::format("fract_{}", "xyz"[i]), row);
      if (!coordinate) name->fail(fmt::format("this atom has no value for _atom_site_fract_{}", "xyz"[i]));
      site.position[i] = read_measured(*coordinate, "a coordinate");
    }
    const Span* share = known_value("occupancy", row);
    const double occupancy = share ? read_measured(*share, "an occupancy") : 1;
    if (occupancy == 0) continue;
    if (occupancy != 1) site.species += fmt::format(" {:.3f}", occupancy);
    sites.push_back(std::move(site));
  }
  if (sites.empty()) first.tag.fail("there are no atoms");
  return sites;
}

std::optional<SpaceGroup> group_if_named(const std::string& symbol) {
  try {
    return SpaceGroup::from_symbol(symbol);
  } catch (const DomainError&) {
    return std::nullopt;
  }
}

/// The setting that a symbol or a number leaves open is told by the cell, and the origin by the number of atoms.
SpaceGroup cif_group_named(const CifBlock& block, const Span& name, const CellVectors& cell, const CifSites& sites) {
  const std::string symbol = name.view().starts_with('H') ? "R" + name.sub(1).str() : name.str();
  const SpaceGroup plain = detail::at_place(name, [&] { return SpaceGroup::from_symbol(symbol); });
  if (const CifBlock::Column* code = block.find({"_space_group_it_coordinate_system_code"})) {
    if (const auto coded = group_if_named(symbol + ":" + code->values[0].str())) return *coded;
  }
  if (!fits_cell(plain, cell)) {
    for (const char* axes : {":R", ":c", ":a"}) {
      if (const auto other = group_if_named(symbol + axes); other && fits_cell(*other, cell)) return *other;
    }
  }
  const std::optional<SpaceGroup> second = group_if_named(symbol + ":2");
  if (!second || second->hall_number() == plain.hall_number()) return plain;
  const bool fewer = atoms_of_sites(cell, *second, sites).size() < atoms_of_sites(cell, plain, sites).size();
  name.note(
      fmt::format("the file does not say which of two origins it has; origin {} is taken, which gives {} atoms "
                  "than the other; end the symbol with :1 or :2 to choose",
                  fewer ? 2 : 1, fewer ? "fewer" : "no more"));
  return fewer ? *second : plain;
}

const CifBlock::Column* cif_symbol(const CifBlock& block) {
  return block.find({"_space_group_name_h-m_alt", "_symmetry_space_group_name_h-m", "_space_group_name_h-m_full",
                     "_space_group_name_h-m", "_space_group_name_h-m_ref"});
}

const CifBlock::Column* cif_number(const CifBlock& block) {
  return block.find({"_space_group_it_number", "_symmetry_int_tables_number"});
}

/// The group that makes the atoms from the sites. Each source is less definite than the one before it.
SpaceGroup cif_group(const CifBlock& block, const CellVectors& cell, const CifSites& sites) {
  if (const auto* listed = block.find({"_space_group_symop_operation_xyz", "_symmetry_equiv_pos_as_xyz"})) {
    return detail::at_place(listed->tag, [&] { return SpaceGroup::from_operations(read_operations(listed->values)); });
  }
  if (const auto* other =
          block.find({"_space_group_symop_magn_operation_xyz", "_space_group_symop_ssg_operation_algebraic"})) {
    other->tag.fail("magnetic and modulated structures are not read");
  }
  const CifBlock::Column* hall = block.find({"_space_group_name_hall", "_symmetry_space_group_name_hall"});
  if (hall) {
    if (const int number = setting_with_hall_symbol(hall->values[0].view()))
      return SpaceGroup::from_hall_number(number);
    // A change of basis, as in (x, y, z+1/4), may not show in the other symbol.
    if (!cif_symbol(block) || hall->values[0].view().find(',') != std::string_view::npos) {
      hall->values[0].fail("this is not the Hall symbol of a tabulated setting; list the operations in the file");
    }
    hall->values[0].note("this Hall symbol is not in spglib's tables, so the Hermann-Mauguin symbol is used");
  }
  if (const CifBlock::Column* symbol = cif_symbol(block)) return cif_group_named(block, symbol->values[0], cell, sites);
  if (const CifBlock::Column* number = cif_number(block)) {
    SpaceGroup group = cif_group_named(block, number->values[0], cell, sites);
    number->values[0].note("the file has only the number of its group, which is taken in the setting " +
                           group.symbol());
    return group;
  }
  block.name.note("this block states no symmetry, so its sites are taken as all the atoms of the cell");
  return SpaceGroup(1);
}

int declared_in_cif(const CifBlock& block, const SpaceGroup& group) {
  if (const CifBlock::Column* symbol = cif_symbol(block)) {
    if (const auto named = group_if_named(symbol->values[0].str())) return named->number();
  }
  if (const CifBlock::Column* number = cif_number(block)) {
    if (const auto named = group_if_named(number->values[0].str())) return named->number();
  }
  return group.number();
}

}  // namespace

CrystalStructure read_cif(const Span& text, std::string_view block_name) {
  const std::vector<CifBlock> blocks = cif_blocks(text);
  const CifBlock& block = chosen_block(blocks, text, block_name);
  const CellVectors cell = cif_cell(block);
  const CifSites sites = cif_sites(block);
  return detail::at_place(block.name, [&] {
    const SpaceGroup group = cif_group(block, cell, sites);
    if (!fits_cell(group, cell)) block.name.note("the lengths and angles of the cell do not have the stated symmetry");
    return CrystalStructure{cell, atoms_of_sites(cell, group, sites), declared_in_cif(block, group)};
  });
}

}  // namespace lozenge::representations
