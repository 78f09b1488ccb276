#include <algorithm>
#include <map>
#include <utility>

#include "algebras/formats/field_text.hpp"
#include "algebras/formats/grading_text.hpp"
#include "algebras/formats/quiver_text.hpp"
#include "algebras/formats/reading.hpp"
#include "algebras/formats/relation_text.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "algebras/quotient/termination.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/reading/lexer.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

// These two are no names, so that they cannot be an arrow or the label of a relation.
constexpr const char* known_degree = "known up to degree";
constexpr const char* known_weight = "known up to weight";

const std::vector<std::string>& section_names() {
  static const std::vector<std::string> names{
      "name",      "field",    "parameters", "define",     "generators", "weights",      "grading",    "eliminate",
      "relations", "vertices", "arrows",     "invertible", "levels",     "multigrading", known_degree, known_weight};
  return names;
}

std::optional<std::string> find_section(const std::string& written) {
  for (const std::string& name : section_names()) {
    if (written == name || written + "s" == name) return name;
  }
  if (written == "definitions" || written == "definition") return "define";
  if (written == "vertex") return "vertices";
  return std::nullopt;
}

std::string section_named(const Span& heading) {
  const std::string written = lowercase(heading.view());
  if (auto section = find_section(written)) return *section;
  heading.fail(in_quotes(heading.view()) + " is not a section" + suggestion(written, section_names()));
}

/// The word before the colon, if the line starts a section. The line of an arrow looks much the same.
std::optional<Span> heading_of(const Span& line, bool among_arrows = false) {
  const std::size_t colon = line.view().find(':');
  if (colon == std::string_view::npos || line.view().substr(colon).starts_with(":=")) return std::nullopt;
  const Span heading = line.sub(0, colon).trimmed();
  if (lowercase(heading.view()).starts_with("known up to")) return heading;
  if (among_arrows && !find_section(lowercase(heading.view())) && !line.sub(colon + 1).trimmed().empty())
    return std::nullopt;
  return !heading.empty() && name_length(heading.view()) == heading.size() ? std::optional(heading) : std::nullopt;
}

// Every character keeps its line and column. A title may have `%` and `//` in it.
Span without_comments(const Span& text) {
  std::string kept;
  bool in_title = false;
  for (const Span& line : text.lines()) {
    if (const auto heading = heading_of(line)) in_title = lowercase(heading->view()) == "name";
    const std::string_view code = before_comment(line.view());
    const bool is_title = in_title && code.find_first_not_of(" \t") != std::string_view::npos;
    kept.append(is_title ? line.view().substr(0, line.view().find('#')) : code) += '\n';
  }
  return with_lines_joined(Span::from_text(kept, text.source_name()));
}

class AlgReader {
 public:
  AlgReader(const Span& text, const ReadOptions& options) : text_(without_comments(text)), options_(options) {}

  Presentation run() {
    find_sections();
    if (const Span* name = only("name")) result_.name = name->trimmed().str();
    const Span* given = only("field");
    const Span place = given != nullptr ? given->trimmed() : text_.sub(0, 0);
    field_ = replaced_field(given != nullptr ? read_field(place) : DeclaredField(), options_, place);
    read_known_range();
    read_generators();
    read_gradings();
    read_invertible();
    for (const Span& list : sections_["parameters"]) {
      for (std::string& name : declared_.declare_all(list)) result_.parameters.push_back(std::move(name));
    }
    declare_field(result_, field_, place);
    give_values(result_, options_.values);
    names_ = names_of(result_);
    for (const Span& list : sections_["define"]) read_definitions(list);
    if (const Span* name = only("name")) check_title(name->trimmed());
    for (const Span& list : sections_["relations"]) read_relations(list);
    add_inverse_relations(result_);

    if (const auto failure = settle_order(result_).failure) places_[failure->relation].fail(failure->cause);
    return std::move(result_);
  }

