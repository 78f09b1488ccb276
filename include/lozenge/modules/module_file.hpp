#pragma once

#include <string>
#include <vector>

#include "lozenge/modules/module.hpp"
#include "lozenge/text/source_text.hpp"

// Modules as text. Each reader throws `InputError` with the place and the cause.
namespace lozenge {

/// Reads a module file, which gives a one-sided ideal, a presentation matrix, or matrices.
Module read_module(const Algebra& algebra, const std::string& path);
/// The same for the text of one.
Module parse_module(const Algebra& algebra, const SourceText& text);

/// The names in a list of parameters for a module, none of which may be a generator of the algebra.
std::vector<std::string> parse_parameter_list(const Algebra& algebra, const SourceText& text);
/// The names under `parameters:` in the text of a module file.
std::vector<std::string> parse_module_parameters(const Algebra& algebra, const SourceText& text);

/// The text of a module file that reads back as `module`. A basis is first sorted by vertex.
std::string module_file(const Module& module);

/// Whether the text has the form of `simple:v`, `projective:v`, `injective:v`, `trivial` or `regular`.
bool is_standard_module_name(const SourceText& text);
/// That module. With only one vertex, `:v` may be left out.
Module parse_standard_module(const Algebra& algebra, const SourceText& text, Side side = Side::right);

/// A modulo the ideal on this side that a list of expressions generates. They may use the new `parameters`.
Module parse_cyclic_module(const Algebra& algebra, Side side, const SourceText& ideal,
                           const SourceText& parameters = "");

/// A list of elements, each with an entry for each generator, as in `[x, 0], [y, -x]`. In a quotient of the algebra
/// itself, an expression stands for its class. A list of scalars whose length is the dimension, and not the number of
/// generators, holds the coordinates on `basis_by_vertex`. The whole list may stand in brackets, as in JSON. The
/// entries may use the module's parameters and the further `parameters`.
ModuleMatrix parse_elements(const Module& module, const SourceText& text,
                            const std::vector<std::string>& parameters = {});

/// The elements of `basis()`, sorted by vertex: the basis on which the blocks act.
ModuleMatrix basis_by_vertex(const Module& module);
/// The monomials up to this degree that are normal modulo `relations()`, by increasing degree. The module may have any
/// dimension. Throws `LimitError` past `limits::module_dimension` of them.
ModuleMatrix basis_up_to(const Module& module, Degree degree);

/// The entries `dimension`, `gk_dimension` and `graded`; the `dimension_vector` over a quiver; and for a graded module
/// its `series`, and its `dimensions` from `lowest_degree` up to `degree`.
Report report_size(const Module& module, Degree degree = 10);
/// Elements as `parse_elements` reads them. In JSON each is always the list of its entries.
Report report_element(const FreeModule& free, const ModuleVector& element);
Report report_elements(const FreeModule& free, const ModuleMatrix& elements);
/// The entries `rank` and `relations`, with the `vertices` and `degrees` of the generators where they mean something.
Report report_presentation(const Module& module);
/// The entry `matrices`, with the block of each arrow by name, and the `dimension_vector` and the `basis_degrees` where
/// they mean something.
Report report_matrices(const Module& module);

}  // namespace lozenge
