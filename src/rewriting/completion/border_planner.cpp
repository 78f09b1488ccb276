#include "rewriting/completion/border_planner.hpp"

#include <algorithm>
#include <cmath>

#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::rewriting {

namespace {

/// Finding and keeping a border word costs about as much as this many multiplications.
constexpr std::uint64_t work_per_word = 60;

// Each constant below trades the risk of computing a border in vain against that of missing one.

/// The work of a plain batch is taken to grow by at most this factor in a degree, so that one jump does not mislead.
constexpr double most_growth_of_work = 4;
/// A border may cost this share of the plain batch that it replaces, since the batch must still be reduced with it.
constexpr double share_for_border = 0.5;
/// With a smaller budget, the plain batch is so quick that there is nothing to gain.
constexpr double least_budget = 20'000;
/// A border is used only if all the words of its degree are at least this many times its estimated size. Otherwise the
/// rules cannot reach many more words than the border has, and their rows are shorter than its rows.
constexpr double least_words_per_border_word = 12;
/// The next border is computed even under a bad forecast if it costs this share of the budget at most, since it makes
/// the forecast better.
constexpr double share_for_forecast = 0.25;
/// The size of the border is taken to grow by at least this factor, because the forecast divides by its logarithm.
constexpr double least_growth_of_border = 1.01;

NormalWords normal_words_without(std::vector<WordView> words, const RuleSet& rules, const WordOrder& order) {
  if (words.empty()) return {rules.automaton, order};
  for (const Rule& rule : rules.rules) words.emplace_back(rule.row->lead);
  return {Automaton(order.letter_count(), words), order};
}

}  // namespace

void BorderPlanner::record_plain_batch(Degree degree, std::uint64_t work) {
  plain_ = {Sample{degree, static_cast<double>(work)}, plain_[0]};
}

double BorderPlanner::expected_plain_work(Degree degree) const {
  const double growth = std::clamp(plain_[0].work / std::max(plain_[1].work, 1.0), 1.0, most_growth_of_work);
  return plain_[0].work * std::pow(growth, static_cast<double>(degree - plain_[0].degree));
}

const Border* BorderPlanner::border_for(Degree degree, const Batch& batch, const Multigrading& grading) {
  const WordEncoding& encoding = batch.encoding;
  const double budget = expected_plain_work(degree) * share_for_border;
  if (budget < least_budget || !encoding.codes_are_ordered() || !encoding.has_codes_up_to(degree)) return nullptr;

  const WordOrder& order = encoding.order();
  if (!unmet_automaton_) unmet_automaton_.emplace(order.letter_count(), unmet_);
  const std::vector<Integer> all = NormalWords(*unmet_automaton_, order).counts(degree - 1);
  const std::vector<Integer> counts = normal_words_without(unmet_, batch.reducers.rules, order).counts(degree - 2);
  const auto real = [](const Integer& count) { return static_cast<double>(count.to_int64().value()); };
  // The size of the border in degree d is estimated by the number of products of a normal word with a letter.
  const auto size_at = [&](Degree d) { return real(all[d]) / std::max(real(all[d - 1]), 1.0) * real(counts[d - 1]); };
  // The multiplications for a border are forecast as a power of its size. The exponent is fitted to the last two
  // borders, and kept between 1 and 2.
  const auto forecast = [&](Degree d) {
    if (border_.degree < 2) return work_per_word * size_at(d);
    const double last_growth =
        std::max(size_at(border_.degree) / std::max(size_at(border_.degree - 1), 1.0), least_growth_of_border);
    const double power =
        std::clamp(std::log((products_[0] + 1) / (products_[1] + 1)) / std::log(last_growth), 1.0, 2.0);
    return work_per_word * size_at(d) +
           products_[0] * std::pow(size_at(d) / std::max(size_at(border_.degree), 1.0), power);
  };
  if (border_.degree >= degree || work_per_word * size_at(degree - 1) > budget) return nullptr;
  if (real(all[degree - 1]) < least_words_per_border_word * size_at(degree - 1)) return nullptr;
  while (border_.degree < degree - 1) {
    if (forecast(degree - 1) > budget && forecast(border_.degree + 1) > budget * share_for_forecast) return nullptr;
    advance(batch, grading);
  }
  return &border_;
}

void BorderPlanner::advance(const Batch& batch, const Multigrading& grading) {
  const WordEncoding& encoding = batch.encoding;
  const Automaton& automaton = batch.reducers.rules.automaton;
  Border next{.degree = border_.degree + 1, .normal_words = {}};
  next.words.make_room(0);
  Word letters;  // all the border words, one after another
  Word word;
  const auto is_met = [&] { return unmet_.empty() || !unmet_automaton_.value().find(word); };
  // Says whether `word` is reducible, and if so adds it to the border.
  const auto is_border = [&] {
    if (!automaton.find(word)) return false;
    next.words.make_room(1);
    const std::size_t known = next.words.size();
    if (next.words.find_or_add(encoding.pack(word)) == known) letters += word;
    return true;
  };
  for (const Code normal : border_.normal_words) {
    checkpoint();
    for (Letter letter = 0; letter < static_cast<Letter>(automaton.letter_count()); ++letter) {
      word.assign(1, letter);
      encoding.unpack(normal, word);
      if (is_met()) is_border();
      std::rotate(word.begin(), word.begin() + 1, word.end());
      if (is_met() && !is_border()) next.normal_words.push_back(encoding.pack(word));
    }
  }

  // The words are wrapped as multiples only so that they can be split by multidegree.
  const Row empty{};
  std::vector<Multiple> multiples;
  for (std::size_t at = 0; at < letters.size(); at += next.degree) {
    multiples.push_back({WordView(letters).substr(at, next.degree), &empty, {}});
  }
  std::atomic<std::uint64_t> work = 0;
  const Batch lower{batch.arithmetic,
                    encoding,
                    {batch.reducers.rules, border_.rows.empty() ? nullptr : &border_},
                    batch.allowance,
                    work};
  next.rows.resize(multiples.size());
  grading.for_each_part(multiples, [&](const std::vector<std::size_t>& part) {
    std::vector<WordView> words;
    words.reserve(part.size());
    for (const std::size_t index : part) words.push_back(multiples[index].left);
    std::vector<SharedRow> rows = lower.normal_forms(words);
    for (std::size_t k = 0; k < part.size(); ++k) next.rows[part[k]] = std::move(rows[k]);
  });
  batch.work += work + work_per_word * multiples.size();
  products_ = {static_cast<double>(work), products_[0]};
  border_ = std::move(next);
}

}  // namespace lozenge::rewriting
