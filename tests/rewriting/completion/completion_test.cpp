#include "lozenge/rewriting/completion.hpp"

#include <gtest/gtest.h>

#include <functional>
#include <random>
#include <thread>

#include "linalg/sparse/chinese_remainder.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "plain_completion.hpp"

namespace lozenge::rewriting {
namespace {

using plain::Sum;

Sum sum_of(const std::vector<std::pair<Coefficient, std::string>>& terms, const WordOrder& order) {
  Sum sum;
  for (const auto& [coefficient, letters] : terms) sum.push_back({plain::word(letters), coefficient});
  return collect(sum, order);
}

std::vector<Sum> up_to(std::vector<Sum> rules, const WordOrder& order, Degree degree) {
  std::erase_if(rules, [&](const Sum& rule) { return order.degree(rule.front().word) > degree; });
  return rules;
}

struct TestField {
  std::string name;
  std::uint64_t characteristic;
  std::function<Coefficient()> special;  // an element outside the prime field, or one that is awkward in it
  unsigned trials;
};

std::ostream& operator<<(std::ostream& out, const TestField& field) { return out << field.name; }

class RandomPresentations : public testing::TestWithParam<TestField> {
 protected:
  WordOrder random_order(bool may_eliminate) {
    std::vector<std::uint32_t> weights(2 + random_() % 2, 1);
    if (random_() % 3 == 0) weights[random_() % weights.size()] = 2;
    return WordOrder(weights, may_eliminate && random_() % 4 == 0 ? 1 : 0);
  }

  Word random_word(const WordOrder& order, Degree degree) {
    Word word;
    while (order.degree(word) != degree) {
      word.push_back(static_cast<Letter>(random_() % order.letter_count()));
      if (order.degree(word) > degree) word.clear();
    }
    return word;
  }

  Sum random_sum(const WordOrder& order, bool homogeneous) {
    const auto degree = static_cast<Degree>(2 + random_() % 2);
    Sum terms;
    for (std::size_t count = 1 + random_() % 3 + random_() % 2; terms.size() < count;) {
      Coefficient coefficient = random_() % 6 == 0 ? GetParam().special() : static_cast<int>(random_() % 5) - 2;
      terms.push_back({random_word(order, homogeneous || terms.empty() ? degree : static_cast<Degree>(random_() % 3)),
                       coefficient.modulo(GetParam().characteristic)});
    }
    return collect(terms, order);
  }

  std::vector<Sum> random_relations(const WordOrder& order, bool homogeneous) {
    std::vector<Sum> relations(order.letter_count() - 1 + random_() % 2);
    for (Sum& relation : relations) relation = random_sum(order, homogeneous);
    return relations;
  }

