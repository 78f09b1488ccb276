#include "lozenge/homology/module_resolution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <mutex>
#include <utility>

#include "homology/syzygies/frame_resolver.hpp"
#include "homology/syzygies/linear_resolver.hpp"
#include "homology/syzygies/syzygy_resolver.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace homology {
namespace {

struct ChosenResolver {
  ResolutionMethod method;
  std::unique_ptr<Resolver> resolver;
};

/// Over a small algebra a frame gains little, and in a long resolution its ranks may outgrow the Betti numbers.
bool is_small_for_frames(const Algebra& algebra) {
  constexpr int largest_small_dimension = 32;
  const std::optional<Integer> dimension = hilbert(algebra, 0).dimension.value;
  return dimension && *dimension <= largest_small_dimension;
}

ChosenResolver choose_resolver(const Module& module, const ModuleResolutionOptions& options) {
  const bool is_linear =
      options.method ? options.method == ResolutionMethod::linear_algebra : prefers_linear_algebra(module);
  if (!is_linear || (!options.method && module.is_graded() && !is_small_for_frames(module.algebra()))) {
    if (auto by_frame = frame_resolver(module)) return {ResolutionMethod::syzygies, std::move(by_frame)};
  }
  if (is_linear) return {ResolutionMethod::linear_algebra, linear_resolver(module)};
  return {ResolutionMethod::syzygies, syzygy_resolver(module, options)};
}

}  // namespace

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
    return (*chosen_.resolver.*member)(arguments...);
  }

  static void with_resolver(const ModuleResolution& resolution, const std::function<void(Resolver&)>& use) {
    const std::lock_guard lock(resolution.state_->mutex_);
    use(*resolution.state_->chosen_.resolver);
  }

 private:
  Module module_;
  ChosenResolver chosen_;
  std::mutex mutex_;
};

void with_resolver(const ModuleResolution& resolution, const std::function<void(Resolver&)>& use) {
  ModuleResolutionState::with_resolver(resolution, use);
}

}  // namespace homology

using homology::Resolver;

ModuleResolution::ModuleResolution(const Module& module, const ModuleResolutionOptions& options)
    : state_(std::make_shared<homology::ModuleResolutionState>(module, options)) {}

const Module& ModuleResolution::module() const { return state_->module(); }

ResolutionMethod ModuleResolution::method() const { return state_->method(); }

bool ModuleResolution::is_minimal() const { return state_->call(&Resolver::is_minimal); }

FreeModule ModuleResolution::term(std::size_t n) const {
  return {module().algebra(), module().side(), state_->call(&Resolver::generators, n)};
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
    const auto cut = state_->call(&Resolver::cut, n);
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
    const FreeModule free = term(n);
    if (n == 0 && is_graded) {
      for (const auto& generator : free.generators) {
        numbers.lowest_degree = std::min(numbers.lowest_degree, generator.degree);
      }
    }
    std::vector<std::size_t>& row = numbers.by_degree.emplace_back();
    for (const FreeModule::Generator& generator : free.generators) {
      const auto position = static_cast<std::size_t>(is_graded ? generator.degree - numbers.lowest_degree : 0);
      row.resize(std::max(row.size(), position + 1));
      ++row[position];
    }
  }
  numbers.cut = state_->call(&Resolver::cut, up_to);
  numbers.nonzero = state_->call(&Resolver::nonzero);
  return numbers;
}

std::optional<std::size_t> ModuleResolution::length(std::size_t up_to) const {
  for (std::size_t n = 0; n <= up_to; ++n) {
    if (rank(n + 1) == 0) return state_->call(&Resolver::cut, n + 1) ? std::nullopt : std::optional(n);
  }
  return std::nullopt;
}

std::optional<std::size_t> ModuleResolution::projective_dimension(std::size_t up_to) const {
  const std::optional<std::size_t> last = length(up_to);
  if (!last || is_minimal()) return last;
  return last == state_->call(&Resolver::least_projective_dimension) ? last : std::nullopt;
}

Validity ModuleResolution::validity(std::size_t length) const {
  const auto cut = state_->call(&Resolver::cut, length);
  return BettiNumbers{.cut = cut, .nonzero = state_->call(&Resolver::nonzero)}.validity();
}

}  // namespace lozenge
