#include "lozenge/representations/lazy_representation.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "representations/irreps/selected_irreps.hpp"
#include "representations/modules/representation_access.hpp"
#include "support/lazy.hpp"

namespace lozenge {

using representations::RepresentationAccess;

struct LazyRepresentation::Data {
  Data(CharacterTable of, ClassFunction values, std::function<Representation()> maker)
      : table(std::move(of)), character(std::move(values)), make(std::move(maker)) {}

  CharacterTable table;
  ClassFunction character;
  std::function<Representation()> make;
  detail::Lazy<Representation> matrices;
};

namespace {

template <class Combine>
ClassFunction combined_characters(const LazyRepresentation& a, const LazyRepresentation& b, const Combine& combine) {
  representations::require_same_group(a.table().group(), b.table().group());
  ClassFunction result = a.character();
  for (std::size_t c = 0; c < result.size(); ++c) result[c] = combine(result[c], b.character()[c]);
  return result;
}

Representation sum_of_irreducibles(const CharacterTable& table, const std::vector<Integer>& multiplicities) {
  std::vector<std::size_t> characters;
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (!multiplicities[i].is_zero()) characters.push_back(i);
  }
  const std::vector<Representation> parts = representations::selected_representations(table, characters);
  std::vector<std::vector<Matrix>> blocks(table.group().generators().size());
  std::size_t degree = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const std::size_t copies = representations::checked_degree(multiplicities[characters[i]]);
    degree += copies * parts[i].degree();
    for (std::size_t s = 0; s < blocks.size(); ++s) blocks[s].insert(blocks[s].end(), copies, parts[i].matrices()[s]);
  }
  std::vector<Matrix> matrices;
  matrices.reserve(blocks.size());
  for (const std::vector<Matrix>& diagonal : blocks) matrices.push_back(direct_sum(diagonal));
  return RepresentationAccess::sibling(parts.front(), degree, std::move(matrices));
}

}  // namespace

LazyRepresentation::LazyRepresentation(CharacterTable table, ClassFunction character,
                                       std::function<Representation()> make) {
  representations::require_class_function(character, table.classes());
  data_ = std::make_shared<Data>(std::move(table), std::move(character), std::move(make));
}

LazyRepresentation::LazyRepresentation(const CharacterTable& table, const Representation& representation)
    : LazyRepresentation(table, representation.character(table.classes()),
                         [representation] { return representation; }) {}

LazyRepresentation LazyRepresentation::with_character(const CharacterTable& table, const ClassFunction& character) {
  representations::require_class_function(character, table.classes());
  return {table, character,
          [table, counts = table.multiplicities(character)] { return sum_of_irreducibles(table, counts); }};
}

LazyRepresentation LazyRepresentation::irreducible(const CharacterTable& table, std::size_t character) {
  return {table, table[character], [table, character] { return irreducible_representation(table, character); }};
}

LazyRepresentation LazyRepresentation::regular(const CharacterTable& table) {
  return {table, table.regular_character(), [group = table.group()] { return Representation::regular(group); }};
}

LazyRepresentation LazyRepresentation::on_points(const CharacterTable& table) {
  const std::size_t points = std::max<std::size_t>(table.group().action().degree(), 1);
  ClassFunction fixed_points(table.size());
  for (std::size_t c = 0; c < table.size(); ++c) {
    std::size_t moved = 0;
    for (const std::vector<Point>& cycle : table.classes().representative(c).cycles()) moved += cycle.size();
    fixed_points[c] = points - moved;
  }
  return {table, std::move(fixed_points), [group = table.group()] { return Representation::on_points(group); }};
}

const CharacterTable& LazyRepresentation::table() const { return data_->table; }

const ClassFunction& LazyRepresentation::character() const { return data_->character; }

const Representation& LazyRepresentation::representation() const {
  if (representations::checked_degree(degree()) == 0) throw DomainError("the zero representation has no matrices");
  return data_->matrices.get(data_->make);
}

LazyRepresentation LazyRepresentation::dual() const {
  ClassFunction conjugate = character();
  for (Coefficient& value : conjugate) value = value.conjugate();
  return {table(), std::move(conjugate), [original = *this] { return original.representation().dual(); }};
}

LazyRepresentation direct_sum(const LazyRepresentation& a, const LazyRepresentation& b) {
  ClassFunction character = combined_characters(a, b, std::plus());
  if (a.degree().is_zero() || b.degree().is_zero()) return a.degree().is_zero() ? b : a;
  return {a.table(), std::move(character), [a, b] { return direct_sum(a.representation(), b.representation()); }};
}

LazyRepresentation complement(const LazyRepresentation& whole, const LazyRepresentation& part) {
  return LazyRepresentation::with_character(whole.table(), combined_characters(whole, part, std::minus()));
}

LazyRepresentation tensor_product(const LazyRepresentation& a, const LazyRepresentation& b) {
  return {a.table(), combined_characters(a, b, std::multiplies()),
          [a, b] { return tensor_product(a.representation(), b.representation()); }};
}

LazyRepresentation symmetric_power(const LazyRepresentation& representation, std::size_t n) {
  const CharacterTable& table = representation.table();
  if (n == 0) return LazyRepresentation::irreducible(table, 0);
  return {table, symmetric_power(representation.character(), n, table.classes()),
          [representation, n] { return symmetric_power(representation.representation(), n); }};
}

LazyRepresentation exterior_power(const LazyRepresentation& representation, std::size_t n) {
  const CharacterTable& table = representation.table();
  if (n == 0) return LazyRepresentation::irreducible(table, 0);
  return {table, exterior_power(representation.character(), n, table.classes()),
          [representation, n] { return exterior_power(representation.representation(), n); }};
}

LazyRepresentation restricted(const LazyRepresentation& representation, const Embedding& embedding,
                              const CharacterTable& of_subgroup) {
  return {of_subgroup,
          restricted(representation.character(), embedding, of_subgroup.classes(), representation.table().classes()),
          [representation, embedding] { return restricted(representation.representation(), embedding); }};
}

LazyRepresentation induced(const LazyRepresentation& representation, const Embedding& embedding,
                           const CharacterTable& of_group) {
  return {of_group,
          induced(representation.character(), embedding, representation.table().classes(), of_group.classes()),
          [representation, embedding] { return induced(representation.representation(), embedding); }};
}

}  // namespace lozenge