 private:
  void find_sections() {
    std::vector<Span>* current = nullptr;
    bool in_relations = false;
    for (const Span& line : text_.lines()) {
      const Span content = line.trimmed();
      const bool among_arrows = sections_.contains("arrows") && current == &sections_["arrows"];
      const std::optional<Span> heading = heading_of(content, among_arrows);
      if (heading && !(in_relations && is_relation_label(heading->view()))) {
        const std::string section = section_named(*heading);
        if (among_arrows && section == "name" && sides_of_arrow(content))
          heading->note("this is read as the title of the file; an arrow cannot have the name of a section");
        in_relations = section == "relations";
        current = &sections_[section];
        current->push_back(content.sub(content.view().find(':') + 1));
      } else if (std::ranges::count(section_names(), lowercase(content.view())) > 0) {
        content.fail("a colon is missing after " + in_quotes(content.view()));
      } else if (current != nullptr) {
        if (!content.empty()) current->back() = current->back().through(line);
      } else if (!content.empty()) {
        content.fail("this stands before any section, such as 'generators:'; start a comment with #");
      }
    }
    has_quiver_ = sections_.contains("vertices") || sections_.contains("arrows");
    if (!sections_.contains("generators") && !has_quiver_) text_.sub(0, 0).fail("the section 'generators:' is missing");
  }

  /// Whether a line has a declared name, and nothing that could not be in a relation.
  bool looks_like_relation(const Span& line) const {
    bool has_name = false;
    try {
      for (const Span& statement : line.items(",;")) {
        for (const Span& side : split_relation(statement).sides) {
          for (const Token& token : tokenize(side, names_)) has_name = has_name || token.kind == Token::Kind::name;
        }
      }
    } catch (const InputError&) {
      return false;
    }
    return has_name;
  }

  // A title takes in every line up to the next section.
  void check_title(const Span& title) const {
    const auto lines = title.cut("\n");
    if (!lines) return;
    for (const Span& line : lines->second.lines()) {
      if (looks_like_relation(line)) line.trimmed().fail("this would be part of the title; put 'relations:' before it");
    }
    lines->second.note("this is read as part of the title");
  }

  const Span* only(const std::string& section) {
    const std::vector<Span>& bodies = sections_[section];
    if (bodies.size() > 1) bodies[1].fail("the section '" + section + ":' is given twice");
    return bodies.empty() ? nullptr : &bodies.front();
  }

  template <class Number>
  std::vector<Number> one_for_each_generator(const Span& list, const std::string& what, std::int64_t least) const {
    std::vector<Number> values;
    for (const Span& item : list_items(list)) {
      values.push_back(static_cast<Number>(item.integer("a " + what, least, limits::generator_weight)));
    }
    const std::size_t count = result_.quiver ? result_.quiver->arrows().size() : declared_.all().size();
    if (values.size() != count) {
      list.trimmed().fail("there are " + std::to_string(count) + (has_quiver_ ? " arrows" : " generators") +
                          ", and each needs one " + what + "; this gives " + std::to_string(values.size()));
    }
    // An idempotent has the least weight and the least degree.
    values.insert(values.begin(), declared_.all().size() - count, static_cast<Number>(least));
    return values;
  }

  /// Declares the generators, or the idempotents and the arrows, and says where they stand.
  Span declare_letters() {
    const Span* generators = only("generators");
    if (!has_quiver_) {
      for (const std::string& name : declared_.declare_letters(*generators)) {
        if (!inverted_name(name) || std::ranges::count(declared_.all(), inverse_name(name)) > 0) continue;
        generators->trimmed().fail(in_quotes(name) + " is listed, but " + in_quotes(inverse_name(name)) + " is not");
      }
      return *generators;
    }
    if (generators != nullptr) generators->fail("a file has 'generators:' or a quiver, not both; a loop is x: 1 -> 1");
    Span arrows = only("arrows") != nullptr ? *only("arrows") : text_.sub(0, 0);
    result_.quiver = read_quiver(only("vertices"), arrows, declared_);
    for (const Quiver::Arrow& arrow : result_.quiver->arrows()) {
      if (find_section(lowercase(arrow.name)))
        arrows.trimmed().fail("the arrow " + in_quotes(arrow.name) + " cannot have the name of a section");
    }
    return arrows;
  }

