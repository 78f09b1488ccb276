#include "algebras/quivers/layout.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <set>
#include <utility>

namespace lozenge::detail {
namespace {

/// The neighbours of each vertex, whichever way the arrows point, without itself.
using Neighbours = std::vector<std::set<std::size_t>>;

/// A depth-first search of the component of a vertex.
struct SearchTree {
  SearchTree(const Neighbours& graph, std::size_t root) : depth(graph.size()), children(graph.size()) {
    std::vector<bool> seen(graph.size());
    visit(graph, root, seen);
  }

  /// Gives the number of vertices on the longest line down from `vertex`.
  std::size_t visit(const Neighbours& graph, std::size_t vertex, std::vector<bool>& seen) {
    seen[vertex] = true;
    order.push_back(vertex);
    for (const std::size_t next : graph[vertex]) {
      if (seen[next]) continue;
      depth[next] = depth[vertex] + 1;
      const std::size_t height = visit(graph, next, seen);
      children[vertex].emplace_back(height, next);
    }
    std::ranges::stable_sort(children[vertex], std::greater(), [](const auto& child) { return child.first; });
    return children[vertex].empty() ? 1 : children[vertex].front().first + 1;
  }

  std::size_t deepest() const {
    return *std::ranges::max_element(order, {}, [&](std::size_t vertex) { return depth[vertex]; });
  }

  std::vector<std::size_t> order;
  std::vector<std::size_t> depth;
  std::vector<std::vector<std::pair<std::size_t, std::size_t>>> children;  // each after its height, highest first
};

std::vector<std::vector<std::size_t>> connected_parts(const Neighbours& graph) {
  std::vector<std::vector<std::size_t>> parts;
  std::vector<bool> seen(graph.size());
  for (std::size_t root = 0; root < graph.size(); ++root) {
    if (seen[root]) continue;
    for (const std::size_t vertex : parts.emplace_back(SearchTree(graph, root).order)) seen[vertex] = true;
  }
  return parts;
}

/// Puts a vertex in the column of its depth, and the longest line from it in its own row. Each column is filled in the
/// order of the search, so no edges cross.
void place_branch(const SearchTree& tree, std::size_t vertex, std::size_t row, std::vector<std::size_t>& free_row,
                  std::vector<PlanePoint>& points) {
  const std::size_t column = tree.depth[vertex];
  points[vertex] = {static_cast<double>(column), -static_cast<double>(row)};
  free_row[column] = row + 1;
  for (const auto& [height, child] : tree.children[vertex]) {
    const auto first = free_row.begin() + static_cast<std::ptrdiff_t>(column + 1);
    const std::size_t lowest = *std::max_element(first, first + static_cast<std::ptrdiff_t>(height));
    place_branch(tree, child, std::max(row, lowest), free_row, points);
  }
}

void place_as_tree(const Neighbours& graph, std::size_t vertex, std::vector<PlanePoint>& points) {
  const std::size_t one_end = SearchTree(graph, vertex).deepest();
  const std::size_t root = std::min(one_end, SearchTree(graph, one_end).deepest());
  std::vector<std::size_t> free_row(graph.size());
  place_branch(SearchTree(graph, root), root, 0, free_row, points);
}

/// The vertices by the length of the longest path to each; nothing if there is an oriented cycle other than a loop.
std::optional<std::vector<std::vector<std::size_t>>> layers_of(const Quiver& quiver,
                                                               const std::vector<std::size_t>& part) {
  std::vector<std::vector<std::size_t>> layers;
  for (std::set<std::size_t> left(part.begin(), part.end()); !left.empty();) {
    std::set<std::size_t> sources = left;
    for (const Quiver::Arrow& arrow : quiver.arrows()) {
      if (arrow.source != arrow.target && left.contains(arrow.source)) sources.erase(arrow.target);
    }
    if (sources.empty()) return std::nullopt;
    for (const std::size_t vertex : layers.emplace_back(sources.begin(), sources.end())) left.erase(vertex);
  }
  return layers;
}

/// Each layer is sorted by the mean height of the neighbours to its left, so that few arrows cross.
void place_in_layers(const Neighbours& graph, std::vector<std::vector<std::size_t>> layers,
                     std::vector<PlanePoint>& points) {
  std::vector<bool> is_placed(graph.size());
  const auto mean_height = [&](std::size_t vertex) {
    double total = 0;
    double count = 0;
    for (const std::size_t other : graph[vertex]) {
      total += is_placed[other] ? points[other].y : 0;
      count += is_placed[other] ? 1 : 0;
    }
    return total / std::max(count, 1.0);
  };
  double x = 0;
  for (std::vector<std::size_t>& layer : layers) {
    constexpr double row_height = 0.8;
    std::ranges::stable_sort(layer, std::greater(), mean_height);
    double y = row_height * static_cast<double>(layer.size() - 1) / 2;
    for (const std::size_t vertex : layer) {
      points[vertex] = {x, y};
      is_placed[vertex] = true;
      y -= row_height;
    }
    x += 1;
  }
}

void place_on_circle(const std::vector<std::size_t>& part, std::vector<PlanePoint>& points) {
  const double step = 2 * std::numbers::pi / static_cast<double>(part.size());
  // A smaller circle has no room for labels inside it.
  constexpr double least_radius = 0.8;
  const double radius = std::max(least_radius, 0.5 / std::sin(step / 2));
  // Clockwise, with the first edge level at the top.
  double angle = (std::numbers::pi + step) / 2;
  for (const std::size_t vertex : part) {
    points[vertex] = {radius * std::cos(angle), radius * std::sin(angle)};
    angle -= step;
  }
}

}  // namespace

std::vector<PlanePoint> lay_out(const Quiver& quiver) {
  Neighbours graph(quiver.vertices().size());
  for (const Quiver::Arrow& arrow : quiver.arrows()) {
    if (arrow.source == arrow.target) continue;
    graph[arrow.source].insert(arrow.target);
    graph[arrow.target].insert(arrow.source);
  }
  std::vector<PlanePoint> points(graph.size());
  double free_x = 0;
  for (const std::vector<std::size_t>& part : connected_parts(graph)) {
    std::size_t edge_ends = 0;
    for (const std::size_t vertex : part) edge_ends += graph[vertex].size();
    if (edge_ends < 2 * part.size()) {
      place_as_tree(graph, part.front(), points);
    } else if (auto layers = layers_of(quiver, part)) {
      place_in_layers(graph, std::move(*layers), points);
    } else {
      place_on_circle(part, points);
    }
    // The components stand side by side.
    constexpr double gap = 1.5;
    const auto [left, right] = std::ranges::minmax(part, {}, [&](std::size_t vertex) { return points[vertex].x; });
    const double shift = free_x - points[left].x;
    for (const std::size_t vertex : part) points[vertex].x += shift;
    free_x = points[right].x + gap;
  }
  return points;
}

}  // namespace lozenge::detail
