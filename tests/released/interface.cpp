// A script over the public interface of release 0.1.0. It must compile and run as it stands, so it is never edited.
// It calls each function, and reads and initialises each public data member, by name and by position.
#include <cstdlib>
#include <filesystem>
#include <lozenge/lozenge.hpp>
#include <sstream>

using namespace lozenge;

namespace {

using Size = std::size_t;
using Text = std::string;
using Sizes = std::vector<Size>;
using Texts = std::vector<Text>;
using Integers = std::vector<Integer>;
using Scalars = std::vector<Coefficient>;
using Monomials = std::vector<Monomial>;
using Polynomials = std::vector<Polynomial>;
using Cochains = std::vector<Cochain>;
using Matrices = std::vector<Matrix>;
using Permutations = std::vector<Permutation>;
using Assumption = std::optional<Text>;

int failures = 0;

void check(bool holds, int line = __builtin_LINE()) {
  if (holds) return;
  std::cerr << "the check on line " << line << " fails\n";
  ++failures;
}

/// The value must convert to T without a cast.
template <class T>
T as(const std::type_identity_t<T>& value) {
  return value;
}

/// Each value must convert to T without a cast.
template <class T, class... Values>
void all(const Values&... /*values*/) {
  static_assert((std::convertible_to<const Values&, T> && ...));
}

template <class... Values>
void print(const Values&... values) {
  std::ostringstream out;
  (out << ... << values);
  check(!out.str().empty());
}

template <class... Values>
void hashed(const Values&... values) {
  check(((std::hash<Values>()(values) == values.hash()) && ...));
}

void support() {
  all<Error>(InputError("a"), DomainError("b"), LimitError("c"), Undecided("d"), SystemError("e"));
  all<std::runtime_error>(Error("f"), Stopped(StopReason::time_limit), Stopped(StopReason::memory_limit));
  check(Stopped(StopReason::request).reason() == StopReason::request);
  check(truth(true) == Truth::yes && truth(false) == Truth::no && !version().empty());
  const RunOptions options{
      .seconds = 1000.0, .megabytes = {}, .stop = std::stop_token(), .threads = 1, .progress = [](std::string_view) {}};
  const RunScope scope(RunOptions{options.seconds, options.megabytes, options.stop, options.threads, options.progress});
  checkpoint();
  progress([] { return Text("working"); });
  check(!scope.stopped() && thread_count() == 1);
  all<Size>(limits::file_bytes, limits::name_bytes, limits::nesting, limits::exponent, limits::number_bits,
            limits::scalar_bytes, limits::root_order, limits::generators, limits::generator_weight, limits::word_length,
            limits::expanded_terms, limits::degree_bound, limits::listed_words, limits::table_dimension,
            limits::cohomology_words, limits::homological_degree, limits::lifting_order, limits::permutation_degree,
            limits::symmetric_degree, limits::linear_group_vectors, limits::product_factors,
            limits::matrix_orbit_entries, limits::coset_table_entries, limits::low_index, limits::listed_elements,
            limits::regular_order, limits::dense_regular_order, limits::table_order, limits::conjugacy_classes,
            limits::transversal_points, limits::character_table_order_bits, limits::character_table_classes,
            limits::listed_class_points, limits::representation_degree, limits::induced_module_entries,
            limits::central_extension_order, limits::action_words, limits::skew_obstruction_relations);
}

void printing(const Text& folder) {
  const Style style = Style::text;
  const Formula a = notation::name("a", Style::source);
  const Formula two = notation::number(2);
  all<Formula>(Formula{.magnitude = as<Text>(a.magnitude),
                       .binding = as<Formula::Binding>(a.binding),
                       .negative = as<bool>(a.negative)},
               Formula{a.magnitude, a.binding, a.negative});
  using enum Formula::Binding;
  all<Formula::Binding>(relation, sum, tensor, quotient, product, power, atom);
  check(notation::sum({notation::product({two, a}, style), notation::negation(two)}).str() == "2*a - 2");
  all<Formula>(notation::number("12"), notation::symbol("a", "a", Style::latex), notation::power(a, two, style),
               notation::fraction(a, two, style), notation::tensor({a, a}, style), notation::equation(a, two),
               notation::arrow(a, a, style), notation::sequence({a}), notation::tuple({a}),
               notation::matrix({{a}}, style));
  check(notation::escape_latex("%") == "\\%");
  static_assert(HasFormula<Polynomial> && HasReport<Growth>);

  all<Report>(std::nullopt, Truth::unknown, Text(), std::string_view(), "words", 1, true, std::optional(1), Sizes());
  all<Report>(Report(), Report::integer("1"), Report::integers({1}), Report::math([a](Style) { return a; }),
              Report::name("a"), Report::symbol("a", "a"), Report::sentence({"a", 1}), Report::verbatim("a"),
              Report::raw_latex("a"), Report::list(), Report::list({1, 2}),
              Report::stream([](const Report::Emit& emit) { emit(1); }), Report::deferred([] { return Report(1); }),
              Report::table({"a"}, {{1}}), Report::shown_as(1, "one"));
  Report record = Report::record();
  record.set("a", 1).set("b", "label", 2).set_data("c", 3).show("d", 4).merge(Report::record());
  check(json(*record.find("c")) == "3" && text(Sizes{1, 2}) == "1, 2" && latex(Rational(1, 2)) == "\\frac{1}{2}");
  std::ostringstream out;
  for (const Format format : {Format::text, Format::latex, Format::json}) write(out, record, format);
  write(out, record, Format::text, true);
  Document document("title");
  document.abstract({"a"}).section("b").subsection("c").paragraph({"d", 1}).add(record).save(folder + "/a.tex");
  print(record, Truth::yes, document, document.str(), latex_display(record));
}

void scalars() {
  Integer n("-12");
  check(((n += 2) -= 1) == -11 && (n *= 2).add_product(3, 5) == -7 && n / 2 == -4 && n % 2 == 1 && n < 0);
  all<Integer>(Integer(), 1U, -n, n + n, n - 1, 2 * n, abs(n), gcd(n, n), lcm(n, n), pow(n, 2));
  check(!n.is_zero() && !n.is_one() && n.sign() == -1 && n.bits() == 3 && n.to_int64() == -7 && n.residue(5) == 3 &&
        n.str() == "-7");
  Rational r(3, 6);
  check(((((r += 1) -= 1) *= 2) /= 2).add_product(1, 1) == Rational(3, 2) && r > 1 && r.floor() == 1);
  all<Rational>(Rational(), 1, n, -r, r + r, r - 1, n * r, 1 / r, r.inverse(), pow(r, -1));
  check(r.numerator() == 3 && r.denominator() == 2 && !r.is_zero() && !r.is_one() && !r.is_integer() && r.sign() == 1);
  Coefficient q = parameter("q");
  check(((((q += 1) -= 1) *= 2) /= 2).add_product(1, 0) == Coefficient::parse("q") && q.parameters() == Texts{"q"});
  all<Coefficient>(Coefficient(), 1, n, r, -q, q + r, n - q, 2 * q, q / 2, q / q, q.numerator(), q.denominator(),
                   q.inverse(), q.galois(2), q.conjugate(), pow(q, -2));
  check(!q.is_zero() && !q.is_one() && !q.is_rational() && !q.is_constant() && Coefficient(r).rational() == r);
  check(q.modulo(7).characteristic() == 7 && zeta(6, 2).conductor() == 3 && cyclotomic({0, 1, 0}) == zeta(3));
  check(square_root(-1) == zeta(4) && residue(9, 7) == 2 && q.substitute(Substitution{{"q", 2}}) == 2);
  all<Formula>(formula(n, Style::text), formula(r, Style::text), formula(q, Style::text),
               formula_as_factor(q, Style::text));

  Matrix m{{0, -1}, {1, 0}};
  check(m == Matrix::parse("[[0, -1], [1, 0]]") && m.rows() == 2 && m.columns() == 2 && m.row(1)[0] == 1 &&
        m.entries().size() == 4);
  ((m += m) -= Matrix(2, 2)) *= Rational(1, 2);
  m.set_block(0, 0, m.block(0, 0, 1, 1))(1, 1) = 0;
  check(m.is_square() && !m.is_zero() && pow(m, 4).is_identity() && m.is_real() && m.is_unitary() && m.trace() == 0 &&
        m.determinant() == 1 && m.rank() == 2);
  all<Matrix>(Matrix(), Matrix(std::vector<Scalars>{{1}}), Matrix::identity(1), Matrix::diagonal({1, 2}), m.transpose(),
              m.galois(1), m.conjugate(), m.conjugate_transpose(), m.inverse(), m.echelon_form(), m.kernel(), -m, m + m,
              m - m, m * m, m * q, 2 * m, m / 2, kronecker(m, m), direct_sum({m, m}));
  hashed(n, r, q, m);
  print(n, r, q, m, report(n), report(m));
}

void rewriting_systems() {
  using namespace rewriting;
  using Sum = Combination<Coefficient>;
  using Sums = std::vector<Sum>;
  const WordOrder order(2);
  const Word xy{Letter(0), Letter(1)};
  const Word yx{Letter(1), Letter(0)};
  check(order.letter_count() == 2 && order.weights()[0] == 1 && order.eliminated() == 0 && order.is_unweighted() &&
        order.degree(WordView(xy)) == Degree(2) && order.less(xy, yx) && std::is_gt(order.compare(yx, xy)) &&
        order != WordOrder({1, 2}, 1));
  const Sum commutes = collect({{xy, -1}, {yx, 1}}, order);
  all<Term<Coefficient>>(
      Term<Coefficient>{.word = as<Word>(commutes[0].word), .coefficient = as<Coefficient>(commutes[0].coefficient)},
      Term<Coefficient>{commutes[0].word, commutes[0].coefficient});
  Completion moved(order, {commutes}, 0);
  Completion completion = std::move(moved);
  completion.interreduce();
  completion.run(2);
  completion.run();
  check(!completion.step() && !completion.step(3) && completion.try_to_finish() &&
        completion.try_to_finish(Completion::slight_effort + Completion::serious_effort) && completion.is_complete() &&
        completion.is_homogeneous());
  check(completion.resolved_degree() > 2 && completion.order() == order && completion.characteristic() == 0 &&
        completion.size() == 1 && completion.leading_words()[0] == yx && completion.rule(0) == commutes &&
        completion.basis()[0] == commutes && completion.nonzero().empty());
  all<std::uint64_t>(completion.work());
  const Completion::Snapshot snapshot = completion.snapshot();
  all<Completion::Snapshot>(
      Completion::Snapshot{.rules = as<Sums>(snapshot.rules),
                           .resolved = as<std::vector<Degree>>(snapshot.resolved),
                           .waiting = as<Sums>(snapshot.waiting),
                           .nonzero = as<Scalars>(snapshot.nonzero)},
      Completion::Snapshot{snapshot.rules, snapshot.resolved, snapshot.waiting, snapshot.nonzero});
  moved = Completion(order, {commutes});
  moved.restore(snapshot);
  const Cofactor cofactor = cofactors(order, {commutes}, 0, commutes, 2).value().at(0);
  all<Cofactor>(Cofactor{.coefficient = as<Coefficient>(cofactor.coefficient),
                         .left = as<Word>(cofactor.left),
                         .relation = as<Size>(cofactor.relation),
                         .right = as<Word>(cofactor.right)},
                Cofactor{cofactor.coefficient, cofactor.left, cofactor.relation, cofactor.right});

  const Automaton& automaton = completion.automaton();
  all<Automaton>(Automaton(), Automaton(2), Automaton(2, std::vector<Word>{yx}),
                 Automaton(2, std::vector<WordView>{yx}));
  const Automaton::State state = automaton.read(yx);
  check(automaton.letter_count() == 2 && automaton.state_count() == 3 && automaton.match(state) == 0U &&
        automaton.depth(state) == 2);
  all<Automaton::State>(automaton.next(Automaton::start(), 0), automaton.fallback(state), automaton.read(yx, state));
  const Automaton::Occurrence found = automaton.find(yx).value();
  all<Automaton::Occurrence>(Automaton::Occurrence{.word = as<Size>(found.word), .position = as<Size>(found.position)},
                             Automaton::Occurrence{found.word, found.position});
  const NormalWords words(automaton, order);
  check(words.counts(2) == Integers{1, 2, 3} && !words.total() &&
        NormalWords(automaton, std::vector<Degree>{1, 2}).growth() == 2U);
  words.for_each(0, 1, [](WordView word) { check(word.size() < 2); });
  const RationalSeries series = words.series();
  all<RationalSeries>(
      RationalSeries{.numerator = as<Integers>(series.numerator), .denominator = as<Integers>(series.denominator)},
      RationalSeries{series.numerator, series.denominator});
}

void elements() {
  const auto [x, y] = generators<2>("x y");
  const Alphabet alphabet = Alphabet::parse("x y");
  all<Alphabet>(Alphabet(), Alphabet(Texts{"x"}), Alphabet({"x"}, WordOrder(1)), join(alphabet, alphabet));
  check(alphabet.size() == 2 && alphabet.names()[0] == alphabet.name(0) && alphabet.find("y") == 1 &&
        alphabet.order() == WordOrder(2) && x.alphabet() == alphabet);
  const Monomial m = 2 * x * y;
  all<Monomial>(Monomial(), 1, Monomial(alphabet, m.word()), Monomial(alphabet, m.word(), m.coefficient()), m.monic(),
                m.in(alphabet), m.slice(1), m.term(0), -m, m / 2, pow(m, 2));
  check(m[-1] == generator("y") && m.slice(0, 1) == generators("x y")[0] && generators(alphabet).size() == 2 &&
        !m.is_zero() && m.degree() == 2 && m.size() == 1 && m.begin() + 1 == m.end());
  Polynomial p = x + 1;
  check((((p += y) -= 1) *= x) == x * x + y * x && p.coefficient(y * x) == 1 && !p.is_zero() && !p.is_scalar() &&
        p.degree() == 2 && p.size() == 2);
  all<Polynomial>(Polynomial(), 1, m, Polynomial(p.alphabet(), Polynomial::Terms(p.terms())), p.in(alphabet), p.term(0),
                  p.substitute({{"q", 1}}), p.modulo(5), -p, p - p * p, p * p, p / 2, pow(p, 2), commutator(x, y),
                  sum({p, m}));
  Polynomial::Iterator term = p.begin();
  check(*term++ == y * x && ++term == p.end());
  static_assert(SumOf<Polynomial, Monomial> && Scalar<Rational>);
  const Relation rule = relation(y * x, x * y);
  all<Relation>(
      Relation{
          .left = as<Polynomial>(rule.left), .right = as<Polynomial>(rule.right), .directed = as<bool>(rule.directed)},
      Relation{rule.left, rule.right, rule.directed});
  check(rule != equation(y * x, x * y) && rule.polynomial() == commutator(y, x) &&
        relation(x).right == equation(x).right);

  const PureTensor t = tensor(x, 2 * y);
  all<PureTensor>(PureTensor(), PureTensor(t.factors()), PureTensor({x, y}, 2), t.monic(), t.slice(1), t.slice(0, 1),
                  t.term(0), -t, x * t, t * y, t * t, pow(t, 2), tensor(1, t));
  check(t.coefficient() == 2 && t.factor_count() == 2 && !t.is_zero() && t.degree() == 2 && t[1] == y &&
        t.size() == 1 && t.begin() + 1 == t.end() && t == 2 * t.monic());
  Tensor s = tensor(p, 1);
  check(((s += t) -= t) == tensor(p, 1) && s.factor_count() == 2 && !s.is_zero() && s.degree() == 2 && s.size() == 2 &&
        s.begin() + 2 == s.end());
  all<Tensor>(Tensor(), t, Tensor(std::vector{t}), s.term(0), s.substitute({{"q", 1}}), -s, s + t, s - t, p * s, s * p,
              s * s, s / 2, t / 2, pow(s, 2), tensor(s, rule));
  hashed(m, p, t, s);

  const Algebra plane{rule};
  const Subspace space = relation_space(plane);
  all<Subspace>(Subspace("w", {p}), Subspace(Texts{"w"}, {p}), Subspace({"v", "w"}, {p, m}));
  check(space.size() == 1 && space.index(space[0]) == 0U && space.expand(space[0]) == space.basis()[0] &&
        space.express(rule.polynomial()) == space[0] && space == relation_space(plane));
  const TensorAlgebra square{plane, plane};
  const TensorAlgebra koszul(std::vector<TensorAlgebra::Factor>{plane, space, plane});
  check(square == tensor_power(plane, 2) && square.factors().size() == square.factor_count() &&
        square.equal(s, square.reduce(s)) && square.expand(s) == s);
  const BimoduleMap<Algebra> multiply = bimodule_map(square, plane, [](const PureTensor& u) { return u[0] * u[1]; });
  const BimoduleMap<TensorAlgebra>::Function same = [](const PureTensor& u) { return u; };
  const BimoduleMap<TensorAlgebra> identity(square, square, same);
  check(compose(multiply, identity)(t) == m && dual(identity)(multiply)(t) == m &&
        DualMap(identity)(multiply).values({t})[0] == m);
  check(multiply.domain() == square && multiply.codomain() == plane &&
        bimodule_map(koszul, plane, Polynomials{x}).values()[0] == BimoduleMap<Algebra>::Value(x));
  print(m, p, rule, t, s, space, square, multiply);
}

void algebras(const Text& folder, const Text& files) {
  const auto [x, y] = generators<2>("x y");
  const Coefficient q = parameter("q");
  const Algebra plane({x, y}, {relation(y * x, q * x * y)});
  const Presentation& given = plane.presentation();
  using Definitions = std::vector<std::pair<Text, Polynomial>>;
  all<Presentation>(Presentation{.name = as<Text>(given.name),
                                 .characteristic = as<std::uint64_t>(given.characteristic),
                                 .parameters = as<Texts>(given.parameters),
                                 .definitions = as<Definitions>(given.definitions),
                                 .generators = as<Alphabet>(given.generators),
                                 .grading = as<std::vector<Degree>>(given.grading),
                                 .relations = as<std::vector<Relation>>(given.relations)},
                    Presentation{given.name, given.characteristic, given.parameters, given.definitions,
                                 given.generators, given.grading, given.relations});
  const ReadOptions options{7, {{"q", 2}}};
  all<ReadOptions>(ReadOptions{.characteristic = as<std::optional<std::uint64_t>>(options.characteristic),
                               .values = as<Substitution>(options.values)},
                   ReadOptions{options.characteristic, options.values});
  const Text file = files + "/q-braid.alg";
  all<Presentation>(given.substitute({{"q", 1}}), read_presentation(file), read_presentation(file, options),
                    parse_presentation(alg_file(given)), parse_presentation(alg_file(given), options));
  all<Algebra>(Algebra(), Algebra(given), Algebra(plane.relations()), read_algebra(file), read_algebra(file, options),
               parse_algebra(alg_file(given), options), plane.substitute({{"q", 1}}),
               with_elimination_order(plane, {y}));
  check(plane == parse_algebra(alg_file(given)) && plane.name().empty() && plane.characteristic() == 0 &&
        plane.parameters() == Texts{"q"} && plane.alphabet().size() == 2 && plane.generators()[0] == x &&
        plane.grading()[1] == 1 && plane.is_graded());
  check(plane.degree(WordView(x.word())) == 1 && plane.degree(x + y) == 1 && plane.reduce(y * x) == q * x * y &&
        plane.equal(plane.multiply(y, x), plane.parse("y*x")) && plane.power(x + y, 2) == plane.evaluate("(x + y)^2"));

  const DiamondCheck diamond = check_diamond_lemma(read_algebra(file));
  all<DiamondCheck>(DiamondCheck{.rules = as<Polynomials>(diamond.rules),
                                 .unresolved = as<std::vector<Ambiguity>>(diamond.unresolved),
                                 .nonzero = as<Scalars>(diamond.nonzero)},
                    DiamondCheck{diamond.rules, diamond.unresolved, diamond.nonzero});
  const Ambiguity& ambiguity = diamond.unresolved.at(0);
  all<Ambiguity>(Ambiguity{.word = as<Monomial>(ambiguity.word),
                           .left_first = as<Polynomial>(ambiguity.left_first),
                           .right_first = as<Polynomial>(ambiguity.right_first)},
                 Ambiguity{ambiguity.word, ambiguity.left_first, ambiguity.right_first});
  check(!diamond.is_confluent() && !diamond.is_pbw());
  const Algebra exterior{relation(y * x, -x * y), relation(x * x), relation(y * y)};
  all<Text>(export_script(exterior, Peer::singular), export_script(exterior, Peer::macaulay2, 4),
            export_script(exterior, Peer::gap));

  const BasisSummary summary = groebner_summary(plane);
  all<BasisSummary>(BasisSummary{.size = as<Size>(summary.size),
                                 .complete = as<bool>(summary.complete),
                                 .degree = as<std::optional<Degree>>(summary.degree),
                                 .proved = as<bool>(summary.proved),
                                 .nonzero = as<Scalars>(summary.nonzero)},
                    BasisSummary{summary.size, summary.complete, summary.degree, summary.proved, summary.nonzero});
  const GroebnerBasis basis = groebner_basis(plane);
  all<GroebnerBasis>(GroebnerBasis{summary, as<Polynomials>(basis.elements)}, groebner_basis(plane, 3),
                     known_basis(plane), known_basis(plane, 3));
  all<BasisSummary>(basis, groebner_summary(plane, 3));
  check(basis.size == 1 && basis.complete && basis.proved);
  save_basis(plane, folder + "/basis.json");
  load_basis(Algebra(given), folder + "/basis.json");

  const Growth growth = hilbert(exterior);
  all<Growth>(
      Growth{.dimensions = as<Integers>(growth.dimensions),
             .proved = as<bool>(growth.proved),
             .dimension = as<Dimension>(growth.dimension),
             .gk_dimension = as<Dimension>(growth.gk_dimension),
             .series = as<std::optional<HilbertSeries>>(growth.series),
             .nonzero = as<Scalars>(growth.nonzero)},
      Growth{growth.dimensions, growth.proved, growth.dimension, growth.gk_dimension, growth.series, growth.nonzero});
  all<Dimension>(Dimension{.finite = as<Truth>(growth.dimension.finite),
                           .value = as<std::optional<Integer>>(growth.dimension.value)},
                 Dimension{growth.dimension.finite, growth.dimension.value});
  const HilbertSeries series = growth.series.value();
  all<HilbertSeries>(
      HilbertSeries{.numerator = as<Integers>(series.numerator), .denominator = as<Integers>(series.denominator)},
      HilbertSeries{series.numerator, series.denominator});
  check(growth.dimension == Dimension{Truth::yes, 4} && series.function() == pow(parameter("t") + 1, 2) &&
        hilbert(plane, 1).dimensions == Integers{1, 2} && normal_words(plane, 1) == Monomials{x, y} &&
        normal_words(exterior).size() == 4);
  const MultiplicationTable table = multiplication_table(exterior);
  all<MultiplicationTable>(MultiplicationTable{.basis = as<Monomials>(table.basis),
                                               .products = as<std::vector<Polynomials>>(table.products)},
                           MultiplicationTable{table.basis, table.products});
  check(regular_matrix(exterior, x) == regular_representation(exterior)[0]);

  const MembershipOptions wanted{4, true};
  all<MembershipOptions>(MembershipOptions{.degree = as<std::optional<Degree>>(wanted.degree),
                                           .certificate = as<bool>(wanted.certificate)},
                         MembershipOptions{wanted.degree, wanted.certificate});
  const Membership member = membership(exterior, x * y * x, wanted);
  all<Membership>(Membership{.member = as<Truth>(member.member),
                             .certificate = as<std::optional<std::vector<Reduction>>>(member.certificate),
                             .nonzero = as<Scalars>(member.nonzero)},
                  Membership{member.member, member.certificate, member.nonzero});
  check(expand_certificate(exterior, member.certificate.value()) == x * y * x &&
        membership(plane, x).member == Truth::no);
  const Reduction step = reduction_sequence(plane, y * x).at(0);
  all<Reduction>(Reduction{.left = as<Monomial>(step.left),
                           .relation = as<Size>(step.relation),
                           .right = as<Monomial>(step.right),
                           .coefficient = as<Coefficient>(step.coefficient)},
                 Reduction{step.left, step.relation, step.right, step.coefficient});
  check(step.function(plane)(y * x) == ReductionFunction(plane, 1, 0, 1)(y * x));
  const Reductions steps = reductions(plane, y * x);
  Reductions::Iterator at = steps.begin();
  check(*at == step && at->relation == 0 && at.result() == q * x * y && ++at == Reductions::end());
  Reductions(plane, y * x).begin()++;

  const Homomorphism map(plane, {-x, y});
  check(map * map == Homomorphism::identity(plane) && map == Homomorphism::parse(plane, plane, "-x, y") &&
        map == Homomorphism(map.source(), map.target(), map.images()) && map.is_graded() && map(x) == -x &&
        Homomorphism(plane, plane, {0, 0})(x) == 0);
  print(given, plane, diamond, ambiguity, summary, basis, growth, growth.dimension, series, table, member, step, map);
}

void homology_of_algebras() {
  const auto [x, y] = generators<2>("x y");
  const Algebra plane{relation(y * x, x * y)};
  const ResolutionOptions options{ResolutionKind::anick, 4, 6};
  all<ResolutionOptions>(ResolutionOptions{.kind = as<std::optional<ResolutionKind>>(options.kind),
                                           .length = as<Size>(options.length),
                                           .check_degree = as<std::optional<Degree>>(options.check_degree)},
                         ResolutionOptions{options.kind, options.length, options.check_degree});
  const Resolution resolution(plane);
  check(resolution.algebra() == plane && resolution.kind() == ResolutionKind::koszul &&
        !resolution.is_finite_dimensional() && resolution.is_connected() && resolution.rank(1) == 2 &&
        resolution.basis(1) == Polynomials{x, y} && resolution.degrees(2)[0] == 2);
  check(!resolution.assumption(2) && resolution.nonzero().empty() && resolution.global_dimension() == 2U &&
        resolution.has_finite_global_dimension() == Truth::yes);
  all<bool>(resolution == Resolution(plane, options));
  const BettiNumbers betti = resolution.betti_numbers(2);
  all<BettiNumbers>(BettiNumbers{.by_degree = as<std::vector<Sizes>>(betti.by_degree)}, BettiNumbers{betti.by_degree});
  check(betti.totals() == Sizes{1, 2, 1});

  const Polynomials images{-x, -y};
  Twist twist{{-x, -y}};
  all<Twist>(Twist{.images = as<Polynomials>(twist.images)}, Twist{twist.images});
  check(twist == Twist{images} && twist == Twist{.images = {-x, -y}} && twist.images == images &&
        Twist{}.images.empty());
  Polynomials& listed = twist.images;
  listed.pop_back();
  twist.images.push_back(-y);
  twist.images = {-x, -y};
  twist.images = images;
  const Cochain f(resolution, 1, {x, 0});
  const Cochain g = Cochain::from_relations(resolution, {1});
  all<Cochain>(Cochain(resolution, 0, {1}, twist), Cochain::zero(resolution, 1),
               Cochain::zero(resolution, 1, {{-x, y}}), Cochain::from_relations(resolution, {1}, twist), -f, f + f,
               f - 2 * f, 2 * f, coboundary(f), cup(f, f), circle(f, f), bracket(f, g));
  check(f == Cochain::parse(resolution, 1, "x, 0") && f.resolution() == resolution && f.algebra() == plane &&
        f.degree() == 1 && f.twist() == Twist{} && f.values()[0] == x && g.on_relations()[0] == 1 && !f.is_zero() &&
        f.weights()[0] == 0 && f({x * x}) == 2 * x * x);
  Scalars nonzero;
  check(is_cocycle(f) && !is_coboundary(f) && !primitive(f) && !primitive(g, &nonzero) && act({y, x}, {g})[0] == -g &&
        act(twist.images, {f})[0] == f && act(images, {f})[0] == f);

  const HochschildDimensions sizes = hochschild_cohomology(plane, 2, Weight(0));
  all<HochschildDimensions>(HochschildDimensions{.dimensions = as<Sizes>(sizes.dimensions),
                                                 .chains = as<Sizes>(sizes.chains),
                                                 .cycles = as<Sizes>(sizes.cycles),
                                                 .boundaries = as<Sizes>(sizes.boundaries),
                                                 .matrix_entries = as<Size>(sizes.matrix_entries),
                                                 .nonzero = as<Scalars>(sizes.nonzero),
                                                 .assumption = as<Assumption>(sizes.assumption)},
                            HochschildDimensions{sizes.dimensions, sizes.chains, sizes.cycles, sizes.boundaries,
                                                 sizes.matrix_entries, sizes.nonzero, sizes.assumption});
  check(sizes.dimensions == Sizes{1, 4, 3} &&
        hochschild_cohomology(resolution, 2, -2, twist).dimensions == Sizes{0, 0, 1});
  all<HochschildDimensions>(hochschild_cohomology(resolution, 1, 0), hochschild_homology(resolution, 1, 0),
                            hochschild_homology(resolution, 1, 0, twist),
                            hochschild_homology(Algebra{relation(x * x)}, 1, all_weights));
  all<std::vector<Polynomials>>(homology_basis(resolution, 1, 1), homology_basis(resolution, 0, 0, twist));
  const Cohomology space(resolution, 2, -2);
  check(space.resolution() == resolution && space.degree() == 2 && space.weight() == -2 && space.dimension() == 1 &&
        space.coordinates(space.basis()[0]) == Scalars{1} && space.nonzero().empty() && !space.assumption() &&
        Cohomology(resolution, 0, 0, twist).dimension() == 0);
  const Cohomology::Decomposition parts = space.decompose({g}).at(0);
  all<Cohomology::Decomposition>(Cohomology::Decomposition{.coordinates = as<Scalars>(parts.coordinates),
                                                           .primitive = as<std::optional<Cochain>>(parts.primitive)},
                                 Cohomology::Decomposition{parts.coordinates, parts.primitive});
  all<TensorAlgebra>(bar_module(plane, 1), resolution_module(resolution, 1));
  all<ChainMap>(bar_differential(plane, 1), differential(resolution, 1), to_bar(resolution, 1),
                from_bar(resolution, 1));
  check(as_cochain(resolution, 1, as_map(f)) == f);

  const KoszulSpaces spaces = koszul_spaces(plane, 2);
  all<KoszulSpaces>(KoszulSpaces{.ranks = as<Sizes>(spaces.ranks),
                                 .bases = as<std::vector<Polynomials>>(spaces.bases),
                                 .nonzero = as<Scalars>(spaces.nonzero)},
                    KoszulSpaces{spaces.ranks, spaces.bases, spaces.nonzero});
  const Koszulity koszul = koszulity(plane);
  all<Koszulity>(Koszulity{.koszul = as<Truth>(koszul.koszul),
                           .reason = as<Text>(koszul.reason),
                           .checked_degree = as<std::optional<Degree>>(koszul.checked_degree),
                           .nonzero = as<Scalars>(koszul.nonzero)},
                 Koszulity{koszul.koszul, koszul.reason, koszul.checked_degree, koszul.nonzero});
  check(is_quadratic(plane) && koszul_spaces(plane, 2, 10).ranks == Sizes{1, 2, 1} &&
        koszulity(quadratic_dual(plane), 4).koszul == Truth::yes);
  const PbwTest pbw = braverman_gaitsgory(Algebra{relation(y * x, x * y + 1)});
  all<PbwTest>(PbwTest{.pbw = as<Truth>(pbw.pbw),
                       .reason = as<Text>(pbw.reason),
                       .quadratic = as<Algebra>(pbw.quadratic),
                       .failures = as<std::vector<PbwTest::Failure>>(pbw.failures),
                       .conditions = as<Scalars>(pbw.conditions),
                       .assumption = as<Assumption>(pbw.assumption),
                       .nonzero = as<Scalars>(pbw.nonzero)},
               PbwTest{pbw.pbw, pbw.reason, pbw.quadratic, pbw.failures, pbw.conditions, pbw.assumption, pbw.nonzero});
  const PbwTest::Failure failure{x, y};
  all<PbwTest::Failure>(
      PbwTest::Failure{.overlap = as<Polynomial>(failure.overlap), .remainder = as<Polynomial>(failure.remainder)},
      PbwTest::Failure{failure.overlap, failure.remainder});
  check(pbw.pbw == Truth::yes && braverman_gaitsgory(plane, 4).quadratic == pbw.quadratic);

  const DeformedRelation deformed = first_order_relations(plane, {g}).at(0);
  using Corrections = std::vector<std::pair<Coefficient, Polynomial>>;
  all<DeformedRelation>(DeformedRelation{.relation = as<Relation>(deformed.relation),
                                         .corrections = as<Corrections>(deformed.corrections)},
                        DeformedRelation{deformed.relation, deformed.corrections});
  check(deformed.expanded().right == x * y + deformation_coordinates(plane, 1)[0] &&
        deformation_parameter(plane) == parameter("t"));
  const Obstructions obstructions = quadratic_obstructions({g});
  all<Obstructions>(Obstructions{.coordinates = as<Scalars>(obstructions.coordinates),
                                 .quadrics = as<Scalars>(obstructions.quadrics),
                                 .classes = as<Cochains>(obstructions.classes),
                                 .products = as<std::vector<Obstructions::Product>>(obstructions.products),
                                 .nonzero = as<Scalars>(obstructions.nonzero)},
                    Obstructions{obstructions.coordinates, obstructions.quadrics, obstructions.classes,
                                 obstructions.products, obstructions.nonzero});
  const Obstructions::Product product{0, 1, {{0, 1}}};
  using Coordinate = std::pair<Size, Coefficient>;
  all<Obstructions::Product>(Obstructions::Product{.first = as<Size>(product.first),
                                                   .second = as<Size>(product.second),
                                                   .coordinates = as<std::vector<Coordinate>>(product.coordinates)},
                             Obstructions::Product{product.first, product.second, product.coordinates});
  const Lifting lifting = lift(g, 2);
  all<Lifting>(
      Lifting{.order = as<Size>(lifting.order),
              .relations = as<std::vector<DeformedRelation>>(lifting.relations),
              .lifts = as<Truth>(lifting.lifts),
              .obstruction = as<std::optional<Cochain>>(lifting.obstruction),
              .reason = as<Text>(lifting.reason),
              .nonzero = as<Scalars>(lifting.nonzero)},
      Lifting{lifting.order, lifting.relations, lifting.lifts, lifting.obstruction, lifting.reason, lifting.nonzero});
  check(lift(g, 2, [](const Lifting&) {}).lifts == Truth::yes);
  const GroundField field = ground_field(plane);
  all<GroundField>(GroundField{.characteristic = as<std::uint64_t>(field.characteristic),
                               .conductor = as<std::uint32_t>(field.conductor),
                               .parameters = as<Texts>(field.parameters)},
                   GroundField{field.characteristic, field.conductor, field.parameters});
  const Variety variety = irreducible_components({}, {parameter("t")}, field, 10.0);
  all<Variety>(
      Variety{.field = as<GroundField>(variety.field), .components = as<std::vector<Component>>(variety.components)},
      Variety{variety.field, variety.components});
  const Component component = irreducible_components({}, {parameter("t")}).components.at(0);
  all<Component>(Component{.dimension = as<Size>(component.dimension),
                           .degree = as<Size>(component.degree),
                           .equations = as<Scalars>(component.equations)},
                 Component{component.dimension, component.degree, component.equations});

  const SurveyOptions wanted{1, std::vector<Weight>{0}, {}, 100.0, {}};
  all<SurveyOptions>(
      SurveyOptions{.up_to = as<std::optional<Size>>(wanted.up_to),
                    .weights = as<std::optional<std::vector<Weight>>>(wanted.weights),
                    .resolution = as<ResolutionOptions>(wanted.resolution),
                    .seconds_each = as<std::optional<double>>(wanted.seconds_each),
                    .assumptions = as<Texts>(wanted.assumptions)},
      SurveyOptions{wanted.up_to, wanted.weights, wanted.resolution, wanted.seconds_each, wanted.assumptions});
  const Survey article = survey(plane, wanted, [](const Survey&) {});
  all<Survey>(Survey{.document = as<Document>(article.document),
                     .assumptions = as<Texts>(article.assumptions),
                     .nonzero = as<Scalars>(article.nonzero),
                     .omissions = as<Texts>(article.omissions)},
              Survey{article.document, article.assumptions, article.nonzero, article.omissions});
  check(survey(plane).omissions.empty());
  print(resolution, resolution.kind(), betti, f, sizes, space, koszul, pbw, failure, deformed, obstructions, lifting,
        field, variety, component);
}

void permutation_groups() {
  Permutation g = Permutation::parse("(1,2,3)");
  const Permutation h = Permutation::from_cycles({{0, 1}});
  check((g *= Permutation()) == Permutation(std::vector<Point>{1, 2, 0}) && g.degree() == 3 && g.images()[0] == g[0] &&
        !g.is_identity() && g.is_even() && g.cycles().size() == 1 && g.order() == 3 && h < g);
  all<Permutation>(Permutation::identity(2), g.with_degree(4), g.inverse(), g.conjugated(h), g * h, pow(g, 2),
                   commutator(g, h), direct_sum(g, 3, h));
  hashed(g);
  const PermutationGroup group({g, h});
  const ChainHints hints{{0}, false, 6};
  all<ChainHints>(ChainHints{.base = as<std::vector<Point>>(hints.base),
                             .base_is_complete = as<bool>(hints.base_is_complete),
                             .order_bound = as<std::optional<Integer>>(hints.order_bound)},
                  ChainHints{hints.base, hints.base_is_complete, hints.order_bound});
  StabilizerChain chain(3);
  check(chain.add_generator(g) && chain.degree() == 3 && chain.order() == 3 && chain.contains(g) &&
        chain.generators() == chain.generators(0) && chain.base()[0] == chain.base_point(0) && chain.length() == 1 &&
        chain.position(0, chain.orbit(0)[1]) != StabilizerChain::absent);
  std::vector<Point> base = chain.base();
  check((chain.transversal(0, 1) * chain.inverse_transversal(0, 1)).is_identity() &&
        chain.index_from_base_images(base) == 0 && chain.element(chain.index_of(g)) == g);
  all<std::optional<StabilizerChain>>(StabilizerChain(3, group.generators(), hints),
                                      StabilizerChain::reaching_bound(3, group.generators(), hints), group.chain());
  all<PermutationGroup>(PermutationGroup(), PermutationGroup({g, h}, hints), PermutationGroup(chain),
                        PermutationGroup::of_order({g}, 3), group.subgroup({g}), group.normal_closure({g}),
                        group.derived_subgroup(), group.derived_series()[0], center(group));
  check(group.degree() == 3 && group.order() == 6 && group.contains(group.identity()) && group.orbits().size() == 1 &&
        !group.is_abelian() && group.is_solvable());
  const ConjugacyClasses classes(group);
  check(classes.group().order() == 6 && ConjugacyClasses(group, 10).size() == 3 &&
        classes.class_of(classes.representative(1)) == 1 && classes.class_size(1) == 3 &&
        classes.element_order(1) == 2 && classes.exponent() == 6 && classes.power(1, 2) == classes.power_map(2)[1] &&
        classes.is_rational(2) && classes.first_galois_conjugate(2) == 2);
  const ClassStatistics statistics = class_statistics(group);
  using Orders = std::map<Integer, Integer>;
  all<ClassStatistics>(
      ClassStatistics{.class_count = as<Integer>(statistics.class_count),
                      .center_order = as<Integer>(statistics.center_order),
                      .exponent = as<Integer>(statistics.exponent),
                      .element_orders = as<std::optional<Orders>>(statistics.element_orders)},
      ClassStatistics{statistics.class_count, statistics.center_order, statistics.exponent, statistics.element_orders});

  const AbelianGroup abelian({2, 3});
  check(abelian.invariant_factors() == abelian.invariants() && abelian.elementary_divisors() == Integers{2, 3} &&
        abelian.free_rank() == 0 && abelian.is_cyclic() && abelianization(group) != AbelianGroup() &&
        class_statistics(abelian).exponent == 6);
  const PrimePower factor = abelian.primary_factors().at(0);
  all<PrimePower>(PrimePower{.prime = as<Integer>(factor.prime), .exponent = as<std::int64_t>(factor.exponent)},
                  PrimePower{factor.prime, factor.exponent});
  const GroupOrder order = abelian.order();
  all<GroupOrder>(GroupOrder{.finite = as<std::optional<Integer>>(order.finite), .proof = as<Text>(order.proof)},
                  GroupOrder{order.finite, order.proof});
  const AbelianGroups types(8);
  AbelianGroups::Iterator type = types.begin();
  type++;
  check(GroupOrder::infinite("why").is_infinite() && types.factorization()[0].value() == 8 && types.count() == 3 &&
        (*++type).is_cyclic() && type != AbelianGroups::end());

  const FiniteGroup finite(group, {.group = "G"});
  using NameOf = std::function<Text(const Permutation&)>;
  using PlaceOf = std::function<Size(const Permutation&)>;
  all<GroupNaming>(GroupNaming{.group = as<Text>(finite.naming().group),
                               .generators = as<Texts>(finite.naming().generators),
                               .element = as<NameOf>(finite.naming().element),
                               .position = as<PlaceOf>(finite.naming().position),
                               .tabulated = as<bool>(finite.naming().tabulated)},
                   GroupNaming{finite.naming().group, finite.naming().generators, finite.naming().element,
                               finite.naming().position, finite.naming().tabulated});
  check(finite.action().order() == finite.chain().order() && finite.name() == "G" &&
        finite.generators() == finite.given_elements() && finite.generator_names() == finite.given_element_names() &&
        finite.name_of(g) == "(1,2,3)" && parse_element(finite, "a") == g);
  const GroupElements& listed = finite.elements();
  check(GroupElements(group, finite.naming()).size() == 6 && listed.index_of(listed[1]) == 1 &&
        listed.name(1) == listed.names()[1] && listed.word(1) == Sizes{0} &&
        listed.last_step(1).value().first == listed.identity() &&
        listed.times_generator(0, 0) == listed.product(0, 1) && listed.row(1)[0] == 1);
  all<FiniteGroup>(FiniteGroup(group), direct_product({finite, finite}), finite_group("C2"),
                   finite_group(parse_group("C2")), std::get<FiniteGroup>(read_group("C2")), symmetric_group(3),
                   alternating_group(4), cyclic_group(2), dihedral_group(3), dicyclic_group(8), semidihedral_group(16),
                   klein_four_group(), mathieu_group(9));
  using enum LinearFamily;
  for (const LinearFamily family : {general, special, projective_general, projective_special})
    check(linear_group(family, 2, 2).order() == 6);
  const MatrixGroup rotations({Matrix{{0, -1}, {1, 0}}}, "R");
  check(rotations.name() == "R" && rotations.dimension() == 2 && rotations.generator_names() == Texts{"a"} &&
        rotations.is_abelian() &&
        rotations.evaluate(GroupExpression::symbol("a")) ==
            rotations.matrix(rotations.finite_group().generators()[0]) &&
        MatrixGroup(rotations.generators()).order().finite == matrix_order(rotations.generators()[0]).finite &&
        point_group(point_group_names()[1]));
  all<Algebra>(group_algebra(finite), group_algebra(finite, 2), group_algebra(GroupDefinition(rotations)),
               group_algebra(GroupDefinition(finite), 2));
  print(g, abelian, factor, order, types);
}

void presented_groups() {
  const FreeGroup free = FreeGroup::on("a, b");
  check(free == FreeGroup({"a", "b"}) && FreeGroup().rank() == 0 && free.names()[1] == "b" &&
        free.find("b") == free.index_of("b") && free.identity().is_identity());
  const GroupExpression a = GroupExpression::symbol("a");
  const GroupExpression b = free.parse("b");
  using Kind = GroupExpression::Kind;
  check(GroupExpression().kind() == Kind::unit && a.kind() == Kind::symbol && (a * b).kind() == Kind::product &&
        a.inverse().kind() == Kind::power && commutator(a, b).kind() == Kind::commutator);
  check(a.name() == "a" && pow(a, 2).operands()[0] == a && pow(a, 2).exponent() == 2 &&
        GroupExpression::product({a, b}).symbols() == free.names() && free.contains(a));
  check(pow(a, 2).evaluate(Permutation(), [](const Text&) { return Permutation::parse("(1,2)"); }).is_identity());
  SyllableWord word(free, {{0, 2}});
  all<Syllable>(Syllable{.generator = as<Size>(word.syllables()[0].generator),
                         .exponent = as<Integer>(word.syllables()[0].exponent)},
                Syllable{word.syllables()[0].generator, word.syllables()[0].exponent});
  LetterWord letters(free, {1, 1});
  check((word *= free.generator(1)) == free.syllables(letters *= free.letters(b)) && word.group() == letters.group() &&
        word.length() == letters.length() && word.syllables()[0] == Syllable{0, 2} && letters.letters()[2] == 2 &&
        LetterWord(free).is_identity() && letters == free.letters(word));
  all<SyllableWord>(SyllableWord(free), free.syllables(word.expression()), free.syllables(word), word.inverse(),
                    word.cyclically_reduced(), word.conjugator(), word * word, pow(word, 2));
  all<LetterWord>(free.letters(letters.expression()), free.letters(letters), letters.inverse(),
                  letters.cyclically_reduced(), letters.conjugator(), letters * letters, pow(letters, 2));

  const GroupPresentation given = GroupPresentation::parse("<a, b | a^2, b^3, (a*b)^2>");
  all<GroupPresentation>(GroupPresentation(free), GroupPresentation(given.free_group(), given.relators()),
                         GroupPresentation(free, std::vector{a}));
  check(given.rank() == 2 && given.generator_exponents() == Integers{2, 3});
  all<Algebra>(group_algebra(given), group_algebra(given, 2));
  const CosetTable cosets = enumerate_cosets(given, {free.generator(1)}, 100);
  all<CosetTable>(CosetTable{.index = as<Size>(cosets.index), .action = as<Permutations>(cosets.action)},
                  CosetTable{cosets.index, cosets.action});
  check(enumerate_cosets(given).index == 6 && low_index_subgroups(given, 2).at(1) == cosets);
  for_each_low_index_subgroup(given, 2, [](const CosetTable& table) { check(table.index <= 2); });
  const SubgroupPresentation subgroup(given, cosets);
  check(subgroup.presentation().rank() == subgroup.generators().size() && !subgroup.rewrite(free.generator(0)));
  const PresentedGroup group(given);
  check(group.presentation().rank() == 2 && group.free_group() == free &&
        group.abelianization() == given.abelianization() && group.is_abelian() == Truth::no &&
        PresentedGroup(given, 100).order().finite == group.finite_group().order());
  check(group.normal_form(a * a) == group.reduce(a * a) && group.equal(a, b) == Truth::no &&
        group.element_order(b).value().finite == 3 && !group.rewriting_rules()[0].first.is_identity());
  print(free, a, word, letters, given);
}

void tables(const Text& folder) {
  const CayleyTable table({{0, 1}, {1, 0}});
  check(table == CayleyTable(2, [](Size a, Size b) { return a ^ b; }) && table.size() == 2 &&
        table(1, 1) == table.row(0)[0]);
  const FiniteAlgebra algebra(FiniteAlgebra::Definition{{"e", "a"}, table});
  all<FiniteAlgebra::Definition>(
      FiniteAlgebra::Definition{.elements = as<Texts>(algebra.definition().elements),
                                .table = as<CayleyTable>(algebra.definition().table),
                                .multiplication = as<std::optional<CayleyTable>>(algebra.definition().multiplication),
                                .name = as<Text>(algebra.definition().name),
                                .description = as<Text>(algebra.definition().description)},
      FiniteAlgebra::Definition{algebra.definition().elements, algebra.definition().table,
                                algebra.definition().multiplication, algebra.definition().name,
                                algebra.definition().description});
  using Kind = FiniteAlgebra::Kind;
  all<Kind>(Kind::magma, Kind::semigroup, Kind::monoid, Kind::ring, Kind::field);
  check(algebra.name().empty() && algebra.elements()[1] == "a" && algebra.table() == table && algebra.order() == 2 &&
        algebra.find("a") == 1U && algebra.kind() == Kind::group && algebra.is_associative() &&
        algebra.is_commutative());
  check(algebra.identity() == 0U && finite_field(2).multiplicative_identity() == 1U && algebra.inverse(1) == 1U &&
        algebra.element_order(1) == 2U && algebra.cyclic_generators() == algebra.generators() &&
        algebra.finite_group().order() == 2);
  algebra.require(Kind::monoid);
  const AxiomFailure failure = FiniteAlgebra(symmetric_group(3)).failures().at(0);
  all<AxiomFailure>(AxiomFailure{.axiom = as<Text>(failure.axiom),
                                 .witness = as<Texts>(failure.witness),
                                 .explanation = as<Text>(failure.explanation)},
                    AxiomFailure{failure.axiom, failure.witness, failure.explanation});
  std::ostringstream out;
  write_table_json(out, algebra);
  write_table_csv(out, algebra);
  save_table(folder + "/table.csv", algebra);
  check(read_table(folder + "/table.csv").table() == table && multiplicative_residues(4).order() == 4 &&
        example_algebra(example_algebra_names()[0]));

  const RegularRepresentation regular(algebra);
  const RegularMatrix m = regular.matrix("a");
  const RegularRepresentation::ToMatrix to_matrix = [&](const Text& name) {
    return regular.element_to_matrix().at(name);
  };
  const RegularRepresentation::ToElement to_element = [&](const RegularMatrix& each) {
    return regular.matrix_to_element().at(each);
  };
  check(RegularRepresentation(cyclic_group(2)).degree() == regular.elements().size() && regular.identity() == 0 &&
        regular.generators()[0] == regular.index_of("a") && regular.matrix(1) == m &&
        regular.element(m) == regular.element(m.dense()) && regular.verify() && regular.verify(to_matrix, to_element));
  check(RegularMatrix(m.rows()) == RegularMatrix(m.dense()) && m.size() == 2 && m(0, 1) == 1 && (m * m).is_identity() &&
        m * m < m);
  write_matrix_market(out, m);
  write_matrix_market(out, m, "comment");
  using namespace sparse;
  const Compressed compressed = csr(m);
  all<Compressed>(Compressed{.data = as<Array>(compressed.data),
                             .indices = as<Array>(compressed.indices),
                             .indptr = as<Array>(compressed.indptr)},
                  Compressed{compressed.data, compressed.indices, compressed.indptr});
  all<Compressed>(csc(m), bsr(m), Bsr{compressed, as<Size>(bsr(m, 2).block_size)});
  all<Coo>(Coo{.data = as<Array>(coo(m).data), .row = as<Array>(coo(m).row), .col = as<Array>(coo(m).col)},
           Coo{coo(m).data, coo(m).row, coo(m).col});
  all<Dia>(Dia{.data = as<std::vector<std::vector<std::int8_t>>>(dia(m).data), .offsets = as<Array>(dia(m).offsets)},
           Dia{dia(m).data, dia(m).offsets});
  using Key = std::pair<std::int64_t, std::int64_t>;
  all<Dok>(Dok{.keys = as<std::vector<Key>>(dok(m).keys), .values = as<Array>(dok(m).values)},
           Dok{dok(m).keys, dok(m).values});
  all<Lil>(Lil{.rows = as<std::vector<Array>>(lil(m).rows), .data = as<std::vector<Array>>(lil(m).data)},
           Lil{lil(m).rows, lil(m).data});
  all<Layout>(Layout::bsr, Layout::coo, Layout::csc, Layout::csr, Layout::dia, Layout::dok, Layout::lil);
  print(algebra, algebra.kind(), failure, about(algebra), m, arrays(m, find_layout("coo").value()),
        arrays(m, Layout::bsr, 2));
}

void representations_of_groups(const Text& files) {
  const FiniteGroup group = symmetric_group(3);
  const CharacterTable table(group);
  const ClassFunction regular = table.regular_character();
  check(table.group().order() == 6 && table.size() == 3 && table.degree(2) == 2 && table.degrees() == Sizes{1, 1, 2} &&
        table.indicator(2) == 1 && table.conjugate(2) == 2 && table.inner_product(table[2], regular) == 2 &&
        table.coefficients(regular)[2] == table.multiplicities(regular)[2] && table.product({0, 1}) == table[1] &&
        table.central_idempotent(0)[0] == Rational(1, 6) && class_names(table.classes())[0] == "1a");
  const Representation points = Representation::on_points(group);
  const Representation plane = irreducible_representation(table, 2);
  check(points.group().order() == 6 && points.degree() == 3 && points(group.generators()[0]) == points.matrices()[0] &&
        plane.character(table.classes()) == table[2] && points.is_real() && points.is_unitary() &&
        points.invariant_hermitian_form().is_identity() && unitary_form(points));
  all<Representation>(Representation(group, points.matrices()), Representation::regular(group), points.dual(),
                      points.galois(1), points.conjugate(), points.in_basis(Matrix::identity(3)),
                      points.realification(), tensor_product(points, plane), direct_sum(points, plane),
                      irreducible_representations(table)[0], real_form(plane, table.classes()));
  const Decomposition parts = decompose(points, table);
  all<Decomposition>(Decomposition{.multiplicities = as<Integers>(parts.multiplicities),
                                   .blocks = as<std::vector<Representation>>(parts.blocks),
                                   .basis = as<Matrix>(parts.basis)},
                     Decomposition{parts.multiplicities, parts.blocks, parts.basis});
  const IrrepOptions options{true, true};
  all<IrrepOptions>(IrrepOptions{.real = as<bool>(options.real), .unitary = as<bool>(options.unitary)},
                    IrrepOptions{options.real, options.unitary});
  const Irrep irrep = irreps(table).at(2);
  all<Irrep>(Irrep{.degree = as<Size>(irrep.degree),
                   .indicator = as<std::optional<int>>(irrep.indicator),
                   .matrices = as<Matrices>(irrep.matrices),
                   .hermitian_form = as<std::optional<Matrix>>(irrep.hermitian_form)},
             Irrep{irrep.degree, irrep.indicator, irrep.matrices, irrep.hermitian_form});

  const FactorSystem factors(cyclic_group(2), 2, {0, 0, 0, 1});
  check(factors.group().order() == 2 && factors.order() == 2 && factors.is_real() && factors.exponent(1, 1) == 1 &&
        FactorSystem(factors.group(), Matrix{{1, 1}, {1, -1}})(1, 1) == -1 && factors.regular_matrix(0).is_identity() &&
        read_factor_system(factors.group(), files + "/factor-system.json").order() == 2);
  const ProjectiveDecomposition projective = decompose_regular(factors);
  all<ProjectiveDecomposition>(ProjectiveDecomposition{.irreps = as<std::vector<Irrep>>(projective.irreps),
                                                       .idempotents = as<std::vector<Scalars>>(projective.idempotents),
                                                       .basis = as<Matrix>(projective.basis)},
                               ProjectiveDecomposition{projective.irreps, projective.idempotents, projective.basis});
  check(decompose_regular(factors, false).irreps.size() == 2);

  const SpaceGroup crystal(2);
  const Coordinates k{0, Rational(1, 2), 0};
  check(SpaceGroup::count == 230 && SpaceGroup::setting_count == 530 &&
        SpaceGroup::from_symbol(crystal.symbol()).number() == 2 && SpaceGroup::from_hall_number(2).hall_number() == 2 &&
        crystal.primitive_basis()[0][0] == 1 && crystal.conventional_wave_vector(k) == k &&
        !crystal.is_reciprocal_lattice_vector(k));
  const SymmetryOperation inversion = crystal.operations().at(1);
  using Rotation = std::array<std::array<int, 3>, 3>;
  all<SymmetryOperation>(SymmetryOperation{.rotation = as<Rotation>(inversion.rotation),
                                           .translation = as<Coordinates>(inversion.translation)},
                         SymmetryOperation{inversion.rotation, inversion.translation});
  const LittleGroup little(crystal, k);
  check(little.wave_vector() == k && little.operations()[0] == inversion * inversion && little.cogroup().order() == 2 &&
        little.factor_system().is_real() && little.is_self_conjugate());
  all<std::vector<Irrep>>(irreps(table, options), irreps(group), irreps(group, options), irreps(factors),
                          irreps(factors, options), irreps(little), irreps(little, options));
  print(table, character_name(0), character_sum(parts.multiplicities), points, irrep, inversion);
}

void group_actions() {
  const auto [x, y] = generators<2>("x y");
  const Algebra plane{relation(y * x, x * y)};
  const GroupAction action(plane, {{-x, -y}});
  const Permutation g = action.group().generators()[0];
  all<GroupAction>(GroupAction({action(g)}), GroupAction(plane, {{y, x}, {-x, y}}),
                   GroupAction(plane, Representation::regular(cyclic_group(2))));
  check(action.algebra() == plane && !action.is_modular() && action.images(g) == Polynomials{-x, -y} &&
        action.word(g) == generators(action.letters())[0] && action.classes().size() == 2 &&
        action.representative(1) == g && skew_group_algebra(action).generators().size() == 3);
  const InvariantRing ring(action);
  check(ring.action().algebra() == plane && ring.dimension(2) == 3 && ring.basis(2).size() == 3 &&
        ring.character(1) == ClassFunction{2, -2} &&
        ring.multiplicities(1, CharacterTable(action.group())) == Integers{0, 2} &&
        ring.molien_series().value().numerator == Integers{1, 0, 1} && !ring.assumption() && ring.nonzero().empty());
  const InvariantGenerators found = ring.generators(4);
  all<InvariantGenerators>(
      InvariantGenerators{.elements = as<Polynomials>(found.elements), .generate_all = as<bool>(found.generate_all)},
      InvariantGenerators{found.elements, found.generate_all});
  const TraceSeries series = ring.trace_series(g).value();
  all<TraceSeries>(
      TraceSeries{.numerator = as<Scalars>(series.numerator), .denominator = as<Scalars>(series.denominator)},
      TraceSeries{series.numerator, series.denominator});
  check(series == TraceSeries{{1}, {1, 2, 1}} && series.expansion(1) == Scalars{1, -2} &&
        series.function() == pow(parameter("t") + 1, -2));

  const Resolution resolution(plane);
  const Cohomology space(resolution, 2, -2);
  check(action_matrix(action, g, space).is_identity() && character(action, space) == ClassFunction{1, 1});
  const ClassShare share = class_share(action, 1, resolution, 2, -2);
  all<ClassShare>(ClassShare{.twisted_dimension = as<Size>(share.twisted_dimension),
                             .cocycles = as<Cochains>(share.cocycles),
                             .nonzero = as<Scalars>(share.nonzero)},
                  ClassShare{share.twisted_dimension, share.cocycles, share.nonzero});
  const SkewCohomology cohomology = skew_cohomology(action, 2, -2);
  all<SkewCohomology>(
      SkewCohomology{.dimensions = as<Sizes>(cohomology.dimensions),
                     .shares = as<std::vector<std::vector<ClassShare>>>(cohomology.shares),
                     .nonzero = as<Scalars>(cohomology.nonzero),
                     .assumption = as<Assumption>(cohomology.assumption)},
      SkewCohomology{cohomology.dimensions, cohomology.shares, cohomology.nonzero, cohomology.assumption});
  check(skew_cohomology(action, resolution, 2, -2).dimensions == Sizes{0, 0, 2});
  const SkewDeformation family = skew_deformation(action);
  all<SkewDeformation>(
      SkewDeformation{.algebra = as<Algebra>(family.algebra),
                      .undeformed = as<Algebra>(family.undeformed),
                      .parameters = as<Scalars>(family.parameters),
                      .classes = as<Sizes>(family.classes),
                      .weights = as<std::vector<Weight>>(family.weights),
                      .relations = as<std::vector<DeformedRelation>>(family.relations),
                      .pbw = as<PbwVerdict>(family.pbw),
                      .nonzero = as<Scalars>(family.nonzero),
                      .assumption = as<Assumption>(family.assumption)},
      SkewDeformation{family.algebra, family.undeformed, family.parameters, family.classes, family.weights,
                      family.relations, family.pbw, family.nonzero, family.assumption});
  all<PbwVerdict>(PbwVerdict{.holds = as<Truth>(family.pbw.holds),
                             .reason = as<Text>(family.pbw.reason),
                             .conditions = as<std::optional<Scalars>>(family.pbw.conditions)},
                  PbwVerdict{family.pbw.holds, family.pbw.reason, family.pbw.conditions});
  check(skew_deformation(action, -2).parameters.size() == 2 &&
        skew_deformation(action, resolution, {-2}).pbw.holds == Truth::yes &&
        quadratic_obstructions(family).quadrics.empty());
  print(action, class_label(action, 1), series);
}

}  // namespace

/// The argument is the folder tests/released/files.
int main(int count, char** arguments) {
  Text folder = (std::filesystem::temp_directory_path() / "lozenge-XXXXXX").string();
  if (count != 2 || mkdtemp(folder.data()) == nullptr) return 2;
  support();
  printing(folder);
  scalars();
  rewriting_systems();
  elements();
  algebras(folder, arguments[1]);
  homology_of_algebras();
  permutation_groups();
  presented_groups();
  tables(folder);
  representations_of_groups(arguments[1]);
  group_actions();
  std::filesystem::remove_all(folder);
  return failures == 0 ? 0 : 1;
}
