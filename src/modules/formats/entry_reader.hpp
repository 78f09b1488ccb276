#pragma once

#include <string>
#include <utility>
#include <vector>

#include "lozenge/linalg/matrix.hpp"
#include "lozenge/modules/free_module.hpp"
#include "text/reading/names.hpp"

namespace lozenge::detail {

/// The names in a list of parameters. Fails if one is a generator of the algebra.
std::vector<std::string> parameters_listed(const Algebra& algebra, const Span& list);

/// Reads expressions in the names of an algebra, and in the parameters that a module adds to them.
class EntryReader {
 public:
  /// A parameter that the algebra knows already keeps its meaning, which may be a value.
  EntryReader(const Algebra& algebra, const std::vector<std::string>& parameters);
  /// The same for a list as it is typed.
  EntryReader(const Algebra& algebra, const Span& parameters);

  const Names& names() const { return names_; }
  /// Expanded in the free algebra.
  Polynomial polynomial(const Span& text) const;
  Coefficient scalar(const Span& text) const;
  Matrix matrix(const Span& text) const;
  /// The generators of a one-sided ideal. An equation stands for the difference of its sides.
  std::vector<Polynomial> ideal(const Span& list) const;

 private:
  Algebra algebra_;
  Presentation presentation_;
  Names names_;
};

/// A row of a matrix, and its entries.
struct WrittenRow {
  Span whole;
  std::vector<Span> entries;
};

/// Whether the text is a matrix or a row in one of the forms below, and no scalar.
bool is_written_as_rows(const Span& written);
/// The rows of `[[a, b], [c, d]]`, `[a, b], [c, d]`, `[a, b; c, d]`, `{{a, b}, {c, d}}` or a `pmatrix`. Fails unless
/// they have one length.
std::vector<WrittenRow> written_rows(const Span& written);

/// The name and the value of each item in a list such as `x = [[0, 1], [0, 0]], y: 0`. A value may span lines.
std::vector<std::pair<Span, Span>> assignments(const Span& list);

/// The position of the vertex that is named at `place`.
std::size_t vertex_named(const Algebra& algebra, const Span& place);

/// Whether the free module is the algebra itself, or a summand, so that an expression can stand for an element.
bool is_part_of_algebra(const FreeModule& free);

}  // namespace lozenge::detail
