#include "lozenge/representations/level_splitting.hpp"

#include <fmt/core.h>

#include "lozenge/representations/double_group.hpp"
#include "lozenge/representations/little_characters.hpp"
#include "lozenge/representations/mulliken.hpp"
#include "representations/crystals/mulliken_label.hpp"
#include "representations/crystals/twisted_character.hpp"
#include "representations/irreps/representation_reader.hpp"

namespace lozenge {
namespace {

using representations::TwistedCharacter;
using representations::Twists;
using Traces = std::vector<Coefficient>;

/// The irreducible characters for one factor system, with a value for each element.
struct LevelTable {
  Spin spin;
  std::vector<SymmetryLabel> labels;
  std::vector<Traces> rows{};
  std::vector<SymmetryLabel> mulliken_labels{};
  Report conventions = Report::record();

  /// Throws `DomainError` unless `character` is a sum of rows.
  LevelSplitting split(const Traces& character) const {
    LevelSplitting result{spin,       character,
                          labels,     mulliken_labels,
                          {},         representations::projective_multiplicities(rows, labels, character),
                          conventions};
    for (const Traces& row : rows) {
      result.degrees.push_back(static_cast<std::size_t>(row.front().rational().numerator().to_int64().value()));
    }
    return result;
  }
};

/// What the names in an expression mean, in a little group or a point group.
struct LevelSetting {
  Twists twists;
  std::vector<Matrix> rotations;
  std::vector<Matrix> spin_matrices;
  LevelTable single_valued;
  LevelTable double_valued;

  const LevelTable& table(bool has_spin) const { return has_spin ? double_valued : single_valued; }

  void define_names(representations::RepresentationReader<TwistedCharacter>& reader, bool has_spin) const {
    for (const bool is_double : {has_spin, !has_spin}) {
      const LevelTable& known = table(is_double);
      for (std::size_t i = 0; i < known.rows.size(); ++i) {
        reader.define(known.labels[i].text, {&twists, known.rows[i], 1, is_double});
        // Away from the centre of the zone, Mulliken's A1 could be the label of another row at the point A.
        if (!twists.period.is_one() || known.mulliken_labels.empty()) continue;
        reader.define(known.mulliken_labels[i].text, {&twists, known.rows[i], 1, is_double});
      }
    }
    const std::size_t order = rotations.size();
    Traces polar(order), axial(order), spin(order), regular(order);
    for (std::size_t g = 0; g < order; ++g) {
      polar[g] = rotations[g].trace();
      axial[g] = polar[g] * rotations[g].determinant();
      spin[g] = spin_matrices[g].trace();
    }
    regular.front() = order;
    reader.define("vector", {&twists, polar});
    reader.define("axial", {&twists, axial});
    reader.define("spin", {&twists, spin, 0, true});
    reader.define("regular", {&twists, regular, 1, has_spin});
  }

  LevelSplitting split(const detail::Span& text, bool has_spin) const {
    representations::RepresentationReader<TwistedCharacter> reader(
        [&](const Integer& n) {
          return TwistedCharacter{&twists, Traces(rotations.size(), n)};
        },
        [&](const Traces& values) {
          if (twists.period.is_zero()) throw DomainError("values need a wave vector without parameters");
          return TwistedCharacter{&twists, table(has_spin).split(values).character, 1, has_spin};
        });
    define_names(reader, has_spin);
    const TwistedCharacter whole = reader.read(text);
    if (!whole.belongs_to(1)) {
      text.fail(fmt::format("this belongs to {} times k, and not to k; each term needs one factor such as {}",
                            whole.multiple_of_k.str(), single_valued.labels.front().text));
    }
    if (has_spin && !whole.is_double_valued) {
      text.fail("this is single-valued; multiply it by spin to see how it splits with spin");
    }
    return detail::at_place(text, [&] { return table(whole.is_double_valued).split(whole.values); });
  }
};

LevelTable small_characters(const SpaceGroup& group, const LittleGroup& little) {
  const LittleCharacters characters(group, little);
  LevelTable table{little.spin(), characters.labels(), {}, characters.mulliken_labels(), characters.conventions()};
  for (std::size_t i = 0; i < characters.size(); ++i) table.rows.push_back(characters[i]);
  return table;
}

Integer period_of(const SpaceGroup& group, const WaveVector& k) {
  Integer period = k.is_point() ? 1 : 0;
  for (const Rational& coordinate : in_primitive_basis(group, k).origin) period = lcm(period, coordinate.denominator());
  return period;
}

/// The spin matrices of a point group, and their factor system.
struct PointGroupSpin {
  explicit PointGroupSpin(const PointGroup& group)
      : matrices(spin_matrices(group)), signs(spin_factor_system(group.group(), matrices)) {}

