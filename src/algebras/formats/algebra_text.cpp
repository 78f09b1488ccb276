#include "algebras/formats/algebra_text.hpp"

#include "lozenge/algebras/shipped_algebras.hpp"
#include "lozenge/support/error.hpp"
#include "support/files.hpp"

namespace lozenge::detail {

Span algebra_text(const std::string& path) {
  if (!is_file(path)) {
    std::vector<std::string> names;
    for (const ShippedAlgebra& algebra : shipped_algebras()) {
      if (algebra.name == path) return Span::from_text(algebra.text, path);
      names.emplace_back(algebra.name);
    }
    if (path.find_first_of("./") == std::string::npos) {
      const std::string hint =
          is_file(path + ".alg") ? "; did you mean " + in_quotes(path + ".alg") + "?" : suggestion(path, names);
      throw InputError(path + ": there is no such file, and no such example" + hint);
    }
  }
  return Span::from_file(path);
}

}  // namespace lozenge::detail
