#include "cli/modules/module_argument.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "cli/algebras/load_algebra.hpp"
#include "cli/algebras/load_presentation.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/modules/module_file.hpp"
#include "support/files.hpp"
#include "text/reading/names.hpp"

namespace lozenge::cli {
namespace {

/// A file is read once, since it may be a pipe.
const SourceText& module_text(const std::string& path) {
  static std::map<std::string, SourceText> texts;
  if (!texts.contains(path)) texts.emplace(path, SourceText::from_file(path));
  return texts.at(path);
}

}  // namespace

std::vector<std::string> added_parameters(const Arguments& arguments, const Algebra& algebra,
                                          const std::vector<std::string>& options) {
  std::vector<std::string> names;
  if (arguments.has("--parameters")) names = parse_parameter_list(algebra, arguments.span("--parameters"));
  for (const std::string& option : options) {
    for (const std::string& path : arguments.all(option)) {
      if (!detail::is_file(path)) continue;
      for (std::string& name : parse_module_parameters(algebra, module_text(path))) names.push_back(std::move(name));
    }
  }
  const detail::Names known(declared_names(algebra));
  std::erase_if(names, [&](const std::string& name) { return known.find(name).has_value(); });
  std::ranges::sort(names);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

Algebra load_algebra_of_modules(const Arguments& arguments, Report& result, const std::vector<std::string>& options) {
  if (!arguments.has("--set")) return load_algebra(arguments, result);
  Arguments::Values for_algebra;
  for (const Parameter& each : algebra_parameters()) {
    if (each.name != "--set" && arguments.has(each.name)) for_algebra[each.name] = arguments.all(each.name);
  }
  const detail::Names added(added_parameters(arguments, Algebra(load_presentation(Arguments(for_algebra))), options));
  std::vector<std::pair<detail::Span, detail::Span>> values;
  for (const detail::Span& list : arguments.spans("--set")) {
    for (const detail::Span& item : list.items(",;")) {
      if (const auto sides = item.cut("="); sides && added.find(sides->first.view())) {
        values.push_back(*sides);
      } else {
        for_algebra["--set"].push_back(item.str());
      }
    }
  }
  Algebra algebra = load_algebra(Arguments(for_algebra), result);
  detail::Names given;
  for (const auto& [name, written] : values) {
    given.declare(name);
    const Polynomial value = parse_polynomial(algebra, written);
    if (!value.is_scalar()) written.fail("the value of a parameter must be a scalar");
    algebra = with_definition(algebra, name, value);
  }
  return algebra;
}

bool is_module_file(const Arguments& arguments, std::string_view name) {
  return detail::is_file(arguments.text(name)) || !is_standard_module_name(arguments.span(name));
}

Module module_argument(const Arguments& arguments, std::string_view name, const Algebra& algebra, Side side) {
  if (!is_module_file(arguments, name)) return parse_standard_module(algebra, arguments.span(name), side);
  const std::string& path = arguments.text(name);
  if (!detail::is_file(path) && path.find_first_of("./") == std::string::npos) {
    arguments.span(name).fail(std::string("there is no such file; a module is ") + module_forms);
  }
  return parse_module(algebra, module_text(path));
}

std::optional<Side> side_argument(const Arguments& arguments) {
  if (!arguments.has("--side")) return std::nullopt;
  const std::string side = detail::lowercase(arguments.text("--side"));
  if (side != "left" && side != "right") arguments.span("--side").fail("the side is left or right");
  return side == "left" ? Side::left : Side::right;
}

}  // namespace lozenge::cli
