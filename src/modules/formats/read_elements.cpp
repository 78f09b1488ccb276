#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "lozenge/modules/module_file.hpp"
#include "modules/formats/entry_reader.hpp"
#include "modules/presented/action.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace {

/// The entries of a list in square brackets, and none for anything else.
std::vector<detail::Span> bracketed_entries(const detail::Span& item) {
  const std::optional<detail::Span> inside = detail::inside_brackets(item);
  if (!inside || !item.view().starts_with('[')) return {};
  return inside->split(",");
}

ModuleVector entries_as_polynomials(const detail::EntryReader& reader, const detail::Span& item) {
  ModuleVector entries;
  for (const detail::Span& entry : bracketed_entries(item)) entries.push_back(reader.polynomial(entry));
  return entries;
}

bool are_coordinates(const ModuleVector& entries) {
  return !entries.empty() && std::ranges::all_of(entries, &Polynomial::is_scalar);
}

/// The elements in a list such as `[[1, 0], [0, 1]]`, or else the item itself, whose entries may be commutators.
std::vector<detail::Span> elements_in_item(const FreeModule& cover, const detail::EntryReader& reader,
                                           const detail::Span& item) {
  const std::vector<detail::Span> members = bracketed_entries(item);
  const auto is_element = [&](const detail::Span& member) {
    const ModuleVector entries = entries_as_polynomials(reader, member);
    return are_coordinates(entries) || (!entries.empty() && entries.size() == cover.rank());
  };
  if (members.empty() || !std::ranges::all_of(members, is_element)) return {item};
  if (members.size() == 2 && cover.rank() == 2 && !are_coordinates(entries_as_polynomials(reader, members.front()))) {
    item.note("this is read as two elements; for one element whose entries are commutators, write those out");
  }
  return members;
}

/// Inside an expression, `[1, 0]` would be read as a commutator, and so as zero. So would the entries of an element if
/// there are two generators. Brackets right after a name are its index.
void refuse_inner_vectors(const FreeModule& cover, const detail::EntryReader& reader, const detail::Span& expression) {
  const std::string_view text = expression.view();
  for (std::size_t open = text.find('['); open != std::string_view::npos; open = text.find('[', open + 1)) {
    const std::size_t close = text.find_first_of("[]", open + 1);
    if (close == std::string_view::npos || text[close] != ']') continue;
    const bool is_index =
        open > 0 && (std::isalpha(static_cast<unsigned char>(text[open - 1])) || text[open - 1] == '_');
    const detail::Span pair = expression.sub(open, close + 1 - open);
    if (is_index || bracketed_entries(pair).size() != 2) continue;
    if (cover.rank() == 2 || are_coordinates(entries_as_polynomials(reader, pair))) {
      pair.fail("an element in square brackets must stand alone; write out a sum, a multiple or a commutator");
    }
  }
}

ModuleVector read_module_element(const Module& module, const detail::EntryReader& reader, const detail::Span& item) {
  const FreeModule& cover = module.cover();
  if (item.view() == "0") return ModuleVector(cover.rank());
  ModuleVector entries = entries_as_polynomials(reader, item);
  if (!entries.empty() && entries.size() == cover.rank()) return entries;
  if (are_coordinates(entries)) {
    if (module.dimension().value == Integer(entries.size())) return cover.combine(entries, basis_by_vertex(module));
  } else if (detail::is_part_of_algebra(cover) && (entries.empty() || entries.size() == 2)) {
    refuse_inner_vectors(cover, reader, item);
    if (!entries.empty()) item.note("this is read as a commutator, since the module does not have two generators");
    return ModuleVector(cover.rank(), reader.polynomial(item));
  }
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

ModuleMatrix basis_up_to(const Module& module, Degree degree) {
  ModuleMatrix monomials;
  for (Degree each = module.relations().lowest_degree(); each <= degree; ++each) {
    for (ModuleVector& monomial : module.relations().normal_basis(each)) monomials.push_back(std::move(monomial));
    finite_module::require_module_dimension(monomials.size());
  }
  return monomials;
}

ModuleMatrix parse_elements(const Module& module, const SourceText& text, const std::vector<std::string>& parameters) {
  std::vector<std::string> names = module.field().parameters;
  names.insert(names.end(), parameters.begin(), parameters.end());
  const detail::EntryReader reader(module.algebra(), names);
  ModuleMatrix elements;
  for (const detail::Span& item : detail::statements(text.span(), reader.names(), detail::Listing::values)) {
    for (const detail::Span& element : elements_in_item(module.cover(), reader, item)) {
      elements.push_back(module.cover().reduce(read_module_element(module, reader, element)));
    }
  }
  return elements;
}

}  // namespace lozenge
