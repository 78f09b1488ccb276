#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "homology/syzygies/free_filling.hpp"
#include "homology/yoneda/cell_layout.hpp"
#include "homology/yoneda/self_cochains.hpp"

namespace lozenge::homology {
namespace {

/// The multiples of one element of a level by paths. Paths with the same end share that work.
template <class Field>
class PathMultiples {
 public:
  using Engine = LeftResolution<Field>;
  using Row = typename Engine::Row;

  PathMultiples(Engine& engine, std::size_t level, Degree degree, Row element)
      : engine_(engine), level_(level), degree_(degree), element_(std::move(element)) {}

  const Row& by(PathId path) {
    PathBasis<Field>& paths = engine_.paths();
    if (paths[path].word.empty()) return element_;
    if (const auto known = known_.find(path); known != known_.end()) return known->second;
    const auto [arrow, rest] = paths.split(path);
    Row product = engine_.arrow_times(arrow, level_, degree_ + paths[rest].degree, by(rest));
    return known_[path] = std::move(product);
  }

 private:
  Engine& engine_;
  std::size_t level_;
  Degree degree_;
  Row element_;
  std::unordered_map<PathId, Row> known_;
};

template <class Field>
class PathCochains final : public SelfCochains {
 public:
  using Engine = LeftResolution<Field>;
  using Row = typename Engine::Row;
  using Vector = typename Engine::Vector;
  static constexpr std::size_t module_level = Engine::module_level;

  explicit PathCochains(ProjectiveResolution<Field>& resolution)
      : resolution_(resolution), engine_(resolution.engine()) {
    for (std::uint32_t i = 0; i < vectors().size(); ++i) {
      const Degree degree = vectors()[i].degree;
      multiples_.emplace_back(engine_, module_level, degree,
                              engine_.to_row(module_level, degree, {basis_term(i, field().one())}));
    }
    has_no_coboundaries_ = is_sum_of_split_simples();
  }

  std::vector<Cell> cells(std::size_t n) override {
    std::vector<Cell> all;
    const CellLayout layout = layout_of(n);
    for (const auto [generator, vector] : layout.pairs()) {
      const auto from = resolution_.origins(n)[generator];
      const auto to = resolution_.origins(module_level)[vector];
      all.push_back({to.degree - from.degree, from.vertex, to.vertex});
    }
    return all;
  }

  std::vector<linalg::ExactRow> coboundaries(std::size_t n) override {
    if (has_no_coboundaries_) return std::vector<linalg::ExactRow>(layout_of(n).pairs().size());
    std::vector<Vector> images;
    for (const auto& generator : resolution_.generators(n + 1)) images.push_back(generator.image);
    return pull_back(layout_of(n + 1), n, images);
  }

  linalg::ExactRow augmentation() override {
    const CellLayout layout = layout_of(0);
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    for (std::size_t g = 0; g < resolution_.generators(0).size(); ++g) {
      for (const auto& term : resolution_.generators(0)[g].image) {
        entries.emplace_back(layout.number(g, term.generator), field().to_coefficient(term.coefficient));
      }
    }
    return linalg::collect_row(entries);
  }

  std::vector<linalg::ExactRow> values_on(const std::vector<NullArrow>& arrows) override {
    std::vector<typename Engine::Generator> ends;
    std::vector<Vector> preimages;
    for (const NullArrow& arrow : arrows) {
      ends.push_back(vectors()[vector_at(arrow.outer)]);
      preimages.push_back(preimage_of_multiple(arrow));
    }
    return pull_back({ends, vectors()}, 1, preimages);
  }

  std::unique_ptr<ChainMap> lift(std::size_t n, const linalg::ExactRow& cocycle) override {
    const CellLayout layout = layout_of(n);
    const auto& generators = resolution_.generators(n);
    std::vector<Vector> values(generators.size());
    Degree shift = 0;
    for (std::size_t k = 0; k < cocycle.size(); ++k) {
      const auto [generator, vector] = layout.pairs()[cocycle.columns[k]];
      values[generator].push_back(basis_term(static_cast<std::uint32_t>(vector), field().from(cocycle.values[k])));
      shift = vectors()[vector].degree - generators[generator].degree;
    }
    std::vector<Row> rows;
    for (std::size_t g = 0; g < values.size(); ++g) {
      rows.push_back(engine_.to_row(module_level, generators[g].degree + shift, values[g]));
    }
    return std::make_unique<Lift>(*this, n, shift, std::move(rows));
  }

