#include "cli/modules/module_argument.hpp"

#include <string>

#include "lozenge/modules/module_file.hpp"
#include "support/files.hpp"

namespace lozenge::cli {

bool is_module_file(const Arguments& arguments, std::string_view name) {
  return detail::is_file(arguments.text(name)) || !names_standard_module(arguments.span(name));
}

Module module_argument(const Arguments& arguments, std::string_view name, const Algebra& algebra, Side side) {
  if (!is_module_file(arguments, name)) return parse_standard_module(algebra, arguments.span(name), side);
  const std::string& path = arguments.text(name);
  if (!detail::is_file(path) && path.find_first_of("./") == std::string::npos) {
    arguments.span(name).fail(std::string("there is no such file; a module is ") + module_forms);
  }
  return read_module(algebra, path);
}

std::optional<Side> side_argument(const Arguments& arguments) {
  if (!arguments.has("--side")) return std::nullopt;
  const std::string side = detail::lowercase(arguments.text("--side"));
  if (side != "left" && side != "right") arguments.span("--side").fail("the side is left or right");
  return side == "left" ? Side::left : Side::right;
}

}  // namespace lozenge::cli
