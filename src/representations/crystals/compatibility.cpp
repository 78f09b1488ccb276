#include "lozenge/representations/compatibility.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/representations/corepresentations.hpp"
#include "lozenge/text/print.hpp"
#include "representations/crystals/reciprocal_space.hpp"
#include "representations/projective/wave_phases.hpp"

namespace lozenge {
namespace {

/// Where a line meets the star of a point: at these parameters, it is the point times the rotation of `carrier`.
struct StarMeeting {
  SymmetryOperation carrier;
  std::vector<Rational> parameters;
};

/// It is the point itself if that lies on the line, and otherwise the arm with the least parameters.
std::optional<StarMeeting> meeting_of(const SpaceGroup& group, const Coordinates& point, const WaveVector& line) {
  const auto distance = [](const StarMeeting& meeting) {
    std::pair<bool, Rational> negative_and_sum{false, 0};
    for (const Rational& value : meeting.parameters) {
      negative_and_sum = {negative_and_sum.first || value.sign() < 0, negative_and_sum.second + abs(value)};
    }
    return negative_and_sum;
  };
  const representations::PeriodicFlat flat(group, line);
  std::vector<StarMeeting> meetings;
  for (const SymmetryOperation& operation : group.operations()) {
    const Coordinates arm = representations::rotated(point, operation);
    if (!flat.contains(arm)) continue;
    meetings.push_back({operation, flat.parameters_at(arm)});
    if (arm == point && line.at(meetings.back().parameters) == point) return meetings.back();
  }
  if (meetings.empty()) return std::nullopt;
  return *std::ranges::min_element(meetings, {}, distance);
}

/// The small representations at a wave vector, and those of them that make up each level.
struct LevelCharacters {
  /// A small representation that is in none of `joined` is a level by itself.
  LevelCharacters(const SpaceGroup& group, LittleGroup unitary, const std::vector<Corepresentation>& joined)
      : little(std::move(unitary)), characters(group, little) {
    std::vector<std::vector<std::size_t>> level_of(characters.size());
    for (std::size_t row = 0; row < level_of.size(); ++row) level_of[row] = {row};
    for (const Corepresentation& found : joined) {
      for (const std::size_t row : found.constituents) level_of[row] = found.constituents;
    }
    for (const std::size_t row : characters.label_order()) {
      const std::vector<std::size_t>& parts = level_of[row];
      if (std::ranges::count(constituents, parts) != 0) continue;
      constituents.push_back(parts);
      levels.labels.push_back(joined_label(characters.labels(), parts));
      levels.degrees.push_back(parts.size() * characters.degrees()[row]);
    }
  }

