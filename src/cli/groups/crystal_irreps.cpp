#include "cli/groups/crystal_irreps.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "cli/groups/crystal_arguments.hpp"
#include "cli/groups/group_argument.hpp"
#include "cli/groups/irreps_report.hpp"
#include "lozenge/representations/double_group.hpp"
#include "lozenge/representations/little_characters.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

using Names = std::vector<SymmetryLabel>;

/// Labels need the characters, whose roots of unity are slow to work with where k has a larger denominator.
constexpr int largest_labelled_denominator = 1000;

bool is_coarse(const WaveVector& k) {
  Integer denominator = 1;
  for (const Rational& coordinate : k.origin) denominator = lcm(denominator, coordinate.denominator());
  return denominator <= largest_labelled_denominator;
}

Spin spin_asked_for(const Arguments& arguments) { return arguments.has("--spinor") ? Spin::half : Spin::none; }

/// The operations that get matrices, as they are printed.
struct PrintedOperations {
  std::vector<Report> labels;
  WaveVector k{};
  /// The operations in space, which are needed only on a line or plane.
  std::vector<SymmetryOperation> spatial{};

  std::vector<Report> with_phases(const std::vector<Matrix>& matrices) const {
    std::vector<Report> printed;
    printed.reserve(matrices.size());
    for (std::size_t g = 0; g < matrices.size(); ++g) {
      printed.push_back(k.is_point() ? Report(matrices[g]) : with_phase(matrices[g], k, spatial[g]));
    }
    return printed;
  }

  /// For people, each value stands after the label of its operation.
  Report labelled(const std::vector<Report>& values) const {
    Report display = Report::record();
    for (std::size_t g = 0; g < values.size(); ++g) display.show(labels[g], values[g]);
    return display;
  }
};

void set_label_conventions(Report& result, const LittleCharacters& characters) {
  result.set("numbering", *characters.conventions().find("numbering"));
  if (const Report* centre = characters.conventions().find("inversion_centre")) {
    result.set("inversion_centre", "parity about", *centre);
  }
}

void set_spin_matrices(Report& result, const std::vector<Matrix>& matrices, const PrintedOperations& operations) {
  const Report rule = Report::symbol("U = exp(-i theta n.sigma/2)", R"(U = \exp(-i\theta\, n\cdot\sigma/2))");
  const Report range = Report::symbol("0 <= theta <= pi", R"(0 \le \theta \le \pi)");
  std::vector<Report> convention{rule, " with ", range, "; the inversion is 1"};
  if (result.find("herring_types") != nullptr) {
    convention.insert(convention.end(), {"; time reversal is ", Report::symbol("-i sigma_y K", R"(-i\sigma_y K)")});
  }
  result.show("spin convention", Report::sentence(convention));
  result.set("spin_matrices", Report::shown_as(matrices, operations.labelled({matrices.begin(), matrices.end()})));
}

void set_spin_axes(Report& result, const SpaceGroup& group) {
  const Matrix axes = cartesian_frame(group).axes().transpose();
  std::vector<Report> pieces;
  for (std::size_t i = 0; i < 3; ++i) {
    pieces.insert(pieces.end(), {i == 0 ? "" : ", ", Report::name(std::string(1, "xyz"[i])), " along [", axes(i, 0),
                                 " ", axes(i, 1), " ", axes(i, 2), "]"});
  }
  result.set("spin_axes", Report::shown_as(axes, Report::sentence(pieces)));
}

