// The computation of C. Campbell, "The deformation theory of a birationally commutative surface of GK dimension 4"
// (Edinburgh, 2016), from the six relations to the obstructions, written as a LaTeX document.
//
//     thesis [FILE.tex]

#include <iostream>
#include <lozenge/algebras/reduction.hpp>
#include <lozenge/homology/chain_maps.hpp>
#include <lozenge/homology/cohomology.hpp>
#include <lozenge/homology/components.hpp>
#include <lozenge/homology/deformation.hpp>
#include <lozenge/homology/koszul.hpp>
#include <lozenge/support/error.hpp>
#include <lozenge/text/document.hpp>

using namespace lozenge;

namespace {

/// The family A_q. The order of the generators in which these rules terminate is found by `Algebra`.
Algebra family(const Coefficient& q) {
  const auto [x1, x2, x3, x4] = generators<4>("x1 x2 x3 x4");
  return {relation(x3 * x1, x1 * x3), relation(x4 * x2, q * x2 * x4), relation(x4 * x1, x2 * x3),
          relation(x1 * x2, x2 * x3), relation(x3 * x2, q * x1 * x4), relation(x4 * x3, x1 * x4)};
}

/// The basis of HH^2 that the thesis chooses.
std::vector<Cochain> chosen_cocycles(const Resolution& koszul) {
  const auto [x1, x2, x3, x4] = generators<4>("x1 x2 x3 x4");
  return {{koszul, 2, {x1 * x3, 0, 0, x2 * x3, x1 * x4, 0}}, {koszul, 2, {x3 * x3, 0, x1 * x4, 0, 0, x3 * x4}},
          {koszul, 2, {x1 * x1, 0, 0, x2 * x1, x2 * x3, 0}}, {koszul, 2, {0, x4 * x4, 0, 0, x3 * x4, 0}},
          {koszul, 2, {0, x2 * x4, 0, 0, x1 * x4, 0}},       {koszul, 2, {0, x2 * x2, 0, 0, x2 * x3, 0}},
          {koszul, 2, {0, 0, 0, x1 * x1, 0, -x1 * x3}},      {koszul, 2, {0, 0, 0, -x2 * x2, 0, x2 * x4}}};
}

Report math(const std::string& source) { return Report::symbol(source, source); }

std::string indexed(const std::string& letter, std::size_t index) {
  return letter + "_{" + std::to_string(index) + "}";
}

template <class Value>
Report equals(const std::string& left, const Value& right) {
  return Report::math([=](Style style) { return notation::equation({left}, formula(right, style)); });
}

/// `letter_1 = values[0]`, `letter_2 = values[1]`, and so on.
template <class Value>
std::vector<Report> numbered(const std::string& letter, const std::vector<Value>& values) {
  std::vector<Report> lines;
  lines.reserve(values.size());
  for (const Value& value : values) lines.push_back(equals(indexed(letter, lines.size() + 1), value));
  return lines;
}

Report applied(const std::string& name, const ChainMap& map, const Tensor& element) {
  return equals(name + "(" + latex(element) + ")", map(element));
}

void write_algebra(Document& document, const Algebra& algebra) {
  document.add(algebra.relations());
  std::string order;
  for (const Monomial& generator : algebra.generators()) order += (order.empty() ? "" : " < ") + latex(generator);
  const KoszulSpaces spaces = koszul_spaces(algebra, 4);
  document.paragraph({"Each rule decreases words when ", math(order), ". The algebra is Koszul, since ",
                      koszulity(algebra).reason, ". The spaces ", math("W_{0}, \\ldots, W_{4}"), " have dimensions ",
                      spaces.ranks, ". The relations, each as its left side minus its right, are a basis ",
                      math("r_{1}, \\ldots, r_{6}"), " of ", math("W_{2}"), ", and ", math("W_{3}"), " has the basis"});
  document.add(numbered("w", spaces.bases[3]));
}

void write_complexes(Document& document, const Resolution& koszul) {
  const Algebra& algebra = koszul.algebra();
  for (std::size_t n = 2; n <= 3; ++n) {
    document.paragraph({"The differential ", math(indexed("k", n)), " of the Koszul complex is"});
    const ChainMap k = differential(koszul, n);
    std::vector<Report> lines;
    for (const Polynomial& element : koszul.basis(n)) {
      lines.push_back(applied(indexed("k", n), k, k.domain().reduce(tensor(1, element, 1))));
    }
    document.add(lines);
  }

  const auto [x1, x2, x3, x4] = generators<4>("x1 x2 x3 x4");
  const Monomial word = x4 * x3 * x1 * x2;
  document.paragraph({"The map ", math("m_{2}"),
                      " from the bar complex adds up the reductions that bring a product to ",
                      "normal form. For instance, ", word, " reaches ", algebra.reduce(word), " by the steps"});
  document.add(reduction_sequence(algebra, word));
  document.paragraph({"Some values of the comparison maps are"});
  document.add(std::vector{applied("m_{1}", from_bar(koszul, 1), tensor(1, x2 * x1 * x3, 1)),
                           applied("m_{2}", from_bar(koszul, 2), tensor(1, x4, x1 * x3, 1)),
                           applied("m_{2}", from_bar(koszul, 2), tensor(1, x3 * x4, x2, 1))});
}

void write_dimensions(Document& document, const Resolution& koszul, const std::string& name) {
  std::vector<Report> header{"weight"};
  for (int n = 0; n <= 4; ++n) header.push_back(math("\\mathrm{HH}^{" + std::to_string(n) + "}"));
  std::vector<std::vector<Report>> rows;
  for (Degree weight = -4; weight <= 2; ++weight) {
    rows.push_back({weight});
    for (const std::size_t dimension : hochschild_cohomology(koszul, 4, weight).dimensions)
      rows.back().emplace_back(dimension);
  }
  document.paragraph(
      {"A cochain has weight ", math("w"), " if it raises degree by ", math("w"), ". The dimensions are"});
  document.add(Report::table(header, rows));

  const HochschildDimensions sizes = hochschild_cohomology(koszul, 4, 0);
  document.paragraph({"In weight 0 the 2-cocycles have dimension ", sizes.cycles[2], ", and the 2-coboundaries ",
                      sizes.boundaries[2], "."});
  if (!sizes.nonzero.empty()) {
    document.paragraph({"The dimensions in weight 0 are the same for every ", math("q"), " at which none of ",
                        sizes.nonzero, " vanishes."});
  }
  std::cout << name << ": HH^0 to HH^4 in weight 0 have dimensions " << text(sizes.dimensions) << '\n';
}

void write_brackets(Document& document, const std::vector<Cochain>& basis, const std::string& name) {
  std::vector<Report> exact;
  std::vector<Report> obstructed;
  std::size_t count = 0;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    for (std::size_t j = i; j < basis.size(); ++j, ++count) {
      const Cochain value = bracket(basis[i], basis[j]);
      if (value.is_zero()) continue;
      const std::string pair = "[" + indexed("f", i + 1) + ", " + indexed("f", j + 1) + "]";
      (is_coboundary(value) ? exact : obstructed).push_back(equals(pair, value));
    }
  }
  document.paragraph({"A bracket is given by its values on ", math("w_{1}, \\ldots, w_{4}"), ". Of the ", count,
                      " brackets of the basis, ", count - exact.size() - obstructed.size(), " are zero."});
  if (!exact.empty()) document.paragraph({"These are coboundaries:"}).add(exact);
  if (!obstructed.empty()) document.paragraph({"These are not coboundaries:"}).add(obstructed);
  std::cout << name << ": " << obstructed.size() << " of the " << count << " brackets are not coboundaries\n";
}

