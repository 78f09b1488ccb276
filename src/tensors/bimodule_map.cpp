#include "lozenge/tensors/bimodule_map.hpp"

#include <unordered_map>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

const Subspace& middle_subspace(const TensorAlgebra& domain) {
  const auto* space = domain.factor_count() == 3 ? std::get_if<Subspace>(&domain.factors()[1]) : nullptr;
  if (space == nullptr) throw DomainError("only a domain A | W | B, with a subspace W, has a basis of its own");
  return *space;
}

Polynomial total_of(const std::vector<Polynomial>& summands) { return sum(summands); }

Tensor total_of(const std::vector<Tensor>& summands) {
  std::vector<PureTensor> terms;
  for (const Tensor& summand : summands) terms.insert(terms.end(), summand.begin(), summand.end());
  return Tensor(std::move(terms));
}

}  // namespace

template <class Codomain>
BimoduleMap<Codomain>::BimoduleMap(TensorAlgebra domain, Codomain codomain, Function on_generators)
    : domain_(std::move(domain)), codomain_(std::move(codomain)), on_generators_(std::move(on_generators)) {
  const auto& factors = domain_.factors();
  if (factors.size() < 2 || !std::holds_alternative<Algebra>(factors.front()) ||
      !std::holds_alternative<Algebra>(factors.back())) {
    throw DomainError("the domain of a bimodule map needs an algebra as its first factor, and another as its last");
  }
}

template <class Codomain>
auto BimoduleMap<Codomain>::operator()(const Tensor& element) const -> Value {
  std::unordered_map<PureTensor, Value> known;
  std::vector<Value> images;
  for (const PureTensor& term : domain_.reduce(element)) {
    checkpoint();
    std::vector<Monomial> inner = term.factors();
    inner.front() = Monomial(inner.front().alphabet(), {});
    inner.back() = Monomial(inner.back().alphabet(), {});
    const auto [entry, is_new] = known.try_emplace(PureTensor(std::move(inner)));
    if (is_new) entry->second = on_generators_(entry->first);
    images.push_back(Polynomial(term.coefficient() * term[0]) * entry->second * Polynomial(term[-1]));
  }
  return codomain_.reduce(total_of(images));
}

template <class Codomain>
auto BimoduleMap<Codomain>::values(const std::vector<Tensor>& elements) const -> std::vector<Value> {
  std::vector<Value> result;
  result.reserve(elements.size());
  for (const Tensor& element : elements) result.push_back((*this)(element));
  return result;
}

template <class Codomain>
auto BimoduleMap<Codomain>::values() const -> std::vector<Value> {
  const Subspace& space = middle_subspace(domain_);
  std::vector<Tensor> basis;
  for (std::size_t i = 0; i < space.size(); ++i) basis.emplace_back(tensor(1, space[i], 1));
  return values(basis);
}

template class BimoduleMap<Algebra>;
template class BimoduleMap<TensorAlgebra>;

BimoduleMap<Algebra> bimodule_map(TensorAlgebra domain, Algebra codomain, std::vector<Polynomial> values) {
  const Subspace space = middle_subspace(domain);
  if (values.size() != space.size()) {
    throw DomainError(std::to_string(space.size()) + " values are needed, and " + std::to_string(values.size()) +
                      " are given");
  }
  return {std::move(domain), std::move(codomain),
          [space, values = std::move(values)](const PureTensor& t) { return values[space.index(t[1]).value()]; }};
}

void detail::require_composable(const TensorAlgebra& codomain, const TensorAlgebra& domain) {
  if (codomain != domain)
    throw DomainError("these maps do not compose: the codomain of one is not the domain of the other");
}

}  // namespace lozenge
