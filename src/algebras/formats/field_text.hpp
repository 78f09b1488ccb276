#pragma once

#include "lozenge/algebras/presentation.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

/// What the name of a field declares. Its conductor is 1, since roots of unity need no declaration.
struct DeclaredField {
  GroundField field{};
  Substitution definitions{};  ///< such as the `i` of `QQ[i]`
};

/// Reads `QQ`, `GF(9)`, `QQ[a]/(a^3 - 2)`, `GF(5)(t)` and the other forms in docs/fields.md.
DeclaredField read_field(const Span& text);

/// The field of a file once `options` have replaced it. The file's names stay, so its generator becomes a root of its
/// modulus in the new field. `place` is where the file names its field.
DeclaredField replaced_field(DeclaredField own, const ReadOptions& options, const Span& place);

/// Gives a presentation its field, and the names that the field declares. Fails at `place` if one of them is taken.
void declare_field(Presentation& presentation, const DeclaredField& declared, const Span& place);

}  // namespace lozenge::detail
