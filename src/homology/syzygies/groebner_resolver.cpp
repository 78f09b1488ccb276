#include "homology/syzygies/groebner_resolver.hpp"

#include "homology/complexes/quotient.hpp"
#include "lozenge/algebras/structure.hpp"

namespace lozenge::homology {

GroebnerResolver::GroebnerResolver(Module module)
    : module_(std::move(module)),
      is_connected_(module_.is_graded() && Quotient(module_.algebra()).is_connected()),
      is_local_(!is_connected_ && has_nilpotent_arrows(module_.algebra())) {}

const Submodule& GroebnerResolver::image(std::size_t n) {
  if (const auto known = images_.find(n); known != images_.end()) return known->second;
  ModuleMatrix rows = differential(n);
  if (n == 0) rows.insert(rows.end(), module_.presentation_matrix().begin(), module_.presentation_matrix().end());
  FreeModule target = n == 0 ? module_.cover() : free_module(generators(n - 1));
  return images_.try_emplace(n, std::move(target), std::move(rows)).first->second;
}

std::vector<std::optional<ModuleVector>> GroebnerResolver::preimages(std::size_t n, const ModuleMatrix& elements) {
  const std::size_t rank = generators(n).size();
  if (n == 0 && rank == module_.cover().rank()) return {elements.begin(), elements.end()};
  std::vector<std::optional<ModuleVector>> found = image(n).preimages(elements);
  for (std::optional<ModuleVector>& preimage : found) {
    if (preimage) preimage->resize(rank);
  }
  return found;
}

std::vector<Coefficient> GroebnerResolver::nonzero() {
  detail::NonzeroConditions all = divisors_;
  all.add_all(module_.validity().nonzero);
  for (const auto& [n, image] : images_) all.add_all(image.validity().nonzero);
  return all.polynomials();
}

}  // namespace lozenge::homology
