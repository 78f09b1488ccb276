#include <fmt/core.h>

#include "cli/framework/command.hpp"
#include "cli/groups/crystal_arguments.hpp"
#include "cli/groups/decompose_levels.hpp"
#include "cli/groups/group_argument.hpp"
#include "cli/groups/irreps_report.hpp"
#include "cli/groups/labelled_group.hpp"
#include "lozenge/groups/read_group.hpp"
#include "lozenge/linalg/parse.hpp"
#include "lozenge/representations/decomposition.hpp"
#include "lozenge/representations/factor_system.hpp"
#include "lozenge/representations/idempotents.hpp"
#include "lozenge/support/error.hpp"
#include "support/files.hpp"

namespace lozenge::cli {
namespace {

Representation given_representation(const FiniteGroup& group, const std::string& argument) {
  const bool is_inline = argument.find('[') != std::string::npos && !detail::is_file(argument);
  const auto text = is_inline ? detail::Span::from_text(argument, "--matrices") : detail::Span::from_file(argument);
  try {
    return {group, parse_matrices(text)};
  } catch (const DomainError& error) {
    throw InputError(text.source_name() + ": " + error.what());
  }
}

LazyRepresentation product_of_options(const Arguments& arguments, const CharacterTable& table) {
  const FiniteGroup& group = table.group();
  RepresentationProduct product(table);
  if (arguments.has("--matrices")) {
    for (const std::string& argument : arguments.all("--matrices"))
      product.times(given_representation(group, argument));
  }
  if (arguments.has("--permutation")) product.times(Representation::on_points(group));
  if (arguments.has("--tensor")) {
    for (const detail::Span& item : arguments.span("--tensor").split(",;")) {
      const detail::Span number = item.view().starts_with("chi") ? item.sub(3) : item;
      product.times_irreducible(number.integer("the number of a character", 1, table.size()) - 1);
    }
  }
  if (product.factor_count() == 0) product.times_regular();
  return {table, product.character(), [product] { return product.representation(); }};
}

/// In an expression, the matrices that are given are M, or M1, M2, ... if there are several.
LazyRepresentation chosen_representation(const Arguments& arguments, const LabelledGroup& group) {
  if (!arguments.has("REPRESENTATION")) return product_of_options(arguments, group.table);
  const detail::Span text = arguments.span("REPRESENTATION");
  group.note_order_of_values(text);
  NamedRepresentations names = group.names;
  const std::size_t count = arguments.has("--matrices") ? arguments.all("--matrices").size() : 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::string name = count == 1 ? "M" : fmt::format("M{}", i + 1);
    if (text.view().find(name) == std::string_view::npos)
      text.fail("this does not use the matrices, which are " + name);
    const Representation given = given_representation(group.table.group(), arguments.all("--matrices")[i]);
    names.emplace_back(name, LazyRepresentation(group.table, given));
  }
  return parse_representation(group.table, text, names);
}

bool has_representation(const Arguments& arguments) {
  return arguments.has("REPRESENTATION") || arguments.has("--matrices") || arguments.has("--permutation") ||
         arguments.has("--tensor");
}

/// A row for each idempotent, under the names of the classes or elements.
Report idempotent_table(const std::vector<Report>& names, const std::vector<std::size_t>& numbers,
                        const std::vector<std::vector<Coefficient>>& idempotents) {
  std::vector<Report> header{""};
  header.insert(header.end(), names.begin(), names.end());
  std::vector<std::vector<Report>> rows;
  for (const std::size_t i : numbers) {
    rows.push_back({Report::name(fmt::format("e{}", i + 1))});
    rows.back().insert(rows.back().end(), idempotents[i].begin(), idempotents[i].end());
  }
  return Report::shown_as(idempotents, Report::table(std::move(header), std::move(rows)));
}

void run_projective_decompose(const Arguments& arguments, const FiniteGroup& group, Report& result) {
  arguments.refuse_together("--factor-system",
                            {"REPRESENTATION", "--matrices", "--permutation", "--tensor", "--restrict", "--induce",
                             "--idempotents", "--spinor"},
                            "only the regular representation is decomposed projectively");
  const FactorSystem factors = read_factor_system(group, arguments.text("--factor-system"));
  const ProjectiveDecomposition parts = decompose_regular(factors, arguments.has("--basis"));
  const std::vector<std::size_t> degrees = degrees_of(parts.irreps);
  std::vector<std::size_t> numbers;
  std::vector<std::size_t> blocks;
  for (std::size_t i = 0; i < degrees.size(); ++i) {
    numbers.push_back(i);
    blocks.insert(blocks.end(), degrees[i], i + 1);
  }
  const std::vector<std::string> names = group.elements().names();
  result.set("degree", group.order()).set("degrees", degrees).set("multiplicities", degrees);
  result.set("idempotents", "central idempotents, by the coefficient of each element",
             idempotent_table({names.begin(), names.end()}, numbers, parts.idempotents));
  if (!arguments.has("--basis")) return;
  const std::vector<Report> labels = given_element_labels(group);
  std::vector<Matrix> regular;
  Report display = Report::record();
  for (const Permutation& g : group.given_elements()) {
    regular.push_back(factors.regular_matrix(group.elements().index_of(g)));
    display.show(labels[regular.size() - 1], regular.back());
  }
  result.set("matrices", "projective regular representation", Report::shown_as(regular, display));
  result.set("blocks", blocks).set("basis", parts.basis);
  set_given_elements(result, group);
  set_irreps(result, parts.irreps, labels);
}

void set_block_form(Report& result, const Decomposition& parts, const CharacterTable& table) {
  std::vector<std::size_t> blocks;
  for (const Integer& multiplicity : parts.multiplicities) {
    blocks.insert(blocks.end(), *multiplicity.to_int64(), blocks.empty() ? 1 : blocks.back() + 1);
  }
  result.set("blocks", blocks).set("basis", parts.basis);
  set_given_elements(result, table.group());
  set_irreps(result, distinct_irreps(parts, table), given_element_labels(table.group()));
}

/// The idempotents of the characters that occur, as sums of the group's elements.
void set_idempotent_sums(const Arguments& arguments, const CharacterTable& table,
                         const std::vector<std::size_t>& occurring, Report& result) {
  const std::string& kind = arguments.text("--idempotents");
  if (kind != "central" && kind != "primitive") arguments.span("--idempotents").fail("expected central or primitive");
  std::vector<Report> data;
  Report display = Report::record();
  for (const std::size_t i : occurring) {
    std::vector<GroupSum> sums{central_idempotent(table, i)};
    if (kind == "primitive") sums = primitive_idempotents(irreducible_representation(table, i));
    for (std::size_t j = 0; j < sums.size(); ++j) {
      data.push_back(
          Report::record().set("character", i + 1).set("sum", sums[j]).set("polynomial", sums[j].polynomial()));
      display.show(sums.size() == 1
                       ? Report::name(fmt::format("e{}", i + 1))
                       : Report::symbol(fmt::format("e{},{}", i + 1, j + 1), fmt::format("e_{{{},{}}}", i + 1, j + 1)),
                   sums[j]);
    }
  }
  result.set("idempotent_sums", kind + " idempotents", Report::shown_as(data, display));
}

void set_decomposition(const Arguments& arguments, const LabelledGroup& group, const LazyRepresentation& whole,
                       Report& result) {
  const CharacterTable& table = group.table;
  const std::vector<Integer> multiplicities = whole.multiplicities();
  std::vector<std::size_t> occurring;
  std::vector<ClassFunction> idempotents;
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (!multiplicities[i].is_zero()) occurring.push_back(i);
    idempotents.push_back(table.central_idempotent(i));
  }
  result.set("degree", whole.degree());
  result.set("degrees", table.degrees()).set("multiplicities", multiplicities);
  if (group.point_group)
    result.set("labels", group.labels).set_data("labelled_decomposition", group.sum(multiplicities));
  result.set("decomposition", Report::shown_as(character_sum(multiplicities), group.sum(multiplicities)));
  result.set_data("class_names", class_names(table.classes())).set_data("character", whole.character());
  result.set_data("idempotents", idempotents);
  if (arguments.has("--idempotents")) {
    set_idempotent_sums(arguments, table, occurring, result);
  } else if (arguments.has("REPRESENTATION")) {
    result.show("character",
                Report::table(group.class_heads(), {{whole.character().begin(), whole.character().end()}}));
  } else {
    result.show("central idempotents, by the coefficient of each element of a class",
                idempotent_table(group.class_heads(), occurring, idempotents));
  }
  if (!arguments.has("--basis")) return;
  publish(result);
  set_block_form(result, decompose(whole.representation(), table), table);
}

