#include "homology/survey/draft.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/support/version.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace homology {
namespace {

constexpr std::size_t longest_list = 60;
constexpr std::size_t longest_list_bytes = 20'000;

Report title_of(const Algebra& algebra) {
  if (algebra.name().empty()) return "An algebra and its cohomology";
  return Report::sentence(
      {"The algebra ", Report::raw_latex("\\textsf{" + notation::escape_latex(algebra.name()) + "}")});
}

}  // namespace

Draft::Draft(Algebra algebra, SurveyOptions options)
    : algebra_(std::move(algebra)),
      options_(std::move(options)),
      survey_{Document(title_of(algebra_)), options_.assumptions} {
  options_.resolution.length = std::max<std::size_t>(options_.up_to.value_or(4), 3) + 1;
}

const Resolution& Draft::resolution() {
  if (!resolution_) resolution_.emplace(algebra_, options_.resolution);
  return *resolution_;
}

std::optional<std::string> Draft::excuse_for(const std::string& subject, const std::function<void()>& work) {
  std::string cause;
  try {
    const RunScope scope({.seconds = options_.seconds_each});
    work();
    return std::nullopt;
  } catch (const DomainError& error) {
    return fmt::format("We leave out {}: {}.", subject, error.what());
  } catch (const Undecided& error) {
    cause = error.what();
  } catch (const LimitError& error) {
    cause = error.what();
  } catch (const Stopped& stop) {
    checkpoint();
    if (!options_.seconds_each || stop.reason() != StopReason::time_limit) throw;
    cause = fmt::format("the computation did not finish in {} seconds", *options_.seconds_each);
    resolution_.reset();
  }
  survey_.omissions.push_back(subject);
  return fmt::format("We leave out {}: {}.", subject, cause);
}

bool Draft::attempt(const std::string& subject, const std::function<void()>& work) {
  const std::optional<std::string> excuse = excuse_for(subject, work);
  if (excuse) document().paragraph({*excuse});
  return !excuse;
}

void Draft::list(std::vector<Report> items) {
  const std::size_t count = items.size();
  std::size_t shown = 0;
  for (std::size_t bytes = 0; shown < std::min(count, longest_list); ++shown) {
    bytes += latex(items[shown]).size();
    if (bytes > longest_list_bytes) break;
  }
  items.resize(shown);
  if (shown > 0) document().add(Report::list(std::move(items)));
  if (shown == count) return;
  document().paragraph(
      {shown == 0 ? "(Too long to print.)" : fmt::format("(These are the first {} of {}.)", shown, count)});
}

void Draft::assume(const std::optional<std::string>& assumption) {
  if (assumption && std::ranges::count(survey_.assumptions, *assumption) == 0)
    survey_.assumptions.push_back(*assumption);
}

void Draft::divided_by(const std::vector<Coefficient>& polynomials) {
  for (const Coefficient& polynomial : polynomials) nonzero_.add(polynomial);
}

Survey Draft::conclude(bool is_finished) const {
  Draft last = *this;
  Document& page = last.document();
  page.section("What was assumed");
  if (!is_finished) page.paragraph({"The computation was stopped, so this document is incomplete."});
  page.paragraph({"All arithmetic is exact, and was done by lozenge ", version(), ". ",
                  survey_.assumptions.empty() ? "No result rests on an unproved assumption."
                                              : "The results are not proved outright."});
  for (const std::string& assumption : survey_.assumptions) page.paragraph({"They assume that ", assumption, "."});
  last.survey_.nonzero = nonzero_.polynomials();
  if (!algebra_.parameters().empty()) {
    const bool has_conditions = !last.survey_.nonzero.empty();
    page.paragraph(
        {"The parameters are independent indeterminates. The basis, the dimensions and the quadrics carry over to ",
         has_conditions ? "all values at which none of the following vanishes; at other values they may change."
                        : "all their values."});
    last.list({last.survey_.nonzero.begin(), last.survey_.nonzero.end()});
  }
  return std::move(last.survey_);
}

Report tex(std::string math) { return Report::symbol(math, math); }

Report equality(std::string label, Report value) { return tex(std::move(label) + " = " + latex(std::move(value))); }

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace homology

Survey survey(const Algebra& algebra, const SurveyOptions& options,
              const std::function<void(const Survey&)>& on_section) {
  homology::Draft draft(algebra, options);
  const auto show = [&] {
    if (on_section) on_section(draft.conclude(false));
  };
  for (const auto write : {homology::write_presentation, homology::write_basis, homology::write_pbw_test}) {
    write(draft);
    show();
  }
  if (write_resolution(draft)) {
    for (const auto write : {homology::write_cohomology, homology::write_deformations}) {
      show();
      write(draft);
    }
  }
  return draft.conclude(true);
}

}  // namespace lozenge
