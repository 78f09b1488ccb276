#include "lozenge/homology/survey.hpp"

#include "homology/survey/draft.hpp"

namespace lozenge {

namespace {

constexpr std::size_t default_last_degree = 3;

}  // namespace

Validity Survey::validity() const {
  Validity all{.nonzero = nonzero};
  for (const std::string& each : assumptions) all.assume(each);
  return all;
}

Survey survey(const Algebra& algebra, const SurveyOptions& options,
              const std::function<void(const Survey&)>& on_section) {
  homology::Draft draft(algebra, options);
  const auto show = [&] {
    if (on_section) on_section(draft.conclude(false));
  };
  write_presentation(draft);
  show();
  const bool has_series = write_basis(draft);
  if (has_series && !algebra.is_graded()) write_associated_graded(draft);
  write_pbw_test(draft);
  show();
  if (write_resolution(draft, !has_series)) {
    write_regularity(draft);
    show();
    const std::optional<std::size_t> up_to = write_cohomology(draft);
    show();
    write_outer_derivations(draft);
    show();
    // The rings cost more than the dimensions, so they are not tried where those took too long.
    if (up_to) {
      write_cohomology_ring(draft, *up_to);
      show();
      write_yoneda(draft, *up_to);
      show();
    }
    write_deformations(draft);
  } else if (has_series && !algebra.is_graded()) {
    // A module needs no grading to be resolved.
    write_yoneda(draft, options.up_to.value_or(default_last_degree));
  }
  return draft.conclude(true);
}

}  // namespace lozenge
