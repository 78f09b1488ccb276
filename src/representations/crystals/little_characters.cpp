#include "lozenge/representations/little_characters.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <tuple>

#include "groups/catalogue/lattice_axes.hpp"
#include "lozenge/support/error.hpp"
#include "representations/crystals/mulliken_label.hpp"
#include "representations/crystals/reference_group.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge {
namespace {

using representations::ReferenceLittleGroup;
using CharacterRows = std::vector<std::vector<Coefficient>>;

/// Orders cyclotomic numbers: the rational ones first and descending, then the others by their canonical terms.
using ValueRank = std::pair<std::uint32_t, std::vector<std::pair<std::uint32_t, Rational>>>;

ValueRank rank_of_value(const Coefficient& value) {
  if (value.is_rational()) return {1, {{0, -value.rational()}}};
  ValueRank rank{value.conductor(), {}};
  for (const detail::RootTerm& term : detail::root_terms(value)) {
    rank.second.emplace_back(term.exponent, -term.coefficient.rational());
  }
  return rank;
}

/// The order in which characters are compared: rotations before improper operations, and higher orders first.
std::vector<std::size_t> order_of_comparison(const std::vector<SymmetryOperation>& operations) {
  std::vector<std::tuple<bool, int, std::size_t>> keys;
  for (const SymmetryOperation& operation : operations) {
    const Matrix rotation = rotation_matrix(operation);
    keys.emplace_back(groups::proper_part(rotation) != rotation,
                      -static_cast<int>(groups::RotationAxis(rotation).order), keys.size());
  }
  std::sort(keys.begin(), keys.end());
  std::vector<std::size_t> order;
  order.reserve(keys.size());
  for (const auto& key : keys) order.push_back(std::get<2>(key));
  return order;
}

/// For each row, 1 or -1 if the inversion acts as that scalar, and otherwise 0.
std::vector<int> parities_of(const ReferenceLittleGroup& reference, const CharacterRows& carried) {
  std::vector<int> parities(carried.size());
  const std::optional<std::size_t> inversion = reference.inversion();
  for (std::size_t i = 0; inversion && i < carried.size(); ++i) {
    const Coefficient ratio = carried[i][*inversion] / carried[i].front();
    parities[i] = ratio == 1 ? 1 : ratio == -1 ? -1 : 0;
  }
  return parities;
}

/// The rows by parity, then by degree, then by their values. Rotations are compared first, so the rows of the two
/// parities come in the same order.
std::vector<std::size_t> rows_in_order(const ReferenceLittleGroup& reference, const CharacterRows& carried,
                                       const std::vector<int>& parities) {
  const std::vector<std::size_t> columns = order_of_comparison(reference.operations());
  std::vector<std::vector<ValueRank>> keys;
  for (std::size_t i = 0; i < carried.size(); ++i) {
    keys.push_back({rank_of_value(parities[i]), rank_of_value(-carried[i].front())});
    for (const std::size_t g : columns) keys.back().push_back(rank_of_value(carried[i][g]));
  }
  std::vector<std::size_t> order(carried.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return keys[a] < keys[b]; });
  return order;
}

SymmetryLabel small_label(const std::optional<std::string>& letter, Spin spin, std::size_t number, int parity) {
  const std::string stem = letter ? letter_formula(*letter, Style::latex).str() : "k";
  const std::string sign = parity == 0 ? "" : parity > 0 ? "+" : "-";
  const bool barred = spin == Spin::half;
  return {fmt::format("{}{}{}{}", letter.value_or("k"), barred ? "bar" : "", number, sign),
          fmt::format("{}_{{{}}}{}", barred ? "\\overline{" + stem + "}" : stem, number,
                      sign.empty() ? "" : "^{" + sign + "}")};
}

PointGroup point_group_of_operations(const std::vector<SymmetryOperation>& operations) {
  std::vector<Matrix> rotations;
  rotations.reserve(operations.size());
  for (const SymmetryOperation& operation : operations) rotations.push_back(rotation_matrix(operation));
  return PointGroup(MatrixGroup(std::move(rotations)));
}

/// The values of the rows are on the generators of the group, which are all its elements.
std::vector<SymmetryLabel> labels_in_point_group(const PointGroup& group, const CharacterRows& rows, Spin spin) {
  const representations::MullikenRules rules(group);
  const std::vector<Permutation>& elements = group.group().generators();
  std::vector<SymmetryLabel> labels;
  for (const std::vector<Coefficient>& row : rows) {
    const auto character = [&](const Permutation& g) {
      return row.at(std::find(elements.begin(), elements.end(), g) - elements.begin());
    };
    labels.push_back(rules.label(character, spin));
  }
  return labels;
}

}  // namespace

LittleCharacters::LittleCharacters(const SpaceGroup& group, const LittleGroup& little)
    : LittleCharacters(group, little, irreps(little)) {}

