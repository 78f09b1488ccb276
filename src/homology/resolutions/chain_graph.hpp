#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "algebras/quotient/path_ends.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "lozenge/rewriting/automaton.hpp"

namespace lozenge::homology {

/// The graph of Ufnarovskij (1989) whose paths are the chains of Anick (1986). Here chains grow to the left, and the
/// word last put in front is called the head. A chain in G_1 is a letter, and is its own head. Putting a word t before
/// a chain with head h makes a chain with head t, if th starts with an obstruction and contains no other. The vertices
/// of the graph are the heads.
class ChainGraph {
 public:
  /// The obstructions are the leading words of a reduced Gröbner basis. With a quiver, only the paths of arrows among
  /// them make chains: the other rules already hold in a tensor product over the vertices.
  ChainGraph(Algebra algebra, const std::vector<Word>& obstructions);

  /// The words that may be put before a chain with this head.
  const std::vector<Word>& extensions(const Word& head);
  /// The largest degree of a chain in G_0 to G_n.
  Degree top_degree(std::size_t n);
  /// The last n for which G_n has a chain, if there is a last.
  std::optional<std::size_t> length();

 private:
  /// The heads of the chains in one G_n, each with the largest degree of such a chain.
  using Heads = std::unordered_map<Word, Degree>;

  Heads letters() const;
  Heads extend(const Heads& heads);

  Algebra algebra_;
  detail::PathEnds ends_;
  std::vector<std::vector<Word>> by_last_letter_;
  rewriting::Automaton automaton_;
  std::unordered_map<Word, std::vector<Word>> extensions_;
};

}  // namespace lozenge::homology