  std::vector<Matrix> matrices;
  FactorSystem signs;
};

LevelTable single_valued_characters(const PointGroup& group) {
  const CharacterTable table(group.group());
  const GroupElements& elements = group.group().elements();
  LevelTable result{Spin::none, mulliken_labels(group, table), std::vector(table.size(), Traces(elements.size()))};
  for (std::size_t g = 0; g < elements.size(); ++g) {
    const std::size_t c = table.classes().class_of(elements[g]);
    for (std::size_t i = 0; i < table.size(); ++i) result.rows[i][g] = table[i][c];
  }
  return result;
}

LevelTable double_valued_characters(const PointGroup& group) {
  return {Spin::half, spinor_labels(group), spinor_characters(group)};
}

/// Signs s(h) for which s(h) U(image of h) multiplies as U(h) does and has the same trace. The two are then conjugate
/// in SU(2). The signs are tried on the generators, with none negative first.
Traces lifting_signs(const PointGroupSpin& small, const PointGroupSpin& large, const std::vector<std::size_t>& images) {
  const FiniteGroup& subgroup = small.signs.group();
  const GroupElements& elements = subgroup.elements();
  const std::size_t rank = subgroup.generators().size();
  for (std::size_t choice = 0; choice < std::size_t{1} << rank; ++choice) {
    Traces signs(elements.size());
    signs.front() = 1;
    bool fits = true;
    // The elements are sorted by their words, so each has its sign before its turn comes.
    for (std::size_t h = 0; fits && h < elements.size(); ++h) {
      checkpoint();
      fits = signs[h] * large.matrices[images[h]].trace() == small.matrices[h].trace();
      for (std::size_t s = 0; s < rank; ++s) {
        const std::size_t generator = elements.times_generator(elements.identity(), s);
        const Coefficient sign = signs[h] * small.signs(h, generator) * large.signs(images[h], images[generator]) *
                                 ((choice >> s) % 2 == 0 ? 1 : -1);
        Coefficient& known = signs[elements.times_generator(h, s)];
        fits = fits && (known.is_zero() || known == sign);
        known = sign;
      }
    }
    if (fits) return signs;
  }
  throw DomainError("the embedding is no rotation of space");
}

}  // namespace

LevelSplitting split_level(const SpaceGroup& group, const WaveVector& k, const SourceText& text, Spin spin) {
  const LittleGroup plain(group, k.origin, Spin::none, k.directions);
  const LittleGroup spinning(group, k.origin, Spin::half, k.directions);
  std::vector<Matrix> rotations;
  for (const SymmetryOperation& operation : plain.operations()) rotations.push_back(rotation_matrix(operation));
  const Twists twists{spin_factor_system(plain.cogroup(), spinning.spin_matrices()), plain.factor_system(),
                      period_of(group, k)};
  const LevelSetting setting{twists, rotations, spinning.spin_matrices(), small_characters(group, plain),
                             small_characters(group, spinning)};
  return setting.split(text.span(), spin == Spin::half);
}

LevelSplitting split_level(const PointGroup& group, const SourceText& text, Spin spin) {
  const PointGroupSpin lifts(group);
  const Twists twists{lifts.signs};
  const LevelSetting setting{twists, group.cartesian_matrices(), lifts.matrices, single_valued_characters(group),
                             double_valued_characters(group)};
  return setting.split(text.span(), spin == Spin::half);
}

LevelSplitting restricted(const LevelSplitting& level, const PointGroup& group, const PointGroup& subgroup,
                          const Embedding& embedding) {
  const GroupElements& elements = subgroup.group().elements();
  if (group.group().order() != level.character.size()) throw DomainError("the level is of another group");
  std::vector<std::size_t> images(elements.size());
  Traces character(elements.size());
  for (std::size_t h = 0; h < elements.size(); ++h) {
    images[h] = group.group().elements().index_of(embedding(elements[h]));
    character[h] = level.character[images[h]];
  }
  if (level.spin == Spin::none) return single_valued_characters(subgroup).split(character);
  const PointGroupSpin lifts(subgroup);
  const Traces signs = lifting_signs(lifts, PointGroupSpin(group), images);
  for (std::size_t h = 0; h < elements.size(); ++h) character[h] *= signs[h];
  return double_valued_characters(subgroup).split(character);
}

Report report(const LevelSplitting& splitting) {
  const Report sum = label_sum(splitting.labels, splitting.multiplicities);
  Report result = Report::record();
  result.set("degree", splitting.character.front().rational().numerator())
      .set_data("double_valued", splitting.spin == Spin::half)
      .set("degrees", splitting.degrees)
      .set("multiplicities", splitting.multiplicities)
      .set("labels", splitting.labels)
      .set("decomposition", sum)
      .set_data("labelled_decomposition", sum)
      .set_data("character", splitting.character);
  if (!splitting.mulliken_labels.empty()) {
    result.set("mulliken_decomposition", "by Mulliken's labels",
               label_sum(splitting.mulliken_labels, splitting.multiplicities));
  }
  return result.merge(splitting.conventions);
}

}  // namespace lozenge
