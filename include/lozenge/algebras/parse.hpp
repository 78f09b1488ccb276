#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/text/source_text.hpp"

// Readers for text that comes with a name, such as that of an option. Each throws `InputError` with the place and the
// cause.
namespace lozenge {

/// The text of the file at `path` or, if there is none, of the shipped algebra of that name.
SourceText presentation_source(const std::string& path);
/// Reads it as an `.ms` file if its name ends so, and otherwise as an `.alg` file.
Presentation parse_presentation_source(const SourceText& text, const ReadOptions& options = {});

/// A field as the `field:` line names it: `QQ`, `GF(9)`, `QQ[a]/(a^3 - 2)`, `GF(5)(t)`.
GroundField parse_field(const SourceText& text);
/// The options that put this field in the place of a file's, with the names that it declares.
ReadOptions parse_field_option(const SourceText& text);
/// Lists such as `q = zeta(3), t = 2`. A value may use the definitions, and the parameters that get no value.
Substitution parse_values(const Presentation& family, const std::vector<SourceText>& lists);

/// An expression, expanded in the free algebra.
Polynomial parse_polynomial(const Algebra& algebra, const SourceText& text);
/// Several, parted by commas or semicolons.
std::vector<Polynomial> parse_polynomials(const Algebra& algebra, const SourceText& text);
/// Relations, written as in an `.alg` file.
std::vector<Relation> parse_relations(const Algebra& algebra, const SourceText& text);

/// Images by name, or in the order of `declared`, which by default is the algebra's own.
Homomorphism parse_endomorphism(const Algebra& algebra, const SourceText& text,
                                const std::optional<Alphabet>& declared = {});

/// The names that an expression may use: the generators, the parameters and the definitions.
std::vector<std::string> declared_names(const Algebra& algebra);
/// The algebra with one more definition, or with a new value for an old one.
Algebra with_definition(const Algebra& algebra, const SourceText& name, const Polynomial& value);

}  // namespace lozenge
