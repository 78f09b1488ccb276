#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

namespace homology {
class ResolutionState;
}

/// The minimal resolution is for algebras that are connected graded, or have `has_nilpotent_arrows`. Its bases may
/// change between versions; those of the other two do not.
enum class ResolutionKind { koszul, anick, minimal };

struct ResolutionOptions {
  /// By default, the Koszul complex for a quadratic algebra unless it is found not to be exact, and otherwise Anick's.
  std::optional<ResolutionKind> kind{};
  /// The homological degree through which the resolution is checked. HH^n needs n + 1.
  std::size_t length = 5;
  /// The degree in the algebra up to which exactness is checked where it cannot be proved. By default, twice the degree
  /// of the relations plus 2, or less if the algebra grows too fast for that.
  std::optional<Degree> check_degree{};
  /// Where the Gröbner basis is infinite, generators are sought at least this far, whatever it costs.
  Degree least_check_degree = 0;
  /// With no `kind`, allows the minimal resolution where that is the quickest.
  bool cheapest = false;
  /// Also takes an algebra that has infinite dimension in degree 0, if its Gröbner basis is finite. The resolution is
  /// then of use only with coefficients in a finite-dimensional `Bimodule`.
  bool finite_coefficients = false;
  /// For an algebra that is not graded: how far above the highest weight asked for (co)boundaries are sought. By
  /// default, until the dimensions have long been stable, or the cochains become too many.
  std::optional<Degree> search_depth{};
};

/// The ranks of a minimal resolution: the dimensions of Tor_n(k, k) for a graded algebra, or Tor_n(k, M) for a module.
struct BettiNumbers {
  /// `by_degree[n][d]` is the dimension in homological degree n and degree `lowest_degree + d`. A row ends at its last
  /// non-zero entry.
  std::vector<std::vector<std::size_t>> by_degree;
  /// Set where the resolution is not proved. From homological degree `from` on, Tor_n is known only up to
  /// `checked_degree`, so that its total is a lower bound.
  struct Cut {
    std::size_t from;
    Degree checked_degree;
    std::string assumption;
  };
  std::optional<Cut> cut{};
  std::vector<Coefficient> nonzero{};
  /// It is 0 unless a module has a generator of negative degree.
  Degree lowest_degree = 0;

  std::vector<std::size_t> totals() const;
  Validity validity() const;
};

/// A free resolution ... -> A|G_1|A -> A|G_0|A -> A of an algebra as a bimodule over itself, built as far as it is
/// used. Copies are cheap, share what has been computed, and may be used from any thread.
class Resolution {
 public:
  /// An algebra that is not graded needs a finite Gröbner basis, and `Undecided` is thrown if none is found. Throws
  /// `DomainError` if the dimension in degree 0 is infinite.
  explicit Resolution(const Algebra& algebra, const ResolutionOptions& options = {});

  const Algebra& algebra() const;
  ResolutionKind kind() const;
  /// Whether the algebra is known to be finite-dimensional.
  bool is_finite_dimensional() const;
  /// Whether the algebra is graded, with every generator but the vertices in a positive degree.
  bool is_connected() const;
  /// Whether the algebra is neither graded nor finite-dimensional, so that its (co)homology goes by filtration weight.
  bool is_filtered() const { return !algebra().is_graded() && !is_finite_dimensional(); }

  /// The dimension of G_n.
  std::size_t rank(std::size_t n) const;
  /// The basis of G_n in the free algebra: elements of W_n for the Koszul complex, Anick's chains, or for the
  /// minimal resolution the largest word that each generator stands for.
  std::vector<Polynomial> basis(std::size_t n) const;
  /// The degree of each element of that basis.
  std::vector<Degree> degrees(std::size_t n) const;

  /// What is taken on trust in using the resolution through homological degree `length`; nothing if all is proved.
  std::optional<std::string> assumption(std::size_t length) const;
  /// The polynomials in the parameters that building it so far has divided by.
  std::vector<Coefficient> nonzero() const;
  /// Both of those.
  Validity validity(std::size_t length) const { return Validity{.nonzero = nonzero()}.assume(assumption(length)); }
  /// What the dimension of HH^n or HH_n assumes, and is worth otherwise. Generators missing from G_(n+1) alone only add
  /// conditions on cocycles, or boundaries; if G_n may lack some too, the dimension can be off either way.
  Validity validity_of_dimension(std::size_t n) const {
    return Validity().assume(assumption(n + 1), assumption(n) ? Certainty::assumed : Certainty::upper_bound);
  }

  /// For homological degrees 0 to `up_to`. Throws `DomainError` unless the algebra is connected or the resolution is
  /// minimal. Without a grading, all counts as of degree 0.
  BettiNumbers betti_numbers(std::size_t up_to) const;
  /// The global dimension, where it is proved to be finite.
  std::optional<std::size_t> global_dimension() const;
  Truth has_finite_global_dimension() const;

  /// Whether the algebras are equal and the generators are the same, so that cochains of the two may be mixed.
  friend bool operator==(const Resolution& a, const Resolution& b);

 private:
  friend class homology::ResolutionState;
  std::shared_ptr<homology::ResolutionState> state_;
};

Report report(ResolutionKind kind);
Report report(const BettiNumbers& numbers);
Report report(const Resolution& resolution);

}  // namespace lozenge
