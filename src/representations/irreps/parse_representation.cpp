#include "lozenge/representations/parse_representation.hpp"

#include "representations/irreps/representation_reader.hpp"

namespace lozenge {

LazyRepresentation parse_representation(const CharacterTable& table, const SourceText& text,
                                        const NamedRepresentations& names) {
  const auto listed = [&](const ClassFunction& values) { return LazyRepresentation::with_character(table, values); };
  representations::RepresentationReader<LazyRepresentation> reader(
      [&](const Integer& n) { return listed(ClassFunction(table.size(), n)); }, listed);
  for (const auto& [name, value] : names) reader.define(name, value);
  reader.define("regular", LazyRepresentation::regular(table));
  reader.define("permutation", LazyRepresentation::on_points(table));
  for (std::size_t i = 0; i < table.size(); ++i) {
    reader.define("chi" + std::to_string(i + 1), LazyRepresentation::irreducible(table, i));
  }
  return reader.read(text.span());
}

}  // namespace lozenge
