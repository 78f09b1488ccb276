#include "homology/minimal/bimodule_lift.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <limits>
#include <map>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

/// Adds up terms of one A|G_n|A.
template <class Field>
class BimoduleLift<Field>::Sum {
 public:
  explicit Sum(const Field& field) : field_(field) {}

  void add(PathId left, std::uint32_t generator, PathId right, const Element& a, const Element& b) {
    constexpr unsigned bits = NormalPaths<Field>::id_bits;
    if (generator >> (64 - 2 * bits) != 0) throw LimitError("a term of the minimal resolution has too many generators");
    keys_.make_room(1);
    const std::size_t place = keys_.find_or_add((std::uint64_t{generator} << bits | left) << bits | right);
    if (place == terms_.size()) terms_.push_back({left, generator, right, {}});
    field_.add_product(terms_[place].coefficient, a, b);
  }

  void add(const Vector& element) {
    for (const Term& term : element) add(term.left, term.generator, term.right, term.coefficient, one_);
  }

  Vector take() && {
    std::erase_if(terms_, [this](const Term& term) { return field_.is_zero(term.coefficient); });
    return std::move(terms_);
  }

 private:
  const Field& field_;
  Element one_ = field_.one();
  rewriting::KeyTable keys_;
  Vector terms_;
};

template <class Field>
auto BimoduleLift<Field>::boundaries_of_arrows() -> std::vector<Vector> {
  const auto& vertices = left_.generators(0);
  std::vector<Vector> all;
  for (const auto& generator : left_.generators(1)) {
    const auto& [arrow, target, one] = generator.image.front();
    const Word start = paths_.quotient().ends().trivial_path(paths_[arrow].source);
    const auto source = std::ranges::find(vertices, start, &LeftResolution<Field>::Generator::word) - vertices.begin();
    all.push_back({{arrow, target, paths_.id({}, paths_[arrow].target), one},
                   {paths_.id({}, paths_[arrow].source), static_cast<std::uint32_t>(source), arrow,
                    paths_.field().negative(one)}});
  }
  return all;
}

// The one-sided image z of a generator is a cycle but for terms in the radical. With y a lift of -d(z), z + y is one.
template <class Field>
auto BimoduleLift<Field>::boundaries(std::size_t n) -> const std::vector<Vector>& {
  if (boundaries_.size() == 1) boundaries_.push_back(boundaries_of_arrows());
  while (boundaries_.size() <= n) {
    const std::size_t level = boundaries_.size();
    std::vector<Vector> found;
    for (const auto& generator : left_.generators(level)) {
      progress([&] { return fmt::format("the minimal resolution: differential {} of G_{}", found.size() + 1, level); });
      const PathId end = paths_.id({}, paths_.quotient().ends().target(generator.word));
      Vector boundary;
      for (const auto& term : generator.image) boundary.push_back({term.path, term.generator, end, term.coefficient});
      Sum error(paths_.field());
      subtract_boundary(level - 1, boundary, error);
      std::ranges::move(lift(level - 1, std::move(error).take()), std::back_inserter(boundary));
      found.push_back(std::move(boundary));
    }
    boundaries_.push_back(std::move(found));
    multiples_.erase(level - 1);
  }
  return boundaries_[n];
}

template <class Field>
auto BimoduleLift<Field>::left_multiple(std::size_t n, PathId path, std::uint32_t generator) -> const Vector& {
  if (paths_[path].word.empty()) return boundaries(n)[generator];
  const std::uint64_t key = std::uint64_t{generator} << NormalPaths<Field>::id_bits | path;
  if (const auto known = multiples_[n].find(key); known != multiples_[n].end()) return known->second;
  checkpoint();
  const auto [arrow, rest] = paths_.split(path);
  Sum sum(paths_.field());
  for (const Term& term : left_multiple(n, rest, generator)) {
    for (const auto& left : paths_.product(arrow, term.left)) {
      sum.add(left.path, term.generator, term.right, term.coefficient, left.coefficient);
    }
  }
  return multiples_[n][key] = std::move(sum).take();
}

// The terms with one right factor are added up first, so that each word is multiplied by that factor once.
template <class Field>
void BimoduleLift<Field>::subtract_boundary(std::size_t n, const Vector& element, Sum& sum) {
  const Field& field = paths_.field();
  for (auto term = element.begin(); term != element.end();) {
    const PathId factor = term->right;
    Sum part(field);
    for (; term != element.end() && term->right == factor; ++term) {
      checkpoint();
      const Element scale = field.negative(term->coefficient);
      for (const Term& inner : left_multiple(n, term->left, term->generator)) {
        part.add(inner.left, inner.generator, inner.right, scale, inner.coefficient);
      }
    }
    for (const Term& inner : std::move(part).take()) {
      for (const auto& right : paths_.product(inner.right, factor)) {
        sum.add(inner.left, inner.generator, right.path, inner.coefficient, right.coefficient);
      }
    }
  }
}

/// The one-sided homotopy, on the terms whose right factors have the least degree. The others are not yet cycles.
template <class Field>
auto BimoduleLift<Field>::contract(std::size_t n, const Vector& cycle) -> Vector {
  Degree least = std::numeric_limits<Degree>::max();
  for (const Term& term : cycle) least = std::min(least, paths_[term.right].degree);
  std::map<std::pair<PathId, Degree>, typename LeftResolution<Field>::Vector> parts;
  for (const Term& term : cycle) {
    if (paths_[term.right].degree != least) continue;
    const Degree degree = paths_[term.left].degree + left_.generators(n - 1)[term.generator].degree;
    parts[{term.right, degree}].push_back({term.left, term.generator, term.coefficient});
  }
  Vector step;
  for (const auto& [key, part] : parts) {
    for (auto& term : left_.contract(n, key.second, part)) {
      step.push_back({term.path, term.generator, key.first, std::move(term.coefficient)});
    }
  }
  return step;
}

template <class Field>
auto BimoduleLift<Field>::lift(std::size_t n, Vector cycle) -> Vector {
  const Field& field = paths_.field();
  Sum preimage(field);
  while (!cycle.empty()) {
    const Vector step = contract(n, cycle);
    if (step.empty()) {
      throw DomainError("the resolution is not exact beyond the degree that was checked: raise the check degree");
    }
    preimage.add(step);
    Sum rest(field);
    rest.add(cycle);
    subtract_boundary(n, step, rest);
    cycle = std::move(rest).take();
  }
  return std::move(preimage).take();
}

template class BimoduleLift<detail::PrimeField>;
template class BimoduleLift<detail::PackedField>;
template class BimoduleLift<detail::ExactField>;

}  // namespace lozenge::homology
