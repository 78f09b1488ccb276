// Minimal primes, by Singular. Its script has only names of our own: v1, v2, ... for the variables, p1, p2, ... for the
// parameters, z for a root of unity, and w for the generator of an extension. Those two are more variables, bound by
// their minimal polynomials, since Singular has no fields with both kinds of extension.
#include "lozenge/homology/components.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <set>
#include <tuple>
#include <utility>

#include "algebras/formats/root_variable.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "homology/deformation/unknowns.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/rings/specialization.hpp"
#include "support/subprocess.hpp"
#include "text/characters/source.hpp"

namespace lozenge {
namespace {

constexpr std::uint64_t singular_factoring_bound = std::uint64_t{1} << 29U;

// The degree of a component counts its conjugates too, one for each common zero of `moduli`. Dividing the equations by
// their saturation at a minimal prime leaves its primary component, and perhaps smaller ones inside it.
constexpr std::string_view decomposition_script = R"(LIB "primdec.lib";
ring r = ({field}), ({variables}), ({order});
short = 0;
ideal equations = {moduli}, {equations};
list found = minAssGTZ({decomposed});
option(redSB);
int i; int j; ideal reduced; ideal shown; ideal others; ideal before;
for (i = 1; i <= size(found); i++) {{
  reduced = std(found[i]);
  if (dim(reduced) >= {projective}) {{
    print("component " + string(dim(reduced) - {projective}) + " " + string(mult(std(lead(reduced))) div {conjugates}));
    if ({projective}) {{
      before = 0; others = std(equations);
      while (size(reduce(others, std(before))) > 0) {{ before = others; others = std(quotient(others, reduced)); }}
      print("multiplicity " + string(mult(std(lead(std(quotient(equations, others))))) div mult(std(lead(reduced)))));
    }}
    shown = reduced;
    if (homog(reduced)) {{ shown = minbase(reduced); }}
    for (j = 1; j <= ncols(shown); j++) {{ print("equation " + string(cleardenom(shown[j]))); }}
  }}
}}
print("done");
quit;
)";

enum class Space { affine, affine_overdetermined, projective };

/// Takes scalars to Singular's names and back.
class SingularRing {
 public:
  SingularRing(GroundField field, const std::vector<Coefficient>& variables) : field_(std::move(field)) {
    for (const Coefficient& variable : variables) rename(variable.parameters().front(), 'v', variables_);
    for (const std::string& name : field_.parameters) rename(name, 'p', parameters_);
    if (field_.conductor > 1)
      add_root("z", zeta(field_.conductor), detail::cyclotomic_polynomial(field_.conductor, parameter("z")));
    if (field_.extension) add_root("w", field_.extension->generator(), field_.extension->modulus_at(parameter("w")));
  }

  std::string script(const std::vector<Coefficient>& equations, Space space) const {
    std::string ideal;
    for (const Coefficient& equation : equations) ideal += (ideal.empty() ? "" : ",\n") + written(equation);
    const std::string blocks =
        fmt::format("dp({}), dp({})", std::ranges::count(variables_, ','), std::ranges::count(roots_, ','));
    return fmt::format(
        fmt::runtime(decomposition_script), fmt::arg("field", std::to_string(field_.characteristic) + parameters_),
        fmt::arg("variables", variables_.substr(1) + roots_), fmt::arg("order", roots_.empty() ? "dp" : blocks),
        fmt::arg("moduli", moduli_), fmt::arg("equations", ideal), fmt::arg("conjugates", field_.degree()),
        fmt::arg("decomposed", space == Space::affine_overdetermined ? "slimgb(equations)" : "equations"),
        fmt::arg("projective", space == Space::projective ? 1 : 0));
  }

  Coefficient read(std::string_view polynomial) const {
    return Coefficient::parse(polynomial).modulo(field_.characteristic).substitute(back_);
  }

 private:
  void rename(const std::string& name, char letter, std::string& list) {
    const std::string own = fmt::format("{}{}", letter, std::ranges::count(list, ',') + 1);
    list += "," + own;
    forth_.emplace_back(name, parameter(own));
    back_.emplace_back(own, parameter(name));
  }

  void add_root(const std::string& name, const Coefficient& root, const Coefficient& modulus) {
    roots_ += "," + name;
    moduli_ += "," + formula(modulus, Style::source).str();
    back_.emplace_back(name, root);
  }

  std::string written(const Coefficient& equation) const {
    const Coefficient renamed = detail::with_generator_as(parameter("w"), equation.numerator().substitute(forth_));
    return formula(detail::with_root_as(parameter("z"), field_.conductor, renamed), Style::source).str();
  }

