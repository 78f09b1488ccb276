#include "homology/hochschild/multidegree_split.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "algebras/quotient/multidegrees.hpp"
#include "homology/complexes/automorphism.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

/// The one value of the multidegree of a term of `values[i]`, plus `sign` times that of the generator i.
Multidegree common_multidegree(const Resolution& resolution, std::size_t n, const std::vector<Polynomial>& values,
                               int sign) {
  const std::vector<Polynomial> basis = resolution.basis(n);
  if (values.size() != basis.size()) throw DomainError(fmt::format("there must be {} values", basis.size()));
  const Algebra& algebra = resolution.algebra();
  const Multigrading degrees = multigrading(algebra);
  std::set<Multidegree> found;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Multidegree shift = detail::multidegree_of(degrees, basis[i].terms().front().word);
    const Polynomial value = algebra.reduce(values[i]);
    for (const auto& term : value.terms()) {
      Multidegree own = detail::multidegree_of(degrees, term.word);
      for (std::size_t k = 0; k < own.size(); ++k) own[k] += sign * shift[k];
      found.insert(std::move(own));
    }
  }
  if (found.size() == 1) return *found.begin();
  throw DomainError(found.empty() ? "zero has every multidegree" : "there are parts of several multidegrees");
}

}  // namespace

Multidegree multidegree(const Cochain& f) { return common_multidegree(f.resolution(), f.degree(), f.values(), -1); }

Multidegree multidegree(const Resolution& resolution, std::size_t n, const std::vector<Polynomial>& chain) {
  return common_multidegree(resolution, n, chain, 1);
}

namespace homology {

MultidegreeSplit::MultidegreeSplit(const Algebra& algebra, const HochschildOptions& options) : options_(options) {
  if (!options.multidegree && !options.by_multidegree) return;
  degrees_ = multigrading(algebra);
  if (options.multidegree) detail::require_rank(degrees_, *options.multidegree);
  const std::optional<Homomorphism> twist = twisting_map(algebra, options.twist.images);
  for (std::size_t i = 0; twist && i < degrees_.size(); ++i) {
    const Polynomial& image = twist->images()[i];
    const auto is_kept = [&](const auto& term) { return detail::multidegree_of(degrees_, term.word) == degrees_[i]; };
    if (std::ranges::all_of(image.terms(), is_kept)) continue;
    throw DomainError(fmt::format("the twist does not keep the multidegree: it takes {} to {}",
                                  algebra.alphabet().names()[i], text(image)));
  }
}

void MultidegreeSplit::select_blocks(Complex& complex) const {
  if (!options_.multidegree) return;
  complex.select([degrees = degrees_, wanted = *options_.multidegree](const Multidegree& block) {
    return detail::multidegree_of_counts(degrees, block) == wanted;
  });
}

void MultidegreeSplit::record(HochschildDimensions& row, const Multidegree& block, std::size_t n, std::size_t classes,
                              bool is_bound) const {
  if (!options_.by_multidegree || classes == 0) return;
  HochschildDimensions::Part& part = row.by_multidegree[detail::multidegree_of_counts(degrees_, block)];
  part.dimensions.resize(options_.up_to + 1);
  part.dimensions[n] += classes;
  if (is_bound && !std::ranges::binary_search(part.bounds, n))
    part.bounds.insert(std::ranges::upper_bound(part.bounds, n), n);
}

}  // namespace homology
}  // namespace lozenge