void write_components(Document& document, const Obstructions& obstructions, const std::string& name) try {
  const std::vector<Component> components =
      irreducible_components(obstructions.quadrics, obstructions.coordinates).components;
  document.paragraph({"Their zero set has ", components.size(), " irreducible components."});
  for (const Component& component : components) {
    document.paragraph({"One has affine dimension ", component.dimension, " and degree ", component.degree,
                        ", and is the zero set of"});
    document.add(component.equations);
  }
  std::cout << name << ": their zero set has " << components.size() << " components\n";
} catch (const Undecided& reason) {
  document.paragraph({"The components of their zero set were not found: ", reason.what(), "."});
  std::cout << name << ": no components: " << reason.what() << '\n';
}

void write_obstructions(Document& document, const std::vector<Cochain>& basis, const std::string& name) {
  const Obstructions obstructions = quadratic_obstructions(basis);
  std::cout << name << ": " << obstructions.quadrics.size() << " quadrics obstruct deformation\n";
  if (obstructions.quadrics.empty()) {
    document.paragraph({"So there are no obstructions."});
    return;
  }
  document.paragraph({"For ", math("f = \\sum t_{i}f_{i}"), ", the bracket ", math("[f, f]"),
                      " is a coboundary exactly where these quadrics vanish."});
  document.add(obstructions.quadrics);
  write_components(document, obstructions, name);
}

void write_chapter(Document& document, const Resolution& koszul, const std::vector<Cochain>& basis,
                   const std::string& name) {
  document.section(Report::sentence({"The algebra ", math(name)}));
  document.paragraph({"It has four generators, and the relations"});
  write_algebra(document, koszul.algebra());
  document.subsection("The Koszul complex and the bar complex");
  write_complexes(document, koszul);
  document.subsection("Hochschild cohomology");
  write_dimensions(document, koszul, name);
  document
      .paragraph({"These cocycles, by their values on ", math("r_{1}, \\ldots, r_{6}"), ", are a basis of ",
                  math("\\mathrm{HH}^{2}"), " in weight 0."})
      .add(numbered("f", basis));
  document.subsection("Brackets and obstructions");
  write_brackets(document, basis, name);
  write_obstructions(document, basis, name);
}

}  // namespace

int main(int argc, char** argv) try {
  Document document("Deformations of a birationally commutative surface");
  const Resolution a(family(1));
  write_chapter(document, a, chosen_cocycles(a), "A");
  const Resolution a_q(family(parameter("q")));
  write_chapter(document, a_q, Cohomology(a_q, 2, 0).basis(), "A_q");
  document.save(argc > 1 ? argv[1] : "thesis.tex");
} catch (const Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
