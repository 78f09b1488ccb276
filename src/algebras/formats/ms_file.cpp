#include "algebras/formats/ms_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <span>

#include "algebras/formats/field_text.hpp"
#include "algebras/formats/reading.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {

namespace {

std::uint64_t read_ms_characteristic(const Span& line) {
  const auto characteristic =
      static_cast<std::uint64_t>(line.integer("the characteristic", 0, std::numeric_limits<std::int64_t>::max()));
  if (characteristic != 0 && n_is_prime(characteristic) == 0) line.fail("the characteristic must be 0 or a prime");
  return characteristic;
}

/// Each line is a block of variables, and a later block is eliminated.
Alphabet read_variables(std::span<const Span> blocks, Names& names) {
  names.declare_generators(blocks[0]);
  if (blocks.size() == 1) return Alphabet(names.all());
  if (blocks.size() > 2) blocks[2].fail("an order has at most two blocks of variables, each on one line");
  const std::size_t eliminated = names.declare_generators(blocks[1]).size();
  blocks[1].note("this line is read as a block of variables to eliminate; for a degree order, put all on one line");
  const std::vector<std::uint32_t> weights(names.all().size(), 1);
  return at_place(blocks[1], [&] { return Alphabet(names.all(), WordOrder(weights, eliminated)); });
}

/// A polynomial may run over several lines, but without an operator at the break it would be read as a product.
void refuse_missing_comma(const Span& polynomial) {
  constexpr std::string_view operators = "+-*/^";
  std::optional<Span> previous;
  for (const Span& untrimmed : polynomial.lines()) {
    const Span line = untrimmed.trimmed();
    if (line.empty()) continue;
    if (previous && operators.find(previous->view().back()) == std::string_view::npos &&
        operators.find(line.view().front()) == std::string_view::npos) {
      previous->sub(previous->size()).fail("expected a comma after this polynomial");
    }
    previous = line;
  }
}

}  // namespace

Presentation read_ms(const Span& text, const ReadOptions& options) {
  std::vector<Span> lines;
  for (const Span& line : uncommented(text).lines()) {
    if (!line.trimmed().empty()) lines.push_back(line.trimmed());
  }
  if (lines.empty()) text.sub(0, 0).fail("expected a line of variables, such as 'x, y'");
  if (lines.size() == 1)
    lines[0].sub(lines[0].size()).fail("expected a second line with the characteristic, 0 or a prime");

  const auto is_number = [](const Span& line) {
    return line.view().find_first_not_of("0123456789") == std::string_view::npos;
  };
  const auto number = std::find_if(lines.begin() + 1, lines.end(), is_number);
  const bool has_blocks = number != lines.end() && name_length(lines[1].view()) > 0;
  const std::size_t blocks = has_blocks ? static_cast<std::size_t>(number - lines.begin()) : 1;

  Names names;
  Presentation presentation;
  presentation.generators = read_variables({lines.data(), blocks}, names);
  const DeclaredField own{.field = {read_ms_characteristic(lines[blocks])}};
  declare_field(presentation, replaced_field(own, options, lines[blocks]), lines[0]);
  names = names_of(presentation);

  // A polynomial ends at a comma, which may be lines further on.
  std::optional<Span> open;
  const auto close = [&] {
    if (!open) return;
    checkpoint();
    refuse_missing_comma(*open);
    presentation.relations.push_back(equation(expand(parse_expression(*open, names), presentation)));
    open.reset();
  };
  for (std::size_t index = blocks + 1; index < lines.size(); ++index) {
    const std::vector<Span> pieces = lines[index].split(",;");
    for (std::size_t k = 0; k < pieces.size(); ++k) {
      if (k > 0) close();
      if (!pieces[k].empty()) open = open ? open->through(pieces[k]) : pieces[k];
    }
  }
  close();
  return options.values.empty() ? presentation : presentation.substitute(options.values);
}

}  // namespace lozenge::detail
