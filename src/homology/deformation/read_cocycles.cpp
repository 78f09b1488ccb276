#include "homology/deformation/read_cocycles.hpp"

#include "homology/read_cochain.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::detail {

std::vector<Cochain> read_cocycles(const Resolution& resolution, const Span& text) {
  std::vector<Cochain> cocycles;
  for (const Span& whole : text.lines()) {
    Span line = whole.without_comment();
    if (line.empty()) continue;
    for (const char* const end_of_label : {":", "="}) {
      if (const auto labelled = line.cut(end_of_label)) line = labelled->second;
    }
    const Cochain image = coboundary(cocycles.emplace_back(read_cochain(resolution, 2, line)));
    for (std::size_t i = 0; i < image.values().size(); ++i) {
      if (image.values()[i].is_zero()) continue;
      line.fail("this is not a cocycle: its coboundary takes " + in_quotes(lozenge::text(resolution.basis(3)[i])) +
                " to " + in_quotes(lozenge::text(image.values()[i])));
    }
  }
  if (cocycles.empty()) text.fail("there is no cochain here");
  return cocycles;
}

}  // namespace lozenge::detail
