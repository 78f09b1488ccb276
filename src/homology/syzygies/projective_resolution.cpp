#include "homology/syzygies/projective_resolution.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/support/limits.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge::homology {

template <class Field>
ProjectiveResolution<Field>::ProjectiveResolution(const Module& module, const Field& field, RankFinder* known_ranks)
    : module_(module),
      known_ranks_(known_ranks),
      quotient_(module.algebra()),
      condensation_(quotient_.is_connected() && module.is_graded()
                        ? Condensation<Field>::graded(quotient_, field, module.side())
                        : Condensation<Field>::layered(module.algebra(), field, module.side())),
      linear_(finite_module::linear_over(module.algebra())),
      engine_(condensation_->paths(), condense_module()) {}

template <class Field>
finite_module::Row ProjectiveResolution<Field>::act(const Polynomial& element, const finite_module::Row& vector) {
  return finite_module::Multiples(detail::action_of(module_), linear_, vector).by(element);
}

template <class Field>
auto ProjectiveResolution<Field>::coordinates(const finite_module::Row& vector, Vertex type) const
    -> linalg::SparseRow<Element> {
  linalg::SparseRow<Element> row;
  for (std::size_t k = 0; k < vector.size(); ++k) {
    const auto pivot = pivots_.find({type, vector.columns[k]});
    if (pivot != pivots_.end()) row.push_back(pivot->second, condensation_->paths().field().from(vector.values[k]));
  }
  return row;
}

template <class Field>
auto ProjectiveResolution<Field>::condense_module() -> PathModule<Element> {
  const finite_module::Action& action = detail::action_of(module_);
  PathBasis<Field>& paths = condensation_->paths();
  PathModule<Element> condensed;
  std::set<Vertex> types;
  for (const ProjectiveSummand& summand : condensation_->summands()) {
    if (!types.insert(summand.type).second) continue;
    finite_module::Rows images;
    for (std::size_t i = 0; i < action.dimension(); ++i) {
      if (action.places[i].vertex == summand.vertex) images.push_back(act(summand.u, linear_.unit_vector(i)));
    }
    if (images.empty()) continue;
    for (finite_module::Row& vector : linear_.span(images, action.dimension())) {
      const Degree degree = action.places[vector.columns.front()].degree;
      pivots_[{summand.type, vector.columns.front()}] = static_cast<linalg::Column>(module_basis_.size());
      condensed.basis.push_back({summand.type, paths.layout() == PathLayout::graded ? degree : 0});
      origins_.front().push_back({degree, summand.vertex});
      module_basis_.push_back(std::move(vector));
    }
  }
  for (const PathId arrow : paths.arrows()) {
    const Polynomial value = condensation_->value(arrow);
    std::vector<linalg::SparseRow<Element>> images(module_basis_.size());
    for (std::size_t i = 0; i < images.size(); ++i) {
      if (condensed.basis[i].vertex != paths[arrow].target) continue;
      images[i] = coordinates(act(value, module_basis_[i]), paths[arrow].source);
    }
    if (!std::ranges::all_of(images, &linalg::SparseRow<Element>::empty)) condensed.actions[arrow] = std::move(images);
  }
  return condensed;
}

// The module has a filtration by shifted simple modules, whose generators lie within the degrees of Anick's chains.
template <class Field>
Degree ProjectiveResolution<Field>::top_degree(std::size_t n) {
  const auto top_of = [](const std::vector<Origin>& level) {
    return std::ranges::max(level, {}, &Origin::degree).degree;
  };
  if (n == 0) return top_of(origins_.front());
  if (!chains_) {
    const Dimension size = hilbert(module_.algebra(), 0).dimension;
    if (size.value && *size.value <= limits::table_dimension) {
      top_of_algebra_ = 0;
      quotient_.for_each_word(std::nullopt, [&](WordView /*word*/, Degree degree) {
        top_of_algebra_ = std::max(*top_of_algebra_, degree);
      });
    }
    chains_.emplace(module_.algebra(), quotient_.obstructions(std::nullopt));
  }
  const Degree top = top_of(origins_.front()) + chains_->top_degree(n);
  return top_of_algebra_ ? std::min(top, top_of(origins_.back()) + *top_of_algebra_) : top;
}

template <class Field>
void ProjectiveResolution<Field>::find_level(std::size_t n) {
  const std::vector<Origin>& below = origins_.back();
  if (below.empty()) return;
  if (engine_.paths().layout() == PathLayout::layered) return engine_.search(n, 0);
  Degree degree = searched_degree_ ? *searched_degree_ + 1 : std::ranges::min(below, {}, &Origin::degree).degree;
  const RanksByDegree ranks = known_ranks_ != nullptr ? known_ranks_->ranks(n) : RanksByDegree();
  for (const Degree top = top_degree(n); degree <= top; ++degree) {
    if (known_ranks_ == nullptr || ranks.contains(degree)) engine_.search(n, degree);
    searched_degree_ = degree;
  }
  engine_.forget_below(n);
}

template <class Field>
auto ProjectiveResolution<Field>::origins(std::size_t n) -> const std::vector<Origin>& {
  const std::size_t place = n - Engine::module_level;
  while (origins_.size() <= place) {
    const std::size_t level = origins_.size() + Engine::module_level;
    find_level(level);
    std::vector<Origin> found;
    for (const auto& generator : engine_.generators(level)) {
      const auto& lead = generator.image.front();
      found.push_back(origins_.back()[lead.generator]);
      if (module_.is_graded()) found.back().degree += condensation_->degree(lead.path);
    }
    origins_.push_back(std::move(found));
    searched_degree_.reset();
  }
  return origins_[place];
}

template <class Field>
auto ProjectiveResolution<Field>::generators(std::size_t n) -> const std::vector<typename Engine::Generator>& {
  origins(n);
  return engine_.generators(n);
}

template <class Field>
bool ProjectiveResolution<Field>::is_split(Vertex type) {
  PathBasis<Field>& paths = condensation_->paths();
  return std::ranges::none_of(paths.arrows(), [&](PathId arrow) {
    return !paths.is_in_radical(arrow) && (paths[arrow].source == type || paths[arrow].target == type);
  });
}

template <class Field>
detail::NonzeroConditions ProjectiveResolution<Field>::nonzero() {
  nonzero_.merge(engine_.take_nonzero());
  detail::NonzeroConditions all = nonzero_;
  all.merge(quotient_.nonzero());
  all.merge(condensation_->nonzero());
  all.merge(linear_.nonzero());
  all.add_all(module_.validity().nonzero);
  return all;
}

template class ProjectiveResolution<detail::PrimeField>;
template class ProjectiveResolution<detail::PackedField>;
template class ProjectiveResolution<detail::ExactField>;

}  // namespace lozenge::homology
