#include <algorithm>
#include <map>
#include <utility>

#include "algebras/constructions/building.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/linear.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge {
namespace {

void check_twisting(const Homomorphism& sigma) {
  const Algebra& algebra = sigma.source();
  if (algebra != sigma.target()) throw DomainError("a twist needs a map from an algebra to itself");
  const auto stays_in = [&](const Polynomial& element, Degree degree) {
    return std::ranges::all_of(element.terms(), [&](const auto& term) { return algebra.degree(term.word) == degree; });
  };
  for (const Relation& each : algebra.relations()) {
    if (!stays_in(each.polynomial().in(algebra.alphabet()), algebra.degree(each.polynomial())))
      throw DomainError("a twist needs a graded algebra, and the relation " + text(each) + " is not homogeneous");
  }
  for (const Monomial& x : algebra.generators()) {
    const Polynomial& image = sigma.images()[x.word()[0]];
    if (!stays_in(image, algebra.degree(x.word())))
      throw DomainError("a twist needs a graded map, but this takes " + text(x) + " to " + text(image));
    if (x.word()[0] < detail::idempotent_count(algebra.presentation()) && !algebra.equal(x, image))
      throw DomainError("a twist of a quiver must fix the vertices, but this takes " + text(x) + " to " + text(image));
  }
}

/// Writes elements in the twisted product.
class TwistedWriter {
 public:
  explicit TwistedWriter(const Homomorphism& sigma) : powers_{{1, inverse(sigma)}} {}

  /// For a letter x of degree n, x*f is the twisted product of x and sigma^-n(f), which is written so in its turn.
  Polynomial operator()(const Polynomial& element) {
    const Algebra& algebra = powers_.at(1).source();
    Polynomial::Terms written;
    std::vector<std::pair<Word, Polynomial>> waiting{{Word(), element.in(algebra.alphabet())}};
    while (!waiting.empty()) {
      checkpoint();
      const std::pair<Word, Polynomial> next = std::move(waiting.back());
      waiting.pop_back();
      std::map<Letter, Polynomial::Terms> tails;
      for (const auto& [word, coefficient] : next.second.terms()) {
        if (word.size() <= 1) {
          written.push_back({next.first + word, coefficient});
        } else {
          tails[word[0]].push_back({word.substr(1), coefficient});
        }
      }
      for (auto& [x, terms] : tails) {
        const Polynomial tail(algebra.alphabet(), std::move(terms));
        const Degree degree = algebra.grading()[x];
        waiting.emplace_back(next.first + x, degree == 0 ? tail : inverse_power(degree)(tail));
      }
    }
    return {algebra.alphabet(), std::move(written)};
  }

 private:
  const Homomorphism& inverse_power(Degree n) {
    if (!powers_.contains(n)) powers_.emplace(n, inverse_power(n / 2) * inverse_power(n - n / 2));
    return powers_.at(n);
  }

  std::map<Degree, Homomorphism> powers_;  // of the inverse of sigma
};

}  // namespace

// Twisting is an equivalence of the graded right modules, so it takes a presentation of the augmentation ideal to one
// of the twist's. The old relations, written in the new product, are thus enough.
Algebra zhang_twist(const Homomorphism& sigma) {
  check_twisting(sigma);
  TwistedWriter twisted(sigma);
  Presentation twist = sigma.source().presentation();
  for (Relation& each : twist.relations) each = equation(twisted(each.left), twisted(each.right));
  for (auto& definition : twist.definitions) definition.second = twisted(definition.second);
  return detail::constructed(std::move(twist), "-twist");
}

Validity zhang_twist_validity(const Homomorphism& sigma) {
  detail::NonzeroConditions conditions;
  for (const Homomorphism& map : {sigma, inverse(sigma)}) {
    for (const Polynomial& image : map.images()) {
      for (const auto& term : image.terms()) conditions.add_denominator(term.coefficient);
    }
  }
  conditions.add_all(known_summary(sigma.source()).nonzero);
  return {.nonzero = conditions.polynomials()};
}

}  // namespace lozenge
