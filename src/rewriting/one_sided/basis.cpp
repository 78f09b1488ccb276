#include "rewriting/one_sided/basis.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/one_sided/reducers.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

/// The F4 algorithm (Faugère 1999) over one kind of scalars. A row is a vector of the ambient module, followed if the
/// basis tracks by the vector of the source whose image it is.
template <class Scalars>
class F4 final : public Basis {
 public:
  using Element = typename Scalars::Element;
  using Row = linalg::SparseRow<Element>;

  F4(std::shared_ptr<Monomials> monomials, BasisOptions options)
      : monomials_(std::move(monomials)),
        scalars_(std::get<Scalars>(monomials_->scalars())),
        options_(options),
        terms_(*monomials_),
        reducers_(*monomials_, terms_),
        scale_term_(terms_.term({terms_.add_generator(Part::scale, 0, {}), 0})) {}

  void extend_ambient(Generator generator) override {
    ambient_.push_back(terms_.add_generator(Part::ambient, count_of(ambient_), std::move(generator)));
  }

  void add(PackedVector vector, std::uint32_t vertex, Degree degree) override {
    Row row = row_of(vector);
    if (options_.minimizes) return waiting_[degree].candidates.push_back(std::move(row));
    std::vector<TermId> sorted = row.columns;
    if (options_.tracks) terms_.sort(sorted);
    const Element scale = scale_of(vector);
    const TermId tag =
        add_to_source({vertex, degree, sorted.empty() ? Word() : offset_of(sorted.front())}, std::move(vector));
    if (options_.tracks) row.push_back(tag, scale);
    waiting_[degree].rows.push_back(std::move(row));
  }

  void add(PackedVector vector) override {
    const auto degree_at = [&](Place place) { return terms_.degree(term_at(place)); };
    const TermId top = term_at(std::ranges::max(vector.places, {}, degree_at));
    add(std::move(vector), outer_vertex(top), terms_.degree(top));
  }

  bool step(Degree limit) override {
    checkpoint();
    for (std::optional<Degree> degree; (degree = next_degree()) && *degree <= limit;) {
      if (waiting_.empty() || waiting_.begin()->first > *degree || rules_end_before(*degree)) {
        learn_rules_for(*degree);
        if (limit == any_degree) return true;
      } else {
        do_batch(*degree);
        return true;
      }
    }
    return false;
  }

  std::optional<Degree> next_degree() override {
    if (known_degree_ != monomials_->known_degree()) add_late_overlaps();
    std::optional<Degree> next;
    if (!waiting_.empty()) next = waiting_.begin()->first;
    if (known_degree_ && lowest_) next = std::min(next.value_or(any_degree), *lowest_ + *known_degree_ + 1);
    return next;
  }

  std::uint64_t work() const override { return work_; }
  const std::vector<Generator>& source() const override { return source_; }
  const std::vector<PackedVector>& images() const override { return images_; }
  std::vector<PackedVector> take_syzygies() override { return std::exchange(syzygies_, {}); }
  const Leads& leads(std::size_t generator) override { return reducers_.leads(ambient_[generator]); }
  const detail::NonzeroConditions& divisors() const override { return reducers_.divisors(); }

  std::vector<Division> divide(const std::vector<PackedVector>& vectors) override {
    std::vector<Row> rows;
    for (const PackedVector& vector : vectors)
      rows.emplace_back(row_of(vector)).push_back(scale_term_, scale_of(vector));
    std::vector<Division> divisions;
    for (const Row& row : in_terms(reducers_.reduce(std::move(rows)))) {
      Row negated = row;
      for (Element& value : negated.values) value = negative(value);
      divisions.push_back(
          {part_of(row, Part::ambient, row.values.back()), part_of(negated, Part::source, row.values.back())});
    }
    return divisions;
  }

  std::vector<PackedVector> elements(Degree limit) override {
    std::vector<TermId> leads = reducers_.leading_terms();
    std::erase_if(leads, [&](TermId lead) { return terms_.degree(lead) > limit; });
    terms_.sort(leads);
    std::vector<Row> rows;
    for (auto lead = leads.rbegin(); lead != leads.rend(); ++lead) rows.push_back(reducers_.row(*lead));
    std::vector<PackedVector> reduced;
    for (Row& row : in_terms(reducers_.reduce(std::move(rows), linalg::Lead::keep))) {
      linalg::normalize(scalars_, row);
      reduced.push_back(part_of(row, Part::ambient, row.values.front()));
    }
    return reduced;
  }

  void sort(std::vector<Place>& places) override {
    std::vector<TermId> sorted;
    sorted.reserve(places.size());
    for (const Place place : places) sorted.push_back(term_at(place));
    terms_.sort(sorted);
    for (std::size_t k = 0; k < places.size(); ++k) places[k] = terms_.place_in_part(sorted[k]);
  }