LittleCharacters::LittleCharacters(const SpaceGroup& group, const LittleGroup& little,
                                   const std::vector<Irrep>& irreps) {
  const ReferenceLittleGroup reference(group, little);
  CharacterRows carried;
  for (const Irrep& irrep : irreps) {
    std::vector<Coefficient>& row = rows_.emplace_back();
    for (const Matrix& matrix : irrep.matrices) row.push_back(matrix.trace());
    if (row.size() != little.operations().size()) throw DomainError("these are not the irreps of the little group");
    carried.push_back(reference.carried(row));
    degrees_.push_back(irrep.degree);
    indicators_.push_back(irrep.indicator);
  }

  // The inversion acts as a scalar in all the rows or in none. The double-valued rows are numbered after the others.
  const std::vector<int> parities = parities_of(reference, carried);
  const std::size_t series = parities.at(0) == 0 ? 1 : 2;
  const std::size_t first = little.spin() == Spin::half ? reference.single_valued_count() / series + 1 : 1;
  label_order_ = rows_in_order(reference, carried, parities);
  labels_.resize(size());
  for (std::size_t place = 0; place < size(); ++place) {
    const std::size_t row = label_order_[place];
    labels_[row] = small_label(reference.letter(), little.spin(), first + place % (size() / series), parities[row]);
  }
  conventions_.set("numbering", "lozenge's own, which need not be Bilbao's or Koster's");
  if (series == 2) conventions_.set("inversion_centre", "parity about", reference.centre());

  if (!reference.has_trivial_factors()) return;
  const PointGroup cogroup = point_group_of_operations(reference.operations());
  mulliken_labels_ = labels_in_point_group(cogroup, carried, little.spin());
  conventions_.set("point_group", cogroup.type().symbol());
  conventions_.set("axes", "Mulliken's axes",
                   Report::sentence({cogroup.axes(), "; in the standard setting, at ", Report::name("k"), " = ",
                                     reference.wave_vector()}));
}

std::vector<SymmetryLabel> LittleCharacters::real_labels() const {
  if (!indicators_.front()) return labels_;
  std::vector<SymmetryLabel> labels;
  for (std::size_t i = 0; i < size(); ++i) {
    const std::size_t partner = representations::conjugate_row(rows_, i);
    if (partner >= i) labels.push_back(indicators_[i] == 1 ? labels_[i] : joined_label(labels_, {i, partner}));
  }
  return labels;
}

std::vector<Integer> representations::projective_multiplicities(const std::vector<std::vector<Coefficient>>& rows,
                                                                const std::vector<SymmetryLabel>& labels,
                                                                const std::vector<Coefficient>& character) {
  const std::size_t order = rows.front().size();
  if (character.size() != order)
    throw DomainError(fmt::format("a character has a value for each operation: {} in all", order));
  std::vector<Integer> result;
  std::vector<Coefficient> rest = character;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Coefficient count;
    for (std::size_t g = 0; g < order; ++g) count.add_product(character[g], rows[i][g].conjugate());
    count /= order;
    if (!count.is_rational() || !count.rational().is_integer() || count.rational().sign() < 0) {
      throw DomainError(fmt::format("this is not a character: {} occurs in it {} times", labels[i].text, text(count)));
    }
    result.push_back(count.rational().numerator());
    for (std::size_t g = 0; g < order; ++g) rest[g].add_product(-count, rows[i][g]);
  }
  if (!std::ranges::all_of(rest, &Coefficient::is_zero)) {
    throw DomainError("this is not a character: it is no sum of the irreducible ones");
  }
  return result;
}

std::vector<Integer> LittleCharacters::multiplicities(const std::vector<Coefficient>& character) const {
  return representations::projective_multiplicities(rows_, labels_, character);
}

SymmetryLabel seitz_symbol(const SymmetryOperation& operation) {
  const SymmetryLabel rotation = seitz_symbol(rotation_matrix(operation));
  std::string shift;
  for (const Rational& part : operation.translation) shift += (shift.empty() ? "" : ",") + text(part);
  if (operation.translation == Coordinates{}) shift = "0";
  return {"{" + rotation.text + "|" + shift + "}", "\\{" + rotation.latex + "\\mid " + shift + "\\}"};
}

Report labelled_character_table(const LittleGroup& little, const LittleCharacters& characters, const WaveVector& k) {
  const std::vector<SymmetryOperation>& operations = little.operations();
  const bool has_mulliken = !characters.mulliken_labels().empty();
  std::vector<SymmetryLabel> symbols;
  std::vector<Report> header{""};
  std::vector<Report> mulliken{"Mulliken"};
  std::vector<std::vector<Report>> lines;
  lines.reserve(operations.size());
  for (const SymmetryOperation& operation : operations)
    lines.emplace_back(1, symbols.emplace_back(seitz_symbol(operation)));
  std::vector<Report> table(characters.size());
  for (const std::size_t i : characters.label_order()) {
    header.emplace_back(characters.labels()[i]);
    if (has_mulliken) mulliken.emplace_back(characters.mulliken_labels()[i]);
    std::vector<Report> row;
    for (std::size_t g = 0; g < operations.size(); ++g) {
      lines[g].push_back(row.emplace_back(with_phase(characters[i][g], k, operations[g])));
    }
    table[i] = Report::list(std::move(row));
  }
  if (has_mulliken) lines.insert(lines.begin(), std::move(mulliken));

  Report result = Report::record().merge(characters.conventions());
  result.set_data("operations", operations)
      .set_data("operation_symbols", symbols)
      .set_data("degrees", characters.degrees())
      .set_data("indicators", characters.indicators())
      .set_data("labels", characters.labels())
      .set_data("mulliken_labels", has_mulliken ? Report(characters.mulliken_labels()) : Report())
      .set_data("table", Report::list(std::move(table)))
      .show("", Report::table(std::move(header), std::move(lines)));
  if (little.spin() == Spin::none) return result;
  Report lifts = Report::record();
  for (std::size_t g = 0; g < operations.size(); ++g) lifts.show(symbols[g], little.spin_matrices()[g]);
  return result.set("spin_matrices", "the operations in SU(2)", Report::shown_as(little.spin_matrices(), lifts));
}

}  // namespace lozenge
