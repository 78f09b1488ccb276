#include "algebras/structure/basic.hpp"

#include <algorithm>
#include <string>
#include <unordered_set>
#include <utility>

#include "algebras/structure/idempotents.hpp"
#include "scalars/coefficients/parameter_names.hpp"

namespace lozenge::structure {
namespace {

/// A basis of the centre of the semisimple blocks. The central elements that kill the radical are those, and some of
/// the radical, which all products of two of them lose.
template <class Field>
Vectors<Field> center_of_semisimple_blocks(const RegularBimodule<Field>& algebra, const Radical<Field>& radical) {
  Linear<Field>& linear = algebra.linear();
  Vectors<Field> central = algebra.center();
  if (radical.basis.empty()) return central;
  for (const Vector<Field>& generator : radical.generators) {
    const Vectors<Field> products = linear.compose(central, algebra.multiplication(Side::left, generator));
    central = linear.compose(linear.kernel(products), central);
  }
  Vectors<Field> span;
  for (const Vector<Field>& element : central) {
    const Vectors<Field> products = linear.compose(central, algebra.multiplication(Side::left, element));
    span.insert(span.end(), products.begin(), products.end());
    span = linear.span(span, algebra.dimension());
  }
  return span;
}

template <class Field>
struct ArrowImage {
  std::size_t source;
  std::size_t target;
  Vectors<Field> on_the_right;  ///< the matrix by which it multiplies
};

/// For each pair of idempotents, elements that give a basis of eJf modulo the square of the radical J.
template <class Field>
std::vector<ArrowImage<Field>> choose_arrows(const RegularBimodule<Field>& algebra, const Vectors<Field>& idempotents,
                                             const Vectors<Field>& radical, const Vectors<Field>& square) {
  Linear<Field>& linear = algebra.linear();
  Subspace<Field> below(linear, algebra.dimension(), square);
  Vectors<Field> top;
  for (const Vector<Field>& element : radical) {
    if (below.insert(element)) top.push_back(element);
  }
  std::vector<Vectors<Field>> endings;
  for (const Vector<Field>& idempotent : idempotents)
    endings.push_back(algebra.multiplication(Side::right, idempotent));

  Subspace<Field> span(linear, algebra.dimension(), square);
  std::vector<ArrowImage<Field>> arrows;
  for (std::size_t source = 0; source < idempotents.size(); ++source) {
    const Vectors<Field> leaving = linear.compose(top, algebra.multiplication(Side::left, idempotents[source]));
    for (std::size_t target = 0; target < idempotents.size(); ++target) {
      for (const Vector<Field>& element : linear.compose(leaving, endings[target])) {
        if (span.insert(element)) arrows.push_back({source, target, algebra.multiplication(Side::right, element)});
      }
    }
  }
  return arrows;
}

/// The path algebra, with the vertices 1, 2, ... and the arrows a1, a2, ..., unless a parameter has such a name.
template <class Field>
Presentation path_presentation(const Algebra& source, std::size_t vertex_count,
                               const std::vector<ArrowImage<Field>>& images) {
  const auto unused = [&](std::string prefix, const std::string& before) {
    const auto clashes = [&](const std::string& name) {
      const std::string start = before + prefix;
      return name.starts_with(start) && name.find_first_not_of("0123456789", start.size()) == std::string::npos;
    };
    while (std::ranges::any_of(detail::scalar_names(source.field()), clashes)) prefix += 'v';
    return prefix;
  };
  Presentation presentation{.name = source.name().empty() ? "" : source.name() + "-basic",
                            .characteristic = source.characteristic(),
                            .parameters = source.parameters(),
                            .extension = source.field().extension};
  std::vector<std::string> vertices;
  std::vector<Quiver::Arrow> arrows;
  for (std::size_t i = 1; i <= vertex_count; ++i) {
    vertices.push_back(unused("", "e_") + std::to_string(i));
    presentation.grading.push_back(0);
  }
  for (const ArrowImage<Field>& image : images) {
    arrows.push_back({unused("a", "") + std::to_string(arrows.size() + 1), image.source, image.target});
    presentation.grading.push_back(1);
  }
  presentation.quiver = Quiver(std::move(vertices), std::move(arrows));
  presentation.generators = presentation.quiver->alphabet();
  return presentation;
}

/// Goes through the paths in increasing order, as Buchberger and Möller (1982) do for points. One whose image depends
/// on those of the smaller paths gives a relation, and is not continued.
template <class Field>
void add_relations(const RegularBimodule<Field>& algebra, const Vectors<Field>& idempotents,
                   const std::vector<ArrowImage<Field>>& arrows, Presentation& presentation) {
  struct Path {
    Word word;
    std::size_t target;
    Vector<Field> image;
  };
  const std::size_t first_arrow = presentation.generators.size() - arrows.size();
  IndependentVectors<Field> independent(algebra.linear(), algebra.dimension());
  std::vector<Path> normal;
  std::unordered_set<Word> words{Word()};
  const auto consider = [&](Path path) {
    const std::optional<Vector<Field>> smaller = independent.express_or_keep(path.image);
    if (!smaller) {
      words.insert(path.word);
      normal.push_back(std::move(path));
      return;
    }
    Polynomial::Terms terms;
    for (std::size_t k = 0; k < smaller->size(); ++k) {
      terms.push_back({normal[smaller->columns[k]].word, algebra.field().to_coefficient(smaller->values[k])});
    }
    presentation.relations.push_back(
        equation(Monomial(presentation.generators, path.word), Polynomial(presentation.generators, std::move(terms))));
  };
  const auto extend = [&](const Word& word, const Vector<Field>& image, std::size_t arrow) {
    return Path{word + static_cast<Letter>(first_arrow + arrow), arrows[arrow].target,
                algebra.linear().combine(image, arrows[arrow].on_the_right)};
  };
  for (std::size_t arrow = 0; arrow < arrows.size(); ++arrow) {
    consider(extend({}, idempotents[arrows[arrow].source], arrow));
  }
  for (std::size_t next = 0; next < normal.size(); ++next) {
    for (std::size_t arrow = 0; arrow < arrows.size(); ++arrow) {
      if (arrows[arrow].source != normal[next].target) continue;
      Path path = extend(normal[next].word, normal[next].image, arrow);
      if (words.contains(path.word.substr(1))) consider(std::move(path));
    }
  }
}

}  // namespace

template <class Field>
std::optional<Presentation> basic_presentation(const Algebra& source, const RegularBimodule<Field>& algebra,
                                               const Radical<Field>& radical, SemisimpleBlocks blocks) {
  Linear<Field>& linear = algebra.linear();
  const Vectors<Field> central =
      blocks == SemisimpleBlocks::counted ? center_of_semisimple_blocks(algebra, radical) : Vectors<Field>();
  if (central.size() > Quiver::size_limit) return std::nullopt;
  if (!central.empty() && radical.basis.empty()) return path_presentation<Field>(source, central.size(), {});
  const auto rest = algebra.modulo(algebra.with_multiples({}, central, Side::right));
  const Vectors<Field> basis = linear.compose(radical.basis, rest.projection);
  const std::optional<Vectors<Field>> idempotents = basic_idempotents(rest.algebra, basis, source.field());
  if (!idempotents || idempotents->empty()) return std::nullopt;
  const auto arrows = choose_arrows(rest.algebra, *idempotents, basis, linear.compose(radical.square, rest.projection));
  if (idempotents->size() + central.size() + arrows.size() > Quiver::size_limit) return std::nullopt;
  Presentation presentation = path_presentation(source, idempotents->size() + central.size(), arrows);
  add_relations(rest.algebra, *idempotents, arrows, presentation);
  return presentation;
}

template std::optional<Presentation> basic_presentation(const Algebra&, const RegularBimodule<detail::PrimeField>&,
                                                        const Radical<detail::PrimeField>&, SemisimpleBlocks);
template std::optional<Presentation> basic_presentation(const Algebra&, const RegularBimodule<detail::PackedField>&,
                                                        const Radical<detail::PackedField>&, SemisimpleBlocks);
template std::optional<Presentation> basic_presentation(const Algebra&, const RegularBimodule<detail::ExactField>&,
                                                        const Radical<detail::ExactField>&, SemisimpleBlocks);

}  // namespace lozenge::structure
