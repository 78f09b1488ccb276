#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "lozenge/homology/module_resolution.hpp"

namespace lozenge {
namespace {

/// The ranks, each marked as a bound from where generators may be missing.
Report report_ranks(const ModuleResolution& resolution, std::size_t up_to) {
  std::vector<Report> ranks;
  for (std::size_t n = 0; n <= up_to; ++n) {
    const std::size_t rank = resolution.rank(n);
    ranks.push_back(resolution.validity(n).qualified(rank));
  }
  return Report::list(std::move(ranks));
}

/// The rows are the degrees less the homological degree, as in Macaulay2 and Singular, so a linear strand is one row.
Report report_betti_table(const BettiNumbers& numbers) {
  const std::size_t count = numbers.by_degree.size();
  std::vector<Report> header{Report::symbol("degree - n", "\\deg - n")};
  std::map<Degree, std::vector<Report>> strands;
  std::vector<Report> entries;
  for (std::size_t n = 0; n < count; ++n) {
    header.push_back(Report::symbol("F_" + std::to_string(n), "F_{" + std::to_string(n) + "}"));
    for (std::size_t position = 0; position < numbers.by_degree[n].size(); ++position) {
      const std::size_t rank = numbers.by_degree[n][position];
      if (rank == 0) continue;
      const Degree degree = numbers.lowest_degree + static_cast<Degree>(position);
      const Degree strand = degree - static_cast<Degree>(n);
      std::vector<Report>& row = strands.try_emplace(strand, count + 1, Report(".")).first->second;
      row.front() = strand;
      row[n + 1] = rank;
      entries.push_back(Report::record().set("n", n).set("degree", degree).set("rank", rank));
    }
  }
  std::vector<std::vector<Report>> rows;
  rows.reserve(strands.size());
  for (auto& [strand, row] : strands) {
    for (std::size_t n = numbers.cut ? numbers.cut->from : count; n < count; ++n) {
      if (strand + static_cast<Degree>(n) > numbers.cut->checked_degree) row[n + 1] = "?";
    }
    rows.push_back(std::move(row));
  }
  if (numbers.cut) {
    std::vector<Report>& beyond = rows.emplace_back(count + 1, Report("?"));
    std::fill_n(beyond.begin() + 1, numbers.cut->from, Report("."));
    beyond.front() = Report::symbol("...", "\\vdots");
  }
  return Report::shown_as(Report::list(std::move(entries)), Report::table(std::move(header), std::move(rows)));
}

Formula differential_formula(const ModuleMatrix& images, Side side, Style style) {
  std::vector<std::vector<Formula>> rows(side == Side::left ? images.size() : images.front().size());
  for (std::size_t i = 0; i < images.size(); ++i) {
    for (std::size_t j = 0; j < images[i].size(); ++j) {
      rows[side == Side::left ? i : j].push_back(formula(images[i][j], style));
    }
  }
  return notation::matrix(rows, style);
}

}  // namespace

Report report(const ModuleResolution& resolution, std::size_t up_to) {
  const bool is_minimal = resolution.is_minimal();
  Report result = Report::record();
  result.set("minimal", "minimal resolution", is_minimal ? Report(true) : Report::shown_as(false, "not known"));
  if (is_minimal) {
    result.set("betti", "Betti numbers", report_ranks(resolution, up_to));
  } else {
    result.set("ranks", report_ranks(resolution, up_to));
  }
  if (is_minimal && resolution.module().is_graded()) {
    result.set("betti_table", "Betti table", report_betti_table(resolution.betti_numbers(up_to)));
  }
  // To see that a resolution ends at the last term would take one more, which can cost more than all before it.
  const auto dimension = up_to == 0 ? std::nullopt : resolution.projective_dimension(up_to - 1);
  return dimension ? result.set("projective_dimension", dimension) : result.set_data("projective_dimension", dimension);
}

Report report_differentials(const ModuleResolution& resolution, std::size_t up_to) {
  Report result = Report::record();
  const Side side = resolution.module().side();
  for (std::size_t n = 1; n <= up_to && resolution.rank(n) > 0 && resolution.rank(n - 1) > 0; ++n) {
    const ModuleMatrix images = resolution.differential(n);
    const Report matrix =
        Report::math([images, side](Style style) { return differential_formula(images, side, style); });
    const std::string name = "d_" + std::to_string(n);
    // With a bare symbol as its label, LaTeX would show the matrix as the image of that symbol.
    const Report label = Report::sentence({Report::symbol(name, "d_{" + std::to_string(n) + "}")});
    result.set(name, label, Report::shown_as(images, matrix));
  }
  return result;
}

}  // namespace lozenge
