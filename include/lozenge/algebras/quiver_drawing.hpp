#pragma once

#include <string>

#include "lozenge/algebras/quiver.hpp"

namespace lozenge {

/// A `tikzpicture`, which needs `\usepackage{tikz}` and no library. A tree is drawn along its longest line, any other
/// quiver without oriented cycles from left to right, and the rest on a circle.
std::string tikz_picture(const Quiver& quiver);

/// A `digraph` for Graphviz, which lays it out.
std::string dot_graph(const Quiver& quiver);

}  // namespace lozenge
