#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <utility>

#include "algebras/quivers/layout.hpp"
#include "lozenge/algebras/quiver_drawing.hpp"

namespace lozenge {
namespace {

using detail::PlanePoint;

class TikzWriter {
 public:
  explicit TikzWriter(const Quiver& quiver) : quiver_(quiver), points_(detail::lay_out(quiver)) {
    for (const Quiver::Arrow& arrow : quiver.arrows())
      bundles_[std::minmax(arrow.source, arrow.target)].push_back(&arrow);
  }

  std::string picture() const {
    std::string lines = fmt::format("\\begin{{tikzpicture}}[>=stealth, x={0}mm, y={0}mm]\n", unit_in_millimetres());
    for (std::size_t vertex = 0; vertex < points_.size(); ++vertex) {
      lines +=
          fmt::format("  \\node (v{}) at ({}, {}) {{${}$}};\n", vertex + 1, coordinate(points_[vertex].x),
                      coordinate(points_[vertex].y), notation::name(quiver_.vertices()[vertex], Style::latex).str());
    }
    for (const auto& [ends, bundle] : bundles_)
      lines += ends.first == ends.second ? loops(ends.first, bundle) : arrows_between(ends.first, ends.second, bundle);
    return lines + "\\end{tikzpicture}\n";
  }

 private:
  using Bundle = std::vector<const Quiver::Arrow*>;

  /// Adding 0 turns -0 into 0.
  static std::string coordinate(double value) { return fmt::format("{:g}", std::round(100 * value) / 100 + 0.0); }

  static std::string draw(const Quiver::Arrow& arrow, const std::string& shape, std::string_view label_style) {
    return fmt::format("  \\draw[->] (v{}) to{} node[{}] {{$\\scriptstyle {}$}} (v{});\n", arrow.source + 1,
                       shape.empty() ? "" : "[" + shape + "]", label_style,
                       notation::name(arrow.name, Style::latex).str(), arrow.target + 1);
  }

  /// Many parallel arrows need room for their labels, but TeX has no lengths past 5.7 metres.
  long unit_in_millimetres() const {
    std::size_t widest = 1;
    for (const auto& [ends, bundle] : bundles_)
      widest = std::max(widest, ends.first == ends.second ? 1 : bundle.size());
    double reach = 1;
    for (const PlanePoint& point : points_) reach = std::max({reach, point.x, std::abs(point.y)});
    const double wanted = std::clamp(10 + 5 * static_cast<double>(widest), 18.0, 60.0);
    return std::lround(std::min(wanted, 2500 / reach));
  }

  double degrees_towards(std::size_t from, std::size_t to) const {
    return std::atan2(points_[to].y - points_[from].y, points_[to].x - points_[from].x) * 180 / std::numbers::pi;
  }

  bool has_vertex_between(std::size_t from, std::size_t to) const {
    constexpr double clearance = 0.15;
    const double dx = points_[to].x - points_[from].x;
    const double dy = points_[to].y - points_[from].y;
    const double length = std::hypot(dx, dy);
    return std::ranges::any_of(points_, [&](const PlanePoint& point) {
      const double x = point.x - points_[from].x;
      const double y = point.y - points_[from].y;
      const double along = (x * dx + y * dy) / length;
      return along > clearance && along < length - clearance && std::abs(x * dy - y * dx) / length < clearance;
    });
  }

  bool is_crossed(std::size_t from, std::size_t to) const {
    const auto separates = [&](std::size_t a, std::size_t b, std::size_t c, std::size_t d) {
      constexpr double rounding = 1e-6;
      const auto side = [&](const PlanePoint& point) {
        return (points_[b].x - points_[a].x) * (point.y - points_[a].y) -
               (points_[b].y - points_[a].y) * (point.x - points_[a].x);
      };
      return side(points_[c]) * side(points_[d]) < -rounding;
    };
    return std::ranges::any_of(bundles_, [&](const auto& other) {
      const auto [low, high] = other.first;
      return separates(from, to, low, high) && separates(low, high, from, to);
    });
  }

