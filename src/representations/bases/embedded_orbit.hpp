#pragma once

#include <complex>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "representations/modules/induced_module.hpp"

// Floating-point estimates, which guide the choice of a basis and never enter a result.
namespace lozenge::representations {

using Complex = std::complex<double>;
using ComplexRow = std::vector<Complex>;
using ComplexRows = std::vector<ComplexRow>;

/// Differences below this are ties, which go to the first candidate; so rounding decides nothing.
inline constexpr double tolerance = 1e-6;

/// The orbit of a vector under one embedding of its field, in a basis chosen from the orbit.
///
/// Column c of W has the coordinates of vector c, and the size is the sum of all their squares. G = W W^† and Q = G W
/// are kept too, since they give the size after any exchange.
class EmbeddedOrbit {
 public:
  /// Under the embedding that raises roots of unity to the power `k`, with no basis yet.
  EmbeddedOrbit(const InducedModule& module, const InducedModule::Vector& vector, std::uint64_t k);

  Complex embedded(const Coefficient& value) const;
  /// Whether the embeddings agree on the field at hand, or are complex conjugates there.
  bool repeats(const EmbeddedOrbit& other) const;

  /// The squared distance of a vector from the span of the basis so far, where its own length is 1.
  double distance(std::size_t c) const { return 1 - projected_[c]; }
  /// Adds the last of `pivots`, whose coset representative acts as `action`.
  void extend_basis(const std::vector<std::size_t>& pivots, const InducedModule::Action& action);
  void prepare_exchanges();

  double size() const;
  double squared_coordinate(std::size_t i, std::size_t c) const {
    return w_[i][c].real() * w_[i][c].real() + w_[i][c].imag() * w_[i][c].imag();
  }
  /// By how much the size grows if vector c replaces basis vector i.
  double growth(std::size_t i, std::size_t c) const;
  void exchange(std::size_t i, std::size_t c);

  /// The Gram matrix of the basis, and that of the dual basis, which is its inverse.
  ComplexRows gram() const;
  const ComplexRows& dual_gram() const { return g_; }

 private:
  void measure_columns();

  std::uint64_t k_;
  ComplexRow roots_;
  ComplexRow vector_;
  std::vector<double> projected_;
  ComplexRows w_, g_, q_;
  std::vector<double> column_sizes_;
};

}  // namespace lozenge::representations
