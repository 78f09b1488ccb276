#include "algebras/ms_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "algebras/reading.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/fields.hpp"

namespace lozenge::detail {

namespace {

std::uint64_t read_ms_characteristic(const Span& line) {
  const auto characteristic =
      static_cast<std::uint64_t>(line.integer("the characteristic", 0, std::numeric_limits<std::int64_t>::max()));
  if (characteristic != 0 && n_is_prime(characteristic) == 0) line.fail("the characteristic must be 0 or a prime");
  return characteristic;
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
  for (const Span& line : text.lines()) {
    if (!line.without_comment().empty()) lines.push_back(line.without_comment());
  }
  if (lines.empty()) text.sub(0, 0).fail("expected a line of variables, such as 'x, y'");
  if (lines.size() == 1)
    lines[0].sub(lines[0].size()).fail("expected a second line with the characteristic, 0 or a prime");

  Names names;
  Presentation presentation;
  names.declare_generators(lines[0]);
  presentation.generators = Alphabet(names.all());
  presentation.characteristic = options.characteristic.value_or(read_ms_characteristic(lines[1]));

  // A polynomial ends at a comma, which may be lines further on. Comments stand only where no polynomial is open.
  std::optional<Span> open;
  const auto close = [&] {
    if (!open) return;
    checkpoint();
    refuse_missing_comma(*open);
    presentation.relations.push_back(equation(expand(parse_expression(*open, names), presentation)));
    open.reset();
  };
  for (std::size_t index = 2; index < lines.size(); ++index) {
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
