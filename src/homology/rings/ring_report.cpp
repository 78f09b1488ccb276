// A cohomology ring as text, LaTeX and JSON.
#include <utility>

#include "homology/rings/ring_tables.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

/// People do not see a longer representative, which JSON has.
constexpr std::size_t longest_representative = 200;

Report class_records(const CohomologyRing& ring, const std::vector<CohomologyClass>& classes) {
  std::vector<Report> records;
  for (const CohomologyClass& each : classes) {
    Report& record = records.emplace_back(homology::class_record(each));
    if (!ring.vertices().empty()) {
      record.set("source", ring.vertices()[each.source]).set("target", ring.vertices()[each.target]);
    }
    record.set("in_generators", ring.in_generators(generator(each.name)));
  }
  return Report::list(std::move(records));
}

void set_range(Report& result, const CohomologyRing& ring) {
  result.set("known_up_to_degree", ring.validity().provided(ring.up_to()));
  if (!ring.highest_weight(0)) return;
  std::vector<std::optional<Degree>> weights;
  for (std::size_t degree = 0; degree <= ring.up_to(); ++degree) weights.push_back(ring.highest_weight(degree));
  result.set("known_up_to_weights", "known up to weight", Report::shown_as(weights, homology::known_weights(ring)));
}

void set_generators(Report& result, const CohomologyRing& ring) {
  const std::vector<CohomologyClass> generators = ring.generators();
  result.set("generators", Report::shown_as(class_records(ring, generators), homology::generator_table(ring)));
  std::vector<Report> cocycles;
  for (const CohomologyClass& each : generators) {
    if (each.representative && text(*each.representative).size() <= longest_representative) {
      cocycles.push_back(homology::with_representative(each));
    }
  }
  if (cocycles.empty()) return;
  result.show(cocycles.size() == generators.size() ? "their cocycles" : "their cocycles, where short (JSON has all)",
              cocycles);
}

void set_relations(Report& result, const CohomologyRing& ring) {
  const std::string label = ring.is_graded_commutative() ? "relations beyond graded commutativity" : "relations";
  const bool is_plain = ring.has_minimal_relations() || ring.is_filtered();
  result.set("relations", label + (is_plain ? "" : " (in degree 0, perhaps not minimal)"), ring.relations());
  result.set_data("minimal_relations", ring.has_minimal_relations() ? Truth::yes : Truth::unknown);
  result.set_data("graded_commutative", ring.is_graded_commutative() ? Truth::yes : Truth::unknown);
}

}  // namespace

Report report(const CohomologyRing& ring) {
  Report result = Report::record();
  set_range(result, ring);
  if (ring.is_filtered()) {
    result.set("filtered",
               Report::shown_as(
                   true, "products are exact; generators and indecomposables are those of the associated graded ring"));
  }
  result.set("indecomposables", "indecomposables, from degree 1", ring.indecomposables());
  set_generators(result, ring);
  set_relations(result, ring);
  if (const std::vector<Report> others = homology::other_classes(ring); !others.empty())
    result.show("other classes", others);
  result.set_data("classes", Report::deferred([ring] { return class_records(ring, ring.classes()); }));
  homology::set_table(result, "products", ring, homology::Operation::product, homology::class_product(ring),
                      ring.up_to());
  return result.set_data("presentation", Report::verbatim(alg_file(ring.presentation())));
}

}  // namespace lozenge
