#include "lozenge/homology/resolution.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

using homology::FreeResolution;
using homology::Generator;
using Lock = homology::ResolutionState::Lock;

/// The rank, in each degree, of the differential of k (x) P (x) k that leaves G_n.
std::map<Degree, std::size_t> scalar_ranks(FreeResolution& resolution, std::size_t n) {
  const Algebra& algebra = resolution.quotient().algebra();
  std::map<Degree, linalg::ExactMatrix> matrices;
  std::vector<std::pair<linalg::Column, Coefficient>> entries;
  for (const Generator& generator : resolution.generators(n)) {
    checkpoint();
    for (const homology::ModuleTerm& term : generator.boundary) {
      if (term.left.empty() && term.right.empty()) entries.emplace_back(term.generator, term.coefficient);
    }
    if (entries.empty()) continue;
    const linalg::ExactMatrix none{algebra.field(), resolution.generators(n - 1).size()};
    matrices.try_emplace(resolution.quotient().is_connected() ? algebra.degree(generator.word) : 0, none)
        .first->second.rows.push_back(linalg::collect_row(entries));
  }
  std::map<Degree, std::size_t> ranks;
  for (const auto& [degree, matrix] : matrices) ranks[degree] = linalg::dependencies(matrix, linalg::Want::rank).rank();
  return ranks;
}

}  // namespace

std::vector<std::size_t> BettiNumbers::totals() const {
  std::vector<std::size_t> sums;
  for (const auto& row : by_degree) sums.push_back(std::accumulate(row.begin(), row.end(), std::size_t{0}));
  return sums;
}

Validity BettiNumbers::validity() const {
  if (!cut) return {.nonzero = nonzero};
  return Validity{.nonzero = nonzero, .up_to_degree = cut->checked_degree}.assume(cut->assumption,
                                                                                  Certainty::lower_bound);
}

Resolution::Resolution(const Algebra& algebra, const ResolutionOptions& options)
    : state_(std::make_shared<homology::ResolutionState>(algebra, options)) {}

const Algebra& Resolution::algebra() const { return state_->algebra(); }

ResolutionKind Resolution::kind() const { return state_->kind(); }

bool Resolution::is_finite_dimensional() const { return Lock(*this)->is_finite_dimensional(); }

bool Resolution::is_connected() const { return Lock(*this)->quotient().is_connected(); }

std::size_t Resolution::rank(std::size_t n) const { return degrees(n).size(); }

std::vector<Polynomial> Resolution::basis(std::size_t n) const { return Lock(*this)->through(n).basis(n); }

std::vector<Degree> Resolution::degrees(std::size_t n) const { return Lock(*this)->through(n).degrees(n); }

std::optional<std::string> Resolution::assumption(std::size_t length) const { return state_->assumption(length); }

std::vector<Coefficient> Resolution::nonzero() const { return Lock(*this)->nonzero(); }

BettiNumbers Resolution::betti_numbers(std::size_t up_to) const {
  const Lock state(*this);
  const bool is_graded = state->quotient().is_connected();
  if (!is_graded && kind() != ResolutionKind::minimal) {
    throw DomainError(
        "Betti numbers need a graded algebra in which every generator has a positive degree, or the minimal "
        "resolution");
  }
  FreeResolution& resolution = state->through(up_to);
  BettiNumbers numbers;
  std::map<Degree, std::size_t> leaving;
  for (std::size_t n = 0; n <= up_to; ++n) {
    // The Koszul complex is minimal, and so is the minimal resolution but for a generator that is not needed.
    std::map<Degree, std::size_t> arriving;
    if (kind() == ResolutionKind::anick || (kind() == ResolutionKind::minimal && n == 1))
      arriving = scalar_ranks(resolution, n + 1);
    std::vector<std::size_t>& row = numbers.by_degree.emplace_back();
    for (const Degree own : degrees(n)) {
      const Degree degree = is_graded ? own : 0;
      row.resize(std::max(row.size(), static_cast<std::size_t>(degree) + 1));
      ++row[degree];
    }
    for (const auto& [degree, rank] : leaving) row[degree] -= rank;
    for (const auto& [degree, rank] : arriving) row[degree] -= rank;
    while (!row.empty() && row.back() == 0) row.pop_back();
    leaving = std::move(arriving);
    if (!numbers.cut && assumption(n)) numbers.cut = {n, state->checked_degree(), *assumption(up_to)};
  }
  numbers.nonzero = nonzero();
  return numbers;
}

bool operator==(const Resolution& a, const Resolution& b) {
  return a.state_ == b.state_ ||
         (a.kind() == b.kind() && a.state_->bound() == b.state_->bound() && a.algebra() == b.algebra());
}

Report report(ResolutionKind kind) {
  if (kind == ResolutionKind::minimal) return "minimal";
  return kind == ResolutionKind::koszul ? Report::shown_as("koszul", "Koszul") : Report::shown_as("anick", "Anick");
}

Report report(const BettiNumbers& numbers) {
  std::vector<Report> header{"degree"};
  std::map<std::size_t, std::vector<Report>> by_degree;
  for (std::size_t n = 0; n < numbers.by_degree.size(); ++n) {
    header.push_back(Report::symbol("Tor_" + std::to_string(n), "\\mathrm{Tor}_{" + std::to_string(n) + "}"));
    for (std::size_t degree = 0; degree < numbers.by_degree[n].size(); ++degree) {
      if (numbers.by_degree[n][degree] == 0) continue;
      std::vector<Report>& row = by_degree.try_emplace(degree, numbers.by_degree.size() + 1, Report("")).first->second;
      row.front() = numbers.lowest_degree + static_cast<Degree>(degree);
      row[n + 1] = numbers.by_degree[n][degree];
    }
  }
  std::vector<std::vector<Report>> rows;
  rows.reserve(by_degree.size());
  for (auto& [degree, row] : by_degree) rows.push_back(std::move(row));
  if (numbers.cut) {
    const std::string checked = std::to_string(numbers.cut->checked_degree);
    std::vector<Report>& beyond = rows.emplace_back(numbers.by_degree.size() + 1, Report("?"));
    std::fill_n(beyond.begin() + 1, numbers.cut->from, Report(""));
    beyond.front() = Report::symbol(">" + checked, "{>}" + checked);
  }
  return Report::shown_as(numbers.by_degree, Report::table(std::move(header), std::move(rows)));
}

Report report(const Resolution& resolution) {
  const Lock state(resolution);
  std::vector<std::size_t> ranks;
  for (std::size_t n = 0; n <= state->length(); ++n) ranks.push_back(resolution.rank(n));
  Report result = Report::record();
  result.set("resolution", resolution.kind());
  result.set("ranks", ranks);
  return result.merge(report(Validity().assume(resolution.assumption(state->length()))));
}

}  // namespace lozenge