 private:
  static constexpr bool is_integral = std::same_as<Scalars, linalg::IntegerRows>;

  /// What is left to do in one degree.
  struct Batch {
    std::vector<std::pair<std::uint32_t, Overlap>> overlaps;  // each at a generator
    std::vector<Row> rows;
    std::vector<Row> candidates;  // for generators, where the basis minimizes
  };

  template <class List>
  static std::uint32_t count_of(const List& list) {
    return static_cast<std::uint32_t>(list.size());
  }

  // Between vectors and rows.

  TermId term_at(Place place) { return terms_.term({ambient_[place.generator], place.monomial}); }

  Element one() const {
    if constexpr (is_integral)
      return 1;
    else
      return scalars_.one();
  }

  Element negative(const Element& value) const {
    if constexpr (is_integral)
      return -value;
    else
      return scalars_.negative(value);
  }

  /// The row of a vector is this multiple of it.
  Element scale_of(const PackedVector& vector) const {
    if constexpr (is_integral)
      return vector.denominator;
    else
      return scalars_.one();
  }

  Row row_of(const PackedVector& vector) {
    Row row;
    if (vector.empty()) return row;
    for (const Place place : vector.places) row.columns.push_back(term_at(place));
    row.values = std::get<std::vector<Element>>(vector.values);
    return row;
  }

  /// One part of a row, divided by `scale`, which is 1 unless the scalars are integers.
  PackedVector part_of(const Row& row, Part part, const Element& scale) const {
    PackedVector vector;
    auto& values = vector.values.template emplace<std::vector<Element>>();
    for (std::size_t k = 0; k < row.size(); ++k) {
      if (terms_.part(row.columns[k]) != part) continue;
      vector.places.push_back(terms_.place_in_part(row.columns[k]));
      values.push_back(row.values[k]);
    }
    if constexpr (is_integral) vector.denominator = scale;
    return vector;
  }

  static std::vector<Row> in_terms(Remainders<Element> remainders) {
    for (Row& row : remainders.rows) {
      for (linalg::Column& column : row.columns) column = remainders.terms[column];
    }
    return std::move(remainders.rows);
  }

  // The source.

  std::uint32_t outer_vertex(TermId term) const {
    const auto [generator, monomial] = terms_.place(term);
    return monomials_->outer_vertex(terms_.generator(generator).vertex, monomial);
  }

  Word offset_of(TermId term) const {
    const auto [generator, monomial] = terms_.place(term);
    const Word& offset = terms_.generator(generator).offset;
    return monomials_->side() == Side::left ? monomials_->word(monomial) + offset : offset + monomials_->word(monomial);
  }

  /// Gives the term that stands for the new generator.
  TermId add_to_source(Generator generator, PackedVector image) {
    const std::uint32_t number = terms_.add_generator(Part::source, count_of(source_), generator);
    source_.push_back(std::move(generator));
    images_.push_back(std::move(image));
    return terms_.term({number, 0});
  }

  // The rules of the algebra.

  bool rules_end_before(Degree degree) const { return known_degree_ && lowest_ && *lowest_ + *known_degree_ < degree; }
  void learn_rules_for(Degree degree) { monomials_->learn_rules(degree - lowest_.value()); }

  void add_late_overlaps() {
    known_degree_ = monomials_->known_degree();
    for (const std::uint32_t generator : ambient_) {
      std::vector<Overlap> overlaps;
      reducers_.leads(generator).add_late_overlaps(overlaps);
      postpone(generator, std::move(overlaps));
    }
  }

  // One batch.

  void postpone(std::uint32_t generator, std::vector<Overlap> overlaps) {
    for (Overlap& overlap : overlaps) {
      waiting_[terms_.generator(generator).degree + overlap.degree].overlaps.emplace_back(generator,
                                                                                          std::move(overlap));
    }
  }

  void do_batch(Degree degree) {
    progress([&] { return "one-sided basis, degree " + std::to_string(degree); });
    const std::vector<Degree>& degrees = monomials_->letter_degrees();
    if (options_.is_graded && !degrees.empty()) reducers_.forget_below(degree - std::ranges::max(degrees));
    Batch batch = std::move(waiting_.extract(degree).mapped());
    if (batch.overlaps.empty() && batch.rows.empty()) return adopt_candidates(std::move(batch.candidates));
    if (!batch.candidates.empty()) waiting_[degree].candidates = std::move(batch.candidates);
    add_critical_rows(batch);
    adopt(echelon_of(reducers_.reduce(std::move(batch.rows))));
  }

