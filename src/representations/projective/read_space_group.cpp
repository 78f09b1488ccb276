#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"
#include "text/characters/source.hpp"

namespace lozenge {

SpaceGroup parse_space_group(const SourceText& text) {
  const detail::Span name = text.span().trimmed();
  if (name.view().find_first_not_of("+-.0123456789") == std::string_view::npos) {
    return SpaceGroup(static_cast<int>(name.integer("the number of a space group", 1, SpaceGroup::count)));
  }
  try {
    return SpaceGroup::from_symbol(name.view());
  } catch (const DomainError& error) {
    name.fail(error.what());
  }
}

}  // namespace lozenge
