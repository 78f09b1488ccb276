#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "actions/invariants/graded_pieces.hpp"
#include "actions/invariants/power_series.hpp"
#include "lozenge/actions/group_action.hpp"

namespace lozenge::actions {

/// The trace of each conjugacy class on each piece of a connected graded algebra. In characteristic p these are
/// Brauer characters, so they are complex numbers there too. A class is given by its index `c`.
class Traces {
 public:
  Traces(GroupAction action, GradedPieces& pieces) : action_(std::move(action)), pieces_(pieces) {}

  /// Whether the traces of a class can be found. In characteristic 0 they always can. Otherwise the order of its
  /// elements must be prime to p, and divide q - 1, over GF(q), unless the class is rational. The other functions take
  /// only such classes.
  bool has_trace(std::size_t c) const;
  /// The trace in one degree. Unlike `series`, it never rests on an assumption.
  Coefficient trace(std::size_t c, Degree degree);
  /// The trace series (Jing and Zhang 1997), if it can be found. It may rest on `assumption()`.
  std::optional<TraceSeries> series(std::size_t c);
  /// The unproved assumption on which some series found so far rests, if any does.
  std::optional<std::string> assumption() const;

  /// The highest degree in which the algebra is not zero, if it is seen to have a finite dimension that is small enough
  /// for matrices on all its words.
  std::optional<Degree> top_degree();
  const detail::NonzeroConditions& nonzero() const { return nonzero_; }

 private:
  /// The outcome of seeking the series of one class, with the coefficients that have been expanded so far.
  struct ClassSeries {
    std::optional<TraceSeries> series{};
    bool is_assumed = false;
    Coefficients expansion{};
  };
  /// Records that Tor(k, k) has finite dimension: its highest internal degree, and what was assumed to show that.
  struct FiniteTor {
    Degree top_degree = 0;
    std::optional<std::string> assumption{};
  };

  GradedMap& map(std::size_t c);
  /// The trace from the matrix on one piece, without the help of a series.
  Coefficient trace_on_piece(std::size_t c, Degree degree);
  Coefficients traces_on_pieces(std::size_t c, Degree degree);
  std::size_t eigenspace_dimension(std::size_t c, const Coefficient& eigenvalue, Degree degree);
  Coefficient rational_brauer_trace(std::size_t c, Degree degree);

  ClassSeries& found(std::size_t c);
  ClassSeries find_series(std::size_t c);
  TraceSeries polynomial_ring_series(std::size_t c);
  const std::optional<FiniteTor>& finite_tor();
  bool has_finite_basis();
  bool is_koszul_through(Degree degree);
  /// Forgets the assumed resolution, and every series that came from it.
  void withdraw_assumption();

  GroupAction action_;
  GradedPieces& pieces_;
  std::map<std::size_t, GradedMap> maps_;
  std::map<std::pair<std::size_t, Degree>, Coefficient> on_pieces_;
  std::map<std::size_t, ClassSeries> found_;
  std::optional<bool> has_finite_basis_;
  std::optional<std::optional<FiniteTor>> finite_tor_;  // empty until it has been looked for
  Degree koszul_through_ = -1;
  detail::NonzeroConditions nonzero_;
};

}  // namespace lozenge::actions
