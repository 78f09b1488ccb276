#include "lozenge/groups/free_group.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "groups/formats/word_reader.hpp"
#include "lozenge/groups/group_presentation.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/lazy.hpp"

namespace lozenge {
namespace {

void require_short_word(const Integer& length, const char* unit) {
  if (length > limits::word_length) {
    throw LimitError(fmt::format("the word would have more than {} {}", limits::word_length, unit));
  }
}

/// `base^exponent` for either kind of word: only the cyclically reduced core, of `size` units, is repeated.
template <class Word>
Word repeated_core(const Word& base, const Word& core, std::size_t size, const Integer& exponent, const char* unit) {
  require_short_word(abs(exponent) * size, unit);
  const Word factor = exponent.sign() < 0 ? core.inverse() : core;
  const Word conjugator = base.conjugator();
  Word power = conjugator;
  for (std::int64_t left = size == 0 ? 0 : *abs(exponent).to_int64(); left > 0; --left) power *= factor;
  return power *= conjugator.inverse();
}

}  // namespace

struct FreeGroup::Data {
  std::vector<std::string> names;
  std::map<std::string, std::size_t, std::less<>> indices;
  detail::Lazy<detail::Names> spellings;
};

FreeGroup::FreeGroup(std::vector<std::string> names) {
  auto data = std::make_shared<Data>();
  for (const std::string& name : names) {
    if (!detail::is_name(name)) throw InputError(detail::in_quotes(name) + " cannot be the name of a generator");
    if (!data->indices.emplace(name, data->indices.size()).second) {
      throw InputError("the generator " + detail::in_quotes(name) + " is listed twice");
    }
  }
  data->names = std::move(names);
  data_ = std::move(data);
}

FreeGroup FreeGroup::on(std::string_view names) {
  return FreeGroup(detail::Names().declare_all(detail::Span::from_text(names, "generators")));
}

const std::vector<std::string>& FreeGroup::names() const { return data_->names; }

std::optional<std::size_t> FreeGroup::find(std::string_view name) const {
  const auto found = data_->indices.find(name);
  return found == data_->indices.end() ? std::nullopt : std::optional(found->second);
}

std::size_t FreeGroup::index_of(std::string_view name) const {
  if (const std::optional<std::size_t> index = find(name)) return *index;
  throw DomainError(detail::in_quotes(name) + " is not a generator of the group" + detail::suggestion(name, names()));
}

SyllableWord FreeGroup::identity() const { return SyllableWord(*this); }
SyllableWord FreeGroup::generator(std::size_t index) const { return SyllableWord(*this, {{index, 1}}); }

GroupExpression FreeGroup::parse(std::string_view text) const {
  const detail::Names& spellings = data_->spellings.get([&] { return detail::Names(names()); });
  return groups::read_word(detail::Span::from_text(text, "word"), spellings);
}

bool FreeGroup::contains(const GroupExpression& expression) const {
  const std::vector<std::string> symbols = expression.symbols();
  return std::all_of(symbols.begin(), symbols.end(), [&](const std::string& name) { return find(name).has_value(); });
}

SyllableWord FreeGroup::syllables(const GroupExpression& expression) const {
  return expression.evaluate(identity(), [&](const std::string& name) { return generator(index_of(name)); });
}

SyllableWord FreeGroup::syllables(const SyllableWord& word) const {
  if (numbers_alike(word.group())) return word;
  std::vector<Syllable> renumbered = word.syllables();
  for (Syllable& syllable : renumbered) syllable.generator = index_of(word.group().names()[syllable.generator]);
  return SyllableWord(*this, renumbered);
}

SyllableWord FreeGroup::syllables(const LetterWord& word) const {
  std::vector<Syllable> singles;
  for (const int letter : word.letters()) {
    singles.push_back({static_cast<std::size_t>(std::abs(letter)) - 1, letter > 0 ? 1 : -1});
  }
  return syllables(SyllableWord(word.group(), singles));
}

LetterWord FreeGroup::letters(const GroupExpression& expression) const { return letters(syllables(expression)); }

LetterWord FreeGroup::letters(const SyllableWord& word) const {
  require_short_word(word.length(), "letters");
  const SyllableWord ours = syllables(word);
  std::vector<int> spelled;
  for (const auto& [generator, exponent] : ours.syllables()) {
    spelled.insert(spelled.end(), static_cast<std::size_t>(*abs(exponent).to_int64()),
                   exponent.sign() * static_cast<int>(generator + 1));
  }
  return LetterWord(*this, spelled);
}

LetterWord FreeGroup::letters(const LetterWord& word) const {
  return numbers_alike(word.group()) ? word : letters(syllables(word));
}

bool operator==(const FreeGroup& a, const FreeGroup& b) {
  const auto in_b = [&](const std::string& name) { return b.find(name).has_value(); };
  return a.data_ == b.data_ || (a.rank() == b.rank() && std::all_of(a.names().begin(), a.names().end(), in_b));
}

SyllableWord::SyllableWord(FreeGroup group, const std::vector<Syllable>& syllables) : group_(std::move(group)) {
  for (const Syllable& syllable : syllables) {
    if (syllable.generator >= group_.rank()) {
      throw DomainError(fmt::format("a free group of rank {} has no generator {}", group_.rank(), syllable.generator));
    }
    append(syllable);
  }
}

void SyllableWord::append(const Syllable& syllable) {
  if (syllables_.empty() || syllables_.back().generator != syllable.generator) {
    syllables_.push_back(syllable);
  } else {
    syllables_.back().exponent += syllable.exponent;
  }
  if (syllables_.back().exponent.is_zero()) syllables_.pop_back();
}

Integer SyllableWord::length() const {
  Integer length;
  for (const Syllable& syllable : syllables_) length += abs(syllable.exponent);
  return length;
}

GroupExpression SyllableWord::expression() const {
  std::vector<GroupExpression> factors;
  for (const auto& [generator, exponent] : syllables_) {
    factors.push_back(pow(GroupExpression::symbol(group_.names()[generator]), exponent));
  }
  return GroupExpression::product(factors);
}

SyllableWord SyllableWord::inverse() const {
  SyllableWord inverse(group_);
  for (auto s = syllables_.rbegin(); s != syllables_.rend(); ++s) inverse.append({s->generator, -s->exponent});
  return inverse;
}

SyllableWord SyllableWord::conjugator() const {
  SyllableWord prefix(group_);
  for (std::size_t i = 0; 2 * i + 1 < syllables_.size(); ++i) {
    const Syllable& first = syllables_[i];
    const Syllable& last = syllables_[syllables_.size() - 1 - i];
    if (first.generator != last.generator || first.exponent.sign() == last.exponent.sign()) break;
    prefix.append({first.generator, std::min(abs(first.exponent), abs(last.exponent)) * first.exponent.sign()});
    if (first.exponent != -last.exponent) break;
  }
  return prefix;
}

SyllableWord SyllableWord::cyclically_reduced() const {
  const SyllableWord prefix = conjugator();
  return prefix.inverse() * *this * prefix;
}

SyllableWord& SyllableWord::operator*=(const SyllableWord& other) {
  if (group_ != other.group_) throw DomainError("the words lie in different free groups");
  const SyllableWord factor = group_.syllables(other);
  for (const Syllable& syllable : factor.syllables_) append(syllable);
  require_short_word(syllables_.size(), "syllables");
  return *this;
}

bool operator==(const SyllableWord& a, const SyllableWord& b) {
  return a.group_ == b.group_ && a.syllables_ == a.group_.syllables(b).syllables_;
}

SyllableWord pow(const SyllableWord& base, const Integer& exponent) {
  const SyllableWord core = base.cyclically_reduced();
  if (core.syllables().size() != 1) return repeated_core(base, core, core.syllables().size(), exponent, "syllables");
  const Syllable& only = core.syllables().front();
  const SyllableWord conjugator = base.conjugator();
  return conjugator * SyllableWord(base.group(), {{only.generator, only.exponent * exponent}}) * conjugator.inverse();
}

LetterWord::LetterWord(FreeGroup group, const std::vector<int>& letters) : group_(std::move(group)) {
  const auto rank = static_cast<int>(group_.rank());
  for (const int letter : letters) {
    if (letter == 0 || letter > rank || letter < -rank) {
      throw DomainError(fmt::format("a free group of rank {} has no letter {}", rank, letter));
    }
  }
  append(letters);
}

void LetterWord::append(const std::vector<int>& letters) {
  for (const int letter : letters) {
    if (!letters_.empty() && letters_.back() == -letter) {
      letters_.pop_back();
    } else {
      letters_.push_back(letter);
    }
  }
  require_short_word(letters_.size(), "letters");
}

LetterWord LetterWord::inverse() const {
  LetterWord inverse(group_);
  for (auto letter = letters_.rbegin(); letter != letters_.rend(); ++letter) inverse.letters_.push_back(-*letter);
  return inverse;
}

LetterWord LetterWord::conjugator() const {
  LetterWord prefix(group_);
  for (std::size_t i = 0; i < length() && letters_[i] == -letters_[length() - 1 - i]; ++i) {
    prefix.letters_.push_back(letters_[i]);
  }
  return prefix;
}

LetterWord LetterWord::cyclically_reduced() const {
  const auto ends = static_cast<std::ptrdiff_t>(conjugator().length());
  return LetterWord(group_, {letters_.begin() + ends, letters_.end() - ends});
}

LetterWord& LetterWord::operator*=(const LetterWord& other) {
  if (group_ != other.group_) throw DomainError("the words lie in different free groups");
  append(group_.letters(other).letters_);
  return *this;
}

bool operator==(const LetterWord& a, const LetterWord& b) {
  return a.group_ == b.group_ && a.letters_ == a.group_.letters(b).letters_;
}

LetterWord pow(const LetterWord& base, const Integer& exponent) {
  const LetterWord core = base.cyclically_reduced();
  return repeated_core(base, core, core.length(), exponent, "letters");
}

Formula formula(const FreeGroup& group, Style style) { return formula(GroupPresentation(group), style); }
Formula formula(const SyllableWord& word, Style style) { return formula(word.expression(), style); }
Formula formula(const LetterWord& word, Style style) { return formula(word.expression(), style); }

}  // namespace lozenge
