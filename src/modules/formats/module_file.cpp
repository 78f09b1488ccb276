#include "lozenge/modules/module_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "modules/formats/entry_reader.hpp"
#include "modules/formats/module_sections.hpp"
#include "modules/presented/action.hpp"
#include "modules/presented/degrees.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge {
namespace detail {
namespace {

Module cyclic_module(const Algebra& algebra, Side side, const std::vector<Polynomial>& ideal) {
  return Module(side == Side::left ? left_ideal(algebra, ideal) : right_ideal(algebra, ideal));
}

class ModuleReader {
 public:
  ModuleReader(const Algebra& algebra, const Span& text)
      : algebra_(algebra),
        generators_(algebra.alphabet().names()),
        sections_(text, generators_),
        entries_(algebra, sections_.body("parameters").value_or(Span())) {}

  Module run() const {
    if (sections_.has("left ideal")) return by_ideal("left ideal", Side::left);
    if (sections_.has("right ideal")) return by_ideal("right ideal", Side::right);
    for (const char* name : {"matrices", "dimensions"}) {
      if (!sections_.has(name)) continue;
      for (const char* other : {"relations", "rank", "vertices"}) sections_.refuse_together(name, other);
      return by_matrices();
    }
    if (sections_.has("relations") || sections_.has("rank") || sections_.has("vertices")) return by_relations();
    sections_.place("").fail("a module needs one of 'left ideal:', 'right ideal:', 'relations:' and 'matrices:'");
  }

 private:
  struct Shape {
    std::size_t rows = 0;
    std::size_t columns = 0;
  };

  /// Which of two words a section holds, if it is there.
  std::optional<bool> is_first_of(const std::string& section, const std::string& first,
                                  const std::string& second) const {
    const std::optional<Span> body = sections_.body(section);
    if (!body) return std::nullopt;
    const std::string word = lowercase(bare(*body, ".,;").view());
    if (word != first && word != second) body->fail(fmt::format("'{}:' takes {} or {}", section, first, second));
    return word == first;
  }

  Side side(Side otherwise) const {
    return is_first_of("side", "left", "right").value_or(otherwise == Side::left) ? Side::left : Side::right;
  }

  Side side() const { return side(algebra_.quiver() ? Side::right : Side::left); }

  std::vector<Degree> degrees() const {
    constexpr auto bound = static_cast<std::int64_t>(limits::generator_weight);
    std::vector<Degree> listed;
    for (const Span& item : list_items(sections_.body("degrees").value_or(Span()))) {
      listed.push_back(item.integer("a degree", -bound, bound));
    }
    return listed;
  }

  Module by_ideal(const std::string& section, Side ideal_side) const {
    for (const char* other :
         {"right ideal", "relations", "rank", "vertices", "degrees", "matrices", "dimensions", "acting on"}) {
      if (other != section) sections_.refuse_together(section, other);
    }
    if (side(ideal_side) != ideal_side)
      sections_.place("side").fail("the quotient by a " + section + " is on the other side");
    const std::vector<Polynomial> ideal = entries_.ideal(sections_.body(section).value_or(Span()));
    return at_place(sections_.place(section), [&] { return cyclic_module(algebra_, ideal_side, ideal); });
  }

  // A presentation matrix.

  Module by_relations() const {
    if (sections_.has("acting on"))
      sections_.place("acting on").fail("this goes with 'matrices:'; a relation is always a row");
    const std::vector<WrittenRow> rows = written_rows(sections_.body("relations").value_or(Span()));
    FreeModule cover{algebra_, side(), std::vector<FreeModule::Generator>(rank(rows))};
    ModuleMatrix relations;
    for (const WrittenRow& row : rows) {
      relations.emplace_back();
      for (const Span& entry : row.entries) relations.back().push_back(entries_.polynomial(entry));
    }
    if (algebra_.quiver() || sections_.has("vertices")) place_at_vertices(cover, rows, relations);
    return at_place(sections_.place("relations"), [&] {
      const std::vector<Degree> given = degrees();
      for (std::size_t i = 0; i < given.size(); ++i) cover.generators[i].degree = given[i];
      if (given.empty()) finite_module::find_grading(cover, relations);
      return Module(Submodule(cover, relations));
    });
  }

