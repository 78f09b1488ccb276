#include "lozenge/modules/free_module.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

void require_entry_count(std::size_t given, std::size_t rank) {
  if (given == rank) return;
  throw DomainError(fmt::format("a vector has {} {}, but the free module has rank {}", given,
                                given == 1 ? "entry" : "entries", rank));
}

Polynomial product_on(Side side, const Algebra& algebra, const Polynomial& factor, const Polynomial& entry) {
  return side == Side::left ? algebra.multiply(factor, entry) : algebra.multiply(entry, factor);
}

Polynomial idempotent_at(const Algebra& algebra, std::size_t vertex) {
  const detail::PathEnds& ends = detail::AlgebraState::of(algebra).ends();
  if (vertex >= ends.vertex_count()) {
    throw DomainError(fmt::format("the algebra has no vertex at position {}", vertex));
  }
  const Word path = ends.trivial_path(static_cast<detail::Vertex>(vertex));
  return {algebra.alphabet(), {{path, Coefficient(1).modulo(algebra.characteristic())}}};
}

}  // namespace

FreeModule FreeModule::of_rank(const Algebra& algebra, Side side, std::size_t rank) {
  const std::size_t vertices = detail::AlgebraState::of(algebra).ends().vertex_count();
  FreeModule made{algebra, side};
  for (std::size_t i = 0; i < rank * vertices; ++i) made.generators.push_back({.vertex = i % vertices});
  return made;
}

ModuleVector FreeModule::unit_vector(std::size_t position) const {
  if (position >= rank()) throw DomainError(fmt::format("the free module has no generator at position {}", position));
  ModuleVector element(rank());
  element[position] = idempotent_at(algebra, generators[position].vertex);
  return element;
}

ModuleVector FreeModule::reduce(const ModuleVector& element) const {
  require_entry_count(element.size(), rank());
  ModuleVector reduced(rank());
  for (std::size_t i = 0; i < rank(); ++i) {
    if (element[i].is_zero()) continue;
    reduced[i] = product_on(side, algebra, element[i], idempotent_at(algebra, generators[i].vertex));
  }
  return reduced;
}

ModuleVector FreeModule::combine(const ModuleVector& element, const ModuleMatrix& images) const {
  require_entry_count(element.size(), images.size());
  ModuleVector total(rank());
  for (std::size_t i = 0; i < images.size(); ++i) {
    if (element[i].is_zero()) continue;
    const ModuleVector multiple = act(element[i], images[i]);
    for (std::size_t j = 0; j < rank(); ++j) total[j] += multiple[j];
  }
  return total;
}

ModuleVector FreeModule::act(const Polynomial& factor, const ModuleVector& element) const {
  require_entry_count(element.size(), rank());
  ModuleVector product(rank());
  for (std::size_t i = 0; i < rank(); ++i) {
    if (!element[i].is_zero()) product[i] = product_on(side, algebra, factor, element[i]);
  }
  return product;
}

std::optional<Degree> FreeModule::degree(const ModuleVector& element) const {
  require_entry_count(element.size(), rank());
  std::optional<Degree> largest;
  for (std::size_t i = 0; i < rank(); ++i) {
    if (element[i].is_zero()) continue;
    largest = std::max(largest, std::optional(generators[i].degree + algebra.degree(element[i])));
  }
  return largest;
}

bool FreeModule::is_homogeneous(const ModuleVector& element) const {
  const std::optional<Degree> largest = degree(element);
  for (std::size_t i = 0; i < rank(); ++i) {
    const Polynomial entry = element[i].in(algebra.alphabet());
    for (const auto& term : entry.terms()) {
      if (generators[i].degree + algebra.degree(term.word) != largest) return false;
    }
  }
  return true;
}

}  // namespace lozenge
