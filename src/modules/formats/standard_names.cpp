#include <algorithm>
#include <array>

#include "lozenge/modules/constructions.hpp"
#include "lozenge/modules/module_file.hpp"
#include "modules/formats/entry_reader.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge {
namespace {

constexpr std::array<std::string_view, 5> standard_kinds{"simple", "projective", "injective", "trivial", "regular"};

std::string kind_of_module(const detail::Span& text) {
  return detail::lowercase(text.sub(0, text.view().find(':')).trimmed().view());
}

}  // namespace

bool is_standard_module_name(const SourceText& text) {
  return std::ranges::count(standard_kinds, kind_of_module(text.span())) > 0;
}

Module parse_standard_module(const Algebra& algebra, const SourceText& text, Side side) {
  const detail::Span whole = text.span().trimmed();
  if (!is_standard_module_name(text)) whole.fail("expected simple:v, projective:v, injective:v, trivial or regular");
  const std::string kind = kind_of_module(whole);
  const auto sides = whole.cut(":");
  if (kind == "trivial" || kind == "regular") {
    if (sides) sides->second.fail("the " + kind + " module takes no vertex");
    return detail::at_place(
        whole, [&] { return kind == "trivial" ? trivial_module(algebra, side) : regular_module(algebra, side); });
  }
  if (!sides && algebra.quiver() && algebra.quiver()->vertices().size() > 1) {
    whole.fail("this needs a vertex, as in " + kind + ":" + algebra.quiver()->vertices().front());
  }
  const std::size_t vertex = sides ? detail::vertex_named(algebra, sides->second) : 0;
  const auto make = kind == "simple" ? simple_module : kind == "projective" ? projective_module : injective_module;
  return detail::at_place(whole, [&] { return make(algebra, vertex, side); });
}

}  // namespace lozenge
