#include <algorithm>
#include <optional>
#include <utility>

#include "homology/ext/cocycle_lift.hpp"
#include "homology/yoneda/cell_layout.hpp"
#include "homology/yoneda/self_cochains.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge::homology {
namespace {

class PolynomialCochains final : public SelfCochains {
 public:
  explicit PolynomialCochains(ModuleResolution resolution)
      : resolution_(std::move(resolution)),
        module_(detail::ModuleState::of(resolution_.module())),
        linear_(finite_module::linear_over(module_.algebra())) {
    for (std::size_t i = 0; i < places().size(); ++i) {
      multiples_.emplace_back(module_.action(), linear_, linear_.unit_vector(i));
    }
    const auto acts_as_zero = [&](Letter arrow) {
      return std::ranges::all_of(module_.action().letters[arrow], &finite_module::Row::empty);
    };
    has_no_coboundaries_ = resolution_.is_minimal() && std::ranges::all_of(module_.action().arrows(), acts_as_zero);
  }

  std::vector<Cell> cells(std::size_t n) override {
    const std::vector<FreeModule::Generator> generators = resolution_.term(n).generators;
    const CellLayout layout(generators, places());
    std::vector<Cell> all;
    for (const auto [generator, vector] : layout.pairs()) {
      all.push_back(
          {places()[vector].degree - generators[generator].degree, roots(n)[generator], places()[vector].vertex});
    }
    return all;
  }

  std::vector<linalg::ExactRow> coboundaries(std::size_t n) override {
    if (has_no_coboundaries_) return std::vector<linalg::ExactRow>(layout_of(n).pairs().size());
    return pull_back(resolution_.term(n + 1).generators, n, resolution_.differential(n + 1));
  }

  linalg::ExactRow augmentation() override {
    const CellLayout layout = layout_of(0);
    const finite_module::Rows values = module_.coordinates(resolution_.differential(0));
    linalg::ExactRow row;
    for (std::size_t g = 0; g < values.size(); ++g) {
      for (std::size_t k = 0; k < values[g].size(); ++k) {
        row.push_back(layout.number(g, values[g].columns[k]), values[g].values[k]);
      }
    }
    return row;
  }

  std::vector<linalg::ExactRow> values_on(const std::vector<NullArrow>& arrows) override {
    ModuleMatrix vectors;
    std::vector<FreeModule::Generator> ends;
    for (const NullArrow& arrow : arrows) {
      const auto place = std::ranges::find(places(), arrow.inner, &finite_module::Place::vertex);
      vectors.push_back(module_.basis()[place - places().begin()].element);
      ends.push_back({.vertex = arrow.outer});
    }
    const FreeModule top = resolution_.term(0);
    ModuleMatrix cycles = resolution_.preimages(0, vectors);
    for (std::size_t i = 0; i < cycles.size(); ++i) cycles[i] = top.act(arrows[i].element, cycles[i]);
    return pull_back(ends, 1, resolution_.preimages(1, cycles));
  }

  std::unique_ptr<ChainMap> lift(std::size_t n, const linalg::ExactRow& cocycle) override {
    const CellLayout layout = layout_of(n);
    finite_module::Rows values(resolution_.rank(n));
    for (std::size_t k = 0; k < cocycle.size(); ++k) {
      const auto [generator, vector] = layout.pairs()[cocycle.columns[k]];
      values[generator].push_back(static_cast<linalg::Column>(vector), cocycle.values[k]);
    }
    ModuleMatrix elements;
    for (const finite_module::Row& value : values) elements.push_back(module_.element(value));
    return std::make_unique<Lift>(*this, n, elements);
  }

  bool splits_by_vertices(std::size_t n) override {
    roots(last_term(n));
    return !mixes_vertices_;
  }

  Validity validity(std::size_t n) override { return merge(resolution_.validity(last_term(n)), module_.validity()); }

 private:
  class Lift final : public ChainMap {
   public:
    Lift(PolynomialCochains& cochains, std::size_t degree, const ModuleMatrix& values)
        : cochains_(cochains), degree_(degree), lift_(cochains.resolution_, degree, values, cochains.resolution_) {}

    std::vector<linalg::ExactRow> pullbacks(std::size_t k) override {
      return cochains_.pull_back(cochains_.resolution_.term(degree_ + k).generators, k, lift_.images(k));
    }

   private:
    PolynomialCochains& cochains_;
    std::size_t degree_;
    CocycleLift lift_;
  };

  /// The last term that the cohomology of degree n depends on.
  std::size_t last_term(std::size_t n) const { return has_no_coboundaries_ ? n : n + 1; }
  const std::vector<finite_module::Place>& places() const { return module_.action().places; }
  CellLayout layout_of(std::size_t n) const { return {resolution_.term(n).generators, places()}; }

  /// For each generator of F_n, the vertex of a generator of F_0 that its images lead down to.
  const std::vector<std::size_t>& roots(std::size_t n) {
    while (roots_.size() <= n) {
      std::vector<std::size_t> level;
      if (roots_.empty()) {
        for (const auto& generator : resolution_.term(0).generators) level.push_back(generator.vertex);
      } else {
        for (const ModuleVector& image : resolution_.differential(roots_.size())) level.push_back(root_of(image));
      }
      roots_.push_back(std::move(level));
    }
    return roots_[n];
  }

  std::size_t root_of(const ModuleVector& image) {
    std::optional<std::size_t> root;
    for (std::size_t g = 0; g < image.size(); ++g) {
      if (image[g].is_zero()) continue;
      mixes_vertices_ = mixes_vertices_ || root.value_or(roots_.back()[g]) != roots_.back()[g];
      root = roots_.back()[g];
    }
    mixes_vertices_ = mixes_vertices_ || !root;
    return root.value_or(0);
  }

  /// The composite of each cell of degree `to` with the map that has these images on `generators`.
  std::vector<linalg::ExactRow> pull_back(const std::vector<FreeModule::Generator>& generators, std::size_t to,
                                          const ModuleMatrix& images) {
    const CellLayout sources(generators, places());
    const CellLayout targets = layout_of(to);
    std::vector<linalg::ExactRow> rows;
    for (const auto [generator, vector] : targets.pairs()) {
      linalg::ExactRow& row = rows.emplace_back();
      for (std::size_t g = 0; g < images.size(); ++g) {
        if (images[g][generator].is_zero()) continue;
        const finite_module::Row value = multiples_[vector].by(images[g][generator]);
        for (std::size_t k = 0; k < value.size(); ++k) {
          if (places()[value.columns[k]].vertex != generators[g].vertex) continue;
          row.push_back(sources.number(g, value.columns[k]), value.values[k]);
        }
      }
    }
    return rows;
  }

  ModuleResolution resolution_;
  const detail::ModuleState& module_;
  finite_module::Linear linear_;
  std::vector<finite_module::Multiples> multiples_;  // of each basis vector
  std::vector<std::vector<std::size_t>> roots_;
  bool has_no_coboundaries_ = false;
  bool mixes_vertices_ = false;
};

}  // namespace

std::unique_ptr<SelfCochains> polynomial_cochains(const ModuleResolution& resolution) {
  return std::make_unique<PolynomialCochains>(resolution);
}

}  // namespace lozenge::homology
