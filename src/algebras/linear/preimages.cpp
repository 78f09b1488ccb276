#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "algebras/linear/rows.hpp"
#include "algebras/linear/truncation.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

/// The normal words of the source of a homomorphism with their images, listed one length at a time.
class ImagesOfWords {
 public:
  /// Only the words up to the degree `bound` are listed.
  ImagesOfWords(const Homomorphism& map, Degree bound) : map_(map), bound_(bound) {
    words_.emplace_back(Monomial(map.source().alphabet(), {}));
    images_.push_back(map.target().reduce(1).in(map.target().alphabet()));
  }

  /// Adds the words that are one letter longer, and says whether there are any.
  bool lengthen() {
    const Algebra& source = map_.source();
    const std::vector<Monomial> letters = source.generators();
    const std::size_t end = words_.size();
    for (std::size_t i = std::exchange(longest_, end); i < end; ++i) {
      for (std::size_t x = 0; x < letters.size(); ++x) {
        checkpoint();
        Polynomial word = words_[i] * letters[x];
        if (source.degree(word) > bound_ || source.reduce(word) != word) continue;
        words_.push_back(std::move(word));
        images_.push_back(map_.target().multiply(images_[i], map_.images()[x]).in(map_.target().alphabet()));
        terms_ += images_.back().size() + 1;
      }
    }
    return words_.size() > end;
  }

  std::size_t terms() const { return terms_; }

  std::optional<Polynomial> preimage(const Polynomial& element) {
    return detail::preimage_on(map_.target().field(), words_, components(), {map_.target().reduce(element)}, divisors_);
  }

  /// Throws `DomainError` if a nonzero combination of the words maps to 0.
  void require_independence() {
    for (const Polynomial& element : detail::kernel_on(map_.target().field(), words_, components(), divisors_)) {
      const Polynomial reduced = map_.source().reduce(element);
      if (!reduced.is_zero()) throw DomainError("the map has no inverse: it takes " + text(reduced) + " to 0");
    }
  }

 private:
  detail::Components components() const {
    return [this](std::size_t i) { return std::vector{images_[i]}; };
  }

  const Homomorphism& map_;
  Degree bound_;
  std::vector<Polynomial> words_;
  std::vector<Polynomial> images_;
  std::size_t longest_ = 0;  // where the longest words begin
  std::size_t terms_ = 0;
  detail::NonzeroConditions divisors_;
};

/// A preimage of each generator of the target.
std::vector<Polynomial> preimages_of_generators(const Homomorphism& map) {
  // Where the search for the inverse of a map that is not graded ends. Reaching either takes about a second.
  constexpr std::size_t longest_preimage = 64;
  constexpr std::size_t most_image_terms = 50'000;
  const Algebra& target = map.target();
  const bool is_graded = map.is_graded() && map.source().is_graded() && target.is_graded() && !target.grading().empty();
  ImagesOfWords images(map, is_graded ? std::ranges::max(target.grading()) : std::numeric_limits<Degree>::max());
  std::vector<Polynomial> found;
  std::size_t length = 0;
  for (const Monomial& generator : target.generators()) {
    std::optional<Polynomial> preimage;
    while (!(preimage = images.preimage(generator))) {
      images.require_independence();
      const bool is_spent = length == longest_preimage || images.terms() > most_image_terms;
      if (is_spent && !detail::known_top_degree(map.source())) {
        throw Undecided(fmt::format("no inverse was found: {} has no preimage in words of up to {} letters",
                                    text(generator), length));
      }
      if (!images.lengthen()) throw DomainError("the map has no inverse: " + text(generator) + " has no preimage");
      ++length;
    }
    found.push_back(map.source().reduce(*preimage));
  }
  return found;
}

}  // namespace

Truncation kernel(const Homomorphism& map, Degree degree) {
  const LinearMap restricted(LinearSpan::up_to_degree(map.source(), degree), map);
  return detail::truncation_of(restricted.kernel(), degree, detail::GeneratedAs::ideal);
}

std::optional<Polynomial> preimage(const Homomorphism& map, const Polynomial& element, Degree degree) {
  return LinearMap(LinearSpan::up_to_degree(map.source(), degree), map).preimage(element);
}

// If the map is injective, the preimages are the only ones, and so they are those of its inverse.
Homomorphism inverse(const Homomorphism& map) {
  const std::vector<Polynomial> preimages = preimages_of_generators(map);
  try {
    Homomorphism back(map.target(), map.source(), preimages);
    if (back * map == Homomorphism::identity(map.source())) return back;
  } catch (const DomainError&) {
    // The preimages fail a relation, whose value is then in the kernel.
  }
  throw DomainError("the map has no inverse: it is surjective, but not injective");
}

}  // namespace lozenge
