#pragma once

#include <cstddef>
#include <mutex>
#include <optional>
#include <string>

#include "homology/rings/ring_relations.hpp"
#include "homology/rings/word_basis.hpp"

namespace lozenge::homology {

/// What the copies of a `CohomologyRing` share.
class RingState {
 public:
  /// Holds the state for one thread, as long as it lives.
  class Lock {
   public:
    explicit Lock(const CohomologyRing& ring) : state_(*ring.state_), guard_(state_.mutex_) {}
    RingState* operator->() const { return &state_; }

   private:
    RingState& state_;
    std::scoped_lock<std::recursive_mutex> guard_;
  };

  RingState(GradedProducts& products, std::size_t up_to);

  WordBasis& basis() { return basis_; }
  const RingLetters& letters();
  const RingRelations& relations();
  Validity validity() const;
  /// Records what later work on the ring has divided by.
  void narrow(const Validity& holds) { of_products_.merge(holds); }

  /// A class, by its number, as an element.
  Polynomial element(Column class_number) const;
  /// A combination of words as a combination of classes.
  Polynomial element(const ExactRow& words) const;
  /// Any polynomial in the classes and the vertices, as a combination of words.
  ExactRow words_of(const Polynomial& element);
  /// Throws `Undecided` unless the ring is known in this grade, where `what` lies.
  void require_known(Grade grade, const std::string& what) const;
  void require_degree(std::size_t degree, const std::string& what) const;

 private:
  ExactRow words_of_letter(const std::string& name);

  std::recursive_mutex mutex_;
  WordBasis basis_;
  Validity of_products_;
  Alphabet names_;
  std::optional<RingLetters> letters_;
  std::optional<RingRelations> relations_;
};

/// The combination of the letters of an alphabet with these coefficients.
Polynomial linear_combination(const Alphabet& names, const ExactRow& coordinates);
/// The coefficients of such a combination.
ExactRow coordinates_of(const Polynomial& combination);

}  // namespace lozenge::homology
