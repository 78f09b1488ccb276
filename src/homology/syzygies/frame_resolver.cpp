#include "homology/syzygies/frame_resolver.hpp"

#include <utility>

#include "homology/syzygies/groebner_resolver.hpp"
#include "homology/syzygies/pruning.hpp"
#include "modules/free/acting_algebra.hpp"
#include "rewriting/frames/schreyer_resolution.hpp"

namespace lozenge::homology {
namespace {

namespace one_sided = rewriting::one_sided;

/// A constant between generators of unequal degrees is cancelled only if that takes at most so many products of terms.
/// Cancelling it raises the degrees of the other entries, and unchecked that makes the matrices unreadable.
constexpr std::size_t most_pruning_products = 2000;

/// Otherwise the ranks of a frame grow exponentially, even where the Betti numbers do not.
bool has_coprime_leads(const one_sided::ExponentMonomials& monomials) {
  rewriting::Exponents product;
  for (const rewriting::Exponents lead : monomials.ideal_leads()) {
    if (lead.empty() || monomials.lcm(product, lead) != product + lead) return false;
    product = product + lead;
  }
  return true;
}

/// The Schreyer resolution of a module, with the conversions from its machine form.
class ModuleFrame {
 public:
  ModuleFrame(const Module& module, detail::ActingAlgebra acting, bool is_graded)
      : cover_(module.cover()), acting_(std::move(acting)) {
    const std::unique_ptr<one_sided::Basis> order = acting_.new_basis(cover_, {});
    std::vector<one_sided::PackedVector> basis;
    std::vector<one_sided::Place> leads;
    for (const ModuleVector& element : module.relations().groebner_basis()) {
      std::vector<one_sided::Place> places = basis.emplace_back(acting_.pack(element)).places;
      order->sort(places);
      leads.push_back(places.front());
    }
    std::vector<Degree> degrees;
    for (const FreeModule::Generator& generator : cover_.generators) degrees.push_back(generator.degree);
    resolution_.emplace(dynamic_cast<one_sided::ExponentMonomials&>(*acting_.monomials()), module.field(), degrees,
                        std::move(basis), leads, is_graded);
  }

  FreeModule term(std::size_t n) {
    FreeModule free{cover_.algebra, cover_.side};
    for (const std::uint32_t i : resolution_->kept(n)) free.generators.push_back({.degree = resolution_->degree(n, i)});
    return free;
  }

  FreeMap differential(std::size_t n) {
    FreeMap map{term(n), {}};
    if (n == 0) {
      for (const std::uint32_t i : resolution_->kept(0)) map.images.push_back(cover_.unit_vector(i));
      return map;
    }
    const FreeModule target = term(n - 1);
    for (const one_sided::PackedVector& image : resolution_->differential(n)) {
      map.images.push_back(acting_.unpack(image, target));
    }
    return map;
  }

  detail::NonzeroConditions divisors() const {
    detail::NonzeroConditions all = resolution_->divisors();
    all.add_all(acting_.nonzero());
    return all;
  }

 private:
  FreeModule cover_;
  detail::ActingAlgebra acting_;
  std::optional<one_sided::SchreyerResolution> resolution_;
};

class FrameResolver : public GroebnerResolver {
 public:
  FrameResolver(const Module& module, detail::ActingAlgebra acting, bool is_g_algebra)
      : GroebnerResolver(module), is_g_algebra_(is_g_algebra), unused_(std::move(acting)) {}

  std::vector<FreeModule::Generator> generators(std::size_t n) override {
    if (!is_connected()) return pruned(n).source.generators;
    return with_frame([&](ModuleFrame& frame) { return frame.term(n); }).generators;
  }

  ModuleMatrix differential(std::size_t n) override { return is_connected() ? unpruned(n).images : pruned(n).images; }

  std::optional<BettiNumbers::Cut> cut(std::size_t /*length*/) override { return std::nullopt; }

  /// A G-algebra A is Cohen-Macaulay (Gómez-Torrecillas and Lobillo 2004): the first Ext^j(M, A) that is not zero has
  /// j = GKdim A - GKdim M.
  std::size_t least_projective_dimension() override {
    if (!is_g_algebra_ || module().is_zero()) return 0;
    const std::optional<Integer> growth = hilbert(module(), 0).gk_dimension.value;
    const std::size_t letters = module().algebra().alphabet().size();
    for (std::size_t grade = 0; grade <= letters; ++grade) {
      if (growth == Integer(letters - grade)) return grade;
    }
    return 0;
  }

 private:
  /// A frame that has thrown is dropped. A new one makes the same choices, so what was handed out stays right.
  template <class Use>
  std::invoke_result_t<Use, ModuleFrame&> with_frame(const Use& use) {
    std::unique_ptr<ModuleFrame> frame = std::move(frame_);
    if (!frame) {
      std::optional<detail::ActingAlgebra> acting = std::exchange(unused_, {});
      if (!acting) acting.emplace(module().algebra(), module().side(), module().field());
      frame = std::make_unique<ModuleFrame>(module(), std::move(*acting), is_connected());
    }
    auto result = use(*frame);
    divisors().merge(frame->divisors());
    frame_ = std::move(frame);
    return result;
  }

  FreeMap unpruned(std::size_t n) {
    return with_frame([&](ModuleFrame& frame) { return frame.differential(n); });
  }

  /// Without a grading, more units are left to cancel. A level is final once the next has been cancelled against it.
  const FreeMap& pruned(std::size_t n) {
    if (levels_.empty()) levels_.push_back(unpruned(0));
    PruningOptions options{.is_local = is_local()};
    if (!is_local()) options.most_products = most_pruning_products;
    while (levels_.size() <= n + 1) {
      FreeMap upper = unpruned(levels_.size());
      if (levels_.size() > 1) keep_entries(upper, last_kept_);
      FreeMap lower = levels_.back();
      last_kept_ = cancel_units(lower, upper, options, divisors());
      levels_.back() = std::move(lower);
      levels_.push_back(std::move(upper));
    }
    return levels_[n];
  }

  bool is_g_algebra_;
  std::optional<detail::ActingAlgebra> unused_;
  std::unique_ptr<ModuleFrame> frame_;
  std::vector<FreeMap> levels_;
  std::vector<bool> last_kept_;  // which generators of the frame are left in the last of the levels
};

}  // namespace

std::unique_ptr<Resolver> frame_resolver(const Module& module) {
  if (module.algebra().quiver()) return nullptr;
  detail::ActingAlgebra acting(module.algebra(), module.side(), module.field());
  const auto monomials = std::dynamic_pointer_cast<one_sided::ExponentMonomials>(acting.monomials());
  if (!monomials || !has_coprime_leads(*monomials)) return nullptr;
  return std::make_unique<FrameResolver>(module, std::move(acting), monomials->ideal_leads().empty());
}

}  // namespace lozenge::homology
