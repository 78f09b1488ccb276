#include "lozenge/algebras/quiver.hpp"

#include <fmt/core.h>

#include <set>
#include <utility>

#include "lozenge/support/error.hpp"
#include "text/characters/source.hpp"

namespace lozenge {

using detail::in_quotes;

Quiver::Quiver(std::vector<std::string> vertices, std::vector<Arrow> arrows)
    : vertices_(std::move(vertices)), arrows_(std::move(arrows)) {
  if (vertices_.empty()) throw DomainError("a quiver needs a vertex");
  if (vertices_.size() + arrows_.size() > size_limit) {
    throw LimitError(fmt::format("the quiver is too large: the limit is {} vertices and arrows together", size_limit));
  }
  std::set<std::string> idempotent_names;
  for (const std::string& vertex : vertices_) {
    if (vertex.empty()) throw DomainError("a vertex needs a name");
    if (!idempotent_names.insert("e_" + vertex).second)
      throw DomainError("the vertex " + in_quotes(vertex) + " is declared twice");
  }
  std::set<std::string_view> names;
  for (const Arrow& arrow : arrows_) {
    const std::string subject = "the arrow " + in_quotes(arrow.name);
    if (arrow.name.empty()) throw DomainError("an arrow needs a name");
    if (idempotent_names.contains(arrow.name)) throw DomainError(subject + " has the name of a vertex's idempotent");
    if (!names.insert(arrow.name).second) throw DomainError(subject + " is declared twice");
    if (std::max(arrow.source, arrow.target) >= vertices_.size()) {
      throw DomainError(fmt::format("{} has an end outside the {} vertices, whose positions are counted from 0",
                                    subject, vertices_.size()));
    }
  }
}

std::optional<std::size_t> Quiver::find_vertex(std::string_view name) const {
  const auto found = std::ranges::find(vertices_, name);
  return found == vertices_.end() ? std::nullopt : std::optional<std::size_t>(found - vertices_.begin());
}

Alphabet Quiver::alphabet() const {
  std::vector<std::string> names;
  names.reserve(vertices_.size() + arrows_.size());
  for (const std::string& vertex : vertices_) names.push_back("e_" + vertex);
  for (const Arrow& arrow : arrows_) names.push_back(arrow.name);
  return Alphabet(std::move(names));
}

std::vector<Monomial> arrows(const Quiver& quiver) {
  const std::vector<Monomial> all = generators(quiver.alphabet());
  return {all.begin() + std::ssize(quiver.vertices()), all.end()};
}

std::vector<Monomial> idempotents(const Quiver& quiver) {
  std::vector<Monomial> all = generators(quiver.alphabet());
  all.resize(quiver.vertices().size());
  return all;
}

Report report(const Quiver& quiver) {
  const std::vector<std::string>& vertices = quiver.vertices();
  std::vector<Report> vertex_names;
  vertex_names.reserve(vertices.size());
  for (const std::string& vertex : vertices) vertex_names.push_back(Report::name(vertex));
  std::vector<Report> listed;
  for (const Quiver::Arrow& arrow : quiver.arrows()) {
    const auto print = [name = arrow.name, from = vertices[arrow.source], to = vertices[arrow.target]](Style style) {
      const bool is_latex = style == Style::latex;
      return Formula{notation::name(name, style).str() + (is_latex ? " \\colon " : ": ") +
                         notation::name(from, style).str() + (is_latex ? " \\to " : " -> ") +
                         notation::name(to, style).str(),
                     Formula::Binding::relation};
    };
    const Report data = Report::record()
                            .set("name", arrow.name)
                            .set("source", vertices[arrow.source])
                            .set("target", vertices[arrow.target]);
    listed.push_back(Report::shown_as(data, Report::math(print)));
  }
  return Report::record().set("vertices", vertex_names).set("arrows", listed);
}

}  // namespace lozenge