/// Sets `degrees` and `labels`, and the degree, label and type of each representation of the unitary operations.
void set_herring_test(Report& result, const std::vector<Corepresentation>& found, const Names& names) {
  Names joined;
  std::map<std::size_t, const Corepresentation*> holders;
  std::vector<std::size_t> degrees;
  for (const Corepresentation& corepresentation : found) {
    degrees.push_back(corepresentation.degree);
    if (!names.empty()) joined.push_back(joined_label(names, corepresentation.constituents));
    for (const std::size_t i : corepresentation.constituents) holders[i] = &corepresentation;
  }
  std::vector<std::size_t> unitary_degrees;
  std::vector<HerringType> types;
  std::string letters;
  for (const auto& [place, holder] : holders) {
    unitary_degrees.push_back(holder->degree / holder->constituents.size());
    if (!holder->type) continue;
    letters += (types.empty() ? "" : ", ") + text(*holder->type);
    types.push_back(*holder->type);
  }
  const Report none = Report::shown_as({}, "none, as no antiunitary operation keeps k");
  result.set("degrees", degrees);
  if (!names.empty()) result.set("labels", joined);
  result.set("unitary_degrees", "degrees without time reversal", unitary_degrees);
  if (!names.empty()) result.set("unitary_labels", "labels without time reversal", names);
  publish(result.set("herring_types", "Herring's types", types.empty() ? none : Report::shown_as(types, letters)));
}

void set_corepresentations(Report& result, const std::vector<Corepresentation>& found,
                           const PrintedOperations& operations, const Names& names) {
  if (found.front().type) {
    const Report law = Report::symbol("D(a) D(b)^* = mu(a,b) D(ab)", R"(D(a)\,D(b)^* = \mu(a,b)\,D(ab))");
    result.show("product law", Report::sentence({law, " if ", Report::name("a"), " is primed, and so antiunitary"}));
  }
  std::vector<Report> data;
  for (const Corepresentation& corepresentation : found) {
    const std::vector<Report> matrices = operations.with_phases(corepresentation.matrices);
    data.push_back(report(corepresentation).set("matrices", matrices));
    std::vector<Report> title;
    for (const std::size_t i : corepresentation.constituents) title.push_back(irrep_title(i, {}));
    if (title.size() == 2) title.insert(title.begin() + 1, " + ");
    if (!names.empty()) title.insert(title.end(), {" = ", joined_label(names, corepresentation.constituents)});
    title.insert(title.end(), {" (degree ", corepresentation.degree});
    if (corepresentation.type) title.insert(title.end(), {", type ", *corepresentation.type});
    title.emplace_back(")");
    result.show(Report::sentence(title), operations.labelled(matrices));
  }
  result.set_data("corepresentations", data);
}

/// On a line or plane, mu(a, b) has the phase of the lattice translation in the product of a and b.
Report printed_factor_system(const Matrix& values, const PrintedOperations& operations, std::size_t unitary_count) {
  if (operations.k.is_point()) return values;
  const std::vector<SymmetryOperation>& spatial = operations.spatial;
  std::vector<std::vector<Report>> rows(spatial.size());
  for (std::size_t a = 0; a < spatial.size(); ++a) {
    for (std::size_t b = 0; b < spatial.size(); ++b) {
      SymmetryOperation product = spatial[a] * spatial[b];
      std::size_t c = (a < unitary_count) == (b < unitary_count) ? 0 : unitary_count;
      while (spatial[c].rotation != product.rotation) ++c;
      for (std::size_t i = 0; i < 3; ++i) product.translation[i] -= spatial[c].translation[i];
      rows[a].push_back(with_phase(values(a, b), operations.k, product));
    }
  }
  return rows;
}

void set_small_irreps(Report& result, const SpaceGroup& group, const WaveVector& k, const Arguments& arguments,
                      const IrrepOptions& options) {
  if (options.real && !k.is_point()) throw InputError("--real needs a wave vector without parameters");
  const LittleGroup little(group, k.origin, spin_asked_for(arguments), k.directions);
  const PrintedOperations operations{{little.operations().begin(), little.operations().end()}, k, little.operations()};
  result.set("little_cogroup_order", "order of the little co-group", operations.labels.size());
  publish(result.set("degrees", {}));
  publish(result.set("degrees", irrep_degrees(little, options)));
  const bool with_matrices = !arguments.has("--summary");
  if (!with_matrices && !is_coarse(k)) return;
  const std::vector<Irrep> found = irreps(little, options);
  Names names;
  if (is_coarse(k)) {
    const LittleCharacters characters =
        options.real ? LittleCharacters(group, little) : LittleCharacters(group, little, found);
    names = options.real ? characters.real_labels() : characters.labels();
    set_label_conventions(result.set("labels", names), characters);
  }
  if (!with_matrices) return;
  result.set_data("operations", operations.labels);
  if (little.spin() == Spin::half) {
    set_spin_axes(result, group);
    set_spin_matrices(result, little.spin_matrices(), operations);
  }
  const Matrix factors = little.factor_system().values();
  result.set_data("factor_system", printed_factor_system(factors, operations, factors.rows()));
  if (k.is_point()) return set_irreps(result, found, operations.labels, names);
  std::vector<Report> data;
  for (const Irrep& irrep : found) {
    const std::vector<Report> matrices = operations.with_phases(irrep.matrices);
    result.show(Report::sentence({irrep_title(data.size(), names), " (degree ", irrep.degree, ")"}),
                operations.labelled(matrices));
    data.push_back(report(irrep).set("matrices", matrices));
  }
  result.set_data("irreps", data);
}

