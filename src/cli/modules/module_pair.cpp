#include "cli/modules/module_pair.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "cli/algebras/load_presentation.hpp"
#include "cli/modules/module_argument.hpp"
#include "lozenge/algebras/inverses.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "text/reading/names.hpp"

namespace lozenge::cli {
namespace {

/// The names of the generators that are not the idempotents of a quiver.
std::vector<std::string> arrow_names(const Algebra& algebra, const Alphabet& alphabet) {
  const std::size_t first = algebra.quiver() ? algebra.quiver()->vertices().size() : 0;
  return {alphabet.names().begin() + static_cast<std::ptrdiff_t>(first), alphabet.names().end()};
}

Coefficient scalar_in(const Algebra& algebra, const detail::Span& text) {
  const Polynomial value = parse_polynomial(algebra, text);
  if (!value.is_scalar()) text.fail("the augmentation takes a generator to a scalar");
  return value.is_zero() ? Coefficient() : value.terms().front().coefficient;
}

/// Reads `1, 0` in the order of `declared`, or `K -> 1`. The inverses may be left out. A generator that is not named
/// acts as 0, or as 1 if it is invertible. The result is in the algebra's own order.
std::vector<Coefficient> read_augmentation(const Algebra& algebra, const Alphabet& declared, const detail::Span& text) {
  std::vector<std::string> names = arrow_names(algebra, declared);
  const std::size_t arrow_count = names.size();
  const std::vector<detail::Span> items = text.split(",;");
  const bool is_named = text.cut("->").has_value();
  if (!is_named && items.size() != names.size()) {
    std::erase_if(names, [](const std::string& name) { return detail::inverted_name(name).has_value(); });
    if (items.size() != names.size())
      text.fail(fmt::format("the augmentation needs one value for each of {}", fmt::join(names, ", ")));
  }
  const detail::Names spellings(names);
  std::vector<std::optional<Coefficient>> given(declared.size());
  for (std::size_t i = 0; i < items.size(); ++i) {
    const auto sides = items[i].cut("->");
    if (is_named && !sides) items[i].fail("give all values of the augmentation by name, or none");
    const std::optional<std::size_t> index = is_named ? spellings.find(sides->first.view()) : i;
    if (!index) items[i].fail(detail::in_quotes(sides->first.view()) + " is no generator that takes a value");
    std::optional<Coefficient>& value = given[algebra.alphabet().find(names[*index]).value()];
    if (value) items[i].fail(detail::in_quotes(names[*index]) + " is given two values");
    value = scalar_in(algebra, is_named ? sides->second : items[i]);
  }
  const std::vector<Coefficient> values = augmentation_values(algebra, std::move(given));
  return {values.end() - static_cast<std::ptrdiff_t>(arrow_count), values.end()};
}

bool asks_for_trivial(const Arguments& arguments, std::string_view name) {
  return !arguments.has(name) ||
         (!is_module_file(arguments, name) && detail::lowercase(arguments.span(name).trimmed().view()) == "trivial");
}

std::optional<Module> module_in_file(const Arguments& arguments, std::string_view name, const Algebra& algebra) {
  if (!arguments.has(name) || !is_module_file(arguments, name)) return std::nullopt;
  return module_argument(arguments, name, algebra);
}

Report described(const Arguments& arguments, std::string_view name, const Module& module) {
  return Report::sentence(
      {arguments.has(name) ? arguments.text(name) : "trivial", module.side() == Side::left ? " (left)" : " (right)"});
}

}  // namespace

std::vector<Parameter> module_pair_parameters(std::vector<Parameter> others) {
  others.push_back(option("--module", "M", std::string(module_forms) + " (default: trivial)"));
  others.push_back(
      option("--with", "N", "the second module (default: M for Ext and Hom, trivial for Tor and tensors)"));
  others.push_back(option("--side", "SIDE", "left or right: the side of M, if no file settles it (default: right)"));
  others.push_back(option(
      "--augmentation", "VALUES",
      "how the generators act on the trivial module: '1, 0' or 'K -> 1' (default: as 0, or as 1 if invertible)"));
  return others;
}

Algebra load_algebra_of_pair(const Arguments& arguments, Report& result) {
  return load_algebra_of_modules(arguments, result, {"--module", "--with"});
}

ModulePair module_pair(const Arguments& arguments, const Algebra& algebra, Pairing pairing,
                       std::vector<Coefficient> augmentation) {
  const bool is_repeated = pairing == Pairing::hom && !arguments.has("--with");
  if (arguments.has("--augmentation")) {
    if (!asks_for_trivial(arguments, "--module") && (is_repeated || !asks_for_trivial(arguments, "--with"))) {
      throw InputError("--augmentation describes the trivial module, but neither module is that");
    }
    const Arguments file_alone(Arguments::Values{{"FILE", arguments.all("FILE")}});
    const Alphabet declared = augmentation.empty() ? declared_generators(algebra, file_alone) : algebra.alphabet();
    augmentation = read_augmentation(algebra, declared, arguments.span("--augmentation"));
  }
  const auto partner = [&](Side side) { return pairing == Pairing::hom ? side : opposite(side); };
  const auto standard = [&](std::string_view name, Side side) {
    return asks_for_trivial(arguments, name) ? trivial_module(algebra, side, augmentation)
                                             : module_argument(arguments, name, algebra, side);
  };

  std::optional<Module> first = module_in_file(arguments, "--module", algebra);
  std::optional<Module> second = module_in_file(arguments, "--with", algebra);
  const std::optional<Side> side = side_argument(arguments);
  if (!first) first = standard("--module", side.value_or(second ? partner(second->side()) : Side::right));
  if (side && first->side() != side) arguments.span("--side").fail("the file gives a module on the other side");
  if (!second) second = is_repeated ? *first : standard("--with", partner(first->side()));
  return {*first, *second,
          Report::sentence({"M = ", described(arguments, "--module", *first),
                            ", N = ", is_repeated ? "M" : described(arguments, "--with", *second)})};
}

}  // namespace lozenge::cli
