#include "algebras/formats/algebra_text.hpp"

#include "lozenge/algebras/shipped_algebras.hpp"
#include "lozenge/support/error.hpp"
#include "support/files.hpp"

namespace lozenge::detail {

std::vector<std::string> shipped_names() {
  std::vector<std::string> names;
  for (const ShippedAlgebra& algebra : shipped_algebras()) names.emplace_back(algebra.name);
  return names;
}

std::optional<std::string_view> shipped_text(std::string_view name) {
  for (const ShippedAlgebra& algebra : shipped_algebras()) {
    if (algebra.name == name) return algebra.text;
  }
  return std::nullopt;
}

Span algebra_text(const std::string& path) {
  if (!is_file(path)) {
    if (const auto shipped = shipped_text(path)) return Span::from_text(*shipped, path);
    if (path.find_first_of("./") == std::string::npos) {
      const std::string hint = is_file(path + ".alg") ? "; did you mean " + in_quotes(path + ".alg") + "?"
                                                      : suggestion(path, shipped_names());
      throw InputError(path + ": there is no such file, and no such example" + hint);
    }
  }
  return Span::from_file(path);
}

}  // namespace lozenge::detail
