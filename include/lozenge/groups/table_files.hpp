#pragma once

#include <iosfwd>
#include <string>

#include "lozenge/groups/finite_algebra.hpp"

namespace lozenge {

/// Reads a Cayley table: the JSON of the Python package finite_algebras, or CSV with the element names in the first row
/// and column. In CSV, a second table below the first is the multiplication of a ring.
FiniteAlgebra read_table(const std::string& path);

void write_table_json(std::ostream& out, const FiniteAlgebra& algebra);
void write_table_csv(std::ostream& out, const FiniteAlgebra& algebra);

/// Writes a file all at once, in the format that its name ends with: `.json` or `.csv`.
/// Throws `InputError` rather than replace a file that is neither empty nor a Cayley table.
void save_table(const std::string& path, const FiniteAlgebra& algebra);

}  // namespace lozenge
