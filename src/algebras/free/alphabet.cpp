#include "lozenge/algebras/alphabet.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "text/reading/names.hpp"

namespace lozenge {

struct Alphabet::Data {
  std::vector<std::string> names;
  WordOrder order;
  std::unordered_map<std::string_view, Letter> letters;
  bool has_inverses = false;
};

// The empty alphabet, which every scalar has, holds no pointer, so that copying it touches no counter.
Alphabet::Alphabet() = default;

Alphabet::Alphabet(std::vector<std::string> names) {
  WordOrder order(names.size());
  *this = Alphabet(std::move(names), std::move(order));
}

Alphabet::Alphabet(std::vector<std::string> names, WordOrder order) {
  if (names.size() != order.letter_count()) throw DomainError("there must be one weight for each generator");
  if (names.size() > limits::generators) {
    throw LimitError("there are too many generators: the limit is " + std::to_string(limits::generators));
  }
  if (names.empty()) return;
  auto data = std::make_shared<Data>(Data{std::move(names), std::move(order), {}});
  for (const std::string& name : data->names) {
    if (name.empty()) throw InputError("a generator needs a name");
    data->has_inverses = data->has_inverses || detail::inverted_name(name);
    if (!data->letters.emplace(name, static_cast<Letter>(data->letters.size())).second) {
      throw InputError("the name " + detail::in_quotes(name) + " is declared twice");
    }
  }
  data_ = std::move(data);
}

Alphabet Alphabet::parse(std::string_view names) {
  return Alphabet(detail::Names().declare_letters(detail::Span::from_text(names, "generators")));
}

const std::vector<std::string>& Alphabet::names() const {
  static const std::vector<std::string> none;
  return data_ ? data_->names : none;
}

const WordOrder& Alphabet::order() const {
  static const WordOrder trivial;
  return data_ ? data_->order : trivial;
}

std::optional<Letter> Alphabet::find(std::string_view name) const {
  if (!data_) return std::nullopt;
  const auto entry = data_->letters.find(name);
  return entry == data_->letters.end() ? std::nullopt : std::optional(entry->second);
}

std::optional<Letter> Alphabet::inverse(Letter letter) const {
  return has_inverses() ? find(inverse_name(name(letter))) : std::nullopt;
}

bool Alphabet::is_inverse(Letter letter) const { return detail::inverted_name(name(letter)).has_value(); }

bool Alphabet::has_inverses() const { return data_ && data_->has_inverses; }

Alphabet Alphabet::with_inverses(WordView letters) const {
  std::vector<bool> lacks_inverse(size());
  for (const Letter letter : std::set(letters.begin(), letters.end())) lacks_inverse.at(letter) = !inverse(letter);
  if (std::ranges::count(lacks_inverse, true) == 0) return *this;
  std::vector<std::string> all;
  std::vector<std::uint32_t> weights;
  std::vector<std::uint32_t> levels;
  std::size_t eliminated = 0;
  for (std::size_t letter = 0; letter < size(); ++letter) {
    all.push_back(names()[letter]);
    if (lacks_inverse[letter]) {
      all.insert(all.end() - (is_inverse(static_cast<Letter>(letter)) ? 1 : 0), inverse_name(names()[letter]));
    }
    if (letter + order().eliminated() >= size()) eliminated += all.size() - weights.size();
    weights.resize(all.size(), order().weights()[letter]);
    if (!order().levels().empty()) levels.resize(all.size(), order().levels()[letter]);
  }
  if (!levels.empty()) return {std::move(all), WordOrder::wreath(std::move(weights), std::move(levels))};
  return {std::move(all), WordOrder(std::move(weights), eliminated)};
}

std::string inverse_name(std::string_view name) {
  const std::optional<std::string_view> inverted = detail::inverted_name(name);
  return inverted ? std::string(*inverted) : std::string(name).append(detail::inverse_suffix);
}

Alphabet join(const Alphabet& a, const Alphabet& b) {
  const auto covers = [](const Alphabet& whole, const Alphabet& part) {
    return part.size() <= whole.size() &&
           std::all_of(part.names().begin(), part.names().end(), [&](const auto& name) { return whole.find(name); });
  };
  if (a.data_ == b.data_ || covers(a, b)) return a;
  if (covers(b, a)) return b;
  std::vector<std::string> names = a.names();
  std::vector<std::uint32_t> weights = a.order().weights();
  for (std::size_t letter = 0; letter < b.size(); ++letter) {
    if (a.find(b.names()[letter])) continue;
    names.push_back(b.names()[letter]);
    weights.push_back(b.order().weights()[letter]);
  }
  return {std::move(names), WordOrder(std::move(weights))};
}

bool operator==(const Alphabet& a, const Alphabet& b) {
  return a.data_ == b.data_ || (a.names() == b.names() && a.order() == b.order());
}

}  // namespace lozenge