  std::mt19937_64 random_{7};
};

TEST_P(RandomPresentations, HomogeneousOnesAgreeWithTheOracle) {
  unsigned compared = 0;
  for (unsigned trial = 0; trial < GetParam().trials; ++trial) {
    const WordOrder order = random_order(true);
    const std::vector<Sum> relations = random_relations(order, true);
    const auto expected = plain::complete(relations, order, 5);
    if (!expected) continue;
    ++compared;
    Completion completion(order, relations, GetParam().characteristic);
    if (trial % 2 == 0) completion.interreduce();
    completion.run(5);
    ASSERT_TRUE(completion.is_homogeneous());
    ASSERT_GE(completion.resolved_degree(), 5);
    ASSERT_TRUE(up_to(completion.basis(), order, 5) == up_to(expected->rules, order, 5)) << trial;
    ASSERT_TRUE(expected->complete || !completion.is_complete()) << trial;
  }
  EXPECT_GT(compared, GetParam().trials / 2);
}

TEST_P(RandomPresentations, InhomogeneousOnesAgreeWithTheOracle) {
  unsigned compared = 0;
  for (unsigned trial = 0; trial < GetParam().trials; ++trial) {
    const WordOrder order = random_order(true);
    const std::vector<Sum> relations = random_relations(order, false);
    const auto expected = plain::complete(relations, order, 5, 10);
    if (!expected || !expected->complete) continue;
    ++compared;
    Completion completion(order, relations, GetParam().characteristic);
    completion.run();
    ASSERT_TRUE(completion.is_complete());
    ASSERT_TRUE(completion.basis() == expected->rules) << trial;
  }
  EXPECT_GT(compared, GetParam().trials / 3);
}

TEST_P(RandomPresentations, CofactorsMultiplyOut) {
  unsigned certified = 0;
  for (unsigned trial = 0; trial < GetParam().trials / 2; ++trial) {
    const WordOrder order = random_order(false);
    const std::vector<Sum> relations = random_relations(order, trial % 2 == 0);
    const auto basis = plain::complete(relations, order, 4, 8);
    if (!basis || basis->rules.empty()) continue;
    const Sum element = plain::multiple(GetParam().special(), random_word(order, 2), basis->rules.back(), {});
    const auto sum = cofactors(order, relations, GetParam().characteristic, element, 8);
    ASSERT_TRUE(sum.has_value()) << trial;
    Sum total;
    for (const Cofactor& term : *sum) {
      total =
          plain::add(total, plain::multiple(term.coefficient, term.left, relations[term.relation], term.right), order);
    }
    ASSERT_TRUE(total == collect(element, order)) << trial;
    ++certified;
  }
  EXPECT_GT(certified, GetParam().trials / 5);
}

INSTANTIATE_TEST_SUITE_P(
    Fields, RandomPresentations,
    testing::Values(TestField{"Rationals", 0, [] { return Rational(5, 7); }, 1500},
                    TestField{"UnluckyPrimes", 0,
                              [] { return Integer(linalg::lifting_prime(0)) * linalg::lifting_prime(1); }, 1000},
                    TestField{"Two", 2, [] { return 1; }, 2000},
                    TestField{"SmallPrime", 32003, [] { return 12345; }, 1500},
                    TestField{"LargePrime", 9223372036854775783ULL, [] { return 1234567890123456789; }, 1000},
                    TestField{"Cyclotomic", 0, [] { return zeta(5); }, 500},
                    TestField{"Parameter", 0, [] { return parameter("q"); }, 500},
                    TestField{"CyclotomicParameter", 0, [] { return parameter("q") + zeta(3); }, 300},
                    TestField{"ParameterModuloSeven", 7, [] { return parameter("q"); }, 500}),
    [](const auto& info) { return info.param.name; });

/// SymbolicData's braid3, whose basis has 145 elements up to degree 9 and 327 up to degree 10.
Completion braid3(std::uint64_t characteristic) {
  const WordOrder order(3);
  return {order,
          {sum_of({{1, "bcb"}, {-1, "aba"}}, order), sum_of({{1, "cbc"}, {-1, "acb"}}, order),
           sum_of({{1, "aca"}, {-1, "bac"}}, order), sum_of({{1, "ccc"}, {1, "bbb"}, {1, "aaa"}, {1, "cba"}}, order)},
          characteristic};
}

TEST(Completion, DegenerateRelations) {
  const WordOrder order(2);
  EXPECT_TRUE(Completion(order, {}).is_complete());
  EXPECT_TRUE(Completion(order, {Sum{}, sum_of({{7, "ab"}}, order)}, 7).is_complete());
  Completion zero(order, {sum_of({{4, "aa"}}, order), sum_of({{6, ""}}, order), sum_of({{3, "a"}}, order)});
  zero.run();
  EXPECT_TRUE(zero.basis() == std::vector<Sum>{sum_of({{1, ""}}, order)});
  Completion no_letters(WordOrder(0), {sum_of({{2, ""}}, order)});
  no_letters.run();
  EXPECT_EQ(no_letters.leading_words(), std::vector<Word>{Word{}});
  EXPECT_THROW(Completion(order, {{{plain::word("c"), 1}}}), InputError);
}

TEST(Completion, ATruncatedBasisIsNotComplete) {
  const WordOrder order(2);
  Completion braid(order, {sum_of({{1, "bab"}, {-1, "aba"}}, order)});
  braid.run(2);
  EXPECT_FALSE(braid.is_complete());
  // Far enough that words no longer fit in a machine word. There is a rule in degree 3, and in each from 5 on.
  braid.run(80);
  EXPECT_EQ(braid.size(), 77);
  EXPECT_FALSE(braid.try_to_finish());
}

TEST(Completion, FinishesWhereThatIsCheap) {
  const WordOrder order(2);
  Completion completion(order, {sum_of({{1, "bb"}, {parameter("q"), "aa"}}, order)});
  completion.run(2);
  EXPECT_FALSE(completion.is_complete());
  EXPECT_TRUE(completion.try_to_finish());
  EXPECT_EQ(completion.size(), 2);
}

TEST(Completion, FindsTheOrderOfAGroup) {
  // <a, b | a^2, b^3, (ab)^7, [a, b]^4> is PSL(2, 7).
  const WordOrder order(2);
  const auto relator = [&](const std::string& base, int exponent) {
    std::string power;
    while (exponent-- > 0) power += base;
    return sum_of({{1, power}, {-1, ""}}, order);
  };
  Completion completion(order, {relator("a", 2), relator("b", 3), relator("ab", 7), relator("abbab", 4)});
  completion.run();
  EXPECT_EQ(NormalWords(completion.automaton(), order).total(), 168);
}

TEST(Completion, NamesWhatItDividesBy) {
  const WordOrder order(2);
  const Coefficient q = parameter("q");
  Completion completion(order, {sum_of({{1, "ba"}, {-q, "ab"}}, order), sum_of({{1, "ba"}, {-2, "ab"}}, order)});
  completion.run();
  EXPECT_EQ(completion.leading_words(), (std::vector<Word>{plain::word("ab"), plain::word("ba")}));
  ASSERT_EQ(completion.nonzero().size(), 1);
  EXPECT_TRUE(completion.nonzero().front().substitute({{"q", 2}}).is_zero());
}

TEST(Completion, ThreadsChangeNothing) {
  for (const std::uint64_t characteristic : {0, 32003}) {
    const auto with = [&](unsigned threads) {
      const RunScope scope({.threads = threads});
      Completion completion = braid3(characteristic);
      completion.run(10);
      return std::pair(completion.basis(), completion.work());
    };
    const auto result = with(1);
    EXPECT_EQ(result.first.size(), 327);
    EXPECT_TRUE(result == with(3));
  }
}

TEST(Completion, ThreadsDoNotChangeTheWorkOnLongWords) {
  // An elimination order packs no words, so their letters count as work.
  const WordOrder order({1, 1, 1}, 1);
  const std::vector<Sum> relations{
      sum_of({{1, "cab"}, {2, "bca"}, {-1, "abc"}}, order), sum_of({{1, "bba"}, {3, "aba"}, {1, "aab"}}, order),
      sum_of({{1, "cca"}, {1, "cac"}, {-5, "acc"}}, order), sum_of({{1, "cb"}, {1, "ac"}, {1, "bb"}}, order)};
  const auto with = [&](unsigned threads) {
    const RunScope scope({.threads = threads});
    Completion completion(order, relations, 32003);
    completion.run(9);
    return std::pair(completion.work(), completion.basis());
  };
  const auto [work, basis] = with(1);
  for (const unsigned threads : {2, 3, 5}) {
    const auto [other_work, other_basis] = with(threads);
    EXPECT_EQ(other_work, work);
    EXPECT_TRUE(other_basis == basis);
  }
}

TEST(Completion, TheBorderChangesNothing) {
  // A Sklyanin algebra grows slowly, so that its border is used; but not if the letters have weight 2.
  const auto sklyanin = [](const WordOrder& order, std::uint64_t characteristic) {
    std::vector<Sum> relations;
    std::string xyz = "bcd";
    for (const Rational& alpha : {Rational(2), Rational(3), Rational(-5, 7)}) {
      const std::string ax{'a', xyz[0]};
      const std::string xa{xyz[0], 'a'};
      const std::string yz{xyz[1], xyz[2]};
      const std::string zy{xyz[2], xyz[1]};
      relations.push_back(sum_of({{1, ax}, {-1, xa}, {-alpha, yz}, {-alpha, zy}}, order));
      relations.push_back(sum_of({{1, ax}, {1, xa}, {-1, yz}, {1, zy}}, order));
      std::rotate(xyz.begin(), xyz.begin() + 1, xyz.end());
    }
    relations.push_back(sum_of({{1, "dcbadcbad"}, {5, "aabbbccdd"}}, order));
    Completion completion(order, relations, characteristic);
    completion.run(9 * Degree{order.weights().front()});
    return completion;
  };
  for (const std::uint64_t characteristic : {0, 32003}) {
    const Completion with = sklyanin(WordOrder(4), characteristic);
    const Completion without = sklyanin(WordOrder({2, 2, 2, 2}), characteristic);
    EXPECT_LT(2 * with.work(), without.work());
    EXPECT_TRUE(with.basis() == without.basis());
    EXPECT_EQ(NormalWords(with.automaton(), with.order()).counts(8).back(), 9 * 10 * 11 / 6);
  }
}

TEST(Completion, ResumesAfterAStopAndFromASnapshot) {
  Completion whole = braid3(0);
  whole.run(10);

  Completion stopped = braid3(0);
  stopped.run(6);
  {
    std::stop_source source;
    const RunScope scope({.stop = source.get_token()});
    const std::jthread stopper([&] {
      std::this_thread::sleep_for(std::chrono::milliseconds(3));
      source.request_stop();
    });
    EXPECT_THROW(stopped.run(), Stopped);
  }
  EXPECT_FALSE(stopped.is_complete());
  Completion restored = braid3(0);
  restored.restore(stopped.snapshot());
  EXPECT_GE(restored.resolved_degree(), stopped.resolved_degree());
  for (Completion* completion : {&stopped, &restored}) {
    completion->run(10);
    EXPECT_TRUE(up_to(completion->basis(), whole.order(), 10) == whole.basis());
  }
}

TEST(Completion, RefusesAMalformedSnapshot) {
  Completion completion = braid3(0);
  const WordOrder& order = completion.order();
  const auto refuses = [&](const std::vector<Sum>& rules) {
    EXPECT_THROW(completion.restore({rules, std::vector<Degree>(rules.size())}), InputError);
  };
  refuses({Sum{}});
  refuses({sum_of({{2, "ab"}}, order)});
  refuses({sum_of({{1, "ab"}}, order), sum_of({{1, "cab"}}, order)});
  refuses({sum_of({{1, "ab"}}, order), sum_of({{1, "ccc"}, {1, "aba"}}, order)});
  refuses({sum_of({{1, "ab"}, {1, "a"}}, order)});
  refuses({sum_of({{1, "ab"}, {zeta(3), "aa"}}, order)});
}

TEST(Completion, FindsNoCofactorsOutsideTheIdeal) {
  const WordOrder order(2);
  EXPECT_FALSE(cofactors(order, {sum_of({{1, "bab"}, {-1, "aba"}}, order)}, 0, sum_of({{1, "ababab"}}, order)));
}

}  // namespace
}  // namespace lozenge::rewriting
