#pragma once

#include <memory>
#include <optional>

#include "lozenge/modules/module_map.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge::detail {

/// What the copies of a `ModuleMap` share. It is given by the images or by the matrix, and finds the other when asked.
class ModuleMapState {
 public:
  static const ModuleMapState& of(const ModuleMap& map) { return *map.state_; }
  // Neither checks that the map is a homomorphism.
  static ModuleMap with_images(Module source, Module target, ModuleMatrix images);
  static ModuleMap with_rows(Module source, Module target, finite_module::Rows rows);

  ModuleMapState(Module source, Module target) : source_(std::move(source)), target_(std::move(target)) {}

  const Module& source() const { return source_; }
  const Module& target() const { return target_; }
  /// Whether it was given by its matrix.
  bool has_rows() const { return given_rows_.has_value(); }
  /// The reduced images of the generators.
  const ModuleMatrix& images() const;
  /// The coordinates of the image of each basis vector.
  const finite_module::Rows& rows() const;
  /// The reduced images of elements of the source's cover.
  ModuleMatrix apply(const ModuleMatrix& elements) const;

 private:
  Module source_;
  Module target_;
  std::optional<finite_module::Rows> given_rows_;
  ModuleMatrix given_images_;
  Lazy<ModuleMatrix> images_;
  Lazy<finite_module::Rows> rows_;
};

/// Throws `DomainError` unless the modules are on one side of one algebra.
void require_same_category(const Module& a, const Module& b);

/// Each generator, as an element.
ModuleMatrix unit_vectors(const FreeModule& free);

}  // namespace lozenge::detail
