#include <utility>

#include "algebras/constructions/building.hpp"
#include "lozenge/algebras/constructions.hpp"

namespace lozenge {

Algebra quotient(const Algebra& algebra, const std::vector<Relation>& relations) {
  Presentation presentation = algebra.presentation();
  for (const Relation& each : relations)
    presentation.relations.push_back(
        {each.left.in(algebra.alphabet()), each.right.in(algebra.alphabet()), each.directed});
  return detail::constructed(std::move(presentation), "-quotient");
}

Algebra quotient(const Algebra& algebra, const std::vector<Polynomial>& elements) {
  std::vector<Relation> relations;
  relations.reserve(elements.size());
  for (const Polynomial& element : elements) relations.push_back(equation(element));
  return quotient(algebra, relations);
}

}  // namespace lozenge
