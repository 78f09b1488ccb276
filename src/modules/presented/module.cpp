#include "lozenge/modules/module.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/algebras/groebner.hpp"
#include "lozenge/support/error.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge {
namespace detail {

ModuleState::ModuleState(Algebra algebra, Side side, Validity inherited)
    : algebra_(std::move(algebra)), side_(side), field_(algebra_.field()), inherited_(std::move(inherited)) {}

void ModuleState::include(const Coefficient& scalar) {
  if (scalar.is_rational()) return;
  field_.include(scalar);
  divisors_.add_denominator(scalar);
}

void ModuleState::record_divisors(finite_module::Linear& linear) const {
  const std::lock_guard lock(mutex_);
  divisors_.merge(linear.nonzero());
}

Validity ModuleState::validity() const {
  Validity all = inherited_;
  if (!algebra_.parameters().empty()) all.merge({.nonzero = known_summary(algebra_).nonzero});
  const std::lock_guard lock(mutex_);
  return all.merge({.nonzero = divisors_.polynomials()});
}

const std::vector<Matrix>& ModuleState::matrices() const {
  return matrices_.get([&] {
    const std::size_t size = action().dimension();
    finite_module::require_matrix_entries(action().letters.size() * size * size);
    std::vector<Matrix> dense;
    for (const auto& rows : action().letters) dense.push_back(finite_module::dense_matrix(rows, size, side_));
    return dense;
  });
}

}  // namespace detail

Module::Module(Submodule relations) : Module(detail::ModuleState::given_by(std::move(relations))) {}
Module::Module(FreeModule free) : Module(Submodule(std::move(free), {})) {}

const Algebra& Module::algebra() const { return state_->algebra(); }
Side Module::side() const { return state_->side(); }
const GroundField& Module::field() const { return state_->field(); }
bool Module::is_given_by_matrices() const { return state_->is_given_by_matrices(); }
const FreeModule& Module::cover() const { return state_->cover(); }
const Submodule& Module::relations() const { return state_->relations(); }
const ModuleMatrix& Module::presentation_matrix() const { return state_->presentation_matrix(); }
ModuleVector Module::reduce(const ModuleVector& element) const { return state_->reduce(element); }
bool Module::is_graded() const { return state_->is_graded(); }
Dimension Module::dimension() const { return state_->dimension(); }
const std::vector<Module::BasisElement>& Module::basis() const { return state_->basis(); }
const std::vector<Matrix>& Module::matrices() const { return state_->matrices(); }
Validity Module::validity() const { return state_->validity(); }

ModuleVector Module::act(const Polynomial& factor, const ModuleVector& element) const {
  if (!is_given_by_matrices()) return reduce(cover().act(factor, element));
  finite_module::Linear linear = finite_module::linear_over(algebra());
  finite_module::Multiples multiples(state_->action(), linear, state_->coordinates({element}).front());
  return state_->element(multiples.by(factor));
}

bool Module::is_zero() const {
  if (is_given_by_matrices()) return state_->action().dimension() == 0;
  for (std::size_t i = 0; i < cover().rank(); ++i) {
    if (!relations().contains(cover().unit_vector(i))) return false;
  }
  return true;
}

Degree Module::lowest_degree() const {
  Degree lowest = 0;
  for (const auto& place : is_given_by_matrices() ? state_->action().places : cover().generators) {
    lowest = std::min(lowest, place.degree);
  }
  return lowest;
}

Module::NamedMatrices Module::blocks() const {
  using namespace finite_module;
  const Action& action = state_->action();
  std::vector<std::vector<std::size_t>> members(ends_of(algebra()).vertex_count());
  std::vector<Column> position;
  for (std::size_t i = 0; i < action.dimension(); ++i) {
    position.push_back(static_cast<Column>(members[action.places[i].vertex].size()));
    members[action.places[i].vertex].push_back(i);
  }
  NamedMatrices found;
  std::size_t entry_count = 0;
  for (const Letter letter : action.arrows()) {
    const Word arrow{letter};
    Rows rows;
    for (const std::size_t i : members[inner_vertex(algebra(), side(), arrow)]) {
      for (Column& column : rows.emplace_back(action.letters[letter][i]).columns) column = position[column];
    }
    const std::size_t columns = members[outer_vertex(algebra(), side(), arrow)].size();
    require_matrix_entries(entry_count += rows.size() * columns);
    found.emplace_back(Monomial(algebra().alphabet(), arrow), dense_matrix(rows, columns, side()));
  }
  return found;
}

Matrix Module::matrix(const Polynomial& element) const {
  const finite_module::Action& action = state_->action();
  finite_module::Linear linear = finite_module::linear_over(algebra());
  finite_module::Rows rows;
  for (std::size_t i = 0; i < action.dimension(); ++i) {
    rows.push_back(finite_module::Multiples(action, linear, linear.unit_vector(i)).by(element));
  }
  return finite_module::dense_matrix(rows, rows.size(), side());
}

std::vector<Coefficient> Module::coordinates(const ModuleVector& element) const {
  const finite_module::Row row = state_->coordinates({element}).front();
  std::vector<Coefficient> dense(is_given_by_matrices() ? state_->action().dimension() : basis().size());
  for (std::size_t k = 0; k < row.size(); ++k) dense[row.columns[k]] = row.values[k];
  return dense;
}

ModuleVector Module::element(const std::vector<Coefficient>& coordinates) const {
  if (coordinates.size() != basis().size()) {
    throw DomainError(fmt::format("an element of a module of dimension {} needs as many coordinates, but has {}",
                                  basis().size(), coordinates.size()));
  }
  const Matrix row(std::vector<std::vector<Coefficient>>{coordinates});
  return state_->element(finite_module::sparse_rows(row, Side::right, algebra().field()).front());
}

std::vector<std::size_t> Module::dimension_vector() const {
  std::vector<std::size_t> dimensions(finite_module::ends_of(algebra()).vertex_count());
  if (is_given_by_matrices()) {
    for (const auto& place : state_->action().places) ++dimensions[place.vertex];
  } else {
    for (const BasisElement& member : basis()) ++dimensions[member.vertex];
  }
  return dimensions;
}

bool operator==(const Module& a, const Module& b) {
  if (a.state_ == b.state_) return true;
  if (a.is_given_by_matrices() != b.is_given_by_matrices()) return false;
  if (a.is_given_by_matrices()) return a.state_->action() == b.state_->action();
  return a.cover() == b.cover() && a.presentation_matrix() == b.presentation_matrix();
}

Growth hilbert(const Module& module, Degree degree) { return detail::ModuleState::of(module).growth(degree); }

}  // namespace lozenge
