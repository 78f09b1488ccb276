#include "algebras/quivers/layout.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace lozenge {
namespace {

TEST(QuiverLayout, KeepsVerticesApartAndRunsAcyclicQuiversFromLeftToRight) {
  std::mt19937 random(16);
  for (int trial = 0; trial < 300; ++trial) {
    const std::size_t count = 3 + random() % 8;
    const bool is_acyclic = trial % 2 == 0;
    std::vector<std::string> vertices;
    std::vector<Quiver::Arrow> arrows;
    const auto join = [&](std::size_t source, std::size_t target) {
      arrows.push_back({"a" + std::to_string(arrows.size()), source, target});
    };
    for (std::size_t vertex = 0; vertex < count; ++vertex) {
      vertices.push_back(std::to_string(vertex));
      if (!is_acyclic) {
        join(random() % count, random() % count);
      } else if (vertex > 0) {
        join(random() % vertex, vertex);
      }
    }
    // With a triangle it is no tree, and a tree is drawn whichever way its arrows point.
    if (is_acyclic) {
      join(0, 2);
      join(1, 2);
    }
    const auto points = detail::lay_out(Quiver(vertices, arrows));
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < i; ++j)
        EXPECT_GT(std::hypot(points[i].x - points[j].x, points[i].y - points[j].y), 0.7) << trial;
    }
    if (!is_acyclic) continue;
    for (const Quiver::Arrow& arrow : arrows) EXPECT_LT(points[arrow.source].x, points[arrow.target].x) << trial;
  }
}

}  // namespace
}  // namespace lozenge
