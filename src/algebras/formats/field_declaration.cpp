#include <fmt/core.h>

#include <algorithm>

#include "algebras/formats/field_text.hpp"
#include "algebras/formats/reading.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/coefficients/extension_state.hpp"
#include "scalars/coefficients/finite_fields.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge::detail {
namespace {

/// The value in another field of the generator that a file names.
Coefficient generator_in(const GroundField& field, const FieldExtension& own, const Span& place) {
  const std::string refusal = fmt::format("{} has no value in {}", in_quotes(own.name()), text(field));
  if (field.characteristic == 0 || (own.characteristic() != 0 && own.characteristic() != field.characteristic)) {
    place.fail(refusal + "; the new field must have a generator of that name");
  }
  try {
    Coefficient root = least_root(field, ExtensionState::of(own).integral);
    place.note(fmt::format("over {}, {} is taken to be {}, the least root of this modulus", text(field), own.name(),
                           text(root)));
    return root;
  } catch (const DomainError& error) {
    place.fail(refusal + ", for this modulus: " + error.what());
  }
}

bool defines(const Substitution& definitions, const std::string& name) {
  return std::ranges::any_of(definitions, [&](const auto& definition) { return definition.first == name; });
}

}  // namespace

DeclaredField replaced_field(DeclaredField own, const ReadOptions& options, const Span& place) {
  for (const auto& definition : options.definitions) {
    std::erase_if(own.definitions, [&](const auto& old) { return old.first == definition.first; });
    own.definitions.push_back(definition);
  }
  if (!options.field && !options.characteristic) return own;
  GroundField field{.parameters = own.field.parameters};
  field.merge(options.field.value_or(GroundField{options.characteristic.value_or(0)}));
  if (const std::optional<FieldExtension>& old = own.field.extension; old && !old->name().empty()) {
    const std::string& name = old->name();
    if ((!field.extension || field.extension->name() != name) && !defines(own.definitions, name)) {
      const GroundField constants{.characteristic = field.characteristic, .extension = field.extension};
      own.definitions.emplace_back(name, generator_in(constants, *old, place));
    }
  }
  return {std::move(field), std::move(own.definitions)};
}

void declare_field(Presentation& presentation, const DeclaredField& declared, const Span& place) {
  const auto check_free = [&](const std::string& name) {
    if (!names_of(presentation).find(name)) return;
    place.fail(fmt::format("the field declares {}, which is already the name of something else; rename one of them",
                           in_quotes(name)));
  };
  const Names parameters(presentation.parameters);
  for (const std::string& name : declared.field.parameters) {
    if (parameters.find(name)) continue;
    check_free(name);
    presentation.parameters.push_back(name);
  }
  if (const auto& extension = declared.field.extension; extension && !extension->name().empty())
    check_free(extension->name());
  presentation.set_base_field(declared.field);
  for (const auto& definition : declared.definitions) {
    check_free(definition.first);
    // As under `define:`, a value is taken into an extension at once, and into GF(p) only where it is used.
    const auto in_field = [&] { return declared.field.image(definition.second); };
    presentation.definitions.emplace_back(definition.first,
                                          declared.field.extension ? at_place(place, in_field) : definition.second);
  }
}

}  // namespace lozenge::detail
