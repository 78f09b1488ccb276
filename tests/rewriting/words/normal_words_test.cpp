#include "lozenge/rewriting/normal_words.hpp"

#include <gtest/gtest.h>

#include <random>

#include "lozenge/support/error.hpp"
#include "rewriting/completion/plain_completion.hpp"

namespace lozenge::rewriting {
namespace {

std::vector<Word> random_patterns(std::mt19937_64& random, std::size_t letters) {
  std::vector<Word> words(random() % 7);
  for (Word& word : words) {
    while (word.empty() || random() % 5 < 3 || (word.size() == 1 && random() % 4 != 0))
      word += static_cast<Letter>(random() % letters);
  }
  return words;
}

NormalWords avoiding(const std::vector<std::string>& patterns, const WordOrder& order) {
  std::vector<Word> words;
  words.reserve(patterns.size());
  for (const std::string& pattern : patterns) words.push_back(plain::word(pattern));
  return {Automaton(order.letter_count(), words), order};
}

TEST(Automaton, MatchesTheLongestWordThatEndsAtEachPlace) {
  std::mt19937_64 random(1);
  for (unsigned trial = 0; trial < 300; ++trial) {
    const std::vector<Word> words = random_patterns(random, 2);
    const Automaton automaton(2, words);
    Word text;
    for (Automaton::State state = Automaton::start(); text.size() < 40;) {
      text += static_cast<Letter>(random() % 2);
      state = automaton.next(state, text.back());
      std::optional<std::size_t> longest;
      for (std::size_t i = 0; i < words.size(); ++i) {
        if (text.ends_with(words[i]) && (!longest || words[i].size() > words[*longest].size())) longest = i;
      }
      ASSERT_EQ(automaton.match(state), longest);
    }
  }
}

TEST(NormalWords, CountsListsAndSeriesAgreeWithASearch) {
  std::mt19937_64 random(2);
  for (unsigned trial = 0; trial < 100; ++trial) {
    const WordOrder order(
        {1, static_cast<std::uint32_t>(1 + random() % 2), static_cast<std::uint32_t>(1 + random() % 3)});
    const std::vector<Word> patterns = random_patterns(random, 3);
    std::vector<Word> expected{{}};
    std::vector<Integer> counts(7);
    for (std::size_t i = 0; i < expected.size(); ++i) {
      counts[order.degree(expected[i])] += 1;
      for (Letter letter = 0; letter < 3; ++letter) {
        const Word longer = expected[i] + letter;
        const auto ends_it = [&](const Word& pattern) { return longer.ends_with(pattern); };
        if (order.degree(longer) <= 6 && std::ranges::none_of(patterns, ends_it)) expected.push_back(longer);
      }
    }
    const NormalWords normal(Automaton(3, patterns), order);
    ASSERT_EQ(normal.counts(6), counts);
    std::vector<Word> listed;
    normal.for_each(0, 6, [&](WordView word) { listed.emplace_back(word); });
    std::ranges::sort(expected);
    ASSERT_EQ(listed, expected);

    const RationalSeries series = normal.series();
    counts = normal.counts(150);
    for (std::size_t degree = 0; degree < counts.size(); ++degree) {
      Integer product;
      for (std::size_t k = 0; k <= degree && k < series.denominator.size(); ++k)
        product += series.denominator[k] * counts[degree - k];
      ASSERT_EQ(product, degree < series.numerator.size() ? series.numerator[degree] : 0) << trial;
    }
  }
}

TEST(NormalWords, Growth) {
  EXPECT_EQ(avoiding({}, WordOrder(2)).growth(), std::nullopt);
  EXPECT_EQ(avoiding({"aa"}, WordOrder(2)).growth(), std::nullopt);
  EXPECT_EQ(avoiding({"aa", "bb"}, WordOrder(2)).growth(), 1);
  EXPECT_EQ(avoiding({"ba", "ca", "cb"}, WordOrder(3)).growth(), 3);
  EXPECT_EQ(avoiding({"baa", "bba"}, WordOrder(2)).growth(), 3);
  EXPECT_EQ(avoiding({"ab", "ba"}, WordOrder(2)).growth(), 1);
  EXPECT_EQ(avoiding({"aa", "bb", "ba"}, WordOrder(2)).total(), 4);
  EXPECT_EQ(avoiding({"aa", "bb"}, WordOrder(2)).total(), std::nullopt);
}

TEST(NormalWords, LettersOfDegreeZero) {
  const Automaton skew(2, std::vector<Word>{plain::word("bb"), plain::word("ba")});
  const NormalWords words(skew, std::vector<Degree>{1, 0});
  EXPECT_EQ(words.counts(2), (std::vector<Integer>{2, 2, 2}));
  EXPECT_EQ(words.series().numerator, std::vector<Integer>{2});
  EXPECT_THROW(NormalWords(skew, std::vector<Degree>{0, 1}), DomainError);
}

TEST(NormalWords, SeriesIsInLowestTerms) {
  const RationalSeries fibonacci = avoiding({"aa"}, WordOrder(2)).series();
  EXPECT_EQ(fibonacci.numerator, (std::vector<Integer>{1, 1}));
  EXPECT_EQ(fibonacci.denominator, (std::vector<Integer>{1, -1, -1}));
  EXPECT_EQ(avoiding({"ba"}, WordOrder({3, 50})).series().denominator.size(), 54);
  const NormalWords none = avoiding({""}, WordOrder(2));
  EXPECT_TRUE(none.series().numerator.empty());
  EXPECT_EQ(none.total(), 0);
}

}  // namespace
}  // namespace lozenge::rewriting