  // Elimination never mixes rows that have no column in common.
  bool splits_by_vertices(std::size_t /*n*/) override { return true; }
  Validity validity(std::size_t /*n*/) override { return {.nonzero = resolution_.nonzero().polynomials()}; }

 private:
  class Lift final : public ChainMap {
   public:
    Lift(PathCochains& cochains, std::size_t degree, Degree shift, std::vector<Row> values)
        : cochains_(cochains), engine_(cochains.engine_), degree_(degree), shift_(shift) {
      images_ = contracted(0, std::move(values));
    }

    std::vector<linalg::ExactRow> pullbacks(std::size_t k) override {
      for (; level_ < k; ++level_) images_ = contracted(level_ + 1, composed_with_differential());
      std::vector<Vector> images;
      for (const auto& generator : sources(k)) {
        images.push_back(engine_.to_terms(k, generator.degree + shift_, images_[images.size()]));
      }
      return cochains_.pull_back(cochains_.layout_of(degree_ + k), k, images);
    }

   private:
    const auto& sources(std::size_t k) { return cochains_.resolution_.generators(degree_ + k); }

    /// Takes a boundary in level k - 1 for each generator of level `degree_ + k`, and gives its preimage.
    std::vector<Row> contracted(std::size_t k, std::vector<Row> rows) {
      std::map<Degree, std::vector<std::size_t>> by_degree;
      for (std::size_t g = 0; g < rows.size(); ++g) by_degree[sources(k)[g].degree + shift_].push_back(g);
      for (const auto& [degree, generators] : by_degree) {
        std::vector<Row> alike;
        for (const std::size_t g : generators) alike.push_back(std::move(rows[g]));
        alike = engine_.contract(k, degree, alike);
        for (std::size_t i = 0; i < alike.size(); ++i) rows[generators[i]] = std::move(alike[i]);
      }
      return rows;
    }

    std::vector<Row> composed_with_differential() {
      const auto& above = sources(level_ + 1);
      std::vector<std::vector<std::pair<std::size_t, const typename Engine::Term*>>> uses(images_.size());
      for (std::size_t g = 0; g < above.size(); ++g) {
        for (const auto& term : above[g].image) {
          if (!images_[term.generator].empty()) uses[term.generator].emplace_back(g, &term);
        }
      }
      linalg::RowStore<Field> store(cochains_.field());
      std::vector<Row> weights(above.size());
      for (std::size_t g = 0; g < uses.size(); ++g) {
        PathMultiples<Field> multiples(engine_, level_, sources(level_)[g].degree + shift_, images_[g]);
        std::unordered_map<PathId, linalg::Column> stored;
        for (const auto& [user, term] : uses[g]) {
          const auto [place, is_new] = stored.try_emplace(term->path);
          if (is_new) place->second = store.add(multiples.by(term->path));
          weights[user].push_back(place->second, term->coefficient);
        }
      }
      for (Row& row : weights) row = store.combine(row);
      return weights;
    }

    PathCochains& cochains_;
    Engine& engine_;
    std::size_t degree_;
    Degree shift_;
    std::size_t level_ = 0;
    std::vector<Row> images_;  // in that level
  };

  const Field& field() { return engine_.paths().field(); }
  const auto& vectors() { return engine_.generators(module_level); }
  CellLayout layout_of(std::size_t n) { return {resolution_.generators(n), vectors()}; }
  typename Engine::Term basis_term(std::uint32_t vector, typename Field::Element coefficient) {
    return {engine_.paths().ending_at(vectors()[vector].vertex, 0).front(), vector, std::move(coefficient)};
  }

