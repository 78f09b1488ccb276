#include "lozenge/homology/algebra_info.hpp"

#include <utility>

#include "homology/complexes/quotient.hpp"
#include "homology/resolutions/global_dimension.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {

AlgebraInfo algebra_info(const Algebra& algebra, const std::function<void(const AlgebraInfo&)>& on_progress) {
  AlgebraInfo info;
  const auto record = [&](const Validity& validity) {
    info.nonzero = merge(info.validity(), validity).nonzero;
    if (on_progress) on_progress(info);
  };
  homology::Quotient quotient(algebra);
  // A graded algebra often has an infinite basis, and its global dimension can do without the end.
  // A cohomology ring that was cut at a degree seldom has a finite one, so `hilbert` looks far enough.
  if (!algebra.presentation().known)
    quotient.try_to_finish(rewriting::Completion::serious_effort / (quotient.is_connected() ? 5 : 1));
  const Growth growth = hilbert(algebra, 0);
  info.dimension = growth.dimension;
  record(growth.validity());

  if (info.dimension.finite != Truth::yes) {
    if (!quotient.is_connected()) return info;
    info.global_dimension = global_dimension(algebra);
    // A local algebra of finite dimension has global dimension 0 or infinity.
    const std::optional<Integer>& length = info.global_dimension.dimension.value;
    if (quotient.ends().vertex_count() == 1 && length && !length->is_zero()) info.dimension.finite = Truth::no;
    record(info.global_dimension.validity());
    return info;
  }

  const AlgebraStructure structure(algebra);
  if (algebra.quiver()) info.cartan_matrix = structure.cartan_matrix();
  record(structure.validity());
  info.center_dimension = structure.center_dimension();
  record(structure.validity());
  try {
    info.loewy_length = structure.loewy_length();
  } catch (const Undecided&) {
    return info;
  }
  record(structure.validity());
  info.self_injective = truth(structure.is_self_injective());
  record(structure.validity());
  info.global_dimension = homology::global_dimension_from(structure);
  record(info.global_dimension.validity());
  return info;
}

Report report(const AlgebraInfo& info) {
  Report result = Report::record();
  result.set("dimension", info.dimension).set("global_dimension", info.global_dimension);
  if (info.dimension.finite == Truth::yes) {
    result.set("center_dimension", "dimension of the centre", info.center_dimension)
        .set("loewy_length", "Loewy length", info.loewy_length)
        .set("self_injective", "self-injective", info.self_injective);
  }
  if (info.cartan_matrix) {
    std::vector<std::vector<Report>> rows;
    for (const auto& row : *info.cartan_matrix) rows.emplace_back(row.begin(), row.end());
    result.set("cartan_matrix", "Cartan matrix", Report::table({}, std::move(rows)));
  }
  return result.merge(report(info.validity()));
}

}  // namespace lozenge
