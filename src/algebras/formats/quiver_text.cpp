#include "algebras/formats/quiver_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/characters/predicates.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

constexpr std::string_view arrow_form = "an arrow is written as a: 1 -> 2";

void check_quiver_size(std::size_t size, const Span& place) {
  if (size <= Quiver::size_limit) return;
  place.fail(fmt::format("the quiver is too large: the limit is {} vertices and arrows together", Quiver::size_limit));
}

/// A vertex is what may follow the first letter of a name.
std::size_t vertex_length(std::string_view text) {
  return name_length("e" + std::string(text.substr(0, 4 * limits::name_bytes))) - 1;
}

struct WrittenVertex {
  std::string name;
  Span place;
};

/// The two sides of the dots in `1..5`. Either may be empty.
std::optional<std::pair<Span, Span>> sides_of_dots(const Span& item) {
  for (const std::string_view dots : {"...", "..", "…", "⋯", "\\ldots", "\\cdots", "\\dots"}) {
    if (auto sides = item.cut(dots)) return sides;
  }
  return std::nullopt;
}

/// Appends the numbers after the last vertex, up to `last`.
void append_range(std::vector<WrittenVertex>& vertices, const Span& dots, const Span& last) {
  constexpr std::int64_t largest = 1'000'000'000;
  if (vertices.empty() || !is_numeral(vertices.back().name) || !is_numeral(last.view()))
    dots.fail("dots stand between two numbers, as in 1..5");
  const std::int64_t from = Span::from_text(vertices.back().name, dots.source_name()).integer("a vertex", 0, largest);
  const std::int64_t to = last.integer("the last vertex of this range", from + 1, largest);
  check_quiver_size(vertices.size() + static_cast<std::size_t>(to - from), dots);
  for (std::int64_t number = from + 1; number <= to; ++number) vertices.push_back({std::to_string(number), dots});
}

std::vector<WrittenVertex> read_vertex_list(const Span& list) {
  const std::vector<Span> items = list_items(list, Quiver::size_limit);
  check_quiver_size(items.size(), list.trimmed());
  std::vector<WrittenVertex> vertices;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Span& item = items[i];
    const auto sides = sides_of_dots(item);
    if (!sides) {
      vertices.push_back({read_vertex(item), item});
      continue;
    }
    if (!sides->first.empty()) {
      vertices.push_back({read_vertex(sides->first), sides->first});
    } else if (i >= 2 && is_numeral(items[i - 2].view()) && is_numeral(items[i - 1].view()) &&
               Integer(items[i - 2].str()) + 1 != Integer(items[i - 1].str())) {
      item.fail("dots count in steps of 1, and the numbers before these do not; list the vertices");
    }
    append_range(vertices, item, sides->second.empty() && i + 1 < items.size() ? items[++i] : sides->second);
  }
  if (vertices.empty()) list.fail("a quiver needs a vertex");
  return vertices;
}

struct WrittenArrow {
  Span name;
  Span source;
  Span target;
};

class ArrowScanner {
 public:
  explicit ArrowScanner(const Span& list) : rest_(bare(list, ".;,")) { rest_ = inside_brackets(rest_).value_or(rest_); }

  std::vector<WrittenArrow> run() {
    std::vector<WrittenArrow> arrows;
    for (skip_separators(); !rest_.empty(); skip_separators()) {
      checkpoint();
      const std::vector<Span> names = take_names();
      Span source = take_vertex(names.front());
      const bool is_forward = take_direction(names.front());
      Span target = take_vertex(names.front());
      if (!is_forward) std::swap(source, target);
      for (const Span& name : names) arrows.push_back({name, source, target});
      check_quiver_size(arrows.size(), names.back());
    }
    return arrows;
  }

 private:
  bool take(std::string_view spelling) {
    if (!rest_.view().starts_with(spelling)) return false;
    rest_ = rest_.sub(spelling.size());
    return true;
  }

  void skip_spaces() {
    for (auto layout = typesetting_at(rest_.view()); layout && layout->kind != Typesetting::Kind::line_break;
         layout = typesetting_at(rest_.view())) {
      rest_ = rest_.sub(layout->size);
    }
  }

