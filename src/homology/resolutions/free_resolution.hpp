#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <unordered_map>
#include <vector>

#include "homology/complexes/quotient.hpp"
#include "scalars/coefficients/nonzero.hpp"

// A bar stands for the tensor product over the vertices: a copy of the field for each, or just the field if there is no
// quiver. A resolution P of the algebra A has the terms P_n = A|G_n|A, where G_n has a basis of generators, each from
// one vertex to another. The list of the generators of one G_n is called a level.
namespace lozenge::homology {

/// `coefficient * left | generator | right` in A|G_n|A, with normal words on both sides. A side with no arrow is empty.
struct ModuleTerm {
  Word left;
  std::uint32_t generator = 0;
  Word right;
  Coefficient coefficient;
};

using ModuleElement = std::vector<ModuleTerm>;

/// Adds up multiples of elements of one A|G_n|A.
class ModuleSum {
 public:
  explicit ModuleSum(Quotient& quotient) : quotient_(quotient) {}

  void add(ModuleTerm term);
  /// Adds `scale * left * element * right`, for any words that meet the ends of every term.
  void add(const Coefficient& scale, WordView left, const ModuleElement& element, WordView right);
  /// Gives the sum, with its terms in the order in which they first came, and starts again from zero.
  ModuleElement take();

 private:
  Quotient& quotient_;
  ModuleElement terms_;
  std::unordered_map<Word, std::size_t> places_;
};

/// A basis element of G_n.
struct Generator {
  Word word;               ///< its leading word, which has its multidegree
  ModuleElement boundary;  ///< d(1|g|1), in P_(n-1)
};

/// The differential of an element of the module on the generators `level`.
ModuleElement boundary_of(Quotient& quotient, const std::vector<Generator>& level, const ModuleElement& element);

/// A free resolution of an algebra as a bimodule. G_0 has the vertices that are not zero, G_1 the other letters that
/// are normal words, and d(x) = x|1 - 1|x. Everything else in this layer knows a resolution only through this class.
class FreeResolution {
 public:
  explicit FreeResolution(Quotient& quotient) : quotient_(quotient) {}
  FreeResolution(const FreeResolution&) = delete;
  FreeResolution& operator=(const FreeResolution&) = delete;
  virtual ~FreeResolution() = default;

  Quotient& quotient() const { return quotient_; }
  /// The basis of G_n, which is built when it is first needed. The reference lasts as long as the resolution.
  const std::vector<Generator>& generators(std::size_t n);
  /// The elements of the free algebra that the generators stand for.
  virtual std::vector<Polynomial> basis(std::size_t n);
  /// For each generator of G_2, an element of the ideal whose derivative is its boundary. They generate the ideal
  /// modulo its square.
  std::vector<Polynomial> ideal_generators();
  /// The degree of each generator, which may be known without its boundary.
  virtual std::vector<Degree> degrees(std::size_t n);
  /// The place in G_0 of a vertex that is not zero in the algebra, once G_0 is there.
  std::uint32_t vertex_generator(Vertex vertex) const { return vertex_generators_[vertex]; }
  /// The polynomials in the parameters that were divided by for the generators and lifts so far, apart from those of
  /// the Gröbner basis.
  const detail::NonzeroConditions& nonzero() const { return nonzero_; }

  /// The differential of an element of P_n.
  ModuleElement boundary(std::size_t n, const ModuleElement& element) {
    return boundary_of(quotient_, generators(n), element);
  }
  /// An element of P_n, for n > 1, whose differential is `cycle`. Unless a subclass overrides this, it is found by
  /// linear algebra, which needs a positive grading. Throws `DomainError` if the complex turns out not to be exact.
  virtual ModuleElement lift(std::size_t n, ModuleElement cycle);
  /// An element of P_1 whose differential is `cycle`, an element of P_0 that multiplies out to 0.
  ModuleElement first_lift(const ModuleElement& cycle);
  /// The sum of u|x|v over all ways to write a word of `element` as uxv: the derivative of Fox (1953), in P_1.
  ModuleElement derivative(const Terms& element);
  /// An element of P_2 whose differential is the derivative of a word minus that of its normal form. There are many,
  /// and a resolution overrides this where docs/conventions.md fixes the choice. Otherwise `lift` chooses.
  virtual std::optional<ModuleElement> conventional_lift(const Word& /*word*/) { return std::nullopt; }

 protected:
  /// The generators of G_n for n > 1, once those before them are there.
  virtual std::vector<Generator> find_generators(std::size_t n) = 0;
  /// Adds to `nonzero()`.
  void note(const detail::NonzeroConditions& conditions) { nonzero_.merge(conditions); }

 private:
  std::vector<Generator> find_vertices();
  std::vector<Generator> find_letters();

  Quotient& quotient_;
  std::deque<std::vector<Generator>> levels_;
  std::vector<std::uint32_t> vertex_generators_;
  std::unordered_map<Letter, std::uint32_t> letter_generators_;
  detail::NonzeroConditions nonzero_;
};

}  // namespace lozenge::homology