void set_small_corepresentations(Report& result, const SpaceGroup& group, const MagneticLittleGroup& little,
                                 const WaveVector& k, bool with_labels, bool with_matrices) {
  const std::size_t unitary_count = little.unitary_subgroup().operations().size();
  result.set("little_cogroup_order", "order of the little co-group", unitary_count)
      .set("antiunitary_count", "antiunitary operations", little.operations().size() - unitary_count);
  publish(result.set("degrees", {}));
  const std::vector<Corepresentation> found = corepresentations(little, with_matrices);
  std::optional<LittleCharacters> characters;
  if (with_labels) characters.emplace(group, little.unitary_subgroup());
  const Names names = characters ? characters->labels() : Names();
  set_herring_test(result, found, names);
  if (characters) set_label_conventions(result, *characters);
  if (!with_matrices) return;
  PrintedOperations operations{{little.operations().begin(), little.operations().end()}, k};
  for (const MagneticOperation& operation : little.operations()) operations.spatial.push_back(operation.spatial);
  result.set_data("operations", operations.labels);
  if (little.unitary_subgroup().spin() == Spin::half) {
    set_spin_axes(result, group);
    set_spin_matrices(result, little.spin_matrices(), operations);
  }
  result.set_data("factor_system", printed_factor_system(little.factor_system(), operations, unitary_count));
  set_corepresentations(result, found, operations, names);
}

MagneticSpaceGroup magnetic_group_argument(const Arguments& arguments, Report& result) {
  for (const std::string other : {"GROUP", "--space-group", "--structure", "--operations", "--symprec", "--block"}) {
    if (arguments.has(other)) throw InputError("give either --magnetic-group or " + other + ", not both");
  }
  if (arguments.has("--time-reversal")) {
    throw InputError("a magnetic group brings its own antiunitary operations; leave out --time-reversal");
  }
  std::optional<int> hall_number;
  if (const auto given = arguments.integer("--hall", 1, SpaceGroup::setting_count))
    hall_number = static_cast<int>(*given);
  MagneticSpaceGroup group(parse_magnetic_number(arguments.span("--magnetic-group")), hall_number);
  result.set("bns_number", "BNS number", group.bns_number())
      .set("uni_number", "UNI number", group.uni_number())
      .set("magnetic_type", "type", group.type())
      .set("space_group", group.space_group().number())
      .set("symbol", group.space_group().symbol())
      .set("hall_number", "Hall number", group.space_group().hall_number());
  return group;
}

PointGroup point_group_argument(const Arguments& arguments) {
  std::optional<PointGroup> group = intended_point_group(finite_group_argument(arguments));
  if (group) return *std::move(group);
  arguments.span("GROUP").fail(
      "spin and time reversal need a point group by name, such as m-3m, C5v or PointGroup(S4)");
}

