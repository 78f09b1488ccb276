#include "homology/minimal/layered_paths.hpp"

#include <algorithm>
#include <utility>

namespace lozenge::homology {

template <class Field>
LayeredPaths<Field>::LayeredPaths(const PeirceDecomposition<Field>& peirce, const Values& radical)
    : PathBasis<Field>(peirce.algebra().field(), peirce.side(), PathLayout::layered),
      linear_(peirce.algebra().linear()),
      dimension_(peirce.algebra().dimension()),
      by_target_(peirce.idempotents().size()) {
  const std::vector<Arrow> parts = parts_between_vertices(peirce, radical);
  Values own_radical;
  for (const Arrow& part : parts) own_radical.push_back(part.value);
  own_radical = linear_.span(own_radical, dimension_);
  add_top(peirce, own_radical);
  std::vector<Arrow> generators = choose_generators(peirce, parts, own_radical);
  add_radical(std::move(generators), std::move(own_radical));
  find_products();
  arrows_.clear();
}

/// Those of the last elements come first, since they have the shortest words.
template <class Field>
auto LayeredPaths<Field>::parts_between_vertices(const PeirceDecomposition<Field>& peirce, Values elements) const
    -> std::vector<Arrow> {
  std::ranges::reverse(elements);
  std::vector<Values> leaving;
  for (const Value& idempotent : peirce.idempotents()) {
    Values all = linear_.compose(elements, peirce.before(idempotent));
    std::erase_if(all, [](const Value& value) { return value.empty(); });
    const Span span = span_of(all);
    linear_.nonzero().merge(span.divisors());
    Values& independent = leaving.emplace_back();
    for (const linalg::Column i : span.independent()) independent.push_back(std::move(all[i]));
  }
  std::vector<Arrow> parts;
  for (Vertex target = 0; target < leaving.size(); ++target) {
    const Values ending = peirce.after(peirce.idempotents()[target]);
    for (Vertex source = 0; source < leaving.size(); ++source) {
      for (Value& part : linear_.compose(leaving[source], ending)) {
        if (!part.empty()) parts.push_back({source, target, std::move(part)});
      }
    }
  }
  return parts;
}

template <class Field>
auto LayeredPaths<Field>::multiples(const std::vector<Arrow>& arrows, const Values& elements) const -> Values {
  Values all;
  for (const Arrow& arrow : arrows) {
    for (Value& product : linear_.compose(elements, arrow.matrix)) {
      if (!product.empty()) all.push_back(std::move(product));
    }
  }
  return all;
}

template <class Field>
auto LayeredPaths<Field>::span_of(const Values& elements) const -> Span {
  Span span(this->field(), dimension_);
  span.append(elements);
  return span;
}

template <class Field>
bool LayeredPaths<Field>::enlarges(Span& span, const Value& value) {
  const std::size_t rank = span.independent().size();
  span.append({&value, 1});
  return span.independent().size() > rank;
}

/// They span the radical together with their multiples by it, so they generate it. Some may lie in its square.
template <class Field>
auto LayeredPaths<Field>::choose_generators(const PeirceDecomposition<Field>& peirce, const std::vector<Arrow>& parts,
                                            const Values& radical) -> std::vector<Arrow> {
  std::vector<Arrow> chosen;
  Span span = span_of({});
  for (const Arrow& part : parts) {
    if (span.independent().size() == radical.size()) break;
    if (!enlarges(span, part.value)) continue;
    chosen.push_back({part.source, part.target, part.value, peirce.before(part.value)});
    span.append(linear_.compose(radical, chosen.back().matrix));
  }
  linear_.nonzero().merge(span.divisors());
  return chosen;
}

template <class Field>
void LayeredPaths<Field>::add_path(Word word, Vertex source, Vertex target, PathId rest, Value value) {
  const auto position = static_cast<std::uint32_t>(by_target_[target].size());
  by_target_[target].push_back(static_cast<PathId>(paths_.size()));
  paths_.push_back({std::move(word), 0, source, target, position});
  rests_.push_back(rest);
  values_.push_back(std::move(value));
}

template <class Field>
void LayeredPaths<Field>::add_arrow(Arrow arrow) {
  arrow_paths_.push_back(static_cast<PathId>(paths_.size()));
  add_path(Word(1, static_cast<Letter>(arrows_.size())), arrow.source, arrow.target, arrow.target, arrow.value);
  arrows_.push_back(std::move(arrow));
}

/// Makes a path of an arrow times a path, if that is new to `span`.
template <class Field>
void LayeredPaths<Field>::extend(std::size_t arrow, PathId path, Span& span) {
  if (arrows_[arrow].target != paths_[path].source) return;
  Value product = linear_.combine(values_[path], arrows_[arrow].matrix);
  if (!enlarges(span, product)) return;
  add_path(static_cast<Letter>(arrow) + paths_[path].word, arrows_[arrow].source, paths_[path].target, path,
           std::move(product));
}

template <class Field>
void LayeredPaths<Field>::add_top(const PeirceDecomposition<Field>& peirce, const Values& radical) {
  Span span = span_of(radical);
  span.append(peirce.idempotents());
  for (Vertex vertex = 0; vertex < by_target_.size(); ++vertex) {
    add_path({}, vertex, vertex, vertex, peirce.idempotents()[vertex]);
  }
  Values words;
  for (std::size_t i = 0; i < dimension_; ++i) words.push_back(linear_.unit_vector(i));
  for (Arrow& part : parts_between_vertices(peirce, std::move(words))) {
    if (!enlarges(span, part.value)) continue;
    part.matrix = peirce.before(part.value);
    add_arrow(std::move(part));
    for (PathId path = 0; path < paths_.size(); ++path) {
      for (std::size_t arrow = 0; arrow < arrows_.size(); ++arrow) extend(arrow, path, span);
    }
  }
  top_size_ = paths_.size();
  linear_.nonzero().merge(span.divisors());
}

template <class Field>
void LayeredPaths<Field>::add_radical(std::vector<Arrow> generators, Values power) {
  const std::size_t first_arrow = arrows_.size();
  for (std::size_t start = 0; !power.empty();) {
    power = linear_.span(multiples(generators, power), dimension_);
    Span span = span_of(power);
    const std::size_t end = paths_.size();
    if (end == top_size_) {
      std::erase_if(generators, [&](const Arrow& generator) { return !enlarges(span, generator.value); });
      for (const Arrow& generator : generators) add_arrow(generator);
    } else {
      for (std::size_t arrow = first_arrow; arrow < arrows_.size(); ++arrow) {
        for (std::size_t path = start; path < end; ++path) extend(arrow, static_cast<PathId>(path), span);
      }
    }
    start = end;
    linear_.nonzero().merge(span.divisors());
  }
}

template <class Field>
void LayeredPaths<Field>::find_products() {
  Span basis = span_of(values_);
  linear_.nonzero().merge(basis.divisors());
  for (const Arrow& arrow : arrows_) {
    std::vector<Vector>& products = products_.emplace_back();
    for (std::optional<Value>& coordinates : basis.preimages(linear_.compose(values_, arrow.matrix))) {
      Vector& product = products.emplace_back();
      for (std::size_t k = 0; k < coordinates.value().size(); ++k) {
        product.push_back({coordinates->columns[k], std::move(coordinates->values[k])});
      }
    }
  }
}

template class LayeredPaths<detail::PrimeField>;
template class LayeredPaths<detail::PackedField>;
template class LayeredPaths<detail::ExactField>;

}  // namespace lozenge::homology
