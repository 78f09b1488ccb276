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
/// Brauer's characters, so they are complex numbers there too.
class Traces {
 public:
  Traces(GroupAction action, GradedPieces& pieces) : action_(std::move(action)), pieces_(pieces) {}

  /// Always in characteristic 0. Otherwise the order of the elements must be prime to p, and divide p - 1 unless the
  /// class is rational. The other functions take only such classes.
  bool has_trace(std::size_t c) const;
  /// It is always proved.
  Coefficient trace(std::size_t c, Degree degree);
  std::optional<TraceSeries> series(std::size_t c);
  /// What the series so far take on trust.
  std::optional<std::string> assumption() const;

  /// The highest degree of an algebra that is seen to have a modest finite dimension.
  std::optional<Degree> top_degree();
  const detail::NonzeroConditions& nonzero() const { return nonzero_; }

 private:
  struct Found {
    std::optional<TraceSeries> series{};
    bool is_assumed = false;
    Coefficients expansion{};
  };
  /// A finite minimal resolution of the trivial module.
  struct FiniteTor {
    Degree top_degree = 0;
    std::optional<std::string> assumption{};
  };

  GradedMap& map(std::size_t c);
  Coefficient trace_on_piece(std::size_t c, Degree degree);
  Coefficients traces_on_pieces(std::size_t c, Degree degree);
  std::size_t eigenspace_dimension(std::size_t c, const Coefficient& eigenvalue, Degree degree);
  Coefficient rational_brauer_trace(std::size_t c, Degree degree);

  Found& found(std::size_t c);
  Found find_series(std::size_t c);
  TraceSeries polynomial_ring_series(std::size_t c);
  const std::optional<FiniteTor>& finite_tor();
  bool has_finite_basis();
  bool is_koszul_through(Degree degree);
  void withdraw_assumption();

  GroupAction action_;
  GradedPieces& pieces_;
  std::map<std::size_t, GradedMap> maps_;
  std::map<std::pair<std::size_t, Degree>, Coefficient> on_pieces_;
  std::map<std::size_t, Found> found_;
  std::optional<bool> has_finite_basis_;
  std::optional<std::optional<FiniteTor>> finite_tor_;  // empty until it has been looked for
  Degree koszul_through_ = -1;
  detail::NonzeroConditions nonzero_;
};

}  // namespace lozenge::actions