  void read_known_range() {
    const Span* degree = only(known_degree);
    const Span* weight = only(known_weight);
    if (weight != nullptr && degree == nullptr) weight->trimmed().fail("'known up to degree:' must be given too");
    if (degree == nullptr) return;
    constexpr auto largest = static_cast<std::int64_t>(limits::degree_bound);
    KnownRange& known = result_.known.emplace(KnownRange{degree->trimmed().integer("a degree", 0, largest)});
    if (weight != nullptr) known.weight = weight->trimmed().integer("a weight", -largest, largest);
  }

  void read_generators() {
    const Span list = declare_letters();
    const std::vector<std::string> names = declared_.all();
    std::vector<std::uint32_t> weights(names.size(), 1);
    if (const Span* given = only("weights")) weights = one_for_each_generator<std::uint32_t>(*given, "weight", 1);

    const Span* eliminate = only("eliminate");
    const std::vector<Span> eliminated = eliminate == nullptr ? std::vector<Span>() : list_items(*eliminate);
    std::map<std::size_t, Span> last;
    for (const Span& item : eliminated) {
      const auto letter = declared_.find(item.view());
      if (!letter) item.fail(in_quotes(item.view()) + " is not a generator" + suggestion(item.view(), names));
      if (result_.quiver && *letter < result_.quiver->vertices().size()) item.fail("only arrows can be eliminated");
      if (!last.emplace(*letter, item).second) item.fail("the name " + in_quotes(item.view()) + " is declared twice");
    }
    for (const auto& [letter, item] : std::map(last)) {
      if (const auto inverse = declared_.find(inverse_name(names[letter]))) last.emplace(*inverse, item);
    }
    if (!last.empty() && last.begin()->first + last.size() < names.size())
      last.begin()->second.fail("the generators to eliminate must be listed last");
    result_.generators = at_place(list.trimmed(), [&] { return Alphabet(names, WordOrder(weights, last.size())); });
    if (const Span* given = only("levels")) read_levels(given->trimmed());
  }

  void read_levels(const Span& list) {
    if (has_quiver_) list.fail("the arrows of a quiver cannot have levels");
    if (only("eliminate") != nullptr) list.fail("a file has 'levels:' or 'eliminate:', not both");
    const std::vector<std::uint32_t> levels = one_for_each_generator<std::uint32_t>(list, "level", 0);
    const Alphabet listed = result_.generators;
    result_.generators =
        at_place(list, [&] { return Alphabet(listed.names(), WordOrder::wreath(listed.order().weights(), levels)); });
  }

  /// Whether the degrees can only be those of a grading by Z^n. An inverse that is not listed gets the opposite one.
  bool needs_negative_degrees(const Multigrading& degrees) {
    if (rank_of(degrees) > 1 || std::ranges::any_of(degrees, [](const Multidegree& each) { return each[0] < 0; }))
      return true;
    for (const Span& list : sections_["invertible"]) {
      for (const Span& item : list_items(list)) {
        const std::size_t letter = declared_.find(item.view()).value_or(degrees.size());
        if (letter < degrees.size() && degrees[letter][0] != 0 && !declared_.find(inverse_name(item.str())))
          return true;
      }
    }
    return false;
  }

  void read_gradings() {
    const std::size_t count = result_.quiver ? result_.quiver->arrows().size() : declared_.all().size();
    const Span* grading = only("grading");
    const Span* by_lattice = only("multigrading");
    if (grading != nullptr && by_lattice == nullptr && needs_negative_degrees(read_multidegrees(*grading, count)))
      std::swap(grading, by_lattice);
    if (grading != nullptr) result_.grading = one_for_each_generator<Degree>(*grading, "degree", 0);
    if (by_lattice == nullptr) return;
    result_.multigrading = read_multidegrees(*by_lattice, count);
    if (result_.multigrading.empty()) by_lattice->fail("the degrees are missing");
    at_place(by_lattice->trimmed(), [&] { fit_multigrading(result_); });
  }

