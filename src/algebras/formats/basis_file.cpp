// The saved state of a completion: JSON, with polynomials in the input syntax.

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "algebras/formats/reading.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "support/files.hpp"
#include "text/reading/json_reader.hpp"

namespace lozenge {

namespace {

constexpr std::string_view basis_format = "lozenge basis";
constexpr std::int64_t basis_version = 1;

using SavedList = std::pair<std::string, std::vector<std::string>>;

/// A 64-bit FNV-1a hash of the saved strings. It finds damage, but is no defence against forgery.
class SavedChecksum {
 public:
  void add(std::string_view item) {
    for (const char byte : item) mix(static_cast<unsigned char>(byte));
    mix(0);
  }
  std::string str() const { return fmt::format("{:016x}", hash_); }

 private:
  void mix(unsigned char byte) { hash_ = (hash_ ^ byte) * 0x100000001b3ULL; }

  std::uint64_t hash_ = 0xcbf29ce484222325ULL;
};

std::string saved_text(const Polynomial& polynomial) { return formula(polynomial, Style::source).str(); }

/// All that the basis depends on.
std::vector<SavedList> identity_of(const Algebra& algebra) {
  const Alphabet& alphabet = algebra.alphabet();
  std::vector<std::string> weights;
  for (const std::uint32_t weight : alphabet.order().weights()) weights.push_back(std::to_string(weight));
  std::vector<std::string> relations;
  for (const Relation& relation : algebra.relations()) relations.push_back(saved_text(relation.polynomial()));
  const auto first_eliminated = alphabet.names().end() - static_cast<std::ptrdiff_t>(alphabet.order().eliminated());
  std::vector<SavedList> lists{{"characteristic", {std::to_string(algebra.characteristic())}},
                               {"generators", alphabet.names()},
                               {"weights", weights},
                               {"eliminated", {first_eliminated, alphabet.names().end()}},
                               {"relations", relations}};
  for (std::size_t letter = 0; letter < alphabet.order().levels().size(); ++letter) {
    lists[2].second[letter] += fmt::format(" at level {}", alphabet.order().levels()[letter]);
  }
  // An extension stands beside the characteristic, so that an algebra with none sees the difference too.
  if (const std::optional<FieldExtension>& extension = algebra.field().extension) {
    lists[0].second.push_back(formula(*extension, Style::source).str());
    lists[0].second.push_back(formula(extension->modulus_at(parameter("x")), Style::source).str());
  }
  if (const std::optional<Quiver>& quiver = algebra.quiver()) {
    // The quiver is written into the generators, so that an algebra with none sees the difference too.
    for (const Quiver::Arrow& arrow : quiver->arrows()) {
      lists[1].second.at(alphabet.find(arrow.name).value()) +=
          fmt::format(": {} -> {}", quiver->vertices()[arrow.source], quiver->vertices()[arrow.target]);
    }
    for (std::size_t vertex = 0; vertex < quiver->vertices().size(); ++vertex) lists[1].second[vertex] += ": vertex";
  }
  return lists;
}

class SavedBasisReader {
 public:
  explicit SavedBasisReader(const detail::Span& text)
      : whole_(detail::JsonValue::parse(text)), members_(whole_.members("a saved basis")) {
    if (member("format").str() != basis_format) member("format").span().fail("this is not a basis saved by lozenge");
    if (member("version").span().integer("the version", 1, std::numeric_limits<int>::max()) != basis_version) {
      member("version").span().fail(fmt::format("this lozenge reads only version {} of saved bases", basis_version));
    }
  }

  const detail::JsonValue& member(std::string_view key) const {
    const auto found = std::ranges::find_if(members_, [&](const auto& entry) { return entry.first == key; });
    if (found == members_.end()) whole_.span().sub(0, 1).fail(fmt::format("a saved basis needs the key \"{}\"", key));
    return found->second;
  }

  /// The lists must be read in the order in which they were written.
  std::vector<detail::JsonValue> list(std::string_view key) {
    std::vector<detail::JsonValue> items = member(key).items(key);
    checksum_.add(key);
    for (const detail::JsonValue& item : items) checksum_.add(item.str());
    return items;
  }

