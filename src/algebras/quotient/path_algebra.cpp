#include "algebras/quotient/path_algebra.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {
namespace {

void refuse_unless_path(const Presentation& presentation, const PathEnds& ends, const Word& word) {
  const std::size_t gap = ends.find_gap(word);
  if (gap == Word::npos) return;
  const Alphabet& alphabet = presentation.generators;
  const auto written = [&](Word letters) {
    return in_quotes(formula(Monomial(alphabet, std::move(letters)), Style::source).str());
  };
  const std::vector<std::string>& vertices = presentation.quiver.value().vertices();
  const Word reverse(word.rbegin(), word.rend());
  throw DomainError(
      fmt::format("{} is not a path: paths run left to right, and {} ends at vertex {} while {} starts at vertex {}{}",
                  written(word), alphabet.name(word[gap]), vertices[ends.target(word.substr(gap, 1))],
                  alphabet.name(word[gap + 1]), vertices[ends.source(word.substr(gap + 1, 1))],
                  ends.is_path(reverse) ? "; its reverse " + written(reverse) + " is a path" : ""));
}

std::vector<Polynomial::Terms> rules_on_pairs(const Presentation& presentation, bool with_zeros) {
  std::vector<Polynomial::Terms> rules;
  if (!presentation.quiver) return rules;
  const PathEnds ends(presentation);
  const Coefficient one = Coefficient(1).modulo(presentation.characteristic);
  const auto letter_count = static_cast<Letter>(presentation.generators.size());
  for (Letter first = 0; first < letter_count; ++first) {
    checkpoint();
    for (Letter second = 0; second < letter_count; ++second) {
      const Word pair{first, second};
      if (!ends.is_structural(pair)) continue;
      if (ends.is_path(pair)) {
        rules.push_back({{pair, one}, {Word(1, ends.is_idempotent(first) ? second : first), -one}});
      } else if (with_zeros) {
        rules.push_back({{pair, one}});
      }
    }
  }
  const WordOrder& order = presentation.generators.order();
  const auto is_lower = [&](const auto& a, const auto& b) { return order.less(a.front().word, b.front().word); };
  if (!std::ranges::is_sorted(rules, is_lower)) std::ranges::sort(rules, is_lower);
  return rules;
}

}  // namespace

void fit_to_quiver(Presentation& presentation) {
  if (!presentation.quiver) return;
  const Quiver& quiver = *presentation.quiver;
  const Alphabet own = quiver.alphabet();
  if (presentation.generators.size() == 0) presentation.generators = own;
  const Alphabet& given = presentation.generators;
  const std::size_t vertex_count = quiver.vertices().size();

  if (!given.order().levels().empty()) throw DomainError("the arrows of a quiver cannot have levels");
  bool fits = given.size() == own.size() && given.order().eliminated() <= quiver.arrows().size();
  std::vector<Quiver::Arrow> arrows;
  for (std::size_t letter = 0; fits && letter < given.size(); ++letter) {
    const std::optional<Letter> found = own.find(given.names()[letter]);
    fits = letter < vertex_count ? found == letter && given.order().weights()[letter] == 1 : found.has_value();
    if (fits && found && letter >= vertex_count) arrows.push_back(quiver.arrows()[*found - vertex_count]);
  }
  if (!fits) {
    throw DomainError(
        "with a quiver, the generators are the idempotents, in the order of the vertices and of weight 1, and then the "
        "arrows");
  }
  std::vector<Degree>& grading = presentation.grading;
  if (grading.empty()) {
    grading.assign(given.order().weights().begin(), given.order().weights().end());
    std::fill_n(grading.begin(), vertex_count, 0);
  }
  for (std::size_t letter = 0; letter < std::min(vertex_count, grading.size()); ++letter) {
    if (grading[letter] != 0) throw DomainError("the idempotent " + own.names()[letter] + " must have degree 0");
  }
  presentation.quiver = Quiver(quiver.vertices(), std::move(arrows));
}

std::vector<Polynomial::Terms> absorbing_rules(const Presentation& presentation) {
  return rules_on_pairs(presentation, false);
}

std::vector<Polynomial::Terms> structural_rules(const Presentation& presentation) {
  return rules_on_pairs(presentation, true);
}

std::vector<Relation> path_algebra_relations(const Presentation& presentation) {
  if (!presentation.quiver) return {};
  const PathEnds ends(presentation);
  const std::vector<Monomial> letters = generators(presentation.generators);
  const std::vector<Polynomial> vertices(letters.begin(),
                                         letters.begin() + static_cast<std::ptrdiff_t>(ends.vertex_count()));
  std::vector<Relation> relations{equation(sum(vertices), 1)};
  for (std::size_t v = 0; v < vertices.size(); ++v) {
    for (std::size_t w = 0; w < vertices.size(); ++w)
      relations.push_back(equation(vertices[v] * vertices[w], v == w ? vertices[v] : 0));
  }
  for (std::size_t k = vertices.size(); k < letters.size(); ++k) {
    const Monomial& arrow = letters[k];
    relations.push_back(equation(vertices[ends.source(arrow.word())] * arrow, arrow));
    relations.push_back(equation(arrow * vertices[ends.target(arrow.word())], arrow));
  }
  return relations;
}

Polynomial in_path_algebra(const PathEnds& ends, const Polynomial& element) {
  if (!ends.has_quiver()) return element;
  Polynomial::Terms terms;
  for (const auto& [word, coefficient] : element.terms()) {
    if (word.empty()) {
      for (Vertex vertex = 0; vertex < ends.vertex_count(); ++vertex)
        terms.push_back({ends.trivial_path(vertex), coefficient});
    } else if (ends.is_path(word)) {
      terms.push_back({ends.shortened(word), coefficient});
    }
  }
  return {element.alphabet(), std::move(terms)};
}

std::vector<Relation> split_by_ends(const Presentation& presentation, const Relation& whole) {
  if (!presentation.quiver) return {whole};
  const Alphabet& alphabet = presentation.generators;
  const PathEnds ends(presentation);
  std::map<std::pair<Vertex, Vertex>, std::array<Polynomial::Terms, 2>> parts;
  for (const std::size_t side : {0U, 1U}) {
    const Polynomial written = (side == 0 ? whole.left : whole.right).in(alphabet);
    for (const auto& term : written.terms()) refuse_unless_path(presentation, ends, term.word);
    const Polynomial paths = in_path_algebra(ends, written);
    for (const auto& term : paths.terms())
      parts[{ends.source(term.word), ends.target(term.word)}].at(side).push_back(term);
  }
  if (parts.empty()) return {equation({alphabet, {}}, {alphabet, {}})};
  std::vector<Relation> result;
  for (auto& [between, sides] : parts) {
    const Polynomial left(alphabet, std::move(sides[0]));
    const Polynomial right(alphabet, std::move(sides[1]));
    result.push_back(whole.directed ? relation(left, right) : equation(left, right));
  }
  return result;
}

}  // namespace lozenge::detail
