#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "representations/crystals/structure_files.hpp"
#include "representations/crystals/symmetry_search.hpp"

namespace lozenge::representations {
namespace {

using detail::Span;

/// The lines of a POSCAR after its title, whose meanings follow from their order.
class PoscarLines {
 public:
  explicit PoscarLines(const Span& text) : lines_(text.lines()) {}

  bool at_end() const { return next_ == lines_.size(); }

  /// The next line, without its comment. `what` says what it should hold.
  Span peek(std::string_view what) const {
    if (at_end()) lines_.back().sub(lines_.back().size()).fail(fmt::format("the POSCAR ends before {}", what));
    return lines_[next_].sub(0, lines_[next_].view().find_first_of("!#")).trimmed();
  }

  Span take(std::string_view what) {
    Span line = peek(what);
    ++next_;
    return line;
  }

  /// Three numbers. Whatever follows them, such as flags or a label, is ignored.
  Position take_vector(const std::string& what) {
    const Span line = take(what);
    const std::vector<Span> words = blank_separated(line);
    if (words.size() < 3) line.fail(fmt::format("expected three numbers, for {}", what));
    Position vector{};
    for (std::size_t i = 0; i < 3; ++i) {
      const Span word = words[i].sub(0, words[i].size() - (words[i].view().ends_with(',') ? 1 : 0));
      vector[i] = read_measured(word, "a coordinate of " + what);
    }
    return vector;
  }

 private:
  std::vector<Span> lines_;
  std::size_t next_ = 1;
};

/// The words of a line up to the first that does not start as a number does.
std::vector<Span> leading_numbers(const Span& line) {
  std::vector<Span> words = blank_separated(line);
  const auto is_label = [](const Span& word) {
    return word.view().find_first_of("0123456789") == std::string_view::npos ||
           word.view().find_first_of("0123456789+-.") != 0;
  };
  words.erase(std::ranges::find_if(words, is_label), words.end());
  return words;
}

/// The factors for the Cartesian x, y and z. A single negative number is the volume of the cell.
Position poscar_scale(const Span& line, double unscaled_volume) {
  const std::vector<Span> words = leading_numbers(line);
  Position scale{};
  for (std::size_t i = 0; i < 3; ++i) {
    const Span& word = words[words.size() == 1 ? 0 : i];
    scale[i] = read_measured(word, "the scale");
    if (scale[i] < 0 && words.size() == 1) scale[i] = std::cbrt(-scale[i] / std::abs(unscaled_volume));
    if (scale[i] <= 0) word.fail("a scale factor must be positive");
  }
  return scale;
}

/// The species of each atom. VASP 4 has no symbols, and later versions go on to a new line after 20 of them.
std::vector<std::string> poscar_species(PoscarLines& lines) {
  constexpr std::string_view what = "the numbers of atoms";
  constexpr std::size_t symbols_in_a_line = 20;
  std::vector<Span> symbols;
  while (symbols.size() % symbols_in_a_line == 0 && leading_numbers(lines.peek(what)).empty()) {
    const Span line = lines.take(what);
    if (line.empty()) line.fail("expected the symbols of the elements, or the numbers of atoms");
    for (const Span& word : blank_separated(line)) symbols.push_back(word.sub(0, word.view().find('/')));
  }
  std::vector<Span> counts;
  Span line;
  do {
    line = lines.take(what);
    const std::vector<Span> more = leading_numbers(line);
    if (more.empty()) line.fail("expected the number of atoms of each element");
    counts.insert(counts.end(), more.begin(), more.end());
  } while (counts.size() < symbols.size() && counts.size() % symbols_in_a_line == 0);
  if (!symbols.empty() && symbols.size() != counts.size()) {
    line.fail(fmt::format("the symbols and the numbers of atoms must be as many, not {} and {}", symbols.size(),
                          counts.size()));
  }
  std::vector<std::string> species;
  std::set<std::string> seen;
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const std::string name = symbols.empty() ? fmt::format("species {}", i + 1) : symbols[i].str();
    if (!seen.insert(name).second && seen.insert(name + " again").second) {
      symbols[i].note("atoms with the same symbol count as alike; to tell them apart, give them different symbols");
    }
    species.insert(species.end(), counts[i].integer("a number of atoms", 0, CrystalStructure::most_atoms), name);
    if (species.size() > CrystalStructure::most_atoms) {
      counts[i].fail(fmt::format("there are more atoms than the limit of {}", CrystalStructure::most_atoms));
    }
  }
  if (species.empty()) line.fail("there are no atoms");
  return species;
}

/// Reads the lines before the positions, of which only the first letter counts.
bool positions_are_cartesian(PoscarLines& lines) {
  constexpr std::string_view what = "the line 'Direct' or 'Cartesian'";
  const auto starts_with_one_of = [](const Span& line, const char* letters) {
    return line.view().find_first_of(letters) == 0;
  };
  Span line = lines.take(what);
  if (starts_with_one_of(line, "Ss")) line = lines.take(what);
  if (!leading_numbers(line).empty()) line.fail(fmt::format("expected {} before the positions", what));
  if (!starts_with_one_of(line, "CcKkDd")) line.note("this is not 'Cartesian', so the positions are read as direct");
  return starts_with_one_of(line, "CcKk");
}

/// By Cramer's rule.
Position fractions_of_axes(const CellVectors& cell, const Position& cartesian) {
  Position fractions{};
  for (std::size_t i = 0; i < 3; ++i) {
    CellVectors replaced = cell;
    replaced[i] = cartesian;
    fractions[i] = signed_volume(replaced) / signed_volume(cell);
  }
  return fractions;
}

}  // namespace

CrystalStructure read_poscar(const Span& text) {
  PoscarLines lines(text);
  const Span scale_line = lines.take("the scale");
  if (const std::size_t count = leading_numbers(scale_line).size(); count != 1 && count != 3) {
    scale_line.fail("the second line of a POSCAR has one scale factor or three; and this is no CIF, as it has no tags");
  }
  const Span first_axis = lines.peek("the axis a");
  CrystalStructure structure;
  for (std::size_t i = 0; i < 3; ++i) structure.cell[i] = lines.take_vector(fmt::format("the axis {}", "abc"[i]));
  if (is_flat(structure.cell)) first_axis.fail("the three axes lie in a plane");
  const Position scale = poscar_scale(scale_line, signed_volume(structure.cell));
  const std::vector<std::string> species = poscar_species(lines);
  const bool cartesian = positions_are_cartesian(lines);
  for (std::size_t i = 0; i < species.size(); ++i) {
    const Position position = lines.take_vector(fmt::format("atom {} of {}", i + 1, species.size()));
    // The scale applies to Cartesian positions as it does to the axes, and so cancels.
    structure.atoms.push_back({species[i], cartesian ? fractions_of_axes(structure.cell, position) : position});
  }
  // Velocities come after an empty line or a heading.
  if (!lines.at_end() && leading_numbers(lines.peek("")).size() >= 3) {
    lines.peek("").fail(
        fmt::format("there are more positions than the {} that the numbers of atoms add up to", species.size()));
  }
  for (std::size_t i = 0; i < 9; ++i) structure.cell[i / 3][i % 3] *= scale[i % 3];
  return structure;
}

}  // namespace lozenge::representations
