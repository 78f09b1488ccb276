// Hochschild (co)homology against its definition, on the normalised bar complex.
#include <gtest/gtest.h>

#include <map>
#include <unordered_map>

#include "homology/samples.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "linalg/sparse/echelon.hpp"

namespace lozenge::samples {
namespace {

/// a_0 | a_1 | ... | a_n, by places in a basis that starts with 1. As a cochain, it takes a_1 | ... | a_n to a_0.
using Tuple = std::vector<std::size_t>;

class BarOracle {
 public:
  BarOracle(const Algebra& algebra, Weight weight, const Twist& twist = {}) : algebra_(algebra), weight_(weight) {
    if (!weight) basis_ = basis_words(algebra, std::nullopt);
    for (Degree degree = 0; weight && degree <= *weight; ++degree) {
      for (const Polynomial& word : basis_words(algebra, degree)) basis_.push_back(word);
    }
    for (const Polynomial& word : basis_) {
      places_.emplace(word.terms().front().word, places_.size());
      Polynomial image = 1;
      for (const Letter letter : word.terms().front().word) {
        image = algebra.multiply(image, twist.images.empty() ? algebra.generators()[letter] : twist.images[letter]);
      }
      twisted_.push_back(image);
    }
  }

  Sizes homology(std::size_t up_to) {
    return dimensions(up_to, [&](const Tuple& tuple, Entries& entries) {
      const Tuple inner(tuple.begin() + 1, tuple.end());
      const int last_sign = inner.size() % 2 == 0 ? 1 : -1;
      add(entries, inner, 0, times(basis_[tuple[0]], twisted_[inner.front()]), 1);
      add(entries, {tuple.begin(), tuple.end() - 1}, 0, times(basis_[inner.back()], basis_[tuple[0]]), last_sign);
      add_inner_products(entries, tuple);
    });
  }

  /// The row of a_0 | ... | a_n has the coefficient of a_0 in (df)(a_1, ..., a_n) for each basic cochain f.
  Sizes cohomology(std::size_t up_to) {
    return dimensions(up_to, [&](const Tuple& tuple, Entries& entries) {
      const Monomial wanted = basis_[tuple[0]].term(0);
      Tuple without_first(tuple.begin() + 1, tuple.end());
      Tuple without_last(tuple.begin(), tuple.end() - 1);
      for (std::size_t value = 0; value < basis_.size(); ++value) {
        without_first[0] = without_last[0] = value;
        entries[without_first] += times(basis_[tuple[1]], basis_[value]).coefficient(wanted);
        entries[without_last] +=
            times(basis_[value], twisted_[tuple.back()]).coefficient(wanted) * (tuple.size() % 2 == 0 ? -1 : 1);
      }
      add_inner_products(entries, tuple);
    });
  }

 private:
  using Entries = std::map<Tuple, Coefficient>;

  const Polynomial& times(const Polynomial& a, const Polynomial& b) {
    const auto [place, is_new] = products_.try_emplace({&a, &b});
    if (is_new) place->second = algebra_.multiply(a, b);
    return place->second;
  }

  /// Adds the tuples that have the words of `element` in one place.
  void add(Entries& entries, Tuple tuple, std::size_t place, const Polynomial& element, int sign) const {
    for (const auto& term : element.terms()) {
      tuple[place] = places_.at(term.word);
      if (place == 0 || !term.word.empty()) entries[tuple] += term.coefficient * sign;
    }
  }

  void add_inner_products(Entries& entries, const Tuple& tuple) {
    for (std::size_t i = 1; i + 1 < tuple.size(); ++i) {
      Tuple shorter = tuple;
      shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(i));
      add(entries, shorter, i, times(basis_[tuple[i]], basis_[tuple[i + 1]]), i % 2 == 0 ? 1 : -1);
    }
  }

  std::map<Tuple, linalg::Column> tuples(std::size_t n) const {
    std::vector<std::pair<Tuple, Degree>> all{{{}, 0}};
    for (std::size_t place = 0; place <= n; ++place) {
      for (const auto& [tuple, degree] : std::exchange(all, {})) {
        for (std::size_t i = place == 0 ? 0 : 1; i < basis_.size(); ++i) {
          const Degree total = degree + algebra_.degree(basis_[i]);
          if (total <= weight_.value_or(total)) all.emplace_back(tuple, total).first.push_back(i);
        }
      }
    }
    std::map<Tuple, linalg::Column> numbered;
    for (const auto& [tuple, degree] : all) {
      if (degree == weight_.value_or(degree)) numbered.emplace(tuple, numbered.size());
    }
    return numbered;
  }

