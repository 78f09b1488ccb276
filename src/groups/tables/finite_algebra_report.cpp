#include <array>

#include "lozenge/groups/finite_algebra.hpp"

namespace lozenge {
namespace {

Report name_if_any(const FiniteAlgebra& algebra, std::optional<std::size_t> element) {
  return element ? element_name(algebra.elements()[*element]) : Report::shown_as(Report(), "none");
}

/// JSON has rows of indices, as table files do; people see names.
Report cayley_table_report(const FiniteAlgebra& algebra, const CayleyTable& table, const Report& sign) {
  Report indices = Report::stream([table](const Report::Emit& emit) {
    for (std::size_t a = 0; a < table.size(); ++a) emit(table.row(a));
  });
  constexpr std::size_t largest_shown_by_name = 200;
  if (table.size() > largest_shown_by_name) return indices;
  std::vector<Report> header{sign};
  for (const std::string& name : algebra.elements()) header.push_back(element_name(name));
  std::vector<std::vector<Report>> rows;
  for (std::size_t a = 0; a < table.size(); ++a) {
    std::vector<Report>& row = rows.emplace_back(1, header[a + 1]);
    for (const std::size_t product : table.row(a)) row.push_back(header[product + 1]);
  }
  return Report::shown_as(std::move(indices), Report::table(header, std::move(rows)));
}

}  // namespace

Report report(FiniteAlgebra::Kind kind) {
  constexpr std::array names{"magma", "semigroup", "monoid", "group", "ring", "field"};
  return names.at(static_cast<std::size_t>(kind));
}

Report report(const AxiomFailure& failure) {
  Report data = Report::record();
  data.set("axiom", failure.axiom).set("witness", failure.witness).set("explanation", failure.explanation);
  return Report::shown_as(std::move(data), failure.axiom + ": " + failure.explanation);
}

Report report(const FiniteAlgebra& algebra) {
  Report result = Report::record();
  if (!algebra.name().empty()) result.set("name", algebra.name());
  if (!algebra.definition().description.empty()) result.set("description", algebra.definition().description);
  result.set("kind", algebra.kind()).set("order", algebra.order());
  result.set("identity", name_if_any(algebra, algebra.identity())).set("abelian", algebra.is_commutative());
  if (algebra.kind() >= FiniteAlgebra::Kind::ring) {
    result.set("multiplicative_identity", name_if_any(algebra, algebra.multiplicative_identity()));
  }
  if (algebra.failures().empty()) return result.set_data("failures", Report::list());
  return result.set("failures", "fails", algebra.failures());
}

Report about(const FiniteAlgebra& algebra) {
  Report result = report(algebra);
  std::vector<Report> generators;
  for (const std::size_t g : algebra.cyclic_generators()) generators.push_back(name_if_any(algebra, g));
  result.set("associative", algebra.is_associative()).set("cyclic", !generators.empty());
  if (!generators.empty()) result.set("cyclic_generators", Report::list(std::move(generators)));

  std::vector<Report> inverses;
  std::vector<Report> orders;
  std::vector<std::vector<Report>> rows;
  bool has_inverses = true;
  for (std::size_t a = 0; a < algebra.order(); ++a) {
    const std::optional<std::size_t> inverse = algebra.inverse(a);
    const std::optional<std::size_t> order = algebra.element_order(a);
    has_inverses = has_inverses && inverse;
    inverses.push_back(name_if_any(algebra, inverse));
    orders.push_back(order ? Report(*order) : Report::shown_as(Report(), "none"));
    rows.push_back({a, name_if_any(algebra, a), inverses.back(), orders.back()});
  }
  result.set("has_inverses", has_inverses);
  result.set("elements",
             Report::shown_as(algebra.elements(), Report::table({"index", "name", "inverse", "order"}, rows)));
  result.set_data("inverses", Report::list(std::move(inverses))).set_data("orders", Report::list(std::move(orders)));

  const std::optional<CayleyTable>& multiplication = algebra.definition().multiplication;
  const Report times = Report::symbol("*", "\\cdot");
  if (!multiplication) return result.set("table", "Cayley table", cayley_table_report(algebra, algebra.table(), times));
  result.set("table", "addition", cayley_table_report(algebra, algebra.table(), Report::symbol("+", "+")));
  return result.set("table2", "multiplication", cayley_table_report(algebra, *multiplication, times));
}

}  // namespace lozenge
