#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/modules/module_file.hpp"
#include "modules/formats/entry_reader.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace {

/// The entries of a list in square brackets, and none for anything else.
ModuleVector bracketed_entries(const detail::EntryReader& reader, const detail::Span& item) {
  ModuleVector entries;
  const std::optional<detail::Span> inside = detail::inside_brackets(item);
  if (!inside || !item.view().starts_with('[')) return entries;
  for (const detail::Span& entry : inside->split(",")) entries.push_back(reader.polynomial(entry));
  return entries;
}

ModuleVector read_module_element(const Module& module, const detail::EntryReader& reader, const detail::Span& item) {
  const FreeModule& cover = module.cover();
  ModuleVector entries = bracketed_entries(reader, item);
  if (!entries.empty() && entries.size() == cover.rank()) return entries;
  const bool are_scalars = !entries.empty() && std::ranges::all_of(entries, &Polynomial::is_scalar);
  if (are_scalars && module.dimension().value == Integer(entries.size())) {
    return cover.combine(entries, basis_by_vertex(module));
  }
  if (!are_scalars && detail::is_part_of_algebra(cover)) return ModuleVector(cover.rank(), reader.polynomial(item));
  item.fail(
      fmt::format("expected square brackets with one entry for each generator, which makes {}, or with one coordinate "
                  "for each basis vector",
                  cover.rank()));
}

}  // namespace

ModuleMatrix basis_by_vertex(const Module& module) {
  std::vector<Module::BasisElement> members = module.basis();
  std::ranges::stable_sort(members, {}, &Module::BasisElement::vertex);
  ModuleMatrix elements;
  for (Module::BasisElement& member : members) elements.push_back(std::move(member.element));
  return elements;
}

ModuleMatrix parse_elements(const Module& module, const SourceText& text) {
  const detail::EntryReader reader(module.algebra(), module.field().parameters);
  ModuleMatrix elements;
  for (const detail::Span& item : text.span().items(",;")) {
    elements.push_back(module.cover().reduce(read_module_element(module, reader, item)));
  }
  return elements;
}

}  // namespace lozenge