  Sizes dimensions(std::size_t up_to, const std::function<void(const Tuple&, Entries&)>& row_of) const {
    const detail::ExactField field(algebra_.field());
    Sizes result;
    std::size_t rank_before = 0;
    for (std::size_t n = 0; n <= up_to; ++n) {
      const std::map<Tuple, linalg::Column> columns = tuples(n);
      std::vector<linalg::ExactRow> rows;
      for (const auto& [tuple, number] : tuples(n + 1)) {
        Entries entries;
        row_of(tuple, entries);
        std::vector<std::pair<linalg::Column, Coefficient>> numbered;
        for (const auto& [column, value] : entries) numbered.emplace_back(columns.at(column), field.from(value));
        rows.push_back(linalg::collect_row(numbered));
      }
      const std::size_t rank = linalg::echelon_form(field, std::move(rows), columns.size()).rows.size();
      result.push_back(columns.size() - rank - std::exchange(rank_before, rank));
    }
    return result;
  }

  Algebra algebra_;
  Weight weight_;
  std::vector<Polynomial> basis_;
  std::vector<Polynomial> twisted_;
  std::unordered_map<Word, std::size_t> places_;
  std::map<std::pair<const Polynomial*, const Polynomial*>, Polynomial> products_;
};

/// Relations in x and y, each with a few words of lengths from `shortest` to `longest`.
Algebra random_algebra(std::size_t count, unsigned shortest, unsigned longest, std::uint64_t prime,
                       std::mt19937& random) {
  std::string relations;
  for (std::size_t i = 0; i < count; ++i) {
    relations += "\n0";
    for (unsigned terms = 2 + random() % 2; terms > 0; --terms) {
      relations += (random() % 2 == 0 ? " + " : " - ") + std::to_string(1 + random() % 2);
      for (unsigned length = shortest + random() % (longest - shortest + 1); length > 0; --length) {
        relations += random() % 2 == 0 ? "*x" : "*y";
      }
    }
  }
  return presented("x, y", relations, prime);
}

TEST(BarComplex, AgreesOnRandomFiniteDimensionalAlgebras) {
  std::mt19937 random(2);
  for (int tested = 0; tested < 24;) {
    const std::uint64_t prime = std::array<std::uint64_t, 3>{0, 2, 3}[tested % 3];
    const Algebra algebra = random_algebra(3, tested % 2 == 0 ? 0 : 2, tested % 4 == 1 ? 2 : 3, prime, random);
    homology::Quotient quotient(algebra);
    if (!quotient.try_to_finish(20'000) || !quotient.is_finite_dimensional()) continue;
    const std::size_t dimension = quotient.words(std::nullopt).size();
    if (dimension < 3 || dimension > 6) continue;
    ++tested;
    BarOracle oracle(algebra, all_weights);
    EXPECT_EQ(hochschild_cohomology(algebra, 2, all_weights).dimensions, oracle.cohomology(2)) << algebra;
    EXPECT_EQ(hochschild_homology(algebra, 2, all_weights).dimensions, oracle.homology(2)) << algebra;
  }
}

TEST(SlowBarComplex, AgreesOnTheHomologyOfRandomGradedAlgebras) {
  std::mt19937 random(3);
  for (unsigned trial = 0; trial < 12; ++trial) {
    const unsigned degree = 2 + trial % 2;
    const Algebra algebra = random_algebra(1 + trial / 6, degree, degree, trial % 3 == 0 ? 0 : 101, random);
    EXPECT_EQ(hochschild_homology(algebra, 3, 5).dimensions, BarOracle(algebra, 5).homology(3)) << algebra;
  }
}

TEST(BarComplex, AgreesWhenTheGroebnerBasisIsInfinite) {
  EXPECT_EQ(hochschild_homology(braid_monoid(), 3, 6).dimensions, BarOracle(braid_monoid(), 6).homology(3));
  EXPECT_EQ(hochschild_homology(numeric_sklyanin(), 3, 3).dimensions, BarOracle(numeric_sklyanin(), 3).homology(3));
}

TEST(BarComplex, AgreesWithTwistedCoefficients) {
  const std::vector<std::pair<Algebra, std::vector<std::string>>> cases{
      {shipped("exterior-2"), {"y", "x"}},
      {shipped("exterior-2"), {"zeta(3)*x", "zeta(3)^2*y"}},
      {shipped("exterior-2"), {"x", "x + y"}},
      {presented("x", "x^4"), {"-x"}},
      {shipped("group-algebra-s3", {.characteristic = 3}), {"-s", "-t"}}};
  for (const auto& [algebra, images] : cases) {
    Twist twist;
    for (const std::string& image : images) twist.images.push_back(algebra.parse(image));
    const Resolution resolution(algebra);
    BarOracle oracle(algebra, all_weights, twist);
    EXPECT_EQ(hochschild_cohomology(resolution, 2, all_weights, twist).dimensions, oracle.cohomology(2)) << algebra;
    EXPECT_EQ(hochschild_homology(resolution, 2, all_weights, twist).dimensions, oracle.homology(2)) << algebra;
  }
}

TEST(BarComplex, AgreesWhenAGeneratorIsRedundant) {
  const Algebra algebra = presented("x, y, z", "z = x + y, x*x, y*y, z*z");
  EXPECT_EQ(hochschild_cohomology(algebra, 3, all_weights).dimensions, BarOracle(algebra, all_weights).cohomology(3));
}

}  // namespace
}  // namespace lozenge::samples