  void add_critical_rows(Batch& batch) {
    std::ranges::sort(batch.overlaps);
    batch.overlaps.erase(std::unique(batch.overlaps.begin(), batch.overlaps.end()), batch.overlaps.end());
    for (const auto& [generator, overlap] : batch.overlaps) {
      const CriticalSteps steps = reducers_.leads(generator).critical_steps(overlap);
      if (steps.reducer) reducers_.choose_row(terms_.term({generator, overlap.monomial}), *steps.reducer);
      for (const Step step : steps.reduced) batch.rows.push_back(reducers_.multiple(generator, step));
    }
  }

  /// The reduced echelon form, by decreasing leading term.
  std::vector<Row> echelon_of(Remainders<Element> remainders) {
    std::erase_if(remainders.rows, [](const Row& row) { return row.empty(); });
    auto form = linalg::echelon_form(scalars_, std::move(remainders.rows), remainders.terms.size());
    reducers_.divisors().merge(form.divisors);
    count_work(form.rows);
    return in_terms({std::move(form.rows), std::move(remainders.terms)});
  }

  /// Each multiplication since the last count is taken to cost as much as one with the largest of the new numbers.
  void count_work(const std::vector<Row>& rows) {
    constexpr std::uint64_t cost_of_an_exact_product = 16;
    std::uint64_t size = 1;
    std::uint64_t entries = 0;
    for (const Row& row : rows) {
      entries += row.size();
      if constexpr (is_integral) size = std::max<std::uint64_t>(size, 1 + row.values.back().bits() / 64);
      if constexpr (std::same_as<Element, Coefficient>)
        size = std::max<std::uint64_t>(size, detail::complexity(row.values.back()));
    }
    const std::uint64_t cost = std::same_as<Element, std::uint64_t> ? 1 : cost_of_an_exact_product * size;
    work_ += cost * (entries + reducers_.work() - std::exchange(counted_, reducers_.work()));
  }

  // A row whose leading term divides that of another comes later, so it displaces that one.
  void adopt(std::vector<Row> rows) {
    bool has_displaced = false;
    for (Row& row : rows) {
      const TermId lead = row.columns.front();
      if (terms_.part(lead) == Part::source) {
        syzygies_.push_back(part_of(row, Part::source, one()));
        continue;
      }
      const std::uint32_t generator = terms_.place(lead).generator;
      lowest_ = std::min(lowest_.value_or(any_degree), terms_.generator(generator).degree);
      std::vector<Overlap> overlaps;
      for (Row& displaced : reducers_.insert(std::move(row), overlaps)) {
        waiting_[terms_.degree(displaced.columns.front())].rows.push_back(std::move(displaced));
        has_displaced = true;
      }
      postpone(generator, std::move(overlaps));
    }
    if (has_displaced) reducers_.forget_below(any_degree);
  }

  /// A basis of the remainders of the candidates becomes the next generators.
  void adopt_candidates(std::vector<Row> candidates) {
    Remainders<Element> remainders = reducers_.reduce(std::move(candidates));
    for (Row& row : remainders.rows) {
      while (!row.empty() && terms_.part(remainders.terms[row.columns.back()]) != Part::ambient) {
        row.columns.pop_back();
        row.values.pop_back();
      }
    }
    std::vector<Row> rows = echelon_of(std::move(remainders));
    for (Row& row : rows) {
      const TermId lead = row.columns.front();
      const TermId tag =
          add_to_source({outer_vertex(lead), terms_.degree(lead), offset_of(lead)}, part_of(row, Part::ambient, one()));
      if (options_.tracks) row.push_back(tag, one());
    }
    adopt(std::move(rows));
  }

  std::shared_ptr<Monomials> monomials_;
  Scalars scalars_;
  BasisOptions options_;
  Terms terms_;
  mutable Reducers<Scalars> reducers_;
  TermId scale_term_;
  std::vector<std::uint32_t> ambient_;  // the number of each generator among those of `terms_`
  std::vector<Generator> source_;
  std::vector<PackedVector> images_;
  std::vector<PackedVector> syzygies_;
  std::map<Degree, Batch> waiting_;
  std::optional<Degree> lowest_;        // the least degree of a generator that has a leading term
  std::optional<Degree> known_degree_;  // of the algebra's rules, when their overlaps were last sought
  std::uint64_t work_ = 0;
  std::uint64_t counted_ = 0;
};

}  // namespace

std::unique_ptr<Basis> Basis::make(std::shared_ptr<Monomials> monomials, std::vector<Generator> ambient,
                                   BasisOptions options) {
  const auto over = [&]<class Scalars>(const Scalars& /*scalars*/) -> std::unique_ptr<Basis> {
    return std::make_unique<F4<Scalars>>(monomials, options);
  };
  std::unique_ptr<Basis> basis = std::visit(over, monomials->scalars());
  for (Generator& generator : ambient) basis->extend_ambient(std::move(generator));
  return basis;
}

}  // namespace lozenge::rewriting::one_sided
