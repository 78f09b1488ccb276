#pragma once

#include <memory>

#include "lozenge/modules/module.hpp"

namespace lozenge {

namespace detail {
class ModuleMapState;
}

/// A homomorphism between modules on one side of one algebra. Copies are cheap, and may be used from any thread.
class ModuleMap {
 public:
  /// From the image, in `target.cover()`, of each generator of `source.cover()`. Throws `DomainError`, showing the
  /// relation, if one of the source does not go to zero.
  ModuleMap(Module source, Module target, const ModuleMatrix& images);
  /// From its `matrix()`. Throws `DomainError`, naming the generator, if that does not commute with one.
  static ModuleMap from_matrix(Module source, Module target, const Matrix& matrix);
  static ModuleMap identity(const Module& module);
  static ModuleMap zero(Module source, Module target);

  const Module& source() const;
  const Module& target() const;
  /// The image of each generator of the source, reduced in the target.
  const ModuleMatrix& images() const;
  /// The image of an element, reduced in the target.
  ModuleVector operator()(const ModuleVector& element) const;
  /// The matrix on the bases of two finite-dimensional modules. It acts on columns if they are left modules, and on
  /// rows if they are right modules.
  Matrix matrix() const;

  bool is_zero() const;

  friend bool operator==(const ModuleMap& a, const ModuleMap& b);

 private:
  friend class detail::ModuleMapState;
  explicit ModuleMap(std::shared_ptr<const detail::ModuleMapState> state) : state_(std::move(state)) {}

  std::shared_ptr<const detail::ModuleMapState> state_;
};

/// `second` after `first`. Throws `DomainError` unless the target of `first` is the source of `second`.
ModuleMap compose(const ModuleMap& second, const ModuleMap& first);
ModuleMap operator+(const ModuleMap& a, const ModuleMap& b);
ModuleMap operator-(const ModuleMap& a, const ModuleMap& b);
ModuleMap operator*(const Coefficient& scalar, const ModuleMap& map);

/// The image of each generator.
Report report(const ModuleMap& map);

}  // namespace lozenge