/// Seitz's symbols in a crystallographic group, and otherwise g1, g2, ...
std::vector<Report> point_operation_labels(const PointGroup& group, bool with_time_reversal) {
  const GroupElements& elements = group.group().elements();
  const bool is_rational = std::ranges::all_of(group.matrices().generators(), [](const Matrix& matrix) {
    return std::ranges::all_of(matrix.entries(), &Coefficient::is_rational);
  });
  std::vector<SymmetryLabel> labels;
  for (std::size_t g = 0; g < elements.size(); ++g) {
    labels.push_back(is_rational ? seitz_symbol(group.matrices().matrix(elements[g]))
                                 : SymmetryLabel{fmt::format("g{}", g + 1), fmt::format("g_{{{}}}", g + 1)});
  }
  for (std::size_t g = 0; with_time_reversal && g < elements.size(); ++g) {
    labels.push_back({labels[g].text + "'", "{" + labels[g].latex + "}'"});
  }
  return {labels.begin(), labels.end()};
}

}  // namespace

void run_small_irreps(const Arguments& arguments, const IrrepOptions& options, Report& result) {
  if (arguments.has("--factor-system")) {
    throw InputError("--factor-system is for a finite GROUP; a space group brings its own");
  }
  std::optional<MagneticSpaceGroup> magnetic;
  if (arguments.has("--magnetic-group")) magnetic = magnetic_group_argument(arguments, result);
  const SpaceGroup group = magnetic ? magnetic->space_group() : space_group_argument(arguments, result);
  const WaveVector k = wave_vector_argument(arguments, group, result);
  const Spin spin = spin_asked_for(arguments);
  try {
    if (!magnetic && !arguments.has("--time-reversal")) return set_small_irreps(result, group, k, arguments, options);
    const MagneticLittleGroup little = magnetic ? MagneticLittleGroup(*magnetic, k.origin, spin, k.directions)
                                                : MagneticLittleGroup(group, k.origin, spin, k.directions);
    // In type 3 the unitary operations are only half of the space group that has the labels.
    const bool with_labels = is_coarse(k) && !(magnetic && magnetic->type() == 3);
    set_small_corepresentations(result, group, little, k, with_labels, !arguments.has("--summary"));
  } catch (const LimitError& error) {
    throw LimitError(std::string(error.what()) + "; use --summary, or a k with smaller denominators");
  }
}

void run_point_group_irreps(const Arguments& arguments, Report& result) {
  if (arguments.has("--factor-system")) throw InputError("--factor-system does not go with spin or time reversal");
  const PointGroup group = point_group_argument(arguments);
  const Spin spin = spin_asked_for(arguments);
  const bool with_matrices = !arguments.has("--summary");
  const bool with_time_reversal = arguments.has("--time-reversal");
  publish(result.set("point_group", group.type().symbol()).set("degrees", {}));
  const FactorSystem factors = factor_system(group, spin);
  std::vector<Corepresentation> joined;
  const std::vector<Irrep> found = irreps(factors, {.unitary = with_matrices && !with_time_reversal});
  const Names names = mulliken_labels(group, found, spin);
  if (with_time_reversal) {
    joined = corepresentations(group, spin, with_matrices);
    set_herring_test(result, joined, names);
  } else {
    result.set("degrees", degrees_of(found)).set("labels", names);
  }
  if (!with_matrices) return;
  const PrintedOperations operations{point_operation_labels(group, with_time_reversal)};
  const std::vector<Matrix>& rotations = group.cartesian_matrices();
  result.set_data("elements", operations.labels).set("axes", group.axes());
  result.set("cartesian_matrices", "Cartesian matrices",
             Report::shown_as(rotations, operations.labelled({rotations.begin(), rotations.end()})));
  if (spin == Spin::half) {
    std::vector<Matrix> matrices = spin_matrices(group);
    for (std::size_t g = 0; with_time_reversal && g < rotations.size(); ++g) {
      matrices.push_back(matrices[g] * spin_reversal_matrix());
    }
    set_spin_matrices(result, matrices, operations);
  }
  if (!with_time_reversal)
    return set_irreps(result.set_data("factor_system", factors.values()), found, operations.labels, names);
  const Matrix reversal_signs{{1, 1}, {1, spin == Spin::half ? -1 : 1}};
  result.set_data("factor_system", kronecker(reversal_signs, factors.values()));
  set_corepresentations(result, joined, operations, names);
}

}  // namespace lozenge::cli