  /// The arrows fan out to both sides of the line from `low` to `high`, or to its right if a vertex is in the way.
  std::string arrows_between(std::size_t low, std::size_t high, const Bundle& bundle) const {
    const auto gaps = static_cast<double>(bundle.size() - 1);
    const bool is_blocked = has_vertex_between(low, high);
    const double step = std::min(is_blocked ? 20.0 : 36.0, (is_blocked ? 60 : 160) / std::max(gaps, 1.0));
    // Where there is no room beside the arrows, the labels stand on them, and away from a crossing.
    std::string_view on_arrow = bundle.size() > (is_blocked ? 1 : 2) ? "fill=white, inner sep=1pt" : "";
    if (is_crossed(low, high)) on_arrow = "pos=0.25, fill=white, inner sep=1pt";
    double to_the_left = is_blocked ? -30 : step * gaps / 2;
    std::string lines;
    for (const Quiver::Arrow* arrow : bundle) {
      const bool is_forward = arrow->source == low;
      const long bend = std::lround(is_forward ? to_the_left : -to_the_left);
      const std::string shape = bend == 0 ? "" : fmt::format("bend {}={}", bend > 0 ? "left" : "right", std::abs(bend));
      // The label of a straight arrow stands above it.
      const bool is_on_right = bend == 0 ? points_[arrow->target].x < points_[arrow->source].x : bend < 0;
      const std::string_view beside = is_on_right ? "auto, swap, inner sep=2pt" : "auto, inner sep=2pt";
      lines += draw(*arrow, shape, on_arrow.empty() ? beside : on_arrow);
      to_the_left -= step;
    }
    return lines;
  }

  /// The start and the width, in degrees, of the widest angle at a vertex that has no arrow in it.
  std::pair<double, double> free_angle(std::size_t vertex) const {
    std::vector<double> taken;
    for (const auto& [ends, bundle] : bundles_) {
      if ((ends.first == vertex) != (ends.second == vertex))
        taken.push_back(degrees_towards(vertex, ends.first + ends.second - vertex));
    }
    if (taken.empty()) return {-90, 360};
    std::ranges::sort(taken);
    taken.push_back(taken.front() + 360);
    std::pair<double, double> widest{0, 0};
    for (std::size_t k = 1; k < taken.size(); ++k) {
      if (taken[k] - taken[k - 1] > widest.second) widest = {taken[k - 1], taken[k] - taken[k - 1]};
    }
    const double margin = std::min(45.0, widest.second / 4);
    return {widest.first + margin, widest.second - 2 * margin};
  }

  std::string loops(std::size_t vertex, const Bundle& bundle) const {
    const auto [start, width] = free_angle(vertex);
    const double share = width / static_cast<double>(bundle.size());
    const double half_opening = std::min(30.0, share / 3);
    double direction = start + width - share / 2;
    std::string lines;
    for (const Quiver::Arrow* arrow : bundle) {
      lines += draw(*arrow,
                    fmt::format("loop, out={}, in={}, min distance={}mm", std::lround(direction + half_opening),
                                std::lround(direction - half_opening), half_opening < 20 ? 14 : 9),
                    "auto, inner sep=2pt");
      direction -= share;
    }
    return lines;
  }

  const Quiver& quiver_;
  std::vector<PlanePoint> points_;
  std::map<std::pair<std::size_t, std::size_t>, Bundle> bundles_;  // by their ends, the lower first
};

/// A label in which nothing is an escape or an entity of Graphviz.
std::string dot_label(std::string_view name) {
  std::string escaped;
  for (const char c : name) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    if (c == '&') escaped += "amp;";
  }
  return "[label=\"" + escaped + "\"]";
}

}  // namespace

std::string tikz_picture(const Quiver& quiver) { return TikzWriter(quiver).picture(); }

std::string dot_graph(const Quiver& quiver) {
  std::string lines = "digraph quiver {\n  rankdir=LR;\n  node [shape=circle];\n";
  for (std::size_t vertex = 0; vertex < quiver.vertices().size(); ++vertex)
    lines += fmt::format("  v{} {};\n", vertex + 1, dot_label(quiver.vertices()[vertex]));
  for (const Quiver::Arrow& arrow : quiver.arrows())
    lines += fmt::format("  v{} -> v{} {};\n", arrow.source + 1, arrow.target + 1, dot_label(arrow.name));
  return lines + "}\n";
}

}  // namespace lozenge
