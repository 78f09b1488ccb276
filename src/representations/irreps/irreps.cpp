#include "lozenge/representations/irreps.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "representations/characters/modular_table.hpp"
#include "representations/irreps/nonsolvable.hpp"
#include "representations/irreps/selected_irreps.hpp"
#include "representations/irreps/solvable.hpp"
#include "representations/irreps/unitary_form.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge {
namespace {

std::vector<std::size_t> all_characters(const CharacterTable& table) {
  std::vector<std::size_t> rows(table.size());
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

/// A form may need more roots of unity than the group does, and the automorphism must extend to them.
Representation galois_conjugate(const Representation& form, std::int64_t exponent,
                                const representations::ModularTable& table) {
  const std::uint64_t conductor = representations::conductor_of(form);
  while (std::gcd(conductor, exponent) != 1) exponent += static_cast<std::int64_t>(table.field().exponent());
  return form.galois(exponent);
}

/// In a larger table, finding a real form for each character by itself takes too long.
constexpr std::size_t most_real_forms_found_singly = 64;

/// Finds a real form for one character in each Galois orbit of indicator 1. Its conjugates are real too.
void share_real_forms(const CharacterTable& table, const std::vector<std::size_t>& characters,
                      std::vector<Representation>& found) {
  const representations::ModularTable& modular = representations::ModularTable::of(table);
  const std::vector<representations::GaloisImage> orbits = modular.galois_orbits();
  std::map<std::size_t, Representation> forms;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (found[i].is_real() || table.indicator(characters[i]) != 1) continue;
    const auto [leader, exponent] = orbits[characters[i]];
    if (leader == characters[i]) forms.emplace(leader, real_form(found[i], table.classes()));
    const auto form = forms.find(leader);
    if (form == forms.end()) continue;
    found[i] = galois_conjugate(form->second, exponent, modular);
  }
}

Irrep shaped_irrep(Representation representation, const CharacterTable& table, int indicator,
                   const IrrepOptions& options, const std::vector<Permutation>& elements) {
  // Unitary matrices have been looked for already. A real form nearly always keeps them so.
  bool settled = !options.unitary || representation.is_unitary();
  if (options.real && !representation.is_real()) {
    representation = indicator == 1 ? real_form(representation, table.classes()) : representation.realification();
    if (options.unitary && indicator == 1) {
      const auto orthogonal = unitary_form(representation);
      if (orthogonal) representation = *orthogonal;
      settled = orthogonal.has_value();
    }
  }
  Irrep irrep{representation.degree(), indicator};
  for (const Permutation& element : elements) irrep.matrices.push_back(representation(element));
  if (!settled) irrep.hermitian_form = representation.invariant_hermitian_form();
  return irrep;
}

}  // namespace

// Only one character of each Galois orbit is constructed.
std::vector<Representation> representations::selected_representations(const CharacterTable& table,
                                                                      const std::vector<std::size_t>& characters,
                                                                      const IrrepOptions& options) {
  const std::vector<GaloisImage> orbits = ModularTable::of(table).galois_orbits();
  std::vector<std::size_t> leaders;
  for (const std::size_t character : characters) {
    checked_degree(table.degree(character));
    leaders.push_back(orbits[character].leader);
  }
  std::sort(leaders.begin(), leaders.end());
  leaders.erase(std::unique(leaders.begin(), leaders.end()), leaders.end());
  const bool solvable = table.group().action().is_solvable();
  std::vector<std::vector<Matrix>> matrices =
      solvable ? climb_composition_series(table, leaders) : project_induced_modules(table, leaders, options);
  const Representation trivial = RepresentationAccess::trivial(table.group());
  SubgroupTree subgroups(ModularTable::of(table), options.real);
  std::map<std::size_t, Representation> built;
  for (std::size_t i = 0; i < leaders.size(); ++i) {
    const Representation found =
        RepresentationAccess::sibling(trivial, table.degree(leaders[i]), std::move(matrices[i]));
    const bool search = options.unitary && !solvable;
    const bool real = search && options.real && table.indicator(leaders[i]) == 1;
    built.emplace(leaders[i],
                  search ? unitary_irreducible(found, table, leaders[i], subgroups, real).value_or(found) : found);
  }
  std::vector<Representation> result;
  for (const std::size_t character : characters) {
    const auto [leader, exponent] = orbits[character];
    result.push_back(leader == character ? built.at(leader)
                                         : galois_conjugate(built.at(leader), exponent, ModularTable::of(table)));
  }
  return result;
}

std::vector<Irrep> representations::selected_irreps(const CharacterTable& table, std::vector<std::size_t> characters,
                                                    const IrrepOptions& options,
                                                    const std::vector<Permutation>& elements) {
  if (options.real) std::erase_if(characters, [&](std::size_t row) { return table.conjugate(row) < row; });
  std::vector<Representation> found = selected_representations(table, characters, options);
  if (options.real && table.size() > most_real_forms_found_singly) share_real_forms(table, characters, found);
  std::vector<Irrep> result;
  for (std::size_t i = 0; i < found.size(); ++i) {
    result.push_back(shaped_irrep(std::move(found[i]), table, table.indicator(characters[i]), options, elements));
  }
  return result;
}

std::vector<Representation> irreducible_representations(const CharacterTable& table) {
  return representations::selected_representations(table, all_characters(table));
}

Representation irreducible_representation(const CharacterTable& table, std::size_t character) {
  representations::checked_degree(table.degree(character));
  return representations::selected_representations(table, {character}).front();
}

std::vector<Irrep> irreps(const CharacterTable& table, const IrrepOptions& options) {
  return representations::selected_irreps(table, all_characters(table), options, table.group().given_elements());
}

std::vector<Irrep> irreps(const FiniteGroup& group, const IrrepOptions& options) {
  return irreps(CharacterTable(group), options);
}

}  // namespace lozenge
