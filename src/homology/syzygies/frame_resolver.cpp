#include "homology/syzygies/frame_resolver.hpp"

#include <utility>

#include "homology/syzygies/groebner_resolver.hpp"
#include "modules/free/acting_algebra.hpp"
#include "rewriting/frames/schreyer_resolution.hpp"

namespace lozenge::homology {
namespace {

namespace one_sided = rewriting::one_sided;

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

  ModuleMatrix differential(std::size_t n) {
    ModuleMatrix images;
    if (n == 0) {
      for (const std::uint32_t i : resolution_->kept(0)) images.push_back(cover_.unit_vector(i));
      return images;
    }
    const FreeModule target = term(n - 1);
    for (one_sided::PackedVector& image : resolution_->differential(n)) {
      images.push_back(acting_.unpack(std::exchange(image, {}), target));
    }
    return images;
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
  using GroebnerResolver::is_local;

  FrameResolver(const Module& module, detail::ActingAlgebra acting, bool is_g_algebra)
      : GroebnerResolver(module), is_g_algebra_(is_g_algebra), unused_(std::move(acting)) {}

  std::vector<FreeModule::Generator> generators(std::size_t n) override {
    return with_frame([&](ModuleFrame& frame) { return frame.term(n); }).generators;
  }

  ModuleMatrix differential(std::size_t n) override {
    return with_frame([&](ModuleFrame& frame) { return frame.differential(n); });
  }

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

  bool is_g_algebra_;
  std::optional<detail::ActingAlgebra> unused_;
  std::unique_ptr<ModuleFrame> frame_;
};

}  // namespace

std::unique_ptr<Resolver> frame_resolver(const Module& module) {
  if (module.algebra().quiver()) return nullptr;
  detail::ActingAlgebra acting(module.algebra(), module.side(), module.field());
  const auto monomials = std::dynamic_pointer_cast<one_sided::ExponentMonomials>(acting.monomials());
  if (!monomials || !has_coprime_leads(*monomials)) return nullptr;
  auto resolver = std::make_unique<FrameResolver>(module, std::move(acting), monomials->ideal_leads().empty());
  // There a minimal resolution exists, but takes units that are not constants.
  return resolver->is_local() ? nullptr : std::move(resolver);
}

}  // namespace lozenge::homology