void run_with_subgroup(const Arguments& arguments, const LabelledGroup& group, Report& result) {
  const bool induces = arguments.has("--induce");
  LabelledSubgroup subgroup = subgroup_argument(arguments, induces ? "--induce" : "--restrict", group, result);
  const LabelledGroup& from = induces ? subgroup.group : group;
  const LabelledGroup& to = induces ? group : subgroup.group;
  const auto moved = [&](const LazyRepresentation& given) {
    return induces ? induced(given, subgroup.embedding, to.table) : restricted(given, subgroup.embedding, to.table);
  };
  if (has_representation(arguments))
    return set_decomposition(arguments, to, moved(chosen_representation(arguments, from)), result);
  for (const std::string option : {"--basis", "--idempotents"}) {
    if (arguments.has(option)) throw InputError(option + " needs a representation to restrict or induce");
  }
  std::vector<Report> labels, sums;
  std::vector<std::vector<Integer>> multiplicities;
  for (std::size_t i = 0; i < from.table.size(); ++i) {
    labels.push_back(from.label(i));
    multiplicities.push_back(moved(LazyRepresentation::irreducible(from.table, i)).multiplicities());
    sums.push_back(to.sum(multiplicities.back()));
  }
  if (to.point_group) result.set_data("labels", to.labels);
  set_correlation(result, labels, multiplicities, sums);
}

