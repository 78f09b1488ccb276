#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "lozenge/modules/module.hpp"
#include "modules/presented/action.hpp"
#include "support/lazy.hpp"

namespace lozenge::detail {

/// What the copies of a `Module` share. One model has the relations and finds the action, and the other the reverse.
class ModuleState {
 public:
  static const ModuleState& of(const Module& module) { return *module.state_; }
  /// The action must satisfy the relations of its algebra. `inherited` is what was assumed in finding it.
  static Module given_by(finite_module::Action action, const Validity& inherited = {});
  static Module given_by(Submodule relations, const Validity& inherited = {});

  ModuleState(const ModuleState&) = delete;
  ModuleState& operator=(const ModuleState&) = delete;
  virtual ~ModuleState() = default;

  const Algebra& algebra() const { return algebra_; }
  Side side() const { return side_; }
  const GroundField& field() const { return field_; }

  virtual bool is_given_by_matrices() const = 0;
  virtual bool is_graded() const = 0;
  virtual const FreeModule& cover() const = 0;
  virtual const Submodule& relations() const = 0;
  virtual const ModuleMatrix& presentation_matrix() const = 0;
  virtual ModuleVector reduce(const ModuleVector& element) const = 0;
  virtual Dimension dimension() const = 0;
  virtual Growth growth(Degree degree) const = 0;
  virtual Validity validity() const;

  // These are for a finite dimension.
  virtual const finite_module::Action& action() const = 0;
  virtual const std::vector<Module::BasisElement>& basis() const = 0;
  virtual finite_module::Rows coordinates(const ModuleMatrix& elements) const = 0;
  virtual ModuleVector element(const finite_module::Row& coordinates) const = 0;
  const std::vector<Matrix>& matrices() const;

  /// Adds to `validity` what `linear` has divided by.
  void record_divisors(finite_module::Linear& linear) const;

 protected:
  ModuleState(Algebra algebra, Side side, Validity inherited);
  /// Makes the field hold a scalar of the module's description, whose denominator must not vanish.
  void include(const Coefficient& scalar);

 private:
  Algebra algebra_;
  Side side_;
  GroundField field_;
  Validity inherited_;
  Lazy<std::vector<Matrix>> matrices_;
  mutable std::mutex mutex_;
  mutable NonzeroConditions divisors_;
};

/// The sparse matrices of a finite-dimensional module, on its `basis()`.
inline const finite_module::Action& action_of(const Module& module) { return ModuleState::of(module).action(); }

}  // namespace lozenge::detail
