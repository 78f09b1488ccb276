#include "lozenge/algebras/export.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "algebras/formats/root_variable.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge {

namespace {

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
  std::string result;
  for (const std::string& item : items) result += (result.empty() ? "" : std::string(separator)) + item;
  return result;
}

std::vector<std::string> numbered_names(std::string_view stem, std::size_t count) {
  std::vector<std::string> names;
  while (names.size() < count) names.push_back(fmt::format("{}{}", stem, names.size() + 1));
  return names;
}

/// The idempotents are v1, v2, ... and the other generators g1, g2, ...
std::vector<std::string> exported_letters(const Algebra& algebra) {
  std::vector<std::string> names = numbered_names("v", algebra.quiver() ? algebra.quiver()->vertices().size() : 0);
  for (std::string& name : numbered_names("g", algebra.alphabet().size() - names.size()))
    names.push_back(std::move(name));
  return names;
}

/// The algebra, renamed and taken apart. The root of unity or the generator of the field, if there is one, is called w.
class ScriptWriter {
 public:
  ScriptWriter(const Algebra& algebra, Peer peer, Degree degree)
      : algebra_(algebra),
        relations_(detail::AlgebraState::of(algebra).relations()),
        renamed_(exported_letters(algebra)),
        parameters_(numbered_names("p", algebra.parameters().size())),
        ground_(algebra.field()),
        degree_(std::max<Degree>(degree, 2)) {
    const WordOrder& order = algebra.alphabet().order();
    if (order.eliminated() != 0) throw DomainError("an elimination order cannot be exported");
    if (order.letter_count() == 0) throw DomainError("an algebra with no generators cannot be exported");
    if (ground_.extension && ground_.conductor != 1) {
      throw DomainError("a number field together with a root of unity cannot be exported; give it by one generator");
    }
    for (std::size_t k = 0; k < parameters_.size(); ++k)
      renaming_.emplace_back(algebra.parameters()[k], parameter(parameters_[k]));
    const detail::AlgebraState& state = detail::AlgebraState::of(algebra);
    for (const Polynomial& relation : state.relations()) degree_ = std::max(degree_, state.extent(relation).weight);
    if (peer == Peer::qpa) return;
    for (const Relation& relation : detail::path_algebra_relations(algebra.presentation())) {
      const Polynomial& added = relations_.emplace_back(relation.polynomial());
      degree_ = std::max(degree_, order.degree(added.terms().front().word));
    }
  }

  std::string singular() const {
    refuse_beyond("Singular", ground_.is_prime_field() ? 31U : 29U);
    std::vector<std::string> field{std::to_string(ground_.characteristic)};
    field.insert(field.end(), parameters_.begin(), parameters_.end());
    if (has_root()) field.emplace_back("w");
    const std::string order = algebra_.alphabet().order().is_unweighted() ? "Dp" : "Wp(" + descending_weights() + ")";
    // The bound of the ring is on length, so weights need one of their own.
    const std::string bound =
        algebra_.alphabet().order().is_unweighted() ? "" : fmt::format("degBound = {};\n", degree_);
    return legend("//") +
           fmt::format("LIB \"freegb.lib\";\nring r = ({}), ({}), {};\n", joined(field, ", "), descending_names(),
                       order) +
           (has_root() ? "minpoly = " + root_polynomial() + ";\n" : "") +
           fmt::format(
               "def R = freeAlgebra(r, {});\nsetring R;\n{}option(redSB);\noption(redTail);\nideal I =\n  {};\n",
               degree_, bound, relations("number({})", "1", "0")) +
           "ideal G = simplify(twostd(I), 3);\nG;\nquit;\n";
  }

  std::string macaulay2() const {
    // Macaulay2 accepts a larger prime, but then cuts the coefficients of the basis to 32 bits.
    refuse_beyond("Macaulay2", ground_.is_prime_field() ? 32U : 29U);
    std::string field = ground_.characteristic == 0 ? "QQ" : fmt::format("ZZ/{}", ground_.characteristic);
    if (!parameters_.empty()) field = fmt::format("frac({}[{}])", field, joined(parameters_, ", "));
    if (has_root()) field = fmt::format("toField({}[w]/({}))", field, root_polynomial());
    const std::string weights =
        algebra_.alphabet().order().is_unweighted() ? "" : ", Degrees => {" + descending_weights() + "}";
    const std::string ideal = relations("promote({}, K)", "1_R", "");
    // NCGB crashes on the zero ideal.
    const std::string basis =
        ideal.empty()
            ? "-- There are no relations, so the basis is empty.\n"
            : fmt::format("G = NCGB(I, {}, Strategy => \"Naive\");\nscan(first entries G, g -> print toString g);\n",
                          degree_);
    return legend("--") +
           (weights.empty() ? "" : "-- Macaulay2 orders words of one weight by length, so its basis may differ.\n") +
           fmt::format("needsPackage \"AssociativeAlgebras\";\nK = {};\nR = K<|{}{}|>;\nI = ideal(\n  {});\n", field,
                       descending_names(), weights, ideal.empty() ? "0_R" : ideal) +
           basis;
  }

