#include "readers.hpp"

#include <map>
#include <stdexcept>

#include "algebras/completing.hpp"
#include "algebras/ms_file.hpp"
#include "algebras/reading.hpp"
#include "cli/batch/job.hpp"
#include "groups/group_reader.hpp"
#include "groups/table_reader.hpp"
#include "homology/read_cochain.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/factor_values.hpp"
#include "support/uninterruptible.hpp"

namespace lozenge::fuzz {
namespace {

using detail::Span;

const Presentation& quantum_space() {
  static const Presentation presentation = [] {
    const detail::Uninterruptible whole;
    return parse_presentation(
        "parameters: q, lambda\ndefine: w = zeta(3)\ngenerators: x, y, x1\n"
        "relations:\n y*x = q*x*y\n x1*x = x*x1\n x1*y = y*x1");
  }();
  return presentation;
}

template <class Check>
void require_reads_back(const std::string& printed, Check is_equal) {
  try {
    if (is_equal(Span::from_text(printed, "printed"))) return;
  } catch (const InputError& error) {
    throw std::logic_error(std::string("what was printed is refused: ") + error.what());
  }
  throw std::logic_error("this reads back as something else: " + printed);
}

void use_presentation(const Presentation& presentation) {
  const std::string printed = alg_file(presentation);
  require_reads_back(printed, [&](const Span& text) { return alg_file(detail::read_alg(text, {})) == printed; });
  const Algebra algebra(presentation);
}

void read_expression(const Span& text) {
  const Algebra algebra(quantum_space());
  const Polynomial value = detail::read_polynomial(algebra, text);
  require_reads_back(formula(value, Style::source).str(),
                     [&](const Span& printed) { return detail::read_polynomial(algebra, printed) == value; });
  if (algebra.reduce(value) != detail::read_normal_form(algebra, text)) {
    throw std::logic_error("reducing at the end and reducing on the way differ");
  }
}

void read_saved_basis(const Span& text) {
  const Algebra algebra = parse_algebra("parameters: q\ngenerators: x, y\nrelations: y*x*y = q*x*y*x");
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
    {"alg", [](const Span& text) { use_presentation(detail::read_alg(text, {})); }},
    {"basis", read_saved_basis},
    {"cochain", [](const Span& text) { detail::read_cochain(Resolution(Algebra(quantum_space())), 2, text); }},
    {"element", [](const Span& text) { groups::read_element(finite_group("<a, b | a^2, b^3, (ab)^2>"), text); }},
    {"expression", read_expression},
    {"factor-system", [](const Span& text) { representations::read_factor_system(finite_group("V4"), text); }},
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

bool accepts(const std::string& reader, std::string_view bytes, double seconds) {
  const RunScope scope({.seconds = seconds, .threads = 1});
  try {
    readers.at(reader)(Span::from_text(bytes, "input"));
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace lozenge::fuzz