  GroundField field_;
  std::string variables_;   // each after a comma
  std::string parameters_;  // likewise
  std::string roots_;       // likewise
  std::string moduli_ = "0";
  Substitution forth_;
  Substitution back_;
};

std::string run_singular(const std::string& script, std::optional<double> seconds) {
  const std::optional<std::string> program = detail::find_program("Singular");
  if (!program) throw Undecided("components need Singular, and no program of that name is on the PATH");
  try {
    const RunScope scope({.seconds = seconds});
    progress([] { return std::string("Singular is finding the components"); });
    return detail::run_process({*program, "--quiet", "--no-rc", "--no-tty", "--no-warn", "--no-shell", "--random=1"},
                               script)
        .output;
  } catch (const Stopped& stop) {
    checkpoint();
    if (!seconds || stop.reason() != StopReason::time_limit) throw;
    throw Undecided(fmt::format("Singular did not find the components within {} s", *seconds));
  }
}

// After an error, Singular goes on with the next statement: so a line that begins with "?" spoils everything.
std::vector<Component> read_components(const std::string& output, const SingularRing& ring) {
  std::vector<Component> components;
  bool is_done = false;
  for (const detail::Span& whole : detail::Span::from_text(output, "Singular's output").lines()) {
    const detail::Span line = whole.trimmed();
    if (line.view().starts_with('?')) throw Undecided("Singular failed: " + line.sub(1).trimmed().str());
    is_done = is_done || line.view() == "done";
    const auto parts = line.cut(" ");
    if (!parts) continue;
    if (const auto numbers = parts->second.cut(" "); numbers && parts->first.view() == "component") {
      components.push_back({static_cast<std::size_t>(numbers->first.integer("a dimension", 0, INT32_MAX)),
                            static_cast<std::size_t>(numbers->second.integer("a degree", 1, INT32_MAX))});
    } else if (parts->first.view() == "multiplicity" && !components.empty()) {
      components.back().multiplicity = parts->second.integer("a multiplicity", 1, INT32_MAX);
    } else if (parts->first.view() == "equation" && !components.empty()) {
      Coefficient equation = ring.read(parts->second.view());
      if (!equation.is_zero()) components.back().equations.push_back(std::move(equation));
    }
  }
  if (!is_done) throw Undecided("Singular ended before it had found the components");
  return components;
}

void sort_components(std::vector<Component>& components) {
  const auto spelling = [](const Coefficient& equation) { return formula(equation, Style::source).str(); };
  for (Component& component : components) {
    for (Coefficient& equation : component.equations) {
      if (formula(equation, Style::source).str().starts_with('-')) equation = -equation;
    }
    std::ranges::sort(component.equations, {}, [&](const Coefficient& equation) {
      std::string text = spelling(equation);
      return std::pair(text.size(), std::move(text));
    });
  }
  std::ranges::sort(components, {}, [&](const Component& component) {
    std::string text;
    for (const Coefficient& equation : component.equations) text += spelling(equation) + ",";
    return std::tuple(-static_cast<std::int64_t>(component.dimension), component.degree, text);
  });
}

Variety components_in(Space space, const std::vector<Coefficient>& equations, const std::vector<Coefficient>& variables,
                      GroundField field, std::optional<double> seconds) {
  for (const Coefficient& variable : variables) {
    const std::vector<std::string> names = variable.parameters();
    if (names.size() != 1 || variable != parameter(names.front())) throw DomainError("a variable must be a parameter");
  }
  GroundField ground{
      .characteristic = field.characteristic, .conductor = field.conductor, .extension = field.extension};
  for (const Coefficient& equation : equations) ground.include(equation);
  field.characteristic = ground.characteristic;
  field.conductor = ground.characteristic == 0 ? ground.conductor : 1;
  field.extension = ground.extension;
  for (const std::string& name : ground.parameters) {
    if (std::ranges::count(field.parameters, name) == 0) field.parameters.push_back(name);
  }
  std::erase_if(field.parameters,
                [&](const std::string& name) { return std::ranges::count(variables, parameter(name)) > 0; });

  std::vector<Coefficient> given = equations;
  for (Coefficient& equation : given) equation = field.image(equation);
  std::erase_if(given, [](const Coefficient& equation) { return equation.is_zero(); });
  if (given.empty() && space != Space::projective) return {std::move(field), {{.dimension = variables.size()}}};
  if (variables.empty()) return {std::move(field)};
  if (given.empty()) return {std::move(field), {{.dimension = variables.size() - 1, .multiplicity = 1}}};
  if (field.characteristic > singular_factoring_bound) {
    throw Undecided("Singular finds components only in characteristics below 2^29");
  }
  const SingularRing ring(field, variables);
  std::vector<Component> components = read_components(run_singular(ring.script(given, space), seconds), ring);
  sort_components(components);
  return {std::move(field), std::move(components)};
}

}  // namespace

Variety irreducible_components(const std::vector<Coefficient>& equations, const std::vector<Coefficient>& variables,
                               GroundField field, std::optional<double> seconds) {
  return components_in(Space::affine, equations, variables, std::move(field), seconds);
}

Variety components_of_overdetermined(const std::vector<Coefficient>& equations,
                                     const std::vector<Coefficient>& variables, GroundField field,
                                     std::optional<double> seconds) {
  return components_in(Space::affine_overdetermined, equations, variables, std::move(field), seconds);
}

Variety projective_components(const std::vector<Coefficient>& equations, const std::vector<Coefficient>& variables,
                              GroundField field, std::optional<double> seconds) {
  std::vector<std::string> names;
  for (const Coefficient& variable : variables) std::ranges::copy(variable.parameters(), std::back_inserter(names));
  for (std::size_t i = 0; i < equations.size(); ++i) {
    std::set<std::uint64_t> degrees;
    for (const auto& term : homology::by_monomials(equations[i].numerator(), names)) {
      std::uint64_t degree = 0;
      for (const auto& power : term.first) degree += power.second;
      degrees.insert(degree);
    }
    if (degrees.size() > 1) throw DomainError(fmt::format("equation {} is not homogeneous", i + 1));
  }
  return components_in(Space::projective, equations, variables, std::move(field), seconds);
}

Report report(const Component& component) {
  Report result = Report::record();
  result.set("dimension", component.dimension).set("degree", component.degree);
  if (component.multiplicity) result.set("multiplicity", component.multiplicity);
  return result.set("equations", component.equations);
}

Report report(const Variety& variety) {
  Report result = Report::record();
  result.set_data("components", variety.components).set_data("irreducible_over", variety.field);
  result.show(Report::sentence({"irreducible components over ", variety.field}), variety.components.size());
  for (const Component& component : variety.components) {
    result.show(fmt::format("dimension {}, degree {}", component.dimension, component.degree),
                component.equations.empty() ? Report("the whole space") : Report(component.equations));
  }
  return result;
}

}  // namespace lozenge
