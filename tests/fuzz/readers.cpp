#include "readers.hpp"

#include <sys/time.h>

#include <algorithm>
#include <csignal>
#include <functional>
#include <map>
#include <sstream>
#include <stdexcept>

#include "algebras/formats/ms_file.hpp"
#include "algebras/formats/read_homomorphism.hpp"
#include "algebras/formats/reading.hpp"
#include "cli/batch/job.hpp"
#include "groups/formats/group_reader.hpp"
#include "groups/formats/table_reader.hpp"
#include "homology/deformation/read_cocycles.hpp"
#include "homology/hochschild/read_cochain.hpp"
#include "lozenge/algebras/derivation.hpp"
#include "lozenge/algebras/enveloping.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/multigrading.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/algebras/quiver_drawing.hpp"
#include "lozenge/algebras/quiver_families.hpp"
#include "lozenge/groups/table_files.hpp"
#include "lozenge/modules/module_file.hpp"
#include "lozenge/representations/crystal_structure.hpp"
#include "lozenge/representations/magnetic_group.hpp"
#include "lozenge/representations/mulliken.hpp"
#include "lozenge/representations/point_group_operations.hpp"
#include "lozenge/representations/wave_vector.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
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
  Algebra paths = parse_algebra("vertices: 1, 2\narrows: a: 1 -> 2, b: 1 -> 2, c: 2 -> 2\nrelations: c^2, a*c");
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

/// Prints what a reader has read. The fuzzer never calls it, since printing may take far longer than reading.
using Printer = std::function<std::string()>;

template <class Value>
Printer printer(Value value) {
  return [value = std::move(value)] { return text(value); };
}

std::string describe(const FiniteGroup& group) {
  std::string lines = "a group of order " + text(group.order()) + " with the generators\n";
  for (std::size_t i = 0; i < group.generators().size(); ++i) {
    lines += group.generator_names()[i] + " = " + group.name_of(group.generators()[i]) + '\n';
  }
  return lines;
}

std::string describe(const PresentedGroup& group) { return text(group.presentation()); }

std::string describe(const MatrixGroup& group) { return "the group of the matrices\n" + text(group.generators()); }

std::string describe(const FiniteAlgebra& algebra) {
  std::ostringstream table;
  write_table_csv(table, algebra);
  return "a " + text(report(algebra.kind())) + " with the table\n" + table.str();
}

Printer use_presentation(const Presentation& presentation) {
  if (is_quick_to_print(presentation)) {
    const std::string printed = alg_file(presentation);
    require_reads_back(printed, [&](const Span& text) { return alg_file(detail::read_alg(text, {})) == printed; });
  }
  const Algebra algebra(presentation);
  return [presentation] { return alg_file(presentation); };
}

/// The first line is a Dynkin type or arrows. A second has the weights of the preprojective algebra.
Printer read_preprojective(const Span& input) {
  const auto lines = input.trimmed().cut("\n");
  const Quiver quiver = parse_quiver(lines ? lines->first : input);
  tikz_picture(quiver);
  const auto weights = lines ? parse_vertex_weights(quiver, lines->second) : std::vector<Coefficient>();
  return use_presentation(preprojective_algebra(quiver, weights).presentation());
}

Printer read_expression(const Span& input) {
  const Algebra& algebra = setting().space;
  const Polynomial value = detail::read_polynomial(algebra, input);
  if (is_quick_to_print(value)) {
    require_reads_back(formula(value, Style::source).str(),
                       [&](const Span& printed) { return detail::read_polynomial(algebra, printed) == value; });
  }
  if (algebra.reduce(value) != detail::read_normal_form(algebra, input)) {
    throw std::logic_error("reducing at the end and reducing on the way differ");
  }
  if (is_quick_to_print(value)) return printer(value);
  return [value] { return "too long to print; at q = 0 it is " + text(value.substitute({{"q", 0}})); };
}

Printer read_saved_basis(const Span& input) {
  const Algebra algebra(setting().braid);
  detail::read_basis(algebra, input);
  const GroebnerBasis saved = known_basis(algebra);
  const GroebnerBasis resumed = groebner_basis(algebra, 8);
  return [=] { return "saved:\n" + text(saved.elements) + "\nup to degree 8:\n" + text(resumed.elements); };
}