  /// The number of generators, on which every section must agree.
  std::size_t rank(const std::vector<WrittenRow>& rows) const {
    std::vector<std::pair<std::string, std::size_t>> counts;
    if (const auto body = sections_.body("rank"))
      counts.emplace_back("rank", body->integer("the rank", 0, limits::module_generators));
    for (const char* list : {"vertices", "degrees"}) {
      if (const auto body = sections_.body(list)) counts.emplace_back(list, list_items(*body).size());
    }
    if (!rows.empty()) counts.emplace_back("relations", rows.front().entries.size());
    if (counts.empty())
      sections_.place("relations").fail("with no relations, 'rank:' must give the number of generators");
    const auto& [first, rank] = counts.front();
    for (const auto& [section, count] : counts) {
      if (count == rank) continue;
      sections_.place(section).fail(fmt::format("this gives the rank {}, but '{}:' gives {}", count, first, rank));
    }
    if (rank > limits::module_generators) {
      sections_.place(first).fail(
          fmt::format("there are too many generators: the limit is {}", limits::module_generators));
    }
    return rank;
  }

  /// A generator lies where the paths in its column meet it, and that must be one vertex.
  void place_at_vertices(FreeModule& cover, const std::vector<WrittenRow>& rows, const ModuleMatrix& relations) const {
    const std::vector<Span> named = list_items(sections_.body("vertices").value_or(Span()));
    for (std::size_t column = 0; column < cover.rank(); ++column) {
      std::optional<std::size_t> vertex;
      if (!named.empty()) vertex = vertex_named(algebra_, named[column]);
      for (std::size_t row = 0; row < rows.size(); ++row) {
        meet_generator(rows[row].entries[column], relations[row][column], cover.side, vertex);
      }
      if (!vertex && finite_module::ends_of(algebra_).vertex_count() > 1) {
        sections_.place("relations")
            .fail(fmt::format("nothing shows where generator {} lies; add 'vertices:'", column + 1));
      }
      cover.generators[column].vertex = vertex.value_or(0);
    }
  }

  void meet_generator(const Span& place, const Polynomial& entry, Side side, std::optional<std::size_t>& vertex) const {
    for (const auto& term : entry.terms()) {
      if (term.word.empty()) continue;
      if (!finite_module::ends_of(algebra_).is_path(term.word))
        place.fail("this has a product that is no path; paths run left to right");
      const std::size_t end = finite_module::inner_vertex(algebra_, side, term.word);
      if (!vertex) vertex = end;
      if (vertex == end) continue;
      const std::vector<std::string>& names = algebra_.quiver()->vertices();
      place.fail(fmt::format("a path here {} at {}, but the generator of this column lies at {}",
                             side == Side::left ? "ends" : "starts", names[end], names[*vertex]));
    }
  }

  // A matrix for each generator.

  Module by_matrices() const {
    const std::vector<std::optional<Span>> written = matrices_as_written();
    const std::vector<std::size_t> sizes = dimensions(written);
    Module::NamedMatrices blocks;
    std::size_t entry_count = 0;
    for (const Monomial& generator : algebra_.generators()) {
      const Letter letter = generator.word().front();
      const Shape shape = shape_of(letter, sizes);
      const std::optional<Letter> inverse = algebra_.alphabet().inverse(letter);
      if (written[letter]) {
        const Span& text = *written[letter];
        const bool is_scalar = !is_written_as_rows(text);
        if (is_scalar && has_blocks() && !inverse && entries_.scalar(text).is_zero()) continue;
        at_place(text, [&] { finite_module::require_matrix_entries(entry_count += shape.rows * shape.columns); });
        blocks.emplace_back(generator, is_scalar ? scalar_block(text, shape) : written_block(text, shape));
      } else if (shape.rows * shape.columns > 0 && !(inverse && written[*inverse])) {
        const std::string& name = algebra_.alphabet().name(letter);
        if (inverse) sections_.place("matrices").fail(name + " has no matrix");
        sections_.place("matrices").fail(fmt::format("{0} has no matrix; if it acts as zero, write {0} = 0", name));
      }
    }
    return at_place(sections_.place("matrices"), [&] {
      try {
        return module_with(blocks, sizes);
      } catch (const DomainError& error) {
        if (!transposes_give_module(blocks, sizes)) throw;
        throw DomainError(fmt::format("{}; the transposes give a module, so {}", error.what(), advice_on_transposes()));
      }
    });
  }

  Module module_with(const Module::NamedMatrices& blocks, const std::vector<std::size_t>& sizes) const {
    return has_blocks() ? Module::from_representation(algebra_, sizes, blocks, side(), degrees())
                        : Module::from_named_matrices(algebra_, side(), blocks, degrees());
  }

  bool transposes_give_module(Module::NamedMatrices blocks, const std::vector<std::size_t>& sizes) const {
    for (auto& named : blocks) named.second = named.second.transpose();
    try {
      module_with(blocks, sizes);
      return true;
    } catch (const DomainError&) {
      return false;
    }
  }

  bool acts_on_columns() const { return is_first_of("acting on", "columns", "rows").value_or(side() == Side::left); }

  std::string advice_on_transposes() const {
    return fmt::format("if all the matrices act on {0}, add 'acting on: {0}'", acts_on_columns() ? "rows" : "columns");
  }