  /// The first basis vector of the condensed module that lies at a vertex of the algebra.
  std::uint32_t vector_at(std::size_t vertex) {
    const auto& origins = resolution_.origins(module_level);
    const auto place = std::ranges::find(origins, vertex, &ProjectiveResolution<Field>::Origin::vertex);
    return static_cast<std::uint32_t>(place - origins.begin());
  }

  /// A derivation into one-dimensional modules sees only the part of an element between their idempotents.
  Vector preimage_of_multiple(const NullArrow& arrow) {
    const std::uint32_t inner = vector_at(arrow.inner);
    const Vertex outer_type = vectors()[vector_at(arrow.outer)].vertex;
    const Degree start = vectors()[inner].degree;
    const Vector lifted = engine_.contract(0, start, Vector{basis_term(inner, field().one())});
    PathMultiples<Field> multiples(engine_, 0, start, engine_.to_row(0, start, lifted));
    Vector cycle;
    Degree degree = start;
    for (const PeirceTerm& part : resolution_.condensation().terms(arrow.element)) {
      const auto path = engine_.paths()[part.path];
      if (path.target != vectors()[inner].vertex || path.source != outer_type) continue;
      degree = start + path.degree;
      for (auto& term : engine_.to_terms(0, degree, multiples.by(part.path))) {
        term.coefficient = field().multiply(term.coefficient, field().from(part.coefficient));
        cycle.push_back(std::move(term));
      }
    }
    return engine_.contract(1, degree, cycle);
  }

  /// Over such a module every cochain on a minimal resolution is a cocycle, so the next level is not needed.
  bool is_sum_of_split_simples() {
    for (std::size_t i = 0; i < vectors().size(); ++i) {
      const auto moves = [&](PathId arrow) { return !multiples_[i].by(arrow).empty(); };
      if (!resolution_.is_split(vectors()[i].vertex) || std::ranges::any_of(engine_.paths().arrows(), moves))
        return false;
    }
    return true;
  }

  /// The composite of each cell of degree `to` with the map that has these images on the generators in `sources`.
  std::vector<linalg::ExactRow> pull_back(const CellLayout& sources, std::size_t to,
                                          const std::vector<Vector>& images) {
    const CellLayout targets = layout_of(to);
    PathBasis<Field>& paths = engine_.paths();
    std::vector<std::vector<std::pair<linalg::Column, Coefficient>>> entries(targets.pairs().size());
    for (std::size_t g = 0; g < images.size(); ++g) {
      for (const auto& term : images[g]) {
        if (has_no_coboundaries_ && !paths[term.path].word.empty()) continue;
        for (auto [cell, end] = targets.range(term.generator); cell < end; ++cell) {
          const std::size_t vector = targets.pairs()[cell].vector;
          const Row& product = multiples_[vector].by(term.path);
          if (product.empty()) continue;
          for (const auto& entry :
               engine_.to_terms(module_level, vectors()[vector].degree + paths[term.path].degree, product)) {
            entries[cell].emplace_back(sources.number(g, entry.generator),
                                       field().to_coefficient(field().multiply(term.coefficient, entry.coefficient)));
          }
        }
      }
    }
    std::vector<linalg::ExactRow> rows;
    rows.reserve(entries.size());
    for (auto& row : entries) rows.push_back(linalg::collect_row(row));
    return rows;
  }

  ProjectiveResolution<Field>& resolution_;
  Engine& engine_;
  std::vector<PathMultiples<Field>> multiples_;  // of each basis vector of the module
  bool has_no_coboundaries_ = false;
};

template <class Field>
std::unique_ptr<SelfCochains> path_cochains_over(Resolver& resolver) {
  auto* const filling = dynamic_cast<FreeFilling<Field>*>(&resolver);
  return filling == nullptr ? nullptr : std::make_unique<PathCochains<Field>>(filling->projective());
}

}  // namespace

std::unique_ptr<SelfCochains> path_cochains(Resolver& resolver) {
  if (auto modular = path_cochains_over<detail::PrimeField>(resolver)) return modular;
  if (auto packed = path_cochains_over<detail::PackedField>(resolver)) return packed;
  return path_cochains_over<detail::ExactField>(resolver);
}

}  // namespace lozenge::homology