  std::string gap() const {
    std::string script = legend("#") + gap_field();
    script += fmt::format("F := FreeAssociativeAlgebraWithOne(K, [\"{}\"]);;\n", joined(renamed_.names(), "\", \""));
    for (Letter letter = 0; letter < static_cast<Letter>(renamed_.size()); ++letter) {
      script += fmt::format("{} := GeneratorsOfAlgebraWithOne(F)[{}];;\n", renamed_.name(letter), letter + 1);
    }
    return script +
           fmt::format("relations := [\n  {}];;\nA := F / relations;;\n", relations("(One(K)*({}))", "One(F)", ""));
  }

  std::string qpa() const {
    const detail::PathEnds& ends = detail::AlgebraState::of(algebra_).ends();
    for (std::size_t k = 0; k < relations_.size(); ++k) {
      if (relations_[k].is_zero() || !ends.is_trivial(relations_[k].terms().back().word)) continue;
      throw DomainError(
          fmt::format("QPA takes only relations in the ideal of the arrows, and relation {} has a term "
                      "outside it; export to gap instead",
                      k + 1));
    }
    std::vector<std::string> arrows;
    std::string letters;
    for (const Monomial& letter : generators(renamed_)) {
      const std::string& name = renamed_.name(letter.word().front());
      letters += fmt::format("{0} := kQ.{0};;\n", name);
      if (ends.is_trivial(letter.word())) continue;
      arrows.push_back(
          fmt::format("[{}, {}, \"{}\"]", ends.source(letter.word()) + 1, ends.target(letter.word()) + 1, name));
    }
    const std::string ideal = relations("(One(K)*({}))", "One(kQ)", "");
    return legend("#") + "LoadPackage(\"qpa\");;\n" + gap_field() +
           fmt::format("Q := Quiver({}, [{}]);;\nkQ := PathAlgebra(K, Q);;\n", ends.vertex_count(),
                       joined(arrows, ", ")) +
           letters +
           (ideal.empty() ? "relations := [];;\nA := kQ;;\n"
                          : fmt::format("relations := [\n  {}];;\nA := kQ / relations;;\n", ideal));
  }

 private:
  std::string gap_field() const {
    std::string script;
    if (ground_.extension) {
      script += gap_extension();
    } else if (ground_.characteristic != 0) {
      script += fmt::format("K := GF({});;\n", ground_.characteristic);
    } else {
      script += has_root() ? fmt::format("K := CF({0});;\nw := E({0});;\n", ground_.conductor) : "K := Rationals;;\n";
    }
    if (!parameters_.empty())
      script += fmt::format("K := FunctionField(K, [\"{}\"]);;\n", joined(parameters_, "\", \""));
    for (std::size_t k = 0; k < parameters_.size(); ++k) {
      script += fmt::format("{} := IndeterminatesOfFunctionField(K)[{}];;\n", parameters_[k], k + 1);
    }
    return script;
  }

  /// At first w is the variable of the modulus, and then its root.
  std::string gap_extension() const {
    if (ground_.characteristic != 0) {
      return fmt::format("w := Indeterminate(GF({0}));;\nK := GF({0}, {1});;\nw := RootsOfUPol(K, {2})[1];;\n",
                         ground_.characteristic, ground_.degree(), root_polynomial());
    }
    return fmt::format(
        "w := Indeterminate(Rationals);;\nK := AlgebraicExtension(Rationals, StandardAssociate({}));;\n"
        "w := RootOfDefiningPolynomial(K);;\n",
        root_polynomial());
  }

  bool has_root() const { return ground_.conductor != 1 || ground_.extension; }

