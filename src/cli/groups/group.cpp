#include <algorithm>
#include <limits>

#include "cli/groups/group_argument.hpp"
#include "groups/formats/element_name.hpp"
#include "groups/formats/group_reader.hpp"
#include "lozenge/groups/conjugacy.hpp"
#include "lozenge/groups/cosets.hpp"
#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/groups/group_structure.hpp"
#include "lozenge/groups/table_files.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/files.hpp"

namespace lozenge::cli {
namespace {

Report element_orders_report(const std::map<Integer, Integer>& counts) {
  Report by_order = Report::record();
  std::vector<std::vector<Report>> rows;
  for (const auto& [order, count] : counts) {
    by_order.set(order.str(), count);
    rows.push_back({order, count});
  }
  return Report::shown_as(std::move(by_order), Report::table({"order", "elements"}, std::move(rows)));
}

/// Fills the result of `group`, cheap entries first, so that a run that is stopped has as many as it can.
class GroupDescription {
 public:
  GroupDescription(const Arguments& arguments, Report& result) : arguments_(arguments), result_(result) {}

  void operator()(const FiniteGroup& group) {
    start(group.name(), group.generator_names());
    result_.set("identity", groups::element_name(group.name_of(group.action().identity())));
    if (set_order({group.order()})) set_finite_structure(group.action());
  }

  void operator()(const MatrixGroup& group) {
    start(group.name(), group.generator_names());
    result_.set("identity", groups::element_name(formula(Matrix::identity(group.dimension()), Style::source).str()));
    result_.set("abelian", group.is_abelian());
    const GroupOrder order = group.order();
    if (set_order(order) && order.finite) set_finite_structure(group.finite_group().action());
  }

  void operator()(const PresentedGroup& group) {
    start("", group.free_group().names());
    result_.set("identity", groups::element_name("1"));
    result_.set("abelian_invariants", group.abelianization().invariants());
    publish(result_);
    if (const auto index = arguments_.integer("--subgroups", 1, limits::low_index)) {
      set_subgroups(group.presentation(), static_cast<std::size_t>(*index));
    }
    const GroupOrder order = group.order();
    if (!set_order(order)) return;
    const Truth abelian = group.is_abelian();
    result_.set("abelian", abelian);
    if (abelian == Truth::yes) {
      set_abelian_structure(group.abelianization());
    } else if (order.finite) {
      set_finite_structure(group.finite_group().action());
    }
  }

  void operator()(const FiniteAlgebra& table) {
    result_.merge(table);
    if (table.kind() >= FiniteAlgebra::Kind::group && !arguments_.has("--summary")) {
      set_finite_structure(table.finite_group().action());
    }
  }

  void operator()(const groups::LargeProduct& group) {
    start(group.name(), group.generator_names());
    result_.set("identity", groups::element_name("1"));
    const GroupOrder order = group.order();
    if (!set_order(order)) return;
    result_.set("abelian", group.is_abelian());
    if (group.is_abelian()) return set_abelian_structure(group.abelianization());
    result_.set("abelian_invariants", group.abelianization().invariants()).set("cyclic", false);
    if (!order.finite) return;
    const std::vector<Integer> series = group.derived_series();
    result_.set("solvable", series.back().is_one()).set("derived_series", series);
    set_statistics([&] { return group.class_statistics(); });
  }

 private:
  void start(const std::string& name, const std::vector<std::string>& generators) {
    if (!name.empty()) result_.set("name", name);
    result_.set("kind", "group").set("order", {});
    std::vector<Report> names;
    names.reserve(generators.size());
    for (const std::string& generator : generators) names.push_back(Report::name(generator));
    result_.set("generators", Report::list(std::move(names)));
    if (arguments_.has("--summary")) return;
    result_.set("identity", {}).set("abelian", {}).set("abelian_invariants", {});
  }

  /// Returns whether more than the order was asked for.
  bool set_order(const GroupOrder& order) {
    result_.set("order", order);
    if (!order.proof.empty()) result_.set("proof", order.proof);
    publish(result_);
    return !arguments_.has("--summary");
  }

  void set_abelian_structure(const AbelianGroup& group) {
    result_.set("abelian_invariants", group.invariants());
    result_.set("type", Report::math([group](Style style) { return formula(group, style); }));
    result_.set("cyclic", group.is_cyclic());
    const std::optional<Integer> order = group.order().finite;
    if (!order) return;
    result_.set("solvable", true)
        .set("derived_series", order->is_one() ? std::vector{*order} : std::vector<Integer>{*order, 1});
    set_statistics([&] { return class_statistics(group); });
  }

  void set_finite_structure(const PermutationGroup& group) {
    result_.set("abelian", group.is_abelian());
    if (group.is_abelian()) return set_abelian_structure(abelianization(group));
    result_.set("abelian_invariants", abelianization(group).invariants()).set("cyclic", false);
    std::vector<Integer> series;
    for (const PermutationGroup& term : group.derived_series()) series.push_back(term.order());
    result_.set("solvable", series.back().is_one()).set("derived_series", series);
    set_statistics([&] { return class_statistics(group); });
  }

  void set_statistics(const std::function<ClassStatistics()>& find) {
    for (const char* key : {"exponent", "class_count", "center_order", "element_orders"}) result_.set(key, {});
    publish(result_);
    try {
      const ClassStatistics found = find();
      result_.set("exponent", found.exponent)
          .set("class_count", found.class_count)
          .set("center_order", found.center_order);
      if (found.element_orders) result_.set("element_orders", element_orders_report(*found.element_orders));
    } catch (const LimitError& error) {
      result_.set("note", error.what());
    }
  }

