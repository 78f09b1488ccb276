#include "rewriting/one_sided/basis.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "lozenge/support/run.hpp"
#include "rewriting/one_sided/macaulay_matrix.hpp"
#include "rewriting/one_sided/row_format.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

// Roughly what a multiplication by this number costs, in multiplications of residues.
constexpr std::uint64_t cost_of_an_exact_word = 16;
std::uint64_t cost_of(std::uint64_t /*residue*/) { return 1; }
std::uint64_t cost_of(const Integer& value) { return cost_of_an_exact_word * (1 + value.bits() / 64); }
std::uint64_t cost_of(const Coefficient& value) { return cost_of_an_exact_word * (1 + detail::complexity(value)); }

/// The F4 algorithm (Faugère 1999) over one kind of scalars. It always takes the overlaps of the least degree.
template <class Scalars>
class F4 final : public Basis {
 public:
  using Element = typename Scalars::Element;
  using Row = linalg::SparseRow<Element>;

  F4(std::shared_ptr<Monomials> monomials, BasisOptions options)
      : monomials_(std::move(monomials)),
        options_(options),
        format_(*monomials_),
        terms_(format_.terms()),
        reducers_(*monomials_, terms_),
        matrix_(reducers_),
        known_degree_(monomials_->known_degree()) {}

  void extend_ambient(Generator generator) override { format_.extend_ambient(std::move(generator)); }

  void add(PackedVector vector, std::uint32_t vertex, Degree degree) override {
    Row row = format_.row_of(vector);
    if (options_.minimizes) return waiting_[degree].candidates.push_back(std::move(row));
    std::vector<TermId> sorted = row.columns;
    terms_.sort(sorted);
    const TermId tag =
        format_.extend_source({vertex, degree, row.empty() ? Word() : format_.generator_over(sorted.front()).offset});
    if (options_.tracks) row.push_back(tag, format_.scale_of(vector));
    images_.push_back(std::move(vector));
    waiting_[degree].rows.push_back(std::move(row));
  }

  void add(PackedVector vector) override {
    const auto degree_at = [&](Place place) { return terms_.degree(format_.term_at(place)); };
    const Generator over = format_.generator_over(format_.term_at(std::ranges::max(vector.places, {}, degree_at)));
    add(std::move(vector), over.vertex, over.degree);
  }

  bool step(Degree limit) override {
    checkpoint();
    const std::optional<Degree> degree = next_degree();
    if (!degree || *degree > limit) return false;
    if (degree == first_degree_past_rules()) {
      monomials_->learn_rules(known_degree_.value() + 1);
    } else {
      do_batch(*degree);
    }
    return true;
  }

  std::optional<Degree> next_degree() override {
    if (known_degree_ != monomials_->known_degree()) add_late_overlaps();
    const std::optional<Degree> past_rules = first_degree_past_rules();
    if (waiting_.empty()) return past_rules;
    return std::min(waiting_.begin()->first, past_rules.value_or(any_degree));
  }

  void trust_a_prime() override { matrix_.trust_a_prime(); }
  std::uint64_t work() const override { return work_; }
  const std::vector<Generator>& source() const override { return format_.source(); }
  const std::vector<PackedVector>& images() const override { return images_; }
  std::vector<PackedVector> take_syzygies() override { return std::exchange(syzygies_, {}); }
  const Leads& leads(std::size_t generator) override { return reducers_.leads(format_.ambient()[generator]); }

  const detail::NonzeroConditions& divisors() const override {
    divisors_ = reducers_.divisors();
    divisors_.merge(matrix_.divisors());
    return divisors_;
  }

  std::vector<Division> divide(const std::vector<PackedVector>& vectors) override {
    std::vector<Row> rows;
    rows.reserve(vectors.size());
    for (const PackedVector& vector : vectors) rows.push_back(format_.dividend(vector));
    std::vector<Division> divisions;
    for (const Row& row : matrix_.remainders(std::move(rows))) divisions.push_back(format_.division(row));
    return divisions;
  }

  std::vector<PackedVector> elements(Degree limit) override {
    std::vector<TermId> leads = reducers_.leading_terms().columns;
    std::erase_if(leads, [&](TermId lead) { return terms_.degree(lead) > limit; });
    terms_.sort(leads);
    std::ranges::reverse(leads);
    reduce_tails(leads);
    std::vector<PackedVector> reduced;
    for (const TermId lead : leads) {
      const Row& row = reducers_.row(lead);
      reduced.push_back(format_.part_of(row, Part::ambient, row.values.front()));
    }
    return reduced;
  }

  PackedVector leading_terms() const override {
    return format_.part_of(reducers_.leading_terms(), Part::ambient, format_.one());
  }

  void sort(std::vector<Place>& places) override {
    std::vector<TermId> sorted;
    sorted.reserve(places.size());
    for (const Place place : places) sorted.push_back(format_.term_at(place));
    terms_.sort(sorted);
    for (std::size_t k = 0; k < places.size(); ++k) places[k] = terms_.place_in_part(sorted[k]);
  }

 private:
  /// What is left to do in one degree.
  struct Batch {
    std::vector<std::pair<std::uint32_t, Overlap>> overlaps;  // each at a generator
    std::vector<Row> rows;
    std::vector<Row> candidates;  // for generators, where the basis minimizes
  };

