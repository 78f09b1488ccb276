#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "lozenge/rewriting/automaton.hpp"
#include "lozenge/rewriting/combination.hpp"
#include "lozenge/rewriting/order.hpp"
#include "lozenge/scalars/ground_field.hpp"

namespace lozenge::rewriting {

class Engine;
class InertRules;

/// Turns relations into the reduced Gröbner basis of their two-sided ideal, degree by degree. That may never end, so it
/// is an object: it runs to a degree, or until the `RunScope` stops it, and can then be asked what it has or run again.
class Completion {
 public:
  /// The state of a completion, from which another completion of the same relations can go on.
  struct Snapshot {
    /// The rules so far, monic and reduced by each other.
    std::vector<Combination<Coefficient>> rules{};
    /// One degree for each rule. An overlap is resolved if its degree is at most this for both of its rules.
    std::vector<Degree> resolved{};
    /// Elements of the ideal that are not yet reduced by the rules.
    std::vector<Combination<Coefficient>> waiting{};
    /// The polynomials in the parameters that were divided by.
    std::vector<Coefficient> nonzero{};
  };

  /// How much work `try_to_finish` may spend, roughly in terms handled: some tens of nanoseconds each.
  static constexpr std::uint64_t slight_effort = 100'000;
  static constexpr std::uint64_t serious_effort = 50'000'000;

  /// Does no work yet. Relations may be zero, constant or repeated. `characteristic` is 0 or a prime.
  Completion(const WordOrder& order, std::vector<Combination<Coefficient>> relations, std::uint64_t characteristic = 0);
  /// The same in the characteristic of `field`. It is a template so that `{}` still means characteristic 0.
  template <std::same_as<GroundField> Field>
  Completion(const WordOrder& order, std::vector<Combination<Coefficient>> relations, const Field& field)
      : Completion(order, std::move(relations), field.characteristic) {}
  /// The same with `inert` rules, such as those that make a path algebra of a free one. They are listed among the rules
  /// unless another rule rewrites their leading word, but cost the completion nothing and are in no snapshot. The
  /// caller vouches that they are monic and in increasing order, rewrite no word of the other rules, and resolve their
  /// overlaps.
  Completion(const WordOrder& order, std::vector<Combination<Coefficient>> relations, std::uint64_t characteristic,
             std::vector<Combination<Coefficient>> inert);
  Completion(Completion&& other) noexcept;
  Completion& operator=(Completion&& other) noexcept;
  ~Completion();

  /// Resolves every overlap up to `degree`, or all of them. If it throws `Stopped`, only the unfinished batch is lost.
  /// Homogeneous relations above `degree` are left for later; others are always taken in.
  void run(std::optional<Degree> degree = std::nullopt);
  /// Does the next batch of `run(degree)`. Says whether there was one.
  bool step(std::optional<Degree> degree = std::nullopt);
  /// Makes rules of the relations and reduces them by each other, but resolves no overlap.
  void interreduce();
  /// Runs to the end if a trial modulo a prime gets there within `effort`. Returns `is_complete()`.
  bool try_to_finish(std::uint64_t effort = slight_effort);
  /// The same for a caller that can do without the end: it also gives up if exact coefficients grow too costly.
  bool look_for_end(std::uint64_t effort = slight_effort);

  /// Whether the rules are the whole reduced Gröbner basis.
  bool is_complete() const;
  /// Whether each relation has all its terms in one degree. The rules are then final up to `resolved_degree`.
  bool is_homogeneous() const;
  /// Every overlap and relation up to this degree has been dealt with; the largest `Degree` once complete.
  Degree resolved_degree() const;

  /// The work so far, in the units of `effort`. It depends on neither the machine nor the threads.
  std::uint64_t work() const;

  const WordOrder& order() const;
  std::uint64_t characteristic() const;
  /// The number of rules so far.
  std::size_t size() const;
  /// The leading words of the rules, in increasing order. None contains another. The zero algebra has just 1.
  std::vector<Word> leading_words() const;
  /// The automaton that finds the `leading_words`, by their indices. It lasts until the completion next runs.
  const Automaton& automaton() const;
  /// The rule with this index among `leading_words`: monic, and reduced by the others.
  Combination<Coefficient> rule(std::size_t index) const;
  /// All the rules.
  std::vector<Combination<Coefficient>> basis() const;
  /// The polynomials in the parameters that were divided by.
  std::vector<Coefficient> nonzero() const;

  Snapshot snapshot() const;
  /// Goes on from a snapshot of a completion of the same relations. The rules must be monic and reduced, or it
  /// throws `InputError`. That they lie in the ideal, and that their overlaps are resolved as stated, is not checked.
  void restore(const Snapshot& snapshot);

 private:
  /// This is `try_to_finish` if the end `is_needed`, and otherwise `look_for_end`.
  bool seek_end(std::uint64_t effort, bool is_needed);

  std::vector<Combination<Coefficient>> relations_;
  std::uint64_t characteristic_;
  // The largest efforts with which `try_to_finish` and `look_for_end` have failed, so that neither is repeated.
  std::uint64_t failed_effort_ = 0;
  std::uint64_t failed_look_ = 0;
  std::unique_ptr<Engine> engine_;
  std::unique_ptr<InertRules> inert_;  // if there are any
};

/// The term `coefficient * left * relation * right` of a sum that shows membership of an ideal.
struct Cofactor {
  Coefficient coefficient;
  Word left;
  std::size_t relation;  ///< the index of the relation
  Word right;
};

/// Writes `element` as a sum of multiples of the relations, completing as far as that needs, but not beyond `degree`.
/// Gives nothing if that does not reduce it to zero.
std::optional<std::vector<Cofactor>> cofactors(const WordOrder& order,
                                               const std::vector<Combination<Coefficient>>& relations,
                                               std::uint64_t characteristic, const Combination<Coefficient>& element,
                                               std::optional<Degree> degree = std::nullopt);

}  // namespace lozenge::rewriting