  LittleGroup little;
  LittleCharacters characters;
  std::vector<std::vector<std::size_t>> constituents;
  Levels levels;
};

LevelCharacters levels_at(const SpaceGroup& group, const WaveVector& k, Spin spin, bool time_reversal) {
  if (!time_reversal) return {group, LittleGroup(group, k.origin, spin, k.directions), {}};
  const MagneticLittleGroup little(group, k.origin, spin, k.directions);
  return {group, little.unitary_subgroup(), corepresentations(little, false)};
}

/// The character of each level of the point, as one of the line at its origin. With h the carrier, it takes an
/// operation g to the value at h g h^-1, without the phase that g has gained along the line.
std::vector<std::vector<Coefficient>> restricted_levels(const SpaceGroup& group, const LevelCharacters& point,
                                                        const LittleGroup& line, const SymmetryOperation& h,
                                                        const Coordinates& travelled) {
  const std::vector<SymmetryOperation>& operations = point.little.operations();
  const Matrix spin_of_h = line.spin() == Spin::half ? spin_matrices(group, {h})[0] : Matrix();
  std::vector<std::vector<Coefficient>> restricted(point.constituents.size());
  for (std::size_t g = 0; g < line.operations().size(); ++g) {
    // The product h g is the lattice translation t after c h, for a listed operation c.
    const SymmetryOperation product = h * line.operations()[g];
    std::size_t c = 0;
    while ((operations.at(c) * h).rotation != product.rotation) ++c;
    const Coordinates t = representations::vector_minus(product.translation, (operations[c] * h).translation);
    Coefficient phase =
        representations::phase_of_turns(representations::turns_along(travelled, line.operations()[g].translation) -
                                        representations::turns_along(point.little.wave_vector(), t));
    if (line.spin() == Spin::half &&
        spin_of_h * line.spin_matrices()[g] != point.little.spin_matrices()[c] * spin_of_h) {
      phase = -phase;
    }
    for (std::size_t i = 0; i < restricted.size(); ++i) {
      Coefficient value;
      for (const std::size_t part : point.constituents[i]) value.add_product(phase, point.characters[part][c]);
      restricted[i].push_back(std::move(value));
    }
  }
  return restricted;
}

std::vector<Integer> level_multiplicities(const LevelCharacters& line, const std::vector<Coefficient>& character) {
  const std::vector<Integer> small = line.characters.multiplicities(character);
  std::vector<Integer> multiplicities;
  multiplicities.reserve(line.constituents.size());
  for (const std::vector<std::size_t>& parts : line.constituents) {
    multiplicities.push_back(small[parts[0]] / std::ranges::count(parts, parts[0]));
  }
  return multiplicities;
}

}  // namespace

std::vector<WaveVector> lines_through(const SpaceGroup& group, const Coordinates& point) {
  std::vector<WaveVector> lines;
  for (const NamedWaveVector& entry : named_wave_vectors(group)) {
    if (!lines.empty() && entry.k.directions.size() > lines[0].directions.size()) break;
    if (!entry.k.is_point() && meeting_of(group, point, entry.k)) lines.push_back(entry.k);
  }
  return lines;
}

std::vector<CompatibilityRelations> compatibility(const SpaceGroup& group, const Coordinates& point,
                                                  const std::vector<WaveVector>& lines, Spin spin, bool time_reversal) {
  const LevelCharacters at_point = levels_at(group, point, spin, time_reversal);
  std::vector<CompatibilityRelations> all;
  all.reserve(lines.size());
  for (const WaveVector& line : lines) {
    const std::optional<StarMeeting> meeting = meeting_of(group, point, line);
    if (!meeting) {
      throw DomainError(fmt::format("({}) does not pass through ({}), nor through any point equivalent to it",
                                    text(line), text(WaveVector(point))));
    }
    const LevelCharacters on_line = levels_at(group, line, spin, time_reversal);
    const Coordinates travelled = representations::vector_minus(line.at(meeting->parameters), line.origin);
    all.push_back({wave_vector_letter(group, line), line, meeting->parameters, at_point.levels, on_line.levels, {}});
    for (const auto& character : restricted_levels(group, at_point, on_line.little, meeting->carrier, travelled)) {
      all.back().multiplicities.push_back(level_multiplicities(on_line, character));
    }
  }
  return all;
}

Report report(const CompatibilityRelations& relations) {
  const auto levels = [](const Levels& found) {
    return Report::record().set("labels", found.labels).set("degrees", found.degrees);
  };
  std::vector<Report> place{lettered(relations.letter, relations.along)};
  for (std::size_t i = 0; i < relations.parameters.size(); ++i) {
    place.insert(place.end(), {i == 0 ? " at " : ", ", Report::math([name = relations.along.parameters[i],
                                                                     value = relations.parameters[i]](Style style) {
                                 return notation::equation(notation::name(name, style), formula(value, style));
                               })});
  }
  Report display = Report::record();
  for (std::size_t i = 0; i < relations.multiplicities.size(); ++i) {
    display.show(Report::sentence({relations.at_point.labels[i], " (degree ", relations.at_point.degrees[i], ")"}),
                 label_sum(relations.on_line.labels, relations.multiplicities[i]));
  }
  Report result = Report::record();
  result.set_data("letter", relations.letter).set_data("along", relations.along);
  result.set_data("parameters", relations.parameters).set_data("multiplicities", relations.multiplicities);
  result.set_data("point", levels(relations.at_point)).set_data("line", levels(relations.on_line));
  place.insert(place.begin(), "along ");
  return result.show(Report::sentence(std::move(place)), display);
}

}  // namespace lozenge