bool is_quick_to_print(const Module& module) {
  constexpr std::size_t largest_dimension = 100;
  if (!module.is_given_by_matrices()) {
    return std::ranges::all_of(module.presentation_matrix(), [](const ModuleVector& row) {
      return std::ranges::all_of(row, [](const Polynomial& entry) { return is_quick_to_print(entry); });
    });
  }
  return module.dimension().value <= Integer(largest_dimension) &&
         std::ranges::all_of(module.blocks(), [](const auto& block) {
           return std::ranges::all_of(block.second.entries(),
                                      [](const Coefficient& entry) { return is_quick_to_print(Polynomial(entry)); });
         });
}

Printer read_module_over(const Algebra& algebra, const Span& input) {
  const Module module = parse_module(algebra, input);
  if (is_quick_to_print(module)) {
    const std::string printed = module_file(module);
    require_reads_back(printed, [&](const Span& text) { return module_file(parse_module(algebra, text)) == printed; });
  }
  return [module] { return module_file(module); };
}

Printer read_module_elements(const Span& input) {
  const Module module = parse_module(setting().paths, "dimensions: 2, 1\nmatrices: a = [[1], [0]], b = 0, c = 0");
  return printer(report_elements(module.cover(), parse_elements(module, input)));
}

Printer read_cocycles(const Span& input) { return printer(detail::read_cocycles(setting().resolution, input)); }

Printer read_element(const Span& input) {
  const Permutation element = groups::read_element(setting().symmetric, input);
  return [element] { return setting().symmetric.name_of(element); };
}

Printer read_factor_system(const Span& input) {
  return [factors = representations::read_factor_system(setting().klein, input)] {
    std::string rows;
    for (std::size_t g = 0; g < 4; ++g) {
      rows += text(std::vector{factors(g, 0), factors(g, 1), factors(g, 2), factors(g, 3)}) + '\n';
    }
    return rows;
  };
}

Printer read_group(const Span& input) {
  return [definition = groups::read_definition(input)] {
    return std::visit([](const auto& group) { return describe(group); }, definition);
  };
}

/// What is read in the point group C3h, whose labels have prefixes and primes, must read back from its labels.
Printer read_representation(const Span& input) {
  static const PointGroup group = find_point_group("C3h").value();
  static const CharacterTable table(group.group());
  static const NamedRepresentations names = named_representations(group, table);
  const LazyRepresentation value = parse_representation(table, input, names);
  const Report sum = label_sum(mulliken_labels(group, table), value.multiplicities());
  if (value.degree() < limits::representation_degree) {
    require_reads_back(text(sum), [&](const Span& printed) {
      return parse_representation(table, printed, names).character() == value.character();
    });
  }
  return printer(sum);
}

Printer read_table(const Span& input) {
  const bool is_json = input.trimmed().view().starts_with('{');
  return [table = is_json ? groups::read_json_table(input) : groups::read_csv_table(input)] { return describe(table); };
}

Printer read_job_file(const Span& input) {
  std::string lines;
  for (const cli::Job& job : cli::read_jobs(input)) {
    if (job.fault.empty()) {
      require_reads_back(job.text, [&](const Span& line) { return cli::read_job(line).identity() == job.identity(); });
    }
    for (const std::string& word : job.words) lines += '[' + word + ']';
    lines += job.fault + '\n';
  }
  return [lines] { return lines; };
}

Printer read_wave_vector(const Span& input) {
  static const SpaceGroup diamond(227);
  const WaveVector k = parse_wave_vector(input, diamond);
  return [k] { return text(k) + " is " + wave_vector_letter(diamond, k).value(); };
}

Printer read_magnetic_group(const Span& input) {
  return [group = MagneticSpaceGroup(parse_magnetic_number(input))] { return group.bns_number(); };
}

