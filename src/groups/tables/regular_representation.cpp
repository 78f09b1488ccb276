#include "lozenge/groups/regular_representation.hpp"

#include <fmt/core.h>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/source.hpp"

namespace lozenge {

struct RegularRepresentation::Data {
  std::vector<std::string> names;
  std::size_t identity;
  std::vector<std::size_t> generators;
  std::function<std::vector<std::uint32_t>(std::size_t)> row;
  /// For a group this multiplies permutations, so that `verify` does not lean on the Cayley graph that it checks.
  std::function<std::size_t(std::size_t, std::size_t)> product;
  std::map<std::string, std::size_t, std::less<>> indices{};

  static std::shared_ptr<const Data> indexed(Data data) {
    for (std::size_t i = 0; i < data.names.size(); ++i) {
      if (!data.indices.emplace(data.names[i], i).second) {
        throw DomainError("two elements are named " + detail::in_quotes(data.names[i]));
      }
    }
    return std::make_shared<const Data>(std::move(data));
  }
};

RegularRepresentation::RegularRepresentation(const FiniteGroup& group) {
  if (group.order() > limits::regular_order) {
    throw LimitError(fmt::format("the regular representation is made for orders up to {}, and this group has order {}",
                                 limits::regular_order, group.order().str()));
  }
  const GroupElements& elements = group.elements();
  std::vector<std::size_t> generators;
  for (const Permutation& g : group.generators()) generators.push_back(elements.index_of(g));
  data_ = Data::indexed({elements.names(), elements.identity(), std::move(generators),
                         [group](std::size_t g) { return group.elements().row(g); },
                         [group](std::size_t g, std::size_t h) {
                           const GroupElements& all = group.elements();
                           return all.index_of(all[g] * all[h]);
                         }});
}

RegularRepresentation::RegularRepresentation(const FiniteAlgebra& algebra) {
  algebra.require(FiniteAlgebra::Kind::monoid);
  data_ = Data::indexed({algebra.elements(), algebra.identity().value_or(0), algebra.generators(),
                         [algebra](std::size_t g) {
                           const auto row = algebra.table().row(g);
                           return std::vector<std::uint32_t>(row.begin(), row.end());
                         },
                         [algebra](std::size_t g, std::size_t h) { return algebra.table()(g, h); }});
}

const std::vector<std::string>& RegularRepresentation::elements() const { return data_->names; }
std::size_t RegularRepresentation::identity() const { return data_->identity; }
const std::vector<std::size_t>& RegularRepresentation::generators() const { return data_->generators; }

std::size_t RegularRepresentation::index_of(std::string_view element) const {
  const auto found = data_->indices.find(element);
  if (found != data_->indices.end()) return found->second;
  throw DomainError("no element is named " + detail::in_quotes(element) + detail::suggestion(element, elements()));
}

RegularMatrix RegularRepresentation::matrix(std::size_t index) const {
  checkpoint();
  if (index >= degree()) throw DomainError(fmt::format("there is no element {}", index));
  return RegularMatrix(data_->row(index));
}

// The matrix of g has its 1 in row g of the identity's column, so there is only one candidate.
const std::string& RegularRepresentation::element(const RegularMatrix& matrix) const {
  if (matrix.size() != degree() || this->matrix(matrix.rows()[identity()]) != matrix) {
    throw DomainError("the matrix is not in the regular representation");
  }
  return elements()[matrix.rows()[identity()]];
}

std::map<std::string, RegularMatrix> RegularRepresentation::element_to_matrix() const {
  std::map<std::string, RegularMatrix> map;
  for (std::size_t g = 0; g < degree(); ++g) map.emplace(elements()[g], matrix(g));
  return map;
}

std::map<RegularMatrix, std::string> RegularRepresentation::matrix_to_element() const {
  std::map<RegularMatrix, std::string> map;
  for (std::size_t g = 0; g < degree(); ++g) map.emplace(matrix(g), elements()[g]);
  return map;
}

bool RegularRepresentation::verify() const {
  return verify([&](const std::string& name) { return matrix(name); },
                [&](const RegularMatrix& m) { return elements()[m.rows()[identity()]]; });
}

bool RegularRepresentation::verify(const ToMatrix& to_matrix, const ToElement& to_element) const {
  if (!to_matrix(elements()[identity()]).is_identity()) return false;
  std::vector<RegularMatrix> of_generators;
  for (const std::size_t g : generators()) of_generators.push_back(to_matrix(elements()[g]));
  for (std::size_t h = 0; h < degree(); ++h) {
    progress([&] { return fmt::format("verified {} of {} matrices", h, degree()); });
    const RegularMatrix of_h = to_matrix(elements()[h]);
    if (to_element(of_h) != elements()[h]) return false;
    for (std::size_t i = 0; i < of_generators.size(); ++i) {
      const RegularMatrix of_product = to_matrix(elements()[data_->product(generators()[i], h)]);
      if (of_generators[i].size() != of_h.size() || of_generators[i] * of_h != of_product) return false;
    }
  }
  return true;
}

}  // namespace lozenge