  /// The least degree in which a rule of the algebra that is not yet known could overlap a leading term.
  std::optional<Degree> first_degree_past_rules() const {
    return known_degree_ && lowest_ ? std::optional(*lowest_ + *known_degree_ + 1) : std::nullopt;
  }

  void add_late_overlaps() {
    known_degree_ = monomials_->known_degree();
    for (const std::uint32_t generator : format_.ambient()) {
      std::vector<Overlap> overlaps;
      reducers_.leads(generator).add_late_overlaps(overlaps);
      postpone(generator, std::move(overlaps));
    }
  }

  void postpone(std::uint32_t generator, std::vector<Overlap> overlaps) {
    const Degree shift = terms_.generator(generator).degree;
    for (Overlap& each : overlaps) waiting_[shift + each.degree].overlaps.emplace_back(generator, std::move(each));
  }

  void do_batch(Degree degree) {
    progress([&] { return "one-sided basis, degree " + std::to_string(degree); });
    Batch batch = std::move(waiting_.extract(degree).mapped());
    if (batch.overlaps.empty() && batch.rows.empty()) return adopt_candidates(std::move(batch.candidates));
    if (!batch.candidates.empty()) waiting_[degree].candidates = std::move(batch.candidates);
    reducers_.forget_unused();
    std::ranges::sort(batch.overlaps);
    batch.overlaps.erase(std::unique(batch.overlaps.begin(), batch.overlaps.end()), batch.overlaps.end());
    std::vector<Row> found = reduce_batch(batch.overlaps, std::move(batch.rows));
    count_work(found);
    adopt(std::move(found));
  }

  /// The echelon form of the remainders of the rows, and of the rows that settle the overlaps.
  std::vector<Row> reduce_batch(const std::vector<std::pair<std::uint32_t, Overlap>>& overlaps, std::vector<Row> rows) {
    std::vector<std::pair<std::uint32_t, Step>> steps;
    for (const auto& [generator, overlap] : overlaps) {
      const CriticalSteps critical = reducers_.leads(generator).critical_steps(overlap);
      if (critical.reducer) reducers_.choose_row(terms_.term({generator, overlap.monomial}), *critical.reducer);
      for (const Step step : critical.reduced) steps.emplace_back(generator, step);
    }
    // Most rows bring nothing new, so memory is saved by taking them a slice at a time, together with the echelon form
    // so far. Exact numbers in such a form would be larger than in the last, so those are not sliced.
    constexpr std::size_t least_slice = 200'000;
    auto step = steps.begin();
    do {
      std::size_t room = least_slice;
      for (const Row& row : rows) room += row.size();
      for (std::size_t size = 0; step != steps.end() && (size < room || !std::integral<Element>); ++step) {
        size += rows.emplace_back(reducers_.multiple(step->first, step->second)).size();
      }
      rows = matrix_.echelon_form(std::move(rows));
    } while (step != steps.end());
    return rows;
  }

  /// Each multiplication since the last count is taken to cost as much as one with the largest of the new numbers.
  void count_work(const std::vector<Row>& rows) {
    std::uint64_t cost = cost_of(format_.one());
    for (const Row& row : rows) cost = std::max(cost, cost_of(row.values.back()));
    const std::uint64_t multiplications = reducers_.work() + matrix_.work();
    work_ += cost * (multiplications - std::exchange(counted_, multiplications));
  }

  // A row whose leading term divides that of another comes later, so it displaces that one.
  void adopt(std::vector<Row> rows) {
    bool has_displaced = false;
    for (Row& row : rows) {
      const TermId lead = row.columns.front();
      if (terms_.part(lead) == Part::source) {
        syzygies_.push_back(format_.part_of(row, Part::source, format_.one()));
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
    if (has_displaced) reducers_.forget_multiples();
  }

  /// A basis of the remainders of the candidates becomes the next generators.
  void adopt_candidates(std::vector<Row> candidates) {
    std::vector<Row> rows = matrix_.echelon_form(std::move(candidates), Part::ambient);
    count_work(rows);
    for (Row& row : rows) {
      const TermId tag = format_.extend_source(format_.generator_over(row.columns.front()));
      images_.push_back(format_.part_of(row, Part::ambient, format_.one()));
      if (options_.tracks) row.push_back(tag, format_.one());
    }
    adopt(std::move(rows));
  }

  void reduce_tails(const std::vector<TermId>& leads) {
    std::vector<Row> rows;
    rows.reserve(leads.size());
    for (const TermId lead : leads) rows.push_back(reducers_.row(lead));
    for (Row& row : matrix_.remainders(std::move(rows), linalg::Lead::keep)) {
      linalg::normalize(reducers_.scalars(), row);
      const TermId lead = row.columns.front();
      reducers_.row(lead) = std::move(row);
    }
  }

  std::shared_ptr<Monomials> monomials_;
  BasisOptions options_;
  RowFormat<Scalars> format_;
  Terms& terms_;
  Reducers<Scalars> reducers_;
  MacaulayMatrix<Scalars> matrix_;
  std::vector<PackedVector> images_;
  std::vector<PackedVector> syzygies_;
  std::map<Degree, Batch> waiting_;
  std::optional<Degree> lowest_;        // the least degree of a generator that has a leading term
  std::optional<Degree> known_degree_;  // of the algebra's rules, when their overlaps were last sought
  mutable detail::NonzeroConditions divisors_;
  std::uint64_t work_ = 0;
  std::uint64_t counted_ = 0;  // the multiplications that are in `work_`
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