  void skip_separators() {
    while (true) {
      if (const auto layout = typesetting_at(rest_.view())) {
        rest_ = rest_.sub(layout->size);
      } else if (!take(",") && !take(";") && !take("and ")) {
        return;
      }
    }
  }

  Span rest_of_line() const { return rest_.sub(0, rest_.view().find('\n')); }

  std::vector<Span> take_names() {
    const Span line = rest_of_line();
    const std::size_t colon = std::min(line.view().find(':'), line.view().find("\\colon"));
    const Span before = line.sub(0, colon).trimmed();
    if (colon == std::string_view::npos || sides_of_arrow(before)) {
      before.fail(fmt::format("{}, with its name and a colon before its two ends", arrow_form));
    }
    rest_ = rest_.sub(colon);
    if (!take(":")) take("\\colon");
    std::vector<Span> names = list_items(before, Quiver::size_limit);
    if (names.empty()) line.fail(fmt::format("this arrow has no name: {}", arrow_form));
    for (const Span& name : names) {
      if (name.view().find('*') != std::string_view::npos)
        name.fail("a name cannot have *, which multiplies; name the opposite of an arrow a as a' or a†");
    }
    return names;
  }

  Span take_vertex(const Span& arrow) {
    skip_spaces();
    Span vertex = rest_.sub(0, vertex_length(rest_.view()));
    if (vertex.empty()) {
      rest_of_line().fail(fmt::format("the arrow {} needs a vertex here: {}", in_quotes(arrow.view()), arrow_form));
    }
    rest_ = rest_.sub(vertex.size());
    return vertex;
  }

  /// Says whether the arrow points to the right.
  bool take_direction(const Span& arrow) {
    constexpr auto forward = std::to_array<std::string_view>(
        {"->", "-->", "–>", "−>", "—>", "→", "⟶", "\\to", "\\rightarrow", "\\longrightarrow"});
    constexpr auto backward =
        std::to_array<std::string_view>({"<--", "<-", "←", "⟵", "\\gets", "\\leftarrow", "\\longleftarrow"});
    skip_spaces();
    const auto takes = [&](std::string_view spelling) { return take(spelling); };
    if (std::ranges::any_of(forward, takes)) return true;
    if (std::ranges::any_of(backward, takes)) return false;
    rest_of_line().fail(fmt::format("the arrow {} needs -> here: {}", in_quotes(arrow.view()), arrow_form));
  }

  Span rest_;
};

std::vector<WrittenVertex> ends_of(const std::vector<WrittenArrow>& arrows, const Span& list) {
  std::vector<std::string> names;
  for (const WrittenArrow& arrow : arrows) {
    for (const Span& end : {arrow.source, arrow.target}) {
      if (std::string name = read_vertex(end); std::ranges::count(names, name) == 0) names.push_back(std::move(name));
    }
  }
  if (names.empty()) list.fail("a quiver needs a vertex");
  sort_if_numbers(names);
  std::vector<WrittenVertex> vertices;
  vertices.reserve(names.size());
  for (std::string& name : names) vertices.push_back({std::move(name), list});
  return vertices;
}

}  // namespace

std::string read_vertex(const Span& place) {
  std::string name = without_markup(place.view());
  if (place.empty() || vertex_length(place.view()) != place.size() || name.starts_with('\'') || !is_name("e_" + name)) {
    place.fail(in_quotes(place.view()) + " cannot be a vertex: a vertex is a number or a name");
  }
  return name;
}

