#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/homology/cohomology_ring.hpp"
#include "lozenge/homology/outer_derivations.hpp"

// How the products and brackets of named classes are listed.
namespace lozenge::homology {

enum class Operation { product, bracket };

/// `left * right = value`, or `[left, right] = value`. The value is missing if it is not known.
struct TableEntry {
  Operation operation;
  std::string left;
  std::string right;
  std::optional<Polynomial> value;
};

Formula formula(const TableEntry& entry, Style style);
/// `[left, right, value]`, for JSON.
Report report(const TableEntry& entry);

/// Which pairs a table covers.
enum class TableScope { classes, generators_with_classes, generators };

/// The value on two classes, by their numbers, or nothing if it lies beyond what is known.
using ClassOperation = std::function<std::optional<Polynomial>(std::size_t, std::size_t)>;

ClassOperation class_product(const CohomologyRing& ring);

/// The values that are known and not zero. It leaves out the identity and the vertices, and in a graded-commutative
/// ring it has each pair in one order.
std::vector<TableEntry> table_entries(const CohomologyRing& ring, TableScope scope, Operation operation,
                                      const ClassOperation& value);

/// The same for people, who see the identity as 1 and a vertex as its idempotent, and not as the classes that they are.
std::vector<TableEntry> shown_entries(const CohomologyRing& ring, TableScope scope, Operation operation,
                                      const ClassOperation& value);

/// The same on the generators, with the values written in the generators.
std::vector<TableEntry> generator_entries(const CohomologyRing& ring, Operation operation, const ClassOperation& value);

/// The brackets of two outer derivations that are not known to be zero, each pair in one order.
std::vector<TableEntry> bracket_entries(const OuterDerivations& outer);

/// Whether the ring is small enough for people to see its whole tables. Otherwise they see those of the generators.
bool shows_whole_tables(const CohomologyRing& ring);
/// Sets `key` to a table whose values go up to `last_degree`, and `key_of` to its scope in JSON.
void set_table(Report& result, const std::string& key, const CohomologyRing& ring, Operation operation,
               const ClassOperation& value, std::size_t last_degree);

/// Equations that write in the generators the other classes of the table of products that people see.
std::vector<Report> other_classes(const CohomologyRing& ring);
/// The weights up to which a ring that was cut is known: "4 in degree 0, 2 in degrees 1 to 3".
std::string known_weights(const CohomologyRing& ring);
/// The generators, with a row for each degree, weight and pair of vertices.
Report generator_table(const CohomologyRing& ring);
/// `name = class of representative`, and in LaTeX `name: representative`.
Report with_representative(const CohomologyClass& named);
/// The name, degree, weight and representative, for JSON.
Report class_record(const CohomologyClass& named);

}  // namespace lozenge::homology