  void set_subgroups(const GroupPresentation& group, std::size_t max_index) {
    result_.set("subgroups", {});
    std::vector<Report> records;
    std::vector<std::vector<Report>> rows;
    for (const CosetTable& cosets : low_index_subgroups(group, max_index)) {
      const SubgroupPresentation subgroup(group, cosets);
      const std::vector<Integer> invariants = subgroup.presentation().abelianization().invariants();
      Report& record = records.emplace_back(Report::record());
      record.set("index", cosets.index).set("abelian_invariants", invariants).set("action", cosets.action);
      record.set("generators", subgroup.generators()).set("presentation", subgroup.presentation());
      rows.push_back({cosets.index, invariants, cosets.action});
    }
    result_.set("subgroups",
                Report::shown_as(Report::list(std::move(records)),
                                 Report::table({"index", "abelian invariants", "action on cosets"}, rows)));
  }

  const Arguments& arguments_;
  Report& result_;
};

FiniteAlgebra as_table(const GroupDefinition& group) {
  const auto* const table = std::get_if<FiniteAlgebra>(&group);
  return table != nullptr ? *table : FiniteAlgebra(finite_group(group));
}

Report conjugacy_classes_report(const FiniteGroup& group) {
  const ConjugacyClasses classes(group.action());
  std::vector<Report> records;
  std::vector<std::vector<Report>> rows;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    const std::vector<Report>& row =
        rows.emplace_back(std::vector<Report>{classes.element_order(c), classes.class_size(c),
                                              groups::element_name(group.name_of(classes.representative(c)))});
    records.push_back(Report::record().set("order", row[0]).set("size", row[1]).set("representative", row[2]));
  }
  return Report::shown_as(Report::list(std::move(records)), Report::table({"order", "size", "representative"}, rows));
}

Report rewriting_rules_report(const PresentedGroup& group) {
  std::vector<Report> rules;
  for (const auto& rule : group.rewriting_rules()) {
    rules.push_back(Report::math([rule](Style style) {
      return notation::arrow(formula(rule.first, style), formula(rule.second, style), style);
    }));
  }
  return Report::list(std::move(rules));
}

void save_group(const std::string& path, const GroupDefinition& group) {
  const std::string name = detail::lowercase(path);
  if (name.ends_with(".json") || name.ends_with(".csv")) return save_table(path, as_table(group));
  if (!name.ends_with(".alg")) throw InputError("--save needs a name that ends in .json, .csv or .alg");
  const std::string contents = alg_file(group_algebra(group).presentation());
  detail::write_atomically(path, [&](std::ostream& out) { out << contents; });
}

void run_group(const Arguments& arguments, Report& result) {
  result.set("kind", {}).set("order", {});
  publish(result);
  const groups::GroupReading reading = groups::read_file_or_text(arguments.text("GROUP"));
  const std::vector<std::string> need_elements{"--about", "--classes",    "--permutations", "--subgroups",
                                               "--rules", "--max-cosets", "--save"};
  const auto* const product = std::get_if<groups::LargeProduct>(&reading);
  if (product != nullptr &&
      std::none_of(need_elements.begin(), need_elements.end(), [&](const auto& name) { return arguments.has(name); })) {
    return GroupDescription(arguments, result)(*product);
  }
  GroupDefinition group = groups::definition_of(reading);
  auto* const presented = std::get_if<PresentedGroup>(&group);
  for (const std::string option : {"--subgroups", "--rules", "--max-cosets"}) {
    if (presented == nullptr && arguments.has(option))
      throw InputError(option + " needs a group given by a presentation");
  }
  if (const auto most = arguments.integer("--max-cosets", 1, std::numeric_limits<std::int32_t>::max())) {
    *presented = PresentedGroup(presented->presentation(), static_cast<std::size_t>(*most));
  }
  for (const std::string& path : arguments.all("--save")) save_group(path, group);

  std::visit(GroupDescription(arguments, result), group);
  if (arguments.has("--rules")) result.set("rules", {}).set("rules", rewriting_rules_report(*presented));
  if (arguments.has("--permutations")) result.set("permutations", finite_group(group).generators());
  if (arguments.has("--classes")) result.set("classes", conjugacy_classes_report(finite_group(group)));
  if (arguments.has("--about")) result.merge(about(as_table(group)));
}

const Registration group_command({
    .name = "group",
    .topic = Command::Topic::groups,
    .summary = "find the order and structure of a group, or the kind of a Cayley table",
    .example = "lozenge group '<a, b | a^2, b^3, (a*b)^5>'",
    .parameters = {group_parameter(), flag("--summary", "stop at the order"),
                   flag("--about", "add each element with its inverse and order, and the Cayley table"),
                   flag("--classes", "add the conjugacy classes"),
                   flag("--permutations", "add a faithful action of the generators"),
                   option("--subgroups", "N", "add the subgroups of index at most N, up to conjugacy"),
                   flag("--rules", "add the complete rewriting system"),
                   option("--max-cosets", "N", "how many cosets an enumeration may hold"),
                   option("--save", "FILE", "write the Cayley table (.json, .csv) or the group algebra (.alg)",
                          Parameter::Count::many)},
    .run = run_group,
});

}  // namespace
}  // namespace lozenge::cli
