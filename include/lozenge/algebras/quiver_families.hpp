#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/text/source_text.hpp"

// The usual quivers and their algebras, from their data. Data that define none throw `DomainError`.
namespace lozenge {

/// The family is 'A', 'D' or 'E'. The vertices are 1 to n, and the arrows a1, a2, ... run along 1 -> 2 -> ... The last
/// vertex hangs from n - 2 in type D, and from 3 in type E.
Quiver dynkin_quiver(char family, std::size_t rank);
/// That quiver with the vertex 0 and the arrow a0 from it. In type A there is a second, from 0 to n, so that rank 1 is
/// the Kronecker quiver; rank 0 is one loop.
Quiver extended_dynkin_quiver(char family, std::size_t rank);
/// The quiver with an opposite arrow a' after each arrow a.
Quiver double_quiver(const Quiver& quiver);

/// The double quiver modulo the sum of a*a' - a'*a over the arrows. With one of `weights` for each vertex, that sum
/// equals the sum of their products with the idempotents instead (Crawley-Boevey and Holland 1998).
Algebra preprojective_algebra(const Quiver& quiver, const std::vector<Coefficient>& weights = {},
                              const GroundField& field = {});

/// The algebra on 1 -> 2 -> ... -> n -> 1 in which e_i A has the i-th of these dimensions. No arrow leaves a vertex
/// whose dimension is 1, so a series that ends in 1 gives a line.
Algebra nakayama_algebra(const std::vector<std::size_t>& kupisch_series, const GroundField& field = {});

/// The incidence algebra of the poset in which x < y if a path leads from x to y. Its arrows are those that are covers.
Algebra incidence_algebra(const Quiver& poset, const GroundField& field = {});

// These readers throw `InputError` with the place and the cause.

/// Whether the text has the form of a Dynkin type, such as `E6`, or of an extended one, such as `~D4` or `\tilde{A}_2`.
bool is_dynkin_type(const SourceText& text);
/// Reads such a type, or arrows as `Quiver::parse` does.
Quiver parse_quiver(const SourceText& text);
/// The Hasse diagram of chains such as `1 < 2 < 4, 1 < 3 < 4` or `1 < {2, 3} < 4`, with arrows a1, a2, ... upwards.
Quiver parse_poset(const SourceText& text);
/// Reads a list such as `3, 3, 2, 1`.
std::vector<std::size_t> parse_kupisch_series(const SourceText& text);
/// Reads one scalar for each vertex, such as `t, -t, 0`. Any name in them is a parameter.
std::vector<Coefficient> parse_vertex_weights(const Quiver& quiver, const SourceText& text);

}  // namespace lozenge
