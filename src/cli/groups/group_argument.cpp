#include "cli/groups/group_argument.hpp"

namespace lozenge::cli {

Parameter group_parameter(Parameter::Count count) {
  return positional("GROUP",
                    "a name (S4, C2xS3, m-3m), a presentation <a, b | a^2, b^3, (a*b)^5>, permutations, matrices, or a "
                    "file with one of these or a Cayley table",
                    count);
}

Parameter matrix_field_parameter() {
  return option("--field", "FIELD", "the finite field of the matrices, such as 'GF(9)'");
}

GroupOrProduct group_argument(const Arguments& arguments) {
  if (!arguments.has("--field")) return read_group_or_product(arguments.text("GROUP"));
  return GroupDefinition(read_matrix_group(arguments.text("GROUP"), arguments.span("--field")));
}

FiniteGroup finite_group_argument(const Arguments& arguments) { return finite_group(arguments.text("GROUP")); }

}  // namespace lozenge::cli
