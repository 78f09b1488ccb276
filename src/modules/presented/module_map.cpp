#include "lozenge/modules/module_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "modules/free/zero_vector.hpp"
#include "modules/presented/map_state.hpp"

namespace lozenge {
namespace detail {
namespace {

/// The coordinates of the images of `elements` under the map from a free module that `images` gives.
finite_module::Rows coordinates_of_images(const Module& target, const ModuleMatrix& images,
                                          const ModuleMatrix& elements) {
  finite_module::Linear linear = finite_module::linear_over(target.algebra());
  finite_module::Evaluation value_of(action_of(target), linear, ModuleState::of(target).coordinates(images));
  finite_module::Rows rows;
  for (const ModuleVector& element : elements) rows.push_back(value_of(element));
  return rows;
}

ModuleMatrix elements_with_coordinates(const Module& module, const finite_module::Rows& rows) {
  ModuleMatrix elements;
  for (const finite_module::Row& row : rows) elements.push_back(ModuleState::of(module).element(row));
  return elements;
}

ModuleMatrix reduced_in(const Module& module, const ModuleMatrix& elements) {
  if (!module.is_given_by_matrices()) return module.relations().reduce_all(elements);
  return elements_with_coordinates(module, ModuleState::of(module).coordinates(elements));
}

void require_homomorphism(const ModuleMap& map) {
  const FreeModule& cover = map.source().cover();
  for (std::size_t i = 0; cover.algebra.quiver() && i < cover.rank(); ++i) {
    if (map.target().act(cover.unit_vector(i)[i], map.images()[i]) == map.images()[i]) continue;
    throw DomainError(fmt::format("generator {} lies at the vertex {}, but its image does not", i + 1,
                                  cover.algebra.quiver()->vertices()[cover.generators[i].vertex]));
  }
  const ModuleMatrix& relations = map.source().presentation_matrix();
  const ModuleMatrix images = ModuleMapState::of(map).apply(relations);
  for (std::size_t i = 0; i < images.size(); ++i) {
    if (is_zero_vector(images[i])) continue;
    throw DomainError(fmt::format("the images give no homomorphism: the relation {} goes to {}", text(relations[i]),
                                  text(images[i])));
  }
}

/// `a + scalar * b`
ModuleMap combination_of_maps(const ModuleMap& a, const Coefficient& scalar, const ModuleMap& b) {
  if (a.source() != b.source() || a.target() != b.target()) {
    throw DomainError("maps can be added only if they have the same source and the same target");
  }
  ModuleMatrix images = a.images();
  for (std::size_t i = 0; i < images.size(); ++i) {
    for (std::size_t j = 0; j < images[i].size(); ++j) images[i][j] += Polynomial(scalar) * b.images()[i][j];
  }
  return ModuleMapState::with_images(a.source(), a.target(), std::move(images));
}

}  // namespace

ModuleMap ModuleMapState::with_images(Module source, Module target, ModuleMatrix images) {
  auto state = std::make_shared<ModuleMapState>(std::move(source), std::move(target));
  state->given_images_ = std::move(images);
  return ModuleMap(std::move(state));
}

ModuleMap ModuleMapState::with_rows(Module source, Module target, finite_module::Rows rows) {
  auto state = std::make_shared<ModuleMapState>(std::move(source), std::move(target));
  state->given_rows_ = std::move(rows);
  return ModuleMap(std::move(state));
}

const ModuleMatrix& ModuleMapState::images() const {
  return images_.get(
      [&] { return given_rows_ ? apply(unit_vectors(source_.cover())) : reduced_in(target_, given_images_); });
}

const finite_module::Rows& ModuleMapState::rows() const {
  if (given_rows_) return *given_rows_;
  return rows_.get([&] {
    ModuleMatrix basis;
    for (const Module::BasisElement& member : source_.basis()) basis.push_back(member.element);
    return coordinates_of_images(target_, given_images_, basis);
  });
}

ModuleMatrix ModuleMapState::apply(const ModuleMatrix& elements) const {
  if (given_rows_) {
    finite_module::Linear linear = finite_module::linear_over(source_.algebra());
    return elements_with_coordinates(target_,
                                     linear.compose(ModuleState::of(source_).coordinates(elements), *given_rows_));
  }
  if (target_.is_given_by_matrices()) {
    return elements_with_coordinates(target_, coordinates_of_images(target_, given_images_, elements));
  }
  ModuleMatrix values;
  for (const ModuleVector& element : elements) values.push_back(target_.cover().combine(element, images()));
  return reduced_in(target_, values);
}

void require_same_category(const Module& a, const Module& b) {
  if (a.algebra() != b.algebra()) throw DomainError("the modules are over different algebras");
  if (a.side() != b.side()) throw DomainError("one is a left module, and the other a right module");
}

ModuleMatrix unit_vectors(const FreeModule& free) {
  ModuleMatrix units;
  for (std::size_t i = 0; i < free.rank(); ++i) units.push_back(free.unit_vector(i));
  return units;
}

}  // namespace detail

ModuleMap::ModuleMap(Module source, Module target, const ModuleMatrix& images)
    : ModuleMap(detail::ModuleMapState::with_images(std::move(source), std::move(target), images)) {
  detail::require_same_category(state_->source(), state_->target());
  if (const std::size_t rank = state_->source().cover().rank(); images.size() != rank) {
    throw DomainError(
        fmt::format("a map needs one image for each of the source's {} generators, but has {}", rank, images.size()));
  }
  detail::require_homomorphism(*this);
}

ModuleMap ModuleMap::from_matrix(Module source, Module target, const Matrix& matrix) {
  detail::require_same_category(source, target);
  const finite_module::Action& from = detail::action_of(source);
  const finite_module::Action& to = detail::action_of(target);
  const auto [height, width] = from.side == Side::left ? std::pair(to.dimension(), from.dimension())
                                                       : std::pair(from.dimension(), to.dimension());
  if (matrix.rows() != height || matrix.columns() != width) {
    throw DomainError(fmt::format("the matrix of the map is {} by {}, but must be {} by {}", matrix.rows(),
                                  matrix.columns(), height, width));
  }
  finite_module::Rows rows = finite_module::sparse_rows(matrix, from.side, from.algebra.field());
  finite_module::Linear linear = finite_module::linear_over(from.algebra);
  for (std::size_t letter = 0; letter < from.letters.size(); ++letter) {
    if (linear.compose(from.letters[letter], rows) == linear.compose(rows, to.letters[letter])) continue;
    throw DomainError("the matrix gives no homomorphism: it does not commute with " +
                      from.algebra.alphabet().names()[letter]);
  }
  return detail::ModuleMapState::with_rows(std::move(source), std::move(target), std::move(rows));
}

ModuleMap ModuleMap::identity(const Module& module) {
  return detail::ModuleMapState::with_images(module, module, detail::unit_vectors(module.cover()));
}

ModuleMap ModuleMap::zero(Module source, Module target) {
  detail::require_same_category(source, target);
  ModuleMatrix images(source.cover().rank(), ModuleVector(target.cover().rank()));
  return detail::ModuleMapState::with_images(std::move(source), std::move(target), std::move(images));
}

const Module& ModuleMap::source() const { return state_->source(); }
const Module& ModuleMap::target() const { return state_->target(); }
const ModuleMatrix& ModuleMap::images() const { return state_->images(); }
ModuleVector ModuleMap::operator()(const ModuleVector& element) const { return state_->apply({element}).front(); }
bool ModuleMap::is_zero() const { return std::ranges::all_of(images(), detail::is_zero_vector); }

Matrix ModuleMap::matrix() const {
  return finite_module::dense_matrix(state_->rows(), detail::action_of(target()).dimension(), source().side());
}

bool operator==(const ModuleMap& a, const ModuleMap& b) {
  return a.source() == b.source() && a.target() == b.target() && a.images() == b.images();
}

ModuleMap compose(const ModuleMap& second, const ModuleMap& first) {
  using detail::ModuleMapState;
  if (first.target() != second.source()) {
    throw DomainError("maps compose only if the target of the first is the source of the second");
  }
  const ModuleMapState& before = ModuleMapState::of(first);
  const ModuleMapState& after = ModuleMapState::of(second);
  if (before.has_rows() && after.has_rows()) {
    finite_module::Linear linear = finite_module::linear_over(first.source().algebra());
    return ModuleMapState::with_rows(first.source(), second.target(), linear.compose(before.rows(), after.rows()));
  }
  return ModuleMapState::with_images(first.source(), second.target(), after.apply(first.images()));
}

ModuleMap operator+(const ModuleMap& a, const ModuleMap& b) { return detail::combination_of_maps(a, 1, b); }
ModuleMap operator-(const ModuleMap& a, const ModuleMap& b) { return detail::combination_of_maps(a, -1, b); }

ModuleMap operator*(const Coefficient& scalar, const ModuleMap& map) {
  return detail::combination_of_maps(ModuleMap::zero(map.source(), map.target()), scalar, map);
}

}  // namespace lozenge