void run_decompose(const Arguments& arguments, Report& result) {
  arguments.refuse_together("--restrict", {"--induce"});
  const bool has_subgroup = arguments.has("--restrict") || arguments.has("--induce");
  if (arguments.has("--embedding") && !has_subgroup) throw InputError("--embedding needs --restrict or --induce");
  if (has_crystal(arguments)) return decompose_in_little_group(arguments, result);
  if (!arguments.has("GROUP")) throw InputError("give a GROUP, or a space group with --space-group N --k K");
  arguments.refuse_together("REPRESENTATION", {"--permutation", "--tensor"},
                            "write the product in it, as in 'permutation x chi2'");
  Report unknown = Report::record();
  for (const char* key : {"degree", "degrees", "multiplicities"}) unknown.set(key, {});
  if (!has_subgroup) result.merge(unknown);
  publish(unknown);
  const GroupDefinition definition = read_group(arguments.text("GROUP"));
  const FiniteGroup group = finite_group(definition);
  if (arguments.has("--factor-system")) return run_projective_decompose(arguments, group, result);

  const std::optional<PointGroup> point_group =
      speaks_of_point_group(arguments) ? intended_point_group(group) : find_point_group(group);
  LabelledGroup labelled(point_group ? point_group->group() : group, point_group);
  const auto* const matrices = std::get_if<MatrixGroup>(&definition);
  if (matrices != nullptr && arguments.has("REPRESENTATION")) {
    labelled.names.emplace_back("natural", LazyRepresentation(labelled.table, {group, matrices->generators()}));
  }
  if (needs_spin(arguments, labelled)) return decompose_with_spin(arguments, labelled, result);
  if (has_subgroup) return run_with_subgroup(arguments, labelled, result);
  set_decomposition(arguments, labelled, chosen_representation(arguments, labelled), result);
}

const Registration decompose_command({
    .name = "decompose",
    .topic = Command::Topic::groups,
    .summary = "split a representation, its products, powers, restriction or induction into irreducible parts",
    .example = "lozenge decompose A5 --tensor 2,4",
    .parameters = with_crystal_parameters({
        group_parameter(Parameter::Count::optional),
        positional("REPRESENTATION",
                   "such as 'Sym^2(T1u) x Eg', 'chi2 + chi3', 'X1 x spin' or [3,0,-1]; by default the regular one",
                   Parameter::Count::optional),
        option("--matrices", "MATRICES", "a matrix for each generator, here or in a file; several are tensored",
               Parameter::Count::many),
        flag("--permutation", "the representation on the points that the group permutes"),
        option("--tensor", "I,J", "the tensor product of these rows of the character table"),
        option("--factor-system", "FILE", "the projective regular representation for this factor system"),
        flag("--basis", "find the change of basis that makes the matrices block diagonal"),
        option("--restrict", "H", "restrict to this point group, or to the subgroup with these generators"),
        option("--induce", "H", "induce from this subgroup, to which the representation then belongs"),
        option("--embedding", "N", "which of the ways to lay that point group in the group; by default the first"),
        option("--idempotents", "KIND", "the central or primitive idempotents, as sums of the group's elements"),
        flag("--spinor", "double-valued representations of a point group or a little group"),
    }),
    .run = run_decompose,
});

}  // namespace
}  // namespace lozenge::cli
