#include "homology/ext/class_report.hpp"

#include <utility>

#include "algebras/free/words.hpp"

namespace lozenge::homology {

Report report_classes(const std::vector<BimoduleVector>& classes, const detail::SharedPieces& pieces,
                      const GeneratorName& name, ClassLayout layout) {
  std::vector<Report> items;
  for (const BimoduleVector& parts : classes) {
    std::vector<Report> data;
    data.reserve(parts.size());
    for (const Bimodule::Element& part : parts) {
      data.push_back(Report::math([pieces, part](Style style) { return pieces->formula(part, style); }));
    }
    Report display = Report::math([pieces, parts, name, layout](Style style) {
      std::vector<Formula> shown;
      for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts[i].empty()) continue;
        std::vector<Formula> pair{name(i, style), pieces->formula(parts[i], style)};
        if (layout == ClassLayout::generator_last) std::swap(pair[0], pair[1]);
        shown.push_back(layout == ClassLayout::values ? detail::maps_to(pair[0], pair[1], style)
                                                      : notation::tensor(pair, style));
      }
      return layout == ClassLayout::values ? notation::tuple(shown) : notation::sum(shown);
    });
    items.push_back(Report::shown_as(Report::list(std::move(data)), std::move(display)));
  }
  return Report::list(std::move(items));
}

}  // namespace lozenge::homology