  void refuse_beyond(std::string_view peer, unsigned characteristic_bits) const {
    if (has_root() && !parameters_.empty()) {
      throw DomainError(fmt::format("{} has no field with both parameters and {}", peer,
                                    ground_.extension ? "an algebraic generator" : "a root of unity"));
    }
    if (ground_.characteristic >= std::uint64_t{1} << characteristic_bits) {
      throw DomainError(fmt::format("the characteristic {} is too large for {}, which needs one below 2^{}{}",
                                    ground_.characteristic, peer, characteristic_bits,
                                    ground_.extension     ? " for an extension"
                                    : parameters_.empty() ? ""
                                                          : " if there are parameters"));
    }
  }

  /// Comments that give the user's names back, with nothing in them that could end a comment.
  std::string legend(std::string_view comment) const {
    std::string lines;
    const auto add = [&](const std::string& short_name, std::string name) {
      std::ranges::replace_if(
          name,
          [](unsigned char c) {
            return c < 0x80 && std::isalnum(c) == 0 && c != '_' && c != '\'' && c != '^' && c != '-';
          },
          '?');
      lines += fmt::format("{} {} is {}\n", comment, short_name, name);
    };
    for (Letter letter = 0; letter < static_cast<Letter>(renamed_.size()); ++letter)
      add(renamed_.name(letter), algebra_.alphabet().name(letter));
    for (std::size_t k = 0; k < parameters_.size(); ++k) add(parameters_[k], algebra_.parameters()[k]);
    if (ground_.extension && !ground_.extension->name().empty()) {
      add("w", ground_.extension->name());
    } else if (has_root()) {
      lines += fmt::format(
          "{} w is {}\n", comment,
          ground_.extension ? text(ground_.extension->generator()) : fmt::format("zeta({})", ground_.conductor));
    }
    return lines;
  }

  // Singular and Macaulay2 list the largest generator first.
  std::string descending_names() const { return joined({renamed_.names().rbegin(), renamed_.names().rend()}, ", "); }
  std::string descending_weights() const {
    std::vector<std::string> weights;
    for (const std::uint32_t weight : algebra_.alphabet().order().weights()) weights.push_back(std::to_string(weight));
    return joined({weights.rbegin(), weights.rend()}, ", ");
  }

  std::string root_polynomial() const {
    const Coefficient w = parameter("w");
    return formula(ground_.extension ? ground_.extension->modulus_at(w)
                                     : detail::cyclotomic_polynomial(ground_.conductor, w),
                   Style::source)
        .str();
  }

  /// A polynomial in the new parameters and w, with integer coefficients.
  std::string integral_text(const Coefficient& value) const {
    const Coefficient renamed = detail::with_generator_as(parameter("w"), value.substitute(renaming_));
    return formula(detail::with_root_as(parameter("w"), ground_.conductor, renamed), Style::source).str();
  }

  /// `scalar` is the format that makes an element of the peer's field, so that no integers are ever divided.
  /// It also stands after `/`, so it must be a call or be in brackets.
  std::string relations(std::string_view scalar, std::string_view one, std::string_view none) const {
    std::vector<std::string> lines;
    for (const Polynomial& relation : relations_) {
      std::vector<std::string> terms;
      for (const auto& [word, coefficient] : relation.terms()) {
        std::string factor = fmt::format(fmt::runtime(scalar), integral_text(coefficient.numerator()));
        if (!coefficient.denominator().is_one())
          factor += "/" + fmt::format(fmt::runtime(scalar), integral_text(coefficient.denominator()));
        const std::string letters =
            word.empty() ? std::string(one) : formula(Monomial(renamed_, word), Style::source).str();
        terms.push_back(coefficient.is_one() ? letters : fmt::format("{}*{}", factor, letters));
      }
      if (!terms.empty()) lines.push_back(joined(terms, " + "));
    }
    return lines.empty() ? std::string(none) : joined(lines, ",\n  ");
  }

  const Algebra& algebra_;
  std::vector<Polynomial> relations_;
  Alphabet renamed_;
  std::vector<std::string> parameters_;
  Substitution renaming_;
  GroundField ground_;
  Degree degree_;
};

}  // namespace

std::string export_script(const Algebra& algebra, Peer peer, Degree degree) {
  const ScriptWriter writer(algebra, peer, degree);
  if (peer == Peer::qpa) return writer.qpa();
  if (peer == Peer::singular) return writer.singular();
  return peer == Peer::macaulay2 ? writer.macaulay2() : writer.gap();
}

}  // namespace lozenge
