#include "lozenge/representations/space_group.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "lozenge/support/error.hpp"
#include "representations/projective/lattice.hpp"
#include "representations/projective/space_group_symbols.hpp"
#include "representations/projective/spglib_mutex.hpp"

extern "C" {
#include <spglib.h>
}

namespace lozenge {
namespace {

/// Every translation in spglib's tables is a multiple of 1/24.
constexpr int translation_denominator = 24;

using representations::spglib_mutex;

SpglibSpacegroupType setting_of(int hall_number) {
  const std::lock_guard lock(spglib_mutex);
  return spg_get_spacegroup_type(hall_number);
}

std::vector<SymmetryOperation> tabulated_operations(int hall_number) {
  constexpr std::size_t most = 192;
  int rotations[most][3][3];
  double translations[most][3];
  const std::lock_guard lock(spglib_mutex);
  const int count = spg_get_symmetry_from_database(rotations, translations, hall_number);
  std::vector<SymmetryOperation> operations;
  for (int n = 0; n < count; ++n) {
    SymmetryOperation operation = representations::tabulated_operation(rotations[n], translations[n]);
    const auto same_rotation = [&](const SymmetryOperation& other) { return other.rotation == operation.rotation; };
    if (std::none_of(operations.begin(), operations.end(), same_rotation)) operations.push_back(std::move(operation));
  }
  if (operations.empty()) throw Error(fmt::format("spglib has no operations for Hall number {}", hall_number));
  return operations;
}

const representations::SpaceGroupSymbols& space_group_symbols() {
  static const representations::SpaceGroupSymbols symbols([] {
    std::vector<representations::SettingNames> settings;
    for (int hall_number = 1; hall_number <= SpaceGroup::setting_count; ++hall_number) {
      const SpglibSpacegroupType setting = setting_of(hall_number);
      settings.push_back({setting.number, setting.international_short, setting.international_full, setting.schoenflies,
                          setting.choice});
    }
    return settings;
  }());
  return symbols;
}

int first_setting_of(int number) {
  for (int hall_number = 1; hall_number <= SpaceGroup::setting_count; ++hall_number) {
    if (setting_of(hall_number).number == number) return hall_number;
  }
  throw DomainError(fmt::format("space groups have the numbers 1 to {}, not {}", SpaceGroup::count, number));
}

}  // namespace

SymmetryOperation representations::tabulated_operation(const int rotation[3][3], const double translation[3]) {
  SymmetryOperation operation;
  for (std::size_t i = 0; i < 3; ++i) {
    std::copy_n(rotation[i], 3, operation.rotation[i].begin());
    operation.translation[i] = Rational(std::lround(translation[i] * translation_denominator), translation_denominator);
  }
  return operation;
}

SymmetryOperation operator*(const SymmetryOperation& a, const SymmetryOperation& b) {
  SymmetryOperation product{{}, a.translation};
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t k = 0; k < 3; ++k) {
      if (a.rotation[i][k] == 0) continue;
      for (std::size_t j = 0; j < 3; ++j) product.rotation[i][j] += a.rotation[i][k] * b.rotation[k][j];
      product.translation[i].add_product(a.rotation[i][k], b.translation[k]);
    }
  }
  return product;
}

SpaceGroup::SpaceGroup(int number) : SpaceGroup(from_hall_number(first_setting_of(number))) {}

SpaceGroup SpaceGroup::from_hall_number(int hall_number) {
  if (hall_number < 1 || hall_number > setting_count) {
    throw DomainError(fmt::format("Hall numbers run from 1 to {}, not to {}", setting_count, hall_number));
  }
  const SpglibSpacegroupType setting = setting_of(hall_number);
  const std::string_view hall_symbol = setting.hall_symbol;
  SpaceGroup group;
  group.number_ = setting.number;
  group.hall_number_ = hall_number;
  group.symbol_ = space_group_symbols().label(hall_number);
  group.operations_ = tabulated_operations(hall_number);
  group.primitive_basis_ = representations::usual_primitive_cell(hall_symbol[hall_symbol.find_first_not_of(" -")]);
  return group;
}

SpaceGroup SpaceGroup::from_symbol(std::string_view symbol) {
  return from_hall_number(space_group_symbols().hall_number(symbol));
}

Coordinates SpaceGroup::conventional_wave_vector(const Coordinates& primitive) const {
  return representations::image_under(representations::matrix_with_columns(primitive_basis_).inverse().transpose(),
                                      primitive);
}

bool SpaceGroup::is_reciprocal_lattice_vector(const Coordinates& k) const {
  return std::all_of(primitive_basis_.begin(), primitive_basis_.end(),
                     [&](const Coordinates& t) { return (k[0] * t[0] + k[1] * t[1] + k[2] * t[2]).is_integer(); });
}

Formula formula(const CellChange& change, Style style) {
  std::vector<Formula> images;
  for (std::size_t i = 0; i < 3; ++i) {
    std::vector<Formula> terms;
    for (std::size_t j = 0; j < 3; ++j) {
      if (change.matrix(i, j).is_zero()) continue;
      const Formula coordinate = notation::name(std::string(1, "xyz"[j]), style);
      terms.push_back(notation::product({formula(change.matrix(i, j), style), coordinate}, style));
    }
    terms.push_back(formula(change.shift[i], style));
    images.push_back(notation::sum(terms));
  }
  return notation::tuple(images);
}

Report report(const CellChange& change) {
  return Report::record().set("matrix", change.matrix).set("shift", change.shift);
}

Formula formula(const SymmetryOperation& operation, Style style) {
  return formula(CellChange{representations::matrix_of_rotation(operation.rotation), operation.translation}, style);
}

Report report(const SymmetryOperation& operation) {
  return Report::record().set("rotation", operation.rotation).set("translation", operation.translation);
}

}  // namespace lozenge
