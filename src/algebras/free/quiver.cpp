#include "lozenge/algebras/quiver.hpp"

#include <utility>

namespace lozenge {

Quiver::Quiver(std::vector<std::string> vertices, std::vector<Arrow> arrows)
    : vertices_(std::move(vertices)), arrows_(std::move(arrows)) {}

}  // namespace lozenge
