#include "algebras/quotient/path_ends.hpp"

namespace lozenge::detail {

PathEnds::PathEnds(const Presentation& presentation)
    : has_quiver_(presentation.quiver.has_value()),
      sources_(presentation.generators.size()),
      targets_(presentation.generators.size()) {
  if (!presentation.quiver) return;
  idempotents_ = presentation.quiver->vertices().size();
  for (Vertex vertex = 0; vertex < idempotents_; ++vertex) sources_[vertex] = targets_[vertex] = vertex;
  for (const Quiver::Arrow& arrow : presentation.quiver->arrows()) {
    const Letter letter = presentation.generators.find(arrow.name).value();
    sources_[letter] = static_cast<Vertex>(arrow.source);
    targets_[letter] = static_cast<Vertex>(arrow.target);
  }
}

}  // namespace lozenge::detail
