#include "lozenge/groups/describe_group.hpp"

#include "lozenge/groups/cosets.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

Report record_with_name(const std::string& name) {
  return name.empty() ? Report::record() : Report::record().set("name", name);
}

Report generator_list_report(const std::vector<std::string>& generators) {
  std::vector<Report> names;
  names.reserve(generators.size());
  for (const std::string& generator : generators) names.push_back(Report::name(generator));
  return Report::list(std::move(names));
}

Report element_orders_report(const std::map<Integer, Integer>& counts) {
  Report by_order = Report::record();
  std::vector<std::vector<Report>> rows;
  for (const auto& [order, count] : counts) {
    by_order.set(order.str(), count);
    rows.push_back({order, count});
  }
  return Report::shown_as(std::move(by_order), Report::table({"order", "elements"}, std::move(rows)));
}

/// A visitor that fills the record for each form of a group.
class GroupDescription {
 public:
  GroupDescription(const GroupDescriptionOptions& options, Report& result) : options_(options), result_(result) {}

  void operator()(const GroupDefinition& group) { std::visit(*this, group); }

  void operator()(const FiniteGroup& group) {
    start(group.name(), group.generator_names());
    result_.set("identity", element_name(group.name_of(group.action().identity())));
    if (set_order({group.order()})) set_finite_structure(group.action());
  }

  void operator()(const MatrixGroup& group) {
    start(group.name(), group.generator_names());
    result_.set("identity", element_name(formula(Matrix::identity(group.dimension()), Style::source).str()));
    result_.set("abelian", group.is_abelian());
    const GroupOrder order = group.order();
    if (set_order(order) && order.finite) set_finite_structure(group.finite_group().action());
  }

  void operator()(const PresentedGroup& group) {
    start("", group.free_group().names());
    result_.set("identity", element_name("1"));
    result_.set("abelian_invariants", group.abelianization().invariants());
    show_progress();
    if (options_.subgroup_index > 0) set_subgroups(group.presentation(), options_.subgroup_index);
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
    if (table.kind() >= FiniteAlgebra::Kind::group && !options_.summary) {
      set_finite_structure(table.finite_group().action());
    }
  }

  void operator()(const LargeProduct& group) {
    start(group.name(), group.generator_names());
    result_.set("identity", element_name("1"));
    const GroupOrder order = group.order();
    if (!set_order(order)) return;
    result_.set("abelian", group.is_abelian());
    if (group.is_abelian()) return set_abelian_structure(group.abelianization());
    result_.set("abelian_invariants", group.abelianization().invariants()).set("cyclic", false);
    if (!order.finite) return;
    set_derived_series(group.derived_orders());
    set_statistics([&] { return group.class_statistics(); });
  }

 private:
  void show_progress() const {
    if (options_.on_progress) options_.on_progress(result_);
  }

  void start(const std::string& name, const std::vector<std::string>& generators) {
    result_.merge(record_with_name(name));
    result_.set("kind", "group").set("order", {});
    result_.set("generators", generator_list_report(generators));
    if (options_.summary) return;
    result_.set("identity", {}).set("abelian", {}).set("abelian_invariants", {});
  }

  /// Returns whether more than the order was asked for.
  bool set_order(const GroupOrder& order) {
    result_.set("order", order);
    if (!order.proof.empty()) result_.set("proof", order.proof);
    show_progress();
    return !options_.summary;
  }

  void set_abelian_structure(const AbelianGroup& group) {
    result_.set("abelian_invariants", group.invariants());
    result_.set("type", Report::math([group](Style style) { return formula(group, style); }));
    result_.set("cyclic", group.is_cyclic());
    const std::optional<Integer> order = group.order().finite;
    if (!order) return;
    set_derived_series(order->is_one() ? std::vector{*order} : std::vector<Integer>{*order, 1});
    set_statistics([&] { return class_statistics(group); });
  }

  void set_finite_structure(const PermutationGroup& group) {
    result_.set("abelian", group.is_abelian());
    if (group.is_abelian()) return set_abelian_structure(abelianization(group));
    result_.set("abelian_invariants", abelianization(group).invariants()).set("cyclic", false);
    std::vector<Integer> series;
    for (const PermutationGroup& term : group.derived_series()) series.push_back(term.order());
    set_derived_series(series);
    set_statistics([&] { return class_statistics(group); });
  }

  void set_derived_series(const std::vector<Integer>& orders) {
    result_.set("solvable", orders.back().is_one()).set("derived_series", orders);
  }

  void set_statistics(const std::function<ClassStatistics()>& find) {
    for (const char* key : {"exponent", "class_count", "center_order", "element_orders"}) result_.set(key, {});
    show_progress();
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

  const GroupDescriptionOptions& options_;
  Report& result_;
};

}  // namespace

void describe_group(const GroupOrProduct& group, Report& result, const GroupDescriptionOptions& options) {
  std::visit(GroupDescription(options, result), group);
}

Report report(const FiniteGroup& group) {
  Report generators = Report::record();
  for (std::size_t s = 0; s < group.generators().size(); ++s) {
    const std::string& name = group.generator_names()[s];
    generators.set(name, element_name(name), element_name(group.name_of(group.generators()[s])));
  }
  return record_with_name(group.name()).set("order", group.order()).set("generators", generators);
}

Report report(const MatrixGroup& group) {
  const std::vector<std::string> names = group.generator_names();
  Report generators = Report::record();
  for (std::size_t s = 0; s < names.size(); ++s)
    generators.set(names[s], Report::name(names[s]), group.generators()[s]);
  return record_with_name(group.name()).set("dimension", group.dimension()).set("generators", generators);
}

Report report(const LargeProduct& group) {
  return record_with_name(group.name())
      .set("order", group.order())
      .set("generators", generator_list_report(group.generator_names()));
}

}  // namespace lozenge
