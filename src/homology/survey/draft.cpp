#include "homology/survey/draft.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/algebras/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/support/version.hpp"
#include "lozenge/text/print.hpp"
#include "scalars/coefficients/parameter_names.hpp"
#include "text/printing/latex_layout.hpp"

namespace lozenge::homology {
namespace {

// In the units of `latex_width`.
constexpr std::size_t longest_list = 50 * detail::latex_line_width;
constexpr std::size_t longest_formula = 10 * detail::latex_line_width;
constexpr std::size_t gap_in_list = 4;

Report title_of(const Algebra& algebra) {
  if (algebra.name().empty()) return "An algebra and its cohomology";
  return Report::sentence(
      {"The algebra ", Report::raw_latex("\\textsf{" + notation::escape_latex(algebra.name()) + "}")});
}

/// The first clause of a message, which gives the cause. What follows it is advice for someone at a terminal.
std::string cause_of(const Error& error) {
  const std::string message = error.what();
  return message.substr(0, std::min(message.find("; "), message.find(". ")));
}

}  // namespace

Draft::Draft(Algebra algebra, SurveyOptions options)
    : algebra_(std::move(algebra)),
      options_(std::move(options)),
      survey_{Document(title_of(algebra_)), options_.assumptions} {
  options_.resolution.length = std::max<std::size_t>(options_.up_to.value_or(4), 3) + 1;
  // A caller may have said so already, among other things.
  if (const auto& known = algebra_.presentation().known) {
    const auto says_so = [&](const std::string& each) { return each.find(known->assumption()) != std::string::npos; };
    if (std::ranges::none_of(survey_.assumptions, says_so)) assume(known->assumption());
  }
}

const Resolution& Draft::resolution() {
  if (resolution_) return *resolution_;
  const Resolution given(algebra_, options_.resolution);
  const Algebra ordered = given.is_filtered() ? with_filtered_basis(algebra_) : algebra_;
  return resolution_.emplace(ordered == algebra_ ? given : Resolution(ordered, options_.resolution));
}

std::optional<std::string> Draft::excuse_for(const std::string& subject, const std::function<void()>& work) {
  std::string cause;
  try {
    const RunScope scope({.seconds = options_.seconds_each});
    work();
    return std::nullopt;
  } catch (const DomainError& error) {
    return fmt::format("We leave out {}: {}.", subject, cause_of(error));
  } catch (const Undecided& error) {
    cause = cause_of(error);
  } catch (const LimitError& error) {
    cause = cause_of(error);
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
  if (excuse) document().paragraph({prose(*excuse)});
  return !excuse;
}

std::string Draft::letter(char plain) const {
  const auto clashes = [plain](const std::string& name) {
    return name.starts_with(plain) && name.find_first_not_of("_0123456789", 1) == std::string::npos;
  };
  const bool is_taken = std::ranges::any_of(algebra_.alphabet().names(), clashes) ||
                        std::ranges::any_of(detail::scalar_names(algebra_.field()), clashes);
  return is_taken ? fmt::format("\\mathbf{{{}}}", plain) : std::string(1, plain);
}

std::string Draft::letter(char plain, std::size_t index) const {
  return fmt::format("{}_{{{}}}", letter(plain), index + 1);
}

void Draft::list(const std::vector<Report>& items) {
  std::vector<std::string> formulas;
  std::size_t total = 0;
  for (const Report& item : items) {
    std::string math = latex(item);
    const std::size_t width = detail::latex_width(math) + gap_in_list;
    total += width;
    if (total > longest_list || width > longest_formula) break;
    formulas.push_back(std::move(math));
  }
  const std::size_t shown = formulas.size();
  if (shown > 0) document().add(Report::raw_latex(detail::latex_lines(formulas)));
  if (shown == items.size()) return;
  document().paragraph({shown == 0 ? "(" + counted(items.size(), "formula") + ", too long to print.)"
                                   : fmt::format("(And {} more.)", items.size() - shown)});
}

void Draft::assume(const std::optional<std::string>& assumption) {
  if (assumption && std::ranges::count(survey_.assumptions, *assumption) == 0)
    survey_.assumptions.push_back(*assumption);
}

void Draft::divided_by(const std::vector<Coefficient>& polynomials) { nonzero_.add_all(polynomials); }

Survey Draft::conclude(bool is_finished) const {
  Draft last = *this;
  Document& page = last.document();
  std::string assumed;
  for (const std::string& assumption : survey_.assumptions) assumed += " They assume that " + assumption + ".";
  page.section("What was assumed");
  if (!is_finished) page.abstract({"The computation was stopped, so this document is incomplete."});
  page.paragraph({"All arithmetic is exact, and was done by lozenge ", version(), ". ",
                  survey_.assumptions.empty() ? "No result rests on an unproved assumption."
                                              : "The results are not proved outright.",
                  assumed});
  last.survey_.nonzero = nonzero_.polynomials();
  if (!algebra_.parameters().empty()) {
    const bool has_conditions = !last.survey_.nonzero.empty();
    page.paragraph(
        {"The parameters are independent indeterminates. The basis, the dimensions and the quadrics carry over to ",
         has_conditions ? "all values at which none of the following vanishes; at other values they may change."
                        : "all their values."});
    const std::vector<Coefficient>& all = last.survey_.nonzero;
    const auto first_long =
        std::ranges::find_if_not(all, [](const Coefficient& each) { return detail::fits_in_column(latex(each)); });
    last.list({all.begin(), first_long});
    last.list({first_long, all.end()});
  }
  return std::move(last.survey_);
}

Report tex(const std::string& math) { return Report::symbol(math, math); }

Report prose(std::string message) {
  constexpr std::string_view plain = "Groebner";
  for (std::size_t at = message.find(plain); at != std::string::npos; at = message.find(plain, at)) {
    message.replace(at, plain.size(), "Gröbner");
  }
  return message;
}

Report equality(const std::string& label, const Report& value) { return tex(label + " = " + latex(value)); }

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace lozenge::homology
