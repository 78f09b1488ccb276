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

  const auto record_regularity = [&](const Regularity& found) {
    info.regularity = found;
    info.global_dimension = found.global_dimension;
    // A local algebra of finite dimension has global dimension 0 or infinity.
    if (info.global_dimension.dimension.value > Integer(0)) info.dimension.finite = Truth::no;
    record(found.validity());
  };
  if (is_connected_graded(algebra)) {
    record_regularity(regularity(algebra, record_regularity));
  } else if (info.dimension.finite != Truth::yes && quotient.is_connected()) {
    info.global_dimension = global_dimension(algebra);
    record(info.global_dimension.validity());
  }
  if (info.dimension.finite != Truth::yes) return info;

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
  info.frobenius_form = structure.frobenius_form();
  info.frobenius = truth(info.frobenius_form.has_value());
  info.symmetric = truth(info.frobenius_form && info.frobenius_form->is_symmetric);
  record(structure.validity());
  return info;
}

Report report(const AlgebraInfo& info) {
  Report result = Report::record();
  result.set("dimension", info.dimension).set("global_dimension", info.global_dimension);
  if (info.regularity) {
    // People need not be told that an algebra of finite dimension is not regular.
    const Report all = report(*info.regularity);
    if (info.dimension.finite == Truth::yes) {
      for (const char* key : {"as_regular", "twisted_calabi_yau", "calabi_yau"}) result.set_data(key, *all.find(key));
    } else {
      result.merge(all);
    }
  }
  if (info.dimension.finite == Truth::yes) {
    result.set("center_dimension", "dimension of the centre", info.center_dimension)
        .set("loewy_length", "Loewy length", info.loewy_length)
        .set("self_injective", "self-injective", info.self_injective);
    result.set("frobenius", "Frobenius", info.frobenius).set("symmetric", info.symmetric);
    info.frobenius_form ? result.merge(report(*info.frobenius_form))
                        : result.set_data("frobenius_form", {}).set_data("nakayama", {});
  }
  if (info.cartan_matrix) {
    std::vector<std::vector<Report>> rows;
    for (const auto& row : *info.cartan_matrix) rows.emplace_back(row.begin(), row.end());
    result.set("cartan_matrix", "Cartan matrix", Report::table({}, std::move(rows)));
  }
  return result.merge(report(info.validity()));
}

}  // namespace lozenge