void sort_if_numbers(std::vector<std::string>& vertices) {
  if (!std::ranges::all_of(vertices, is_numeral)) return;
  std::ranges::sort(vertices, [](const std::string& a, const std::string& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
}

Quiver read_quiver(const Span* vertices, const Span& arrows, Names& names) {
  const std::vector<WrittenArrow> written = ArrowScanner(arrows).run();
  const std::vector<WrittenVertex> listed =
      vertices != nullptr ? read_vertex_list(*vertices) : ends_of(written, arrows);
  check_quiver_size(listed.size() + written.size(), arrows.trimmed());

  std::vector<std::string> vertex_names;
  for (const auto& [name, place] : listed) {
    if (std::ranges::count(vertex_names, name) > 0) place.fail("the vertex " + in_quotes(name) + " is declared twice");
    vertex_names.push_back(name);
    names.declare(Span::from_text("e_" + name, place.source_name()));
  }
  const Names idempotent_names = names;
  const std::string& first = vertex_names.front();
  const bool may_be_count = vertices != nullptr && listed.size() == 1 && is_numeral(first) && Integer(first) > 1;
  const std::string count_hint = may_be_count ? fmt::format("; for {0} vertices, write 'vertices: 1..{0}'", first) : "";

  std::vector<Quiver::Arrow> result;
  for (const WrittenArrow& arrow : written) {
    const auto position = [&](const Span& end) {
      const std::optional<std::size_t> found = idempotent_names.find("e_" + read_vertex(end));
      if (!found) {
        end.fail(fmt::format("the arrow {} has the end {}, which is not a vertex{}", in_quotes(arrow.name.view()),
                             in_quotes(end.view()), count_hint));
      }
      return *found;
    };
    if (const auto vertex = idempotent_names.find(arrow.name.view())) {
      const std::string& idempotent = idempotent_names.all()[*vertex];
      if (without_markup(arrow.name.view()) == idempotent || arrow.name.view().find('_') != std::string_view::npos) {
        arrow.name.fail("this is the idempotent of vertex " + vertex_names[*vertex] + "; give the arrow another name");
      }
      arrow.name.note("this arrow is not the idempotent " + idempotent + ", though LaTeX prints the two alike");
    }
    result.push_back({names.declare(arrow.name), position(arrow.source), position(arrow.target)});
  }
  if (may_be_count) listed.front().place.note("this is read as the name of one vertex" + count_hint);
  return {std::move(vertex_names), std::move(result)};
}

std::vector<Relation> read_path_relation(const Presentation& presentation, const Relation& whole, const Span& place) {
  std::vector<Relation> parts = at_place(place, [&] { return split_by_ends(presentation, whole); });
  if (parts.size() == 1) return parts;
  // A sum of cycles at several vertices is the usual way to write the relations of a preprojective algebra.
  const PathEnds ends(presentation);
  const Polynomial difference = whole.polynomial();
  for (const Relation& part : parts) {
    const Polynomial element = part.polynomial();
    if (element.is_zero()) continue;
    const Word& lead = element.terms().front().word;
    if (ends.source(lead) != ends.target(lead)) {
      place.note("these paths do not all have the same ends, so the part between each pair of vertices is a relation");
      break;
    }
    if (ends.is_trivial(lead) && !difference.is_scalar() && !difference.coefficient(1).is_zero()) {
      place.note("a number stands for its multiple of the sum of all the idempotents, so this makes " +
                 presentation.generators.name(lead.front()) + " zero; for one vertex v, write e_v");
      break;
    }
  }
  return parts;
}

std::string quiver_sections(const Quiver& quiver) {
  const std::vector<std::string>& vertices = quiver.vertices();
  std::string sections = "vertices: " + text(Report::sentence({vertices})) + "\narrows:\n";
  for (const Quiver::Arrow& arrow : quiver.arrows())
    sections += fmt::format("  {}: {} -> {}\n", arrow.name, vertices[arrow.source], vertices[arrow.target]);
  return sections;
}

}  // namespace lozenge::detail

namespace lozenge {

Quiver Quiver::parse(std::string_view arrows) {
  detail::Names names;
  return detail::read_quiver(nullptr, detail::Span::from_text(arrows, "arrows"), names);
}

Quiver Quiver::parse(std::string_view vertices, std::string_view arrows) {
  detail::Names names;
  const detail::Span list = detail::Span::from_text(vertices, "vertices");
  return detail::read_quiver(&list, detail::Span::from_text(arrows, "arrows"), names);
}

}  // namespace lozenge
