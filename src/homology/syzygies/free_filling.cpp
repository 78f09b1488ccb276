#include "homology/syzygies/free_filling.hpp"

#include <algorithm>
#include <utility>

#include "modules/presented/module_state.hpp"

namespace lozenge::homology {

template <class Field>
FreeFilling<Field>::FreeFilling(const Module& module, const Field& field, RankFinder* known_ranks)
    : projective_(module, field, known_ranks) {
  std::map<Vertex, std::map<Vertex, std::size_t>> counts;  // by type and vertex
  for (const ProjectiveSummand& summand : summands()) ++counts[summand.type][summand.vertex];
  for (const auto& [type, by_vertex] : counts) {
    best_vertex_[type] = std::ranges::max_element(by_vertex, {}, [](const auto& count) { return count.second; })->first;
  }
}

template <class Field>
bool FreeFilling<Field>::is_minimal() {
  return std::ranges::adjacent_find(summands(), {}, &ProjectiveSummand::vertex) == summands().end() &&
         std::ranges::all_of(summands(), [&](const auto& summand) { return projective_.is_split(summand.type); });
}

/// Here the vertex of each that is `wanted` is a type.
template <class Field>
auto FreeFilling<Field>::fill(const std::vector<FreeModule::Generator>& wanted) -> Level {
  Level made{.used = wanted.size()};
  std::map<std::pair<std::size_t, Degree>, std::deque<Slot>> spare;
  for (const auto& [type, degree] : wanted) {
    std::deque<Slot>& fitting = spare[{type, degree}];
    if (fitting.empty()) {
      const Vertex vertex = best_vertex_.at(static_cast<Vertex>(type));
      const auto generator = static_cast<std::uint32_t>(made.generators.size());
      made.generators.push_back({vertex, degree});
      for (std::uint32_t i = 0; i < summands().size(); ++i) {
        if (summands()[i].vertex == vertex) spare[{summands()[i].type, degree}].push_back({generator, i});
      }
    }
    made.slots.push_back(fitting.front());
    fitting.pop_front();
  }
  for (const auto& [kind, slots] : spare) made.slots.insert(made.slots.end(), slots.begin(), slots.end());
  for (const Slot slot : made.slots) made.places.emplace(slot, made.places.size());
  return made;
}

template <class Field>
auto FreeFilling<Field>::level(std::size_t n) -> const Level& {
  while (levels_.size() <= n) {
    const std::size_t next = levels_.size();
    std::vector<FreeModule::Generator> wanted;
    for (const auto& generator : projective_.generators(next)) {
      wanted.push_back({generator.vertex, projective_.origins(next)[wanted.size()].degree});
    }
    if (next > 0) {
      const Level& below = levels_.back();
      for (const Slot slot : std::span(below.slots).subspan(below.used)) {
        wanted.push_back({summands()[slot.summand].type, below.generators[slot.generator].degree});
      }
    }
    levels_.push_back(fill(wanted));
  }
  return levels_[n];
}

/// Adds the u of the summand `outer` times an element of P_n.
template <class Field>
void FreeFilling<Field>::add_terms(std::size_t n, std::uint32_t outer, const typename Engine::Vector& element,
                                   Entries& entries) {
  const Field& field = projective_.engine().paths().field();
  const std::vector<Slot>& slots = level(n).slots;
  for (const auto& term : element) {
    const Slot slot = slots[term.generator];
    entries[slot.generator].push_back({outer, term.path, slot.summand, field.to_coefficient(term.coefficient)});
  }
}

template <class Field>
ModuleVector FreeFilling<Field>::to_vector(std::size_t n, const Entries& entries) {
  ModuleVector vector(level(n).generators.size());
  for (const auto& [generator, terms] : entries) vector[generator] = projective_.condensation().element(terms);
  return vector;
}

template <class Field>
ModuleMatrix FreeFilling<Field>::augmentation() {
  const Module& module = projective_.module();
  const Level& own = level(0);
  const Field& field = projective_.engine().paths().field();
  finite_module::Linear linear = finite_module::linear_over(module.algebra());
  finite_module::Rows images(own.generators.size());
  for (std::size_t i = 0; i < own.used; ++i) {
    const auto [generator, summand] = own.slots[i];
    for (const auto& term : projective_.generators(0)[i].image) {
      images[generator] =
          linear.plus(images[generator], field.to_coefficient(term.coefficient),
                      projective_.act(summands()[summand].u, projective_.module_basis()[term.generator]));
    }
  }
  ModuleMatrix matrix;
  for (const finite_module::Row& image : images) matrix.push_back(detail::ModuleState::of(module).element(image));
  return matrix;
}

template <class Field>
ModuleMatrix FreeFilling<Field>::differential(std::size_t n) {
  if (n == 0) return augmentation();
  const Level& own = level(n);
  const auto& generators = projective_.generators(n);
  PathBasis<Field>& paths = projective_.engine().paths();
  std::vector<Entries> images(own.generators.size());
  for (std::size_t i = 0; i < own.used; ++i) {
    const auto [generator, summand] = own.slots[i];
    if (i < generators.size()) {
      add_terms(n - 1, summand, generators[i].image, images[generator]);
    } else {
      const auto partner = static_cast<std::uint32_t>(level(n - 1).used + i - generators.size());
      const PathId vertex = paths.ending_at(summands()[summand].type, 0).front();
      add_terms(n - 1, summand, {{vertex, partner, paths.field().one()}}, images[generator]);
    }
  }
  ModuleMatrix matrix;
  for (const Entries& image : images) matrix.push_back(to_vector(n - 1, image));
  return matrix;
}

template <class Field>
auto FreeFilling<Field>::parts_in_module(const ModuleVector& element) -> Parts {
  Engine& engine = projective_.engine();
  const finite_module::Row vector = detail::ModuleState::of(projective_.module()).coordinates({element}).front();
  Parts parts;
  for (std::uint32_t outer = 0; outer < summands().size(); ++outer) {
    const ProjectiveSummand& summand = summands()[outer];
    auto row = projective_.coordinates(projective_.act(summand.v, vector), summand.type);
    for (std::size_t k = 0; k < row.size(); ++k) {
      parts[{outer, engine.generators(Engine::module_level)[row.columns[k]].degree}].push_back(
          {engine.paths().ending_at(summand.type, 0).front(), row.columns[k], std::move(row.values[k])});
    }
  }
  return parts;
}

/// The preimage of what lies in Q_(n+1) is added to `preimage`. Nothing if a part lies in Q_n, which has no cycles.
template <class Field>
auto FreeFilling<Field>::parts_in_level(std::size_t n, const ModuleVector& element, Entries& preimage)
    -> std::optional<Parts> {
  const Level& own = level(n);
  const auto& generators = projective_.generators(n);
  PathBasis<Field>& paths = projective_.engine().paths();
  Parts parts;
  for (std::uint32_t generator = 0; generator < element.size(); ++generator) {
    if (element[generator].is_zero()) continue;
    const Polynomial entry = element[generator].in(projective_.module().algebra().alphabet());
    for (const PeirceTerm& term : projective_.condensation().terms(entry)) {
      const auto place = static_cast<std::uint32_t>(own.places.at({generator, term.inner}));
      const auto coefficient = paths.field().from(term.coefficient);
      if (place < generators.size()) {
        parts[{term.outer, paths[term.path].degree + generators[place].degree}].push_back(
            {term.path, place, coefficient});
      } else if (place >= own.used) {
        const auto partner = static_cast<std::uint32_t>(projective_.generators(n + 1).size() + place - own.used);
        add_terms(n + 1, term.outer, {{term.path, partner, coefficient}}, preimage);
      } else {
        return std::nullopt;
      }
    }
  }
  return parts;
}

template <class Field>
std::optional<ModuleVector> FreeFilling<Field>::preimage(std::size_t n, const ModuleVector& element) {
  level(n);
  Engine& engine = projective_.engine();
  Entries entries;
  const std::optional<Parts> parts = n == 0 ? parts_in_module(element) : parts_in_level(n - 1, element, entries);
  if (!parts) return std::nullopt;
  for (const auto& [key, part] : *parts) {
    if (n > 0 && !engine.boundary(n - 1, part).empty()) return std::nullopt;
    add_terms(n, key.first, engine.contract(n, key.second, part), entries);
  }
  return to_vector(n, entries);
}

template <class Field>
std::vector<std::optional<ModuleVector>> FreeFilling<Field>::preimages(std::size_t n, const ModuleMatrix& elements) {
  std::vector<std::optional<ModuleVector>> found;
  for (const ModuleVector& element : elements) found.push_back(preimage(n, element));
  return found;
}

template class FreeFilling<detail::PrimeField>;
template class FreeFilling<detail::PackedField>;
template class FreeFilling<detail::ExactField>;

}  // namespace lozenge::homology
