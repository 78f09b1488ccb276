#include "readers.hpp"

#include <sys/time.h>

#include <algorithm>
#include <csignal>
#include <map>
#include <stdexcept>

#include "algebras/formats/ms_file.hpp"
#include "algebras/formats/read_homomorphism.hpp"
#include "algebras/formats/reading.hpp"
#include "algebras/groebner/completing.hpp"
#include "cli/batch/job.hpp"
#include "groups/formats/group_reader.hpp"
#include "groups/formats/table_reader.hpp"
#include "homology/deformation/read_cocycles.hpp"
#include "homology/hochschild/read_cochain.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/projective/factor_values.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::fuzz {
namespace {

using detail::Span;

/// What the readers of elements, cochains and the like read them in.
struct Setting {
  Algebra space = parse_algebra(
      "parameters: q, lambda\ndefine: w = zeta(3)\ngenerators: x, y, x1\n"
      "relations:\n y*x = q*x*y\n x1*x = x*x1\n x1*y = y*x1");
  Resolution resolution{space};
  Presentation braid = parse_presentation("parameters: q\ngenerators: x, y\nrelations: y*x*y = q*x*y*x");
  FiniteGroup symmetric = finite_group("<a, b | a^2, b^3, (ab)^2>");
  FiniteGroup klein = finite_group("V4");
};

const Setting& setting() {
  static const Setting only;
  return only;
}

std::stop_source out_of_cpu_time;

/// By the clock, a limit would depend on the machine's load, and would cost a thread for each input. The handler only
/// sets a flag, since nothing registers a callback with this source.
void set_cpu_alarm(int milliseconds) {
  std::signal(SIGVTALRM, [](int /*signal*/) { out_of_cpu_time.request_stop(); });
  const itimerval timer{{}, {milliseconds / 1000, milliseconds % 1000 * 1000}};
  setitimer(ITIMER_VIRTUAL, &timer, nullptr);
}

template <class Check>
void require_reads_back(const std::string& printed, Check is_equal) {
  try {
    if (is_equal(Span::from_text(printed, "printed"))) return;
  } catch (const InputError& error) {
    // The limit is on what is typed, and a product of powers can pass it (docs/limits.md).
    if (std::string_view(error.what()).find("this exponent is too large") != std::string_view::npos) return;
    throw std::logic_error(std::string("what was printed is refused: ") + error.what());
  }
  throw std::logic_error("this reads back as something else: " + printed);
}

/// Printing does not stop at a limit, and a few characters can stand for megabytes: (q^600000 - 1)/(q - 1). Under the
/// sanitizers that takes long enough to look like a hang.
bool is_quick_to_print(const Polynomial& value) {
  std::size_t words = 0;
  for (const auto& term : value.terms()) words += detail::complexity(term.coefficient);
  return words < 20'000;
}

bool is_quick_to_print(const Presentation& presentation) {
  return std::ranges::all_of(presentation.definitions, [](const auto& it) { return is_quick_to_print(it.second); }) &&
         std::ranges::all_of(presentation.relations, [](const Relation& relation) {
           return is_quick_to_print(relation.left) && is_quick_to_print(relation.right);
         });
}

void use_presentation(const Presentation& presentation) {
  if (is_quick_to_print(presentation)) {
    const std::string printed = alg_file(presentation);
    require_reads_back(printed, [&](const Span& text) { return alg_file(detail::read_alg(text, {})) == printed; });
  }
  const Algebra algebra(presentation);
}

void read_expression(const Span& text) {
  const Algebra& algebra = setting().space;
  const Polynomial value = detail::read_polynomial(algebra, text);
  if (is_quick_to_print(value)) {
    require_reads_back(formula(value, Style::source).str(),
                       [&](const Span& printed) { return detail::read_polynomial(algebra, printed) == value; });
  }
  if (algebra.reduce(value) != detail::read_normal_form(algebra, text)) {
    throw std::logic_error("reducing at the end and reducing on the way differ");
  }
}

void read_saved_basis(const Span& text) {
  const Algebra algebra(setting().braid);
  detail::read_basis(algebra, text);
  groebner_basis(algebra, 8);
}

void read_table(const Span& text) {
  text.trimmed().view().starts_with('{') ? groups::read_json_table(text) : groups::read_csv_table(text);
}

void read_job_file(const Span& text) {
  for (const cli::Job& job : cli::read_jobs(text)) {
    if (!job.fault.empty()) continue;
    require_reads_back(job.text, [&](const Span& line) { return cli::read_job(line).identity() == job.identity(); });
  }
}

const std::map<std::string, void (*)(const Span&)> readers{
    {"action", [](const Span& text) { detail::read_homomorphism(setting().space, setting().space, text); }},
    {"alg", [](const Span& text) { use_presentation(detail::read_alg(text, {})); }},
    {"basis", read_saved_basis},
    {"cochain", [](const Span& text) { detail::read_cochain(setting().resolution, 2, text); }},
    {"cocycles", [](const Span& text) { detail::read_cocycles(setting().resolution, text); }},
    {"element", [](const Span& text) { groups::read_element(setting().symmetric, text); }},
    {"expression", read_expression},
    {"factor-system", [](const Span& text) { representations::read_factor_system(setting().klein, text); }},
    {"group", [](const Span& text) { groups::read_definition(text); }},
    {"jobs", read_job_file},
    {"ms", [](const Span& text) { use_presentation(detail::read_ms(text, {})); }},
    {"table", read_table},
};

}  // namespace

std::vector<std::string> reader_names() {
  std::vector<std::string> names;
  names.reserve(readers.size());
  for (const auto& reader : readers) names.push_back(reader.first);
  return names;
}

bool accepts(const std::string& reader, std::string_view bytes, int milliseconds) {
  setting();
  out_of_cpu_time = {};
  const RunScope scope({.stop = out_of_cpu_time.get_token(), .threads = 1});
  bool accepted = true;
  set_cpu_alarm(milliseconds);
  try {
    readers.at(reader)(Span::from_text(bytes, "input"));
  } catch (const Error&) {
    accepted = false;
  }
  set_cpu_alarm(0);
  return accepted;
}

}  // namespace lozenge::fuzz