Printer read_operations(const Span& input) {
  const SpaceGroup group = SpaceGroup::from_operations(parse_operations(input));
  for (const SymmetryOperation& operation : group.operations()) {
    require_reads_back(text(operation),
                       [&](const Span& printed) { return parse_operations(printed) == std::vector{operation}; });
  }
  return printer(describe_setting(group));
}

/// spglib's search cannot be stopped, so it gets only small structures.
Printer read_structure(const Span& input) {
  constexpr std::size_t most_searched = 24;
  const CrystalStructure structure = parse_structure(input);
  Report result = Report::record().set("atoms", structure.atoms.size());
  if (structure.atoms.size() <= most_searched) result.merge(report(find_symmetry(structure)));
  return printer(result);
}

Printer read_space_group(const Span& input) {
  const SpaceGroup group = SpaceGroup::from_symbol(input.view());
  require_reads_back(group.symbol(), [&](const Span& symbol) {
    return SpaceGroup::from_symbol(symbol.view()).hall_number() == group.hall_number();
  });
  return [group] {
    return group.symbol() + ", number " + std::to_string(group.number()) + ", Hall number " +
           std::to_string(group.hall_number());
  };
}

const std::map<std::string, Printer (*)(const Span&)> readers{
    {"action",
     [](const Span& text) { return printer(detail::read_homomorphism(setting().space, setting().space, text)); }},
    {"alg", [](const Span& text) { return use_presentation(detail::read_alg(text, {})); }},
    {"basis", read_saved_basis},
    {"brackets",
     [](const Span& text) { return use_presentation(enveloping_algebra(parse_brackets(text)).presentation()); }},
    {"cochain", [](const Span& text) { return printer(detail::read_cochain(setting().resolution, 2, text)); }},
    {"cocycles", read_cocycles},
    {"derivation", [](const Span& text) { return printer(Derivation::parse(setting().space, text)); }},
    {"element", read_element},
    {"expression", read_expression},
    {"factor-system", read_factor_system},
    {"group", read_group},
    {"jobs", read_job_file},
    {"kupisch",
     [](const Span& text) { return use_presentation(nakayama_algebra(parse_kupisch_series(text)).presentation()); }},
    {"magnetic-group", read_magnetic_group},
    {"module", [](const Span& text) { return read_module_over(setting().space, text); }},
    {"module-elements", read_module_elements},
    {"ms", [](const Span& text) { return use_presentation(detail::read_ms(text, {})); }},
    {"multidegree",
     [](const Span& text) { return printer(report_multidegree(parse_multidegree(setting().space, text))); }},
    {"operations", read_operations},
    {"poset", [](const Span& text) { return use_presentation(incidence_algebra(parse_poset(text)).presentation()); }},
    {"quiver", read_preprojective},
    {"quiver-module", [](const Span& text) { return read_module_over(setting().paths, text); }},
    {"relations", [](const Span& text) { return printer(parse_relations(setting().space, text)); }},
    {"representation", read_representation},
    {"space-group", read_space_group},
    {"subgroup", [](const Span& text) { return printer(parse_subgroup(setting().symmetric, text).index()); }},
    {"structure", read_structure},
    {"table", read_table},
    {"wave-vector", read_wave_vector},
};

/// A message without the excerpt of the input that follows it.
std::string first_line(std::string_view message) { return std::string(message.substr(0, message.find('\n'))); }

}  // namespace

std::vector<std::string> reader_names() {
  std::vector<std::string> names;
  names.reserve(readers.size());
  for (const auto& reader : readers) names.push_back(reader.first);
  return names;
}

Reading read(const std::string& reader, std::string_view bytes, int milliseconds) {
  setting();
  out_of_cpu_time = {};
  Reading reading;
  const RunScope scope({.stop = out_of_cpu_time.get_token(), .threads = 1, .notes = [&](std::string_view note) {
                          reading.notes.push_back(first_line(note));
                        }});
  set_cpu_alarm(milliseconds);
  try {
    reading.print = readers.at(reader)(Span::from_text(bytes, "input"));
  } catch (const Error& error) {
    reading.refusal = first_line(error.what());
  }
  set_cpu_alarm(0);
  return reading;
}

}  // namespace lozenge::fuzz
