#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lozenge/algebras/quiver.hpp"
#include "lozenge/algebras/relation.hpp"
#include "lozenge/scalars/ground_field.hpp"

namespace lozenge {

/// How far a presentation describes the ring that it was computed from. More generators and relations may lie beyond.
struct KnownRange {
  Degree degree = 0;  ///< in the grading of the presentation
  /// Set if the ring has a second grading, by weight, and was cut off there too. No degree is then known whole.
  std::optional<Degree> weight{};

  /// What a statement on the presented algebra assumes, if it is taken for one on that ring.
  std::string assumption() const;

  friend bool operator==(const KnownRange& a, const KnownRange& b) = default;
};

/// Generators and relations: the contents of an `.alg` file.
struct Presentation {
  std::string name{};
  std::uint64_t characteristic = 0;
  std::vector<std::string> parameters{};
  /// Abbreviations that expressions may use, among them parameters that were given values.
  std::vector<std::pair<std::string, Polynomial>> definitions{};
  Alphabet generators{};
  /// The degree of each generator, which may be 0. If empty, the weights of the alphabet's order.
  std::vector<Degree> grading{};
  std::vector<Relation> relations{};
  /// If set, the relations lie in its path algebra. `generators` then has the idempotents first, in the order of the
  /// vertices and in degree 0, and then the arrows. If it is left empty, `Algebra` fills it in.
  std::optional<Quiver> quiver{};
  /// Set for the presentation of a ring that is known only in part.
  std::optional<KnownRange> known{};
  /// The degree in Z^n of each generator, in which the relations are homogeneous. Empty if there is none. It is kept
  /// beside `grading`, which still gives the degree or the filtration. See `multigrading.hpp`.
  std::vector<std::vector<Degree>> multigrading{};
  /// Set if the field is GF(p^n) or a number field. If it is left empty, `Algebra` takes it from the relations.
  std::optional<FieldExtension> extension{};

  /// The field that the `field:` line names, without parameters.
  GroundField base_field() const { return {.characteristic = characteristic, .extension = extension}; }
  /// Takes the characteristic and the extension of `field`.
  void set_base_field(const GroundField& field) {
    characteristic = field.characteristic;
    extension = field.extension;
  }

  /// Gives values to parameters. Throws `DomainError` at a pole, or for a name that is no parameter.
  Presentation substitute(const Substitution& values) const;
};

/// What `--field` and `--set` change in a file as it is read.
struct ReadOptions {
  std::optional<std::uint64_t> characteristic{};
  Substitution values{};
  /// In place of the file's field, and of `characteristic`. Its parameters are added to the file's.
  std::optional<GroundField> field{};
  /// Names for scalars, such as the `i` of `QQ[i]`, which are added to the file's definitions.
  Substitution definitions{};
};

/// Reads an `.alg` or `.ms` file or, if there is none at `path`, the shipped algebra of that name, such as "sl2".
/// Throws `InputError` with the file, line, column and cause.
Presentation read_presentation(const std::string& path, const ReadOptions& options = {});
/// The same for the text of an `.alg` file.
Presentation parse_presentation(std::string_view text, const ReadOptions& options = {});

/// The text of an `.alg` file that reads back as `presentation`.
std::string alg_file(const Presentation& presentation);

Report report(const Presentation& presentation);

}  // namespace lozenge