  void check_sum() const {
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION  // a fuzzer would never get past this
    if (member("checksum").str() != checksum_.str()) {
      member("checksum").span().fail("the checksum does not match: the file has been changed or damaged");
    }
#endif
  }

 private:
  detail::JsonValue whole_;
  std::vector<std::pair<std::string, detail::JsonValue>> members_;
  SavedChecksum checksum_;
};

}  // namespace

void save_basis(const Algebra& algebra, const std::string& path) {
  check_basis_destination(path);
  rewriting::Completion::Snapshot snapshot;
  detail::AlgebraState::of(algebra).with_completion(
      [&](const rewriting::Completion& completion) { snapshot = completion.snapshot(); });
  const auto texts = [&](std::vector<Polynomial::Terms>& polynomials) {
    std::vector<std::string> result;
    result.reserve(polynomials.size());
    for (auto& terms : polynomials) result.push_back(saved_text({algebra.alphabet(), std::move(terms)}));
    return result;
  };
  std::vector<SavedList> lists = identity_of(algebra);
  lists.emplace_back("rules", texts(snapshot.rules));
  lists.push_back({"resolved", {}});
  for (const Degree degree : snapshot.resolved) lists.back().second.push_back(std::to_string(degree));
  lists.emplace_back("waiting", texts(snapshot.waiting));
  lists.push_back({"nonzero", {}});
  for (const Coefficient& divisor : snapshot.nonzero) lists.back().second.push_back(saved_text(divisor));

  Report file = Report::record().set("format", basis_format).set("version", basis_version);
  SavedChecksum checksum;
  for (const auto& [key, items] : lists) {
    checksum.add(key);
    for (const std::string& item : items) checksum.add(item);
    file.set(key, items);
  }
  file.set("checksum", checksum.str());
  detail::write_atomically(path, [&](std::ostream& out) { write(out, file, Format::json); });
}

void detail::read_basis(const Algebra& algebra, const Span& text) {
  SavedBasisReader file(text);
  for (const auto& [key, expected] : identity_of(algebra)) {
    if (!std::ranges::equal(file.list(key), expected, {}, &JsonValue::str)) {
      file.member(key).span().fail(fmt::format("this basis was saved for another algebra: \"{}\" differs", key));
    }
  }
  const std::vector<JsonValue> rules = file.list("rules");
  const std::vector<JsonValue> resolved = file.list("resolved");
  const std::vector<JsonValue> waiting = file.list("waiting");
  const std::vector<JsonValue> nonzero = file.list("nonzero");
  file.check_sum();

  const auto read = [&](const JsonValue& item) {
    checkpoint();
    return read_saved_polynomial(algebra, item.contents());
  };
  rewriting::Completion::Snapshot snapshot;
  for (const JsonValue& item : rules) snapshot.rules.push_back(read(item).terms());
  for (const JsonValue& item : resolved) {
    snapshot.resolved.push_back(item.contents().integer("a degree", 0, std::numeric_limits<Degree>::max()));
  }
  for (const JsonValue& item : waiting) snapshot.waiting.push_back(read(item).terms());
  for (const JsonValue& item : nonzero) {
    const Polynomial divisor = read(item);
    if (divisor.is_zero() || !divisor.is_scalar())
      item.span().fail("expected a polynomial in the parameters, not zero");
    snapshot.nonzero.push_back(divisor.terms().front().coefficient);
  }
  try {
    AlgebraState::of(algebra).with_completion([&](rewriting::Completion& completion) { completion.restore(snapshot); });
  } catch (const InputError& error) {
    file.member("rules").span().sub(0, 1).fail(error.what());
  }
}

void load_basis(const Algebra& algebra, const std::string& path) {
  // A basis can be far larger than any file that a person writes.
  detail::read_basis(algebra, detail::Span::from_text(detail::read_bytes(path, false), path));
}

}  // namespace lozenge
