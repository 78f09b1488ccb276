#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "lozenge/modules/submodule.hpp"
#include "modules/free/acting_algebra.hpp"

namespace lozenge::detail {

/// What the copies of a `Submodule` share.
class SubmoduleState {
 public:
  using Basis = rewriting::one_sided::Basis;

  /// How long to look for the end of a basis that may have none.
  enum class Effort { slight, serious };

  SubmoduleState(FreeModule ambient, const ModuleMatrix& generators);

  const FreeModule& ambient() const { return ambient_; }
  const ModuleMatrix& generators() const { return generators_; }
  const FreeModule& source() const { return source_; }
  const GroundField& field() const { return field_; }
  bool is_graded() const { return is_graded_; }

  /// Calls `use` while holding the lock, which all the members below need. If it throws in the middle of a computation,
  /// what was found is dropped, since the tables may be inconsistent.
  template <class Use>
  auto locked(const Use& use) {
    const std::lock_guard lock(mutex_);
    try {
      return use();
    } catch (...) {
      forget();
      throw;
    }
  }

  const ActingAlgebra& acting();
  /// As `FreeModule::reduce`. Where that is undecided, exponent vectors may still give a normal form.
  ModuleVector in_normal_form(const ModuleVector& element);
  /// The basis as far as it is known. One that tracks the generators costs more, and so is made only on demand.
  Basis& basis(bool tracks = false);
  /// Runs a basis to its end, if that is in sight.
  bool try_to_finish(Basis& basis, Effort effort);
  /// The same, but the basis also counts as finished once the quotient has vanished for good. Its syzygies may go on.
  bool try_to_settle(Basis& basis, Effort effort);
  /// A basis that is right up to a degree, or with none, altogether. Throws `Undecided` if there is no such basis.
  Basis& basis_for(std::optional<Degree> degree, bool tracks = false);
  /// All the syzygies that the tracking basis has found so far.
  const std::vector<ActingAlgebra::PackedVector>& syzygies();
  /// Records what another basis has divided by.
  void note(const NonzeroConditions& divisors) { divisors_.merge(divisors); }
  std::vector<Coefficient> nonzero();

 private:
  void add_generator(ModuleVector generator, std::size_t vertex);
  /// A degree in which the quotient has vanished for good, if the basis so far shows that there is one.
  std::optional<Degree> vanishing_degree(Basis& basis);
  void forget();

  FreeModule ambient_;
  ModuleMatrix generators_;
  FreeModule source_;
  GroundField field_;
  bool is_graded_;

  std::recursive_mutex mutex_;
  std::optional<ActingAlgebra> acting_;
  std::unique_ptr<Basis> plain_;
  std::unique_ptr<Basis> tracking_;
  std::vector<ActingAlgebra::PackedVector> syzygies_;
  NonzeroConditions divisors_;
};

}  // namespace lozenge::detail
