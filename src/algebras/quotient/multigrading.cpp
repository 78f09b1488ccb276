#include "lozenge/algebras/multigrading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/free/grading.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "text/characters/source.hpp"

namespace lozenge {
namespace {

using detail::IntegerLattice;

/// The combinations of letters whose multidegree must be zero.
IntegerLattice forced_differences(const Algebra& algebra) {
  detail::Grading grading(algebra.alphabet().size());
  const detail::AlgebraState& state = detail::AlgebraState::of(algebra);
  for (detail::Vertex vertex = 0; vertex < state.ends().vertex_count(); ++vertex)
    grading.identify(state.ends().trivial_path(vertex), {});
  for (const Polynomial& relation : state.relations()) {
    checkpoint();
    for (const auto& term : relation.terms()) grading.identify(relation.terms().front().word, term.word);
  }
  return grading.differences();
}

}  // namespace

// Each letter gives a row: its entries in the differences, and then its unit vector. The combinations of those rows
// that begin with zeros end in the gradings by Z.
Multigrading finest_multigrading(const Algebra& algebra) {
  std::vector<IntegerLattice::Vector> differences = forced_differences(algebra).rows();
  std::erase(differences, IntegerLattice::Vector());
  const std::size_t letters = algebra.alphabet().size();
  const std::size_t first = differences.size();
  IntegerLattice combinations(first + letters);
  for (std::size_t letter = 0; letter < letters; ++letter) {
    checkpoint();
    IntegerLattice::Vector row(first + letters);
    for (std::size_t i = 0; i < first; ++i) row[i] = differences[i][letter];
    row[first + letter] = 1;
    combinations.insert(std::move(row));
  }
  Multigrading degrees(letters);
  for (std::size_t pivot = first; pivot < first + letters; ++pivot) {
    if (combinations.rows()[pivot].empty()) continue;
    const IntegerLattice::Vector row = combinations.reduce(combinations.rows()[pivot], pivot + 1);
    for (std::size_t letter = 0; letter < letters; ++letter) degrees[letter].push_back(row[first + letter]);
  }
  return degrees;
}

Multigrading multigrading(const Algebra& algebra) {
  const Multigrading& declared = algebra.presentation().multigrading;
  return declared.empty() ? finest_multigrading(algebra) : declared;
}

Algebra with_multigrading(const Algebra& algebra, Multigrading degrees) {
  Presentation presentation = algebra.presentation();
  presentation.multigrading = std::move(degrees);
  return Algebra(std::move(presentation));
}

std::map<Multidegree, Polynomial> homogeneous_parts(const Algebra& algebra, const Polynomial& element) {
  const Multigrading degrees = multigrading(algebra);
  const Polynomial normal = algebra.reduce(element).in(algebra.alphabet());
  std::map<Multidegree, Polynomial::Terms> terms;
  for (const auto& term : normal.terms()) terms[detail::multidegree_of(degrees, term.word)].push_back(term);
  std::map<Multidegree, Polynomial> parts;
  for (auto& [key, part] : terms) parts.emplace(key, Polynomial(algebra.alphabet(), std::move(part)));
  return parts;
}

Multidegree multidegree(const Algebra& algebra, const Polynomial& element) {
  const std::map<Multidegree, Polynomial> parts = homogeneous_parts(algebra, element);
  if (parts.size() == 1) return parts.begin()->first;
  const std::string subject = detail::in_quotes(text(element));
  if (parts.empty()) throw DomainError(subject + " is zero in the algebra, so it has every multidegree");
  throw DomainError(fmt::format("{} is not homogeneous: it has parts of degrees {} and {}", subject,
                                detail::multidegree_formula(parts.begin()->first).str(),
                                detail::multidegree_formula(parts.rbegin()->first).str()));
}

// The lattice holds the multidegree and then the degree of every word. It is the graph of a function unless it has a
// vector whose only entry is the last.
std::optional<Degree> implied_degree(const Algebra& algebra, const Multidegree& multidegree) {
  const Multigrading degrees = multigrading(algebra);
  detail::require_rank(degrees, multidegree);
  IntegerLattice graph(multidegree.size() + 1);
  for (std::size_t letter = 0; letter < degrees.size(); ++letter) {
    IntegerLattice::Vector row = degrees[letter];
    row.push_back(algebra.grading()[letter]);
    graph.insert(std::move(row));
  }
  IntegerLattice::Vector rest = multidegree;
  rest.push_back(0);
  rest = graph.reduce(std::move(rest));
  const bool is_reached = std::all_of(rest.begin(), rest.end() - 1, [](Degree entry) { return entry == 0; });
  return graph.rows().back().empty() && is_reached ? std::optional(-rest.back()) : std::nullopt;
}

Report report_multidegree(const Multidegree& multidegree) {
  return Report::shown_as(multidegree,
                          Report::math([multidegree](Style) { return detail::multidegree_formula(multidegree); }));
}

Report report_multigrading(const Algebra& algebra) {
  const Multigrading degrees = multigrading(algebra);
  if (detail::rank_of(degrees) == 0) return Report::shown_as(degrees, "none but the trivial one");
  std::vector<Report> pieces;
  for (const Letter letter : detail::independent_letters(algebra.presentation())) {
    pieces.insert(pieces.end(), {pieces.empty() ? "" : ", ", Report::name(algebra.alphabet().name(letter)), " in ",
                                 report_multidegree(degrees[letter])});
  }
  return Report::shown_as(degrees, Report::sentence(std::move(pieces)));
}

}  // namespace lozenge
