#include "lozenge/rewriting/completion.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/completion/engine.hpp"
#include "rewriting/completion/inert_rules.hpp"
#include "scalars/rings/random_points.hpp"

namespace lozenge::rewriting {

namespace {

using Combinations = std::vector<Combination<Coefficient>>;

/// Brings whatever a caller passed into the form that the engine relies on.
Combinations canonical(Combinations combinations, const WordOrder& order, std::uint64_t characteristic) {
  for (auto& combination : combinations) {
    for (auto& term : combination) {
      if (std::ranges::any_of(term.word, [&](Letter letter) { return letter >= order.letter_count(); })) {
        throw InputError("a word has a letter outside the alphabet");
      }
      if (term.coefficient.characteristic() != characteristic)
        term.coefficient = term.coefficient.modulo(characteristic);
    }
    combination = collect(std::move(combination), order);
  }
  return combinations;
}

/// The degree at which a completion modulo a prime ends, if it does so within `effort`. It is only a hint, since the
/// prime or the point may be special.
std::optional<Degree> trial_degree(const WordOrder& order, const Combinations& relations, const GroundField& ground,
                                   std::uint64_t effort, std::uint64_t most_cost) {
  // Another point is drawn only if a coefficient has a pole at this one.
  constexpr int attempts = 4;
  detail::RandomPoints points(ground, detail::seed_from(relations));
  for (int attempt = 0; attempt < attempts; ++attempt) {
    const detail::Specialization image = points.next_reduction();
    Combinations images = relations;
    if (!std::ranges::all_of(images, [&](auto& terms) { return detail::specialize(terms, image); })) continue;
    Engine trial(order, images, {.characteristic = image.field().characteristic()});
    trial.run_within(effort, most_cost);
    return trial.is_complete() ? std::optional(trial.highest_degree()) : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace

Completion::Completion(const WordOrder& order, Combinations relations, std::uint64_t characteristic)
    : Completion(order, std::move(relations), characteristic, {}) {}

Completion::Completion(const WordOrder& order, Combinations relations, std::uint64_t characteristic, Combinations inert)
    : characteristic_(field_of(relations, characteristic).characteristic) {
  relations_ = canonical(std::move(relations), order, characteristic_);
  if (!inert.empty()) inert_ = std::make_unique<InertRules>(std::move(inert));
  engine_ = std::make_unique<Engine>(order, relations_, field_of(relations_, characteristic_), false,
                                     inert_ ? inert_->leading_words() : std::vector<WordView>());
}

Completion::Completion(Completion&& other) noexcept = default;
Completion& Completion::operator=(Completion&& other) noexcept = default;
Completion::~Completion() = default;

bool Completion::step(std::optional<Degree> degree) { return engine_->step(degree.value_or(unbounded_degree)); }

void Completion::run(std::optional<Degree> degree) {
  while (step(degree)) checkpoint();
}

void Completion::interreduce() {
  while (engine_->take_waiting()) checkpoint();
}

bool Completion::try_to_finish(std::uint64_t effort) { return seek_end(effort, true); }

bool Completion::look_for_end(std::uint64_t effort) { return seek_end(effort, false); }

bool Completion::seek_end(std::uint64_t effort, bool is_needed) {
  // Layouts and arithmetic on large coefficients may cost twice the effort on top of it. If the caller can do without
  // the end, they may cost no more than this.
  constexpr std::uint64_t most_overhead_of_a_look = 5'000'000;
  // An effort is capped at this, so that the multiples of it below cannot overflow.
  constexpr std::uint64_t endless = std::uint64_t{1} << 60U;
  // Exact arithmetic may cost this many times as much as a trial that has ended.
  constexpr std::uint64_t exact_allowance = 3;
  // In a smaller field, too many points are special for a failed trial to say anything.
  constexpr std::uint64_t least_telling_characteristic = 1000;
  std::uint64_t& failed = is_needed ? failed_effort_ : failed_look_;
  if (is_complete() || effort <= std::max(failed, failed_effort_) || effort < engine_->work()) return is_complete();

  effort = std::min(effort, endless);
  const std::uint64_t most_cost = effort + std::min(2 * effort, is_needed ? endless : most_overhead_of_a_look);
  const GroundField ground = field_of(relations_, characteristic_);
  // Over a finite field a trial would be the computation itself, and GF(p^n) has no reduction to a prime field.
  const bool has_no_trial = ground.is_finite() || (characteristic_ != 0 && ground.extension);
  const auto degree = has_no_trial ? std::nullopt : trial_degree(order(), relations_, ground, effort, most_cost);
  if (degree) {
    if (is_needed) run(degree);
    engine_->run_within(exact_allowance * effort, exact_allowance * most_cost);
  } else if (has_no_trial || (characteristic_ != 0 && characteristic_ < least_telling_characteristic)) {
    engine_->run_within(effort, most_cost);
  }
  if (!is_complete()) failed = effort;
  return is_complete();
}

bool Completion::is_complete() const { return engine_->is_complete(); }
bool Completion::is_homogeneous() const { return engine_->is_homogeneous(); }
Degree Completion::resolved_degree() const { return engine_->resolved_degree(); }
std::uint64_t Completion::work() const { return engine_->work(); }
const WordOrder& Completion::order() const { return engine_->encoding().order(); }
std::uint64_t Completion::characteristic() const { return characteristic_; }
std::vector<Coefficient> Completion::nonzero() const { return engine_->divisors().polynomials(); }

std::size_t Completion::size() const {
  return inert_ ? inert_->merged_with(*engine_).entries.size() : engine_->rules().rules.size();
}

const Automaton& Completion::automaton() const {
  return inert_ ? inert_->merged_with(*engine_).automaton : engine_->rules().automaton;
}

std::vector<Word> Completion::leading_words() const {
  std::vector<Word> words;
  words.reserve(size());
  if (inert_) {
    for (const InertRules::Entry& entry : inert_->merged_with(*engine_).entries) words.emplace_back(entry.lead);
  } else {
    for (const Rule& rule : engine_->rules().rules) words.push_back(rule.row->lead);
  }
  return words;
}

Combination<Coefficient> Completion::rule(std::size_t index) const {
  if (index >= size()) throw InputError("there is no rule with this index");
  if (inert_) {
    const InertRules::Entry& entry = inert_->merged_with(*engine_).entries[index];
    if (entry.inert != nullptr) return *entry.inert;
    index = entry.index;
  }
  return to_combination(engine_->arithmetic(), engine_->rules()[index]);
}

Combinations Completion::basis() const {
  Combinations rules;
  rules.reserve(size());
  for (std::size_t index = 0; index < size(); ++index) rules.push_back(rule(index));
  return rules;
}

Completion::Snapshot Completion::snapshot() const { return engine_->snapshot(); }

void Completion::restore(const Snapshot& snapshot) {
  if (inert_) inert_->forget();
  try {
    engine_->restore({canonical(snapshot.rules, order(), characteristic_), snapshot.resolved,
                      canonical(snapshot.waiting, order(), characteristic_), snapshot.nonzero});
  } catch (const DomainError&) {
    throw InputError("a saved coefficient lies outside the field of the relations");
  }
}

std::optional<std::vector<Cofactor>> cofactors(const WordOrder& order, const Combinations& relations,
                                               std::uint64_t characteristic, const Combination<Coefficient>& element,
                                               std::optional<Degree> degree) {
  Combinations all = relations;
  all.push_back(element);
  const GroundField ground = field_of(all, characteristic);
  all = canonical(std::move(all), order, ground.characteristic);
  Combination<Coefficient> tagged = std::move(all.back());
  all.pop_back();
  if (tagged.empty()) return std::vector<Cofactor>{};

  // Each relation is made equal to a tag. The element then reduces to a sum of terms c * u * tag * v, which is the
  // certificate. The element gets a tag of its own, which records the factor by which it is scaled on the way.
  Engine engine(order, all, ground, true);
  const WordEncoding& encoding = engine.encoding();
  Degree limit = degree.value_or(unbounded_degree);
  if (engine.is_homogeneous()) {
    const auto degree_of = [&](const Term<Coefficient>& term) { return order.degree(term.word); };
    limit = std::min(limit, degree_of(std::ranges::max(tagged, {}, degree_of)));
  }
  const Word own_tag = encoding.tag(all.size());
  tagged.push_back({own_tag, 1});
  while (!encoding.is_tagged(tagged.front().word)) {
    if (!engine.step(limit)) return std::nullopt;
    tagged = engine.remainder(tagged);
  }

  const Coefficient scale = std::ranges::find(tagged, own_tag, &Term<Coefficient>::word)->coefficient;
  std::vector<Cofactor> sum;
  for (const auto& [word, coefficient] : tagged) {
    if (word == own_tag) continue;
    const std::size_t at = encoding.find_tag(word);
    sum.push_back({coefficient / scale, word.substr(0, at), WordEncoding::tag_index(WordView(word).substr(at)),
                   word.substr(at + WordEncoding::tag_length)});
  }
  std::ranges::stable_sort(sum, {}, &Cofactor::relation);
  return sum;
}

}  // namespace lozenge::rewriting
