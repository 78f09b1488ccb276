#include "lozenge/homology/module_resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <mutex>
#include <utility>

#include "homology/syzygies/choose_resolver.hpp"
#include "homology/syzygies/linear_resolver.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace homology {

/// What the copies of a `ModuleResolution` share.
class ModuleResolutionState {
 public:
  ModuleResolutionState(const Module& module, const ModuleResolutionOptions& options)
      : module_(module), chosen_(choose_resolver(module, options)) {}

  const Module& module() const { return module_; }
  ResolutionMethod method() const { return chosen_.method; }

  /// Calls a member of the resolver under the lock.
  template <class Member, class... Arguments>
  auto call(Member member, const Arguments&... arguments) {
    const std::lock_guard lock(mutex_);
    return (resolver().*member)(arguments...);
  }

  /// The same for a question that every minimal resolution answers alike.
  template <class Member, class... Arguments>
  auto count(Member member, const Arguments&... arguments) {
    const std::lock_guard lock(mutex_);
    return ((chosen_.for_ranks ? *chosen_.for_ranks : resolver()).*member)(arguments...);
  }

  static void with_resolver(const ModuleResolution& resolution, const std::function<void(Resolver&)>& use) {
    const std::lock_guard lock(resolution.state_->mutex_);
    use(resolution.state_->resolver());
  }

 private:
  Resolver& resolver() {
    if (!chosen_.resolver) chosen_.resolver = linear_resolver(module_, chosen_.for_ranks.get());
    return *chosen_.resolver;
  }

  Module module_;
  ChosenResolver chosen_;
  std::mutex mutex_;
};

void with_resolver(const ModuleResolution& resolution, const std::function<void(Resolver&)>& use) {
  ModuleResolutionState::with_resolver(resolution, use);
}

}  // namespace homology

using homology::RankFinder;
using homology::Resolver;

ModuleResolution::ModuleResolution(const Module& module, const ModuleResolutionOptions& options)
    : state_(std::make_shared<homology::ModuleResolutionState>(module, options)) {}

const Module& ModuleResolution::module() const { return state_->module(); }

ResolutionMethod ModuleResolution::method() const { return state_->method(); }

bool ModuleResolution::is_minimal() const { return state_->count(&RankFinder::is_minimal); }

FreeModule ModuleResolution::term(std::size_t n) const {
  return {module().algebra(), module().side(), state_->call(&Resolver::generators, n)};
}

std::size_t ModuleResolution::rank(std::size_t n) const {
  return homology::total_of(state_->count(&RankFinder::ranks, n));
}

ModuleMatrix ModuleResolution::differential(std::size_t n) const { return state_->call(&Resolver::differential, n); }

ModuleMatrix ModuleResolution::preimages(std::size_t n, const ModuleMatrix& cycles) const {
  const FreeModule target = n == 0 ? module().cover() : term(n - 1);
  ModuleMatrix elements;
  for (const ModuleVector& cycle : cycles) elements.push_back(target.reduce(cycle));
  std::vector<std::optional<ModuleVector>> found = state_->call(&Resolver::preimages, n, elements);
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (found[i]) {
      elements[i] = std::move(*found[i]);
      continue;
    }
    const auto cut = state_->count(&RankFinder::cut, n);
    if (cut && target.degree(elements[i]) > cut->checked_degree) {
      throw Undecided(
          fmt::format("a preimage in F_{} is needed in degree {}, but the resolution was checked only up "
                      "to degree {}",
                      n, target.degree(elements[i]).value(), cut->checked_degree));
    }
    throw DomainError(fmt::format("the element at position {} is not a cycle, so it has no preimage in F_{}", i, n));
  }
  return elements;
}

BettiNumbers ModuleResolution::betti_numbers(std::size_t up_to) const {
  if (!is_minimal()) {
    throw DomainError(
        "Betti numbers need a minimal resolution: a graded module over an algebra whose generators have positive "
        "degrees, or an algebra with nilpotent arrows");
  }
  const bool is_graded = module().is_graded();
  BettiNumbers numbers;
  for (std::size_t n = 0; n <= up_to; ++n) {
    const homology::RanksByDegree ranks = state_->count(&RankFinder::ranks, n);
    if (n == 0 && is_graded && !ranks.empty()) {
      numbers.lowest_degree = std::min(numbers.lowest_degree, ranks.begin()->first);
    }
    std::vector<std::size_t>& row = numbers.by_degree.emplace_back();
    for (const auto& [degree, count] : ranks) {
      const auto position = static_cast<std::size_t>(is_graded ? degree - numbers.lowest_degree : 0);
      row.resize(std::max(row.size(), position + 1));
      row[position] += count;
    }
  }
  numbers.cut = state_->count(&RankFinder::cut, up_to);
  numbers.nonzero = state_->count(&RankFinder::nonzero);
  return numbers;
}

std::optional<std::size_t> ModuleResolution::length(std::size_t up_to) const {
  for (std::size_t n = 0; n <= up_to; ++n) {
    if (rank(n + 1) == 0) return state_->count(&RankFinder::cut, n + 1) ? std::nullopt : std::optional(n);
  }
  return std::nullopt;
}

std::optional<std::size_t> ModuleResolution::projective_dimension(std::size_t up_to) const {
  const std::optional<std::size_t> last = length(up_to);
  if (!last || is_minimal()) return last;
  return last == state_->call(&Resolver::least_projective_dimension) ? last : std::nullopt;
}

Validity ModuleResolution::validity(std::size_t length) const {
  const auto cut = state_->count(&RankFinder::cut, length);
  return BettiNumbers{.cut = cut, .nonzero = state_->count(&RankFinder::nonzero)}.validity();
}

}  // namespace lozenge