  void read_invertible() {
    Word letters;
    for (const Span& list : sections_["invertible"]) {
      for (const Span& item : list_items(list)) {
        const std::optional<std::size_t> letter = declared_.find(item.view());
        if (!letter) {
          item.fail(in_quotes(item.view()) + " is not a generator" + suggestion(item.view(), declared_.all()) +
                    "; only a name that 'generators:' lists can be made invertible");
        }
        letters += static_cast<Letter>(*letter);
      }
    }
    if (letters.empty()) return;
    at_place(sections_["invertible"].front().trimmed(), [&] { add_inverse_letters(result_, letters); });
  }

  // A definition stays in characteristic 0 until it is used, so that it can serve as an exponent.
  void read_definitions(const Span& list) {
    for (const Span& item : statements(list, names_, Listing::relations)) {
      const auto sides = item.cut(item.view().find(":=") == std::string_view::npos ? "=" : ":=");
      if (!sides) item.fail("a definition has the form name = expression");
      const std::string name = declared_.declare(bare(sides->first));
      const Expression value = parse_expression(sides->second, names_);
      const std::uint64_t characteristic = std::exchange(result_.characteristic, 0);
      Polynomial expanded = expand(value, result_);
      result_.characteristic = characteristic;
      const auto repeats = [&](const auto& known) { return known.first == name && expanded == known.second; };
      if (std::ranges::any_of(field_.definitions, repeats)) continue;
      result_.definitions.emplace_back(name, std::move(expanded));
      names_.declare(bare(sides->first));
    }
  }

  void read_relations(const Span& list) {
    const auto value = [&](const Span& side) { return expand(parse_expression(side, names_), result_); };
    for (const Span& item : relation_statements(list, names_)) {
      const RelationText written = split_relation(item);
      Polynomial left = value(written.sides.front());
      if (written.directed && (left.size() > 1 || (left.size() == 1 && left.is_scalar()))) {
        written.sides.front().fail("the left side of -> must be one word; use = for any other relation");
      }
      for (std::size_t i = 1; i < std::max<std::size_t>(written.sides.size(), 2); ++i) {
        Polynomial right = i < written.sides.size() ? value(written.sides[i]) : 0;
        if (left.is_scalar() && right.is_scalar() && left != right) note_scalar_relation(item, left - right);
        const Relation whole = written.directed ? relation(left, right) : equation(left, right);
        for (Relation& part : read_path_relation(result_, whole, item)) {
          at_place(item, [&] { require_homogeneous(result_, part); });
          result_.relations.push_back(std::move(part));
          places_.push_back(item);
        }
        left = std::move(right);
      }
    }
  }

  // People write a condition on a parameter, such as q^3 = 1, among the relations.
  void note_scalar_relation(const Span& item, const Polynomial& difference) {
    if (difference.modulo(result_.characteristic).is_zero() || std::exchange(has_noted_scalar_, true)) return;
    item.note(
        "this relation has no generator in it and does not hold, so the algebra is zero. A relation cannot restrict a "
        "parameter: give the parameter a value with --set, or under 'define:'");
  }

  Span text_;
  const ReadOptions& options_;
  std::map<std::string, std::vector<Span>> sections_;
  Names declared_;            // to catch a name that is used twice
  Names names_;               // as `names_of` the presentation so far
  std::vector<Span> places_;  // of each relation
  DeclaredField field_;
  Presentation result_;
  bool has_quiver_ = false;
  bool has_noted_scalar_ = false;
};

}  // namespace

Presentation read_alg(const Span& text, const ReadOptions& options) { return AlgReader(text, options).run(); }

}  // namespace lozenge::detail