  /// Whether the arrows have blocks. Otherwise they and the idempotents of a quiver have whole matrices.
  bool has_blocks() const {
    return sections_.has("dimensions") || finite_module::ends_of(algebra_).vertex_count() == 1;
  }

  std::vector<std::optional<Span>> matrices_as_written() const {
    std::vector<std::optional<Span>> written(algebra_.alphabet().size());
    for (const auto& [name, value] : assignments(sections_.body("matrices").value_or(Span()))) {
      const std::optional<std::size_t> letter = generators_.find(name.view());
      if (!letter)
        name.fail(in_quotes(name.view()) + " is not a generator" + suggestion(name.view(), generators_.all()));
      if (written[*letter]) name.fail(in_quotes(name.view()) + " has two matrices");
      if (has_blocks() && finite_module::ends_of(algebra_).is_idempotent(static_cast<Letter>(*letter))) {
        name.fail("the dimensions settle the idempotents, so only the arrows have matrices");
      }
      written[*letter] = value;
    }
    if (!has_blocks() && !written.front())
      sections_.place("matrices").fail("'dimensions:' must give the dimension at each vertex");
    return written;
  }

  /// With no `dimensions:`, the first matrix gives the size, and scalars alone give 1.
  std::vector<std::size_t> dimensions(const std::vector<std::optional<Span>>& written) const {
    const std::optional<Span> body = sections_.body("dimensions");
    if (!body) {
      for (const std::optional<Span>& text : written) {
        if (text && is_written_as_rows(*text)) return {written_rows(*text).size()};
      }
      return {1};
    }
    std::vector<std::size_t> sizes;
    for (const Span& item : list_items(*body))
      sizes.push_back(item.integer("a dimension", 0, limits::module_dimension));
    if (const std::size_t count = finite_module::ends_of(algebra_).vertex_count(); sizes.size() != count) {
      body->fail(fmt::format("each vertex needs one dimension, which makes {}; this gives {}", count, sizes.size()));
    }
    return sizes;
  }

  Shape shape_of(Letter letter, const std::vector<std::size_t>& sizes) const {
    const PathEnds& ends = finite_module::ends_of(algebra_);
    if (!has_blocks()) return {sizes.front(), sizes.front()};
    if (ends.is_idempotent(letter)) return {};
    return {sizes[ends.source(Word{letter})], sizes[ends.target(Word{letter})]};
  }

  Matrix scalar_block(const Span& text, Shape shape) const {
    if (shape.rows != shape.columns) {
      text.fail(fmt::format("a scalar stands for a square matrix, but this is a map between dimensions {} and {}",
                            shape.rows, shape.columns));
    }
    return Matrix::diagonal(std::vector(shape.rows, entries_.scalar(text)));
  }

  Matrix written_block(const Span& text, Shape shape) const {
    const bool is_transposed = acts_on_columns() != (side() == Side::left);
    if (is_transposed) std::swap(shape.rows, shape.columns);
    const Matrix matrix = entries_.matrix(text);
    const bool is_empty = matrix.entries().empty() && shape.rows * shape.columns == 0;
    if (is_empty || (matrix.rows() == shape.rows && matrix.columns() == shape.columns))
      return is_transposed ? matrix.transpose() : matrix;
    std::string cause = fmt::format("this matrix is {} by {}, but must be {} by {}", matrix.rows(), matrix.columns(),
                                    shape.rows, shape.columns);
    if (matrix.rows() == shape.columns && matrix.columns() == shape.rows) cause += "; " + advice_on_transposes();
    text.fail(cause);
  }

  const Algebra& algebra_;
  Names generators_;
  ModuleSections sections_;
  EntryReader entries_;
};

}  // namespace
}  // namespace detail

Module read_module(const Algebra& algebra, const std::string& path) {
  return parse_module(algebra, SourceText::from_file(path));
}

Module parse_module(const Algebra& algebra, const SourceText& text) {
  return detail::ModuleReader(algebra, text.span()).run();
}

Module parse_cyclic_module(const Algebra& algebra, Side side, const SourceText& ideal, const SourceText& parameters) {
  return detail::cyclic_module(algebra, side, detail::EntryReader(algebra, parameters.span()).ideal(ideal.span()));
}

std::vector<std::string> parse_parameter_list(const Algebra& algebra, const SourceText& text) {
  return detail::parameters_listed(algebra, text.span());
}

std::vector<std::string> parse_module_parameters(const Algebra& algebra, const SourceText& text) {
  const detail::ModuleSections sections(text.span(), detail::Names(algebra.alphabet().names()));
  return detail::parameters_listed(algebra, sections.body("parameters").value_or(detail::Span()));
}

}  // namespace lozenge
