#include <fmt/core.h>

#include "cli/framework/command.hpp"
#include "cli/groups/group_argument.hpp"
#include "cli/groups/irreps_report.hpp"
#include "lozenge/linalg/parse.hpp"
#include "lozenge/representations/decomposition.hpp"
#include "lozenge/representations/factor_system.hpp"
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

RepresentationProduct chosen_representation(const Arguments& arguments, const CharacterTable& table) {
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
  return product;
}

/// A row for each idempotent, under the names of the classes or elements.
Report idempotent_table(const std::vector<std::string>& names, const std::vector<std::size_t>& numbers,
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
  arguments.refuse_together("--factor-system", {"--matrices", "--permutation", "--tensor"},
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
  result.set("degree", group.order()).set("degrees", degrees).set("multiplicities", degrees);
  result.set("idempotents", "central idempotents, by the coefficient of each element",
             idempotent_table(group.elements().names(), numbers, parts.idempotents));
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

void run_decompose(const Arguments& arguments, Report& result) {
  for (const char* key : {"degree", "degrees", "multiplicities"}) result.set(key, {});
  publish(result);
  const FiniteGroup group = finite_group_argument(arguments);
  if (arguments.has("--factor-system")) return run_projective_decompose(arguments, group, result);

  const CharacterTable table(group);
  const RepresentationProduct product = chosen_representation(arguments, table);
  const ClassFunction& character = product.character();
  const std::vector<Integer> multiplicities = table.multiplicities(character);
  std::vector<std::size_t> occurring;
  std::vector<ClassFunction> idempotents;
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (!multiplicities[i].is_zero()) occurring.push_back(i);
    idempotents.push_back(table.central_idempotent(i));
  }
  const std::vector<std::string> names = class_names(table.classes());
  result.set("degree", character.front().rational().numerator()).set("degrees", table.degrees());
  result.set("multiplicities", multiplicities).set("decomposition", character_sum(multiplicities));
  result.set_data("class_names", names).set_data("character", character);
  result.set("idempotents", "central idempotents, by the coefficient of each element of a class",
             idempotent_table(names, occurring, idempotents));
  if (!arguments.has("--basis")) return;

  publish(result);
  set_block_form(result, decompose(product.representation(), table), table);
}

const Registration decompose_command({
    .name = "decompose",
    .topic = Command::Topic::groups,
    .summary = "split the regular representation, your own, or a tensor product into irreducible parts",
    .example = "lozenge decompose A5 --tensor 2,4",
    .parameters =
        {
            group_parameter(),
            option("--matrices", "MATRICES", "a matrix for each generator, here or in a file; several are tensored",
                   Parameter::Count::many),
            flag("--permutation", "the representation on the points that the group permutes"),
            option("--tensor", "I,J", "the tensor product of these rows of the character table"),
            option("--factor-system", "FILE", "the projective regular representation for this factor system"),
            flag("--basis", "find the change of basis that makes the matrices block diagonal"),
        },
    .run = run_decompose,
});

}  // namespace
}  // namespace lozenge::cli
