// The method of Dixon (1967) and Schneider (1990), on idempotents. The centre of the group algebra is split, modulo a
// prime, by multiplying with one class sum after another. An element of the centre is held as its total weight on each
// class.
//
// No basis of a part is kept: only its idempotent, and one random element as a witness. The two are proportional on
// just those classes whose sums act on the part as scalars, so only useful classes are ever multiplied. There are as
// many primitive idempotents as classes, which proves the result whatever the witnesses were.
//
// A large class is costly, so first a search among virtual characters gets a share of that time. The two help each
// other: the search splits off the characters that it finds, and is told of each part that is proved to hold just one.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <random>

#include "lozenge/support/run.hpp"
#include "representations/characters/character_search.hpp"
#include "representations/characters/class_matrix.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge::representations {
namespace {

/// Multiplying by a smaller class is quicker than searching for the degrees of a pair.
constexpr std::uint64_t class_worth_avoiding = 300;
/// The search is allowed one multiplication for so many nanoseconds of class products, and so less time than they take.
constexpr std::uint64_t cost_per_search_step = 4;
/// With more classes, a characteristic polynomial takes too long to be left unstoppable.
constexpr std::size_t most_classes_for_dimensions = 400;
/// With fewer pieces, projecting onto each is as quick as checking their Galois conjugates.
constexpr std::size_t eigenvalues_worth_conjugating = 24;

/// An ideal of the centre, by its idempotent and a random element of it.
struct CentralPart {
  Residues idempotent;
  Residues witness;
};

std::vector<std::uint64_t> divisors_up_to(std::uint64_t n, std::uint64_t bound) {
  std::vector<std::uint64_t> divisors{1};
  for (const std::uint64_t prime : detail::prime_divisors(n)) {
    for (std::size_t i = 0; i < divisors.size(); ++i) {
      const std::uint64_t divisor = divisors[i];
      if (divisor <= bound / prime && n / divisor % prime == 0) divisors.push_back(divisor * prime);
    }
  }
  return divisors;
}

class CentreSplitter {
 public:
  CentreSplitter(const ConjugacyClasses& classes, const SplittingField& field)
      : classes_(classes),
        field_(field),
        products_(classes),
        search_(classes, field),
        order_(SplittingField::word(classes.group().order())) {
    for (std::size_t c = 0; c < classes.size(); ++c) {
      sizes_.push_back(SplittingField::word(classes.class_size(c)));
      inverse_sizes_.push_back(field.inverse(sizes_.back()));
    }
  }

  /// The irreducible characters, or nothing if the witnesses were unlucky.
  std::optional<std::vector<Residues>> characters(std::mt19937_64& random) {
    const std::size_t count = sizes_.size();
    parts_.assign(1, {Residues(count), Residues(count)});
    parts_[0].idempotent[0] = 1;
    taken_ = 0;
    for (std::uint64_t& weight : parts_[0].witness) weight = random() % field_.characteristic();

    std::vector<std::size_t> by_size(count);
    std::iota(by_size.begin(), by_size.end(), 0);
    std::stable_sort(by_size.begin(), by_size.end(), [&](auto a, auto b) { return sizes_[a] < sizes_[b]; });
    for (std::size_t next = 1; next < count && parts_.size() < count; ++next) {
      const std::size_t c = by_size[next];
      if (!is_useful(c)) continue;
      progress([&] { return fmt::format("{} of {} characters told apart", parts_.size(), count); });
      try_to_avoid(c);
      if (!is_useful(c)) continue;
      if (count > most_classes_for_dimensions) matrices_.clear();
      matrices_.emplace_back(products_, field_, c);
      for (CentralPart& part : std::exchange(parts_, {})) {
        if (splits(c, part)) {
          split(matrices_.back(), part);
        } else {
          parts_.push_back(std::move(part));
        }
      }
    }
    if (parts_.size() < count) return std::nullopt;
    std::vector<Residues> result;
    for (const CentralPart& part : parts_) result.push_back(character_of(part.idempotent));
    return result;
  }

 private:
  bool splits(std::size_t c, const CentralPart& part) const {
    return field_.multiply(part.witness[c], part.idempotent[0]) != field_.multiply(part.idempotent[c], part.witness[0]);
  }

  bool is_useful(std::size_t c) const {
    return std::ranges::any_of(parts_, [&](const CentralPart& part) { return splits(c, part); });
  }

  /// The character of a primitive idempotent, up to complex conjugation, which only permutes the characters.
  Residues character_of(const Residues& idempotent) const {
    const std::uint64_t degree = n_sqrt(field_.multiply(idempotent[0], order_));
    const std::uint64_t scale = field_.multiply(order_, field_.inverse(degree));
    Residues character(idempotent.size());
    for (std::size_t c = 0; c < character.size(); ++c) {
      character[c] = field_.multiply(field_.multiply(idempotent[c], inverse_sizes_[c]), scale);
    }
    return character;
  }

  /// Tries what is cheaper than multiplying by a class, as long as that class would still be of use.
  void try_to_avoid(std::size_t c) {
    const std::size_t count = sizes_.size();
    const std::uint64_t work = products_.cost(c) / cost_per_search_step;
    const bool can_find_dimensions =
        !matrices_.empty() && count <= most_classes_for_dimensions && work > 4 * count * count * count;
    allowance_ += work;
    while (true) {
      const std::size_t before = parts_.size();
      if (can_find_dimensions) inform_search();
      search_.run(allowance_);
      for (; taken_ < search_.irreducibles().size(); ++taken_) split_off(search_.irreducibles()[taken_]);
      if (!can_find_dimensions || parts_.size() == before || !is_useful(c)) break;
    }
    if (sizes_[c] <= class_worth_avoiding) return;
    Eigenspace centre{count, std::vector<std::size_t>(parts_.size())};
    std::iota(centre.members.begin(), centre.members.end(), 0);
    split_pairs(centre);
  }

  /// Hands the search the characters of those parts that are proved primitive.
  void inform_search() {
    std::vector<Residues> idempotents;
    idempotents.reserve(parts_.size());
    for (const CentralPart& part : parts_) idempotents.push_back(part.idempotent);
    for (const Eigenspace& space : common_eigenspaces(matrices_, idempotents, field_)) {
      for (const std::size_t i : split_pairs(space)) search_.insert(character_of(parts_[i].idempotent));
    }
  }

  void split_off(const Residues& character) {
    checkpoint();
    const std::uint64_t scale = field_.multiply(character[0], field_.inverse(order_));
    Residues idempotent(character.size());
    Residues conjugate(character.size());
    for (std::size_t c = 0; c < character.size(); ++c) {
      idempotent[c] = field_.multiply(field_.multiply(character[c], sizes_[c]), scale);
      conjugate[c] = character[classes_.power(c, -1)];
    }
    CentralPart& part = *std::find_if(parts_.begin(), parts_.end(), [&](const CentralPart& each) {
      return field_.dot(each.idempotent, conjugate) != 0;
    });
    if (part.idempotent == idempotent) return;
    const std::uint64_t eigenvalue = field_.multiply(field_.dot(part.witness, conjugate), field_.inverse(character[0]));
    field_.add_multiple(part.witness, field_.negative(eigenvalue), idempotent);
    field_.add_multiple(part.idempotent, field_.negative(1), idempotent);
    parts_.push_back({idempotent, idempotent});
  }

  void split(ClassMatrix& matrix, const CentralPart& part) {
    std::vector<Residues> of_idempotent{part.idempotent};
    const Residues polynomial = matrix.minimal_polynomial(of_idempotent);
    std::vector<Residues> of_witness{part.witness};
    while (of_witness.size() < of_idempotent.size()) of_witness.push_back(matrix.times(of_witness.back()));

    const Residues eigenvalues = matrix.eigenvalues(polynomial);
    const auto project = [&](std::uint64_t eigenvalue) {
      checkpoint();
      Residues projector;
      Residues unused;
      field_.divide_at(polynomial, eigenvalue, projector);
      const std::uint64_t scale = field_.inverse(field_.divide_at(projector, eigenvalue, unused));
      CentralPart piece{Residues(sizes_.size()), Residues(sizes_.size())};
      for (std::size_t j = 0; j < projector.size(); ++j) {
        field_.add_multiple(piece.idempotent, field_.multiply(projector[j], scale), of_idempotent[j]);
        field_.add_multiple(piece.witness, projector[j], of_witness[j]);
      }
      return piece;
    };
    if (eigenvalues.size() >= eigenvalues_worth_conjugating && split_by_conjugates(matrix, part, eigenvalues, project))
      return;
    for (const std::uint64_t eigenvalue : eigenvalues) parts_.push_back(project(eigenvalue));
  }

  static Residues permuted(const Residues& element, const std::vector<std::size_t>& power_map) {
    Residues image(element.size());
    for (std::size_t c = 0; c < image.size(); ++c) image[c] = element[power_map[c]];
    return image;
  }

  /// Projects once for each Galois orbit of pieces, since power maps give the others. They are the right ones if each
  /// is an eigenvector and they add up to the part; otherwise this returns false and changes nothing.
  template <class Project>
  bool split_by_conjugates(ClassMatrix& matrix, const CentralPart& part, const Residues& eigenvalues,
                           const Project& project) {
    std::vector<std::vector<std::size_t>> symmetries;
    for (const std::uint64_t unit : unit_generators(field_.exponent())) {
      std::vector<std::size_t> power_map = classes_.power_map(static_cast<std::int64_t>(unit));
      if (permuted(part.idempotent, power_map) == part.idempotent) symmetries.push_back(std::move(power_map));
    }
    std::map<std::uint64_t, CentralPart> pieces;
    for (const std::uint64_t first : eigenvalues) {
      if (pieces.contains(first)) continue;
      pieces.emplace(first, project(first));
      for (Residues pending{first}; !pending.empty();) {
        const CentralPart& piece = pieces.at(pending.back());
        pending.pop_back();
        for (const std::vector<std::size_t>& power_map : symmetries) {
          Residues idempotent = permuted(piece.idempotent, power_map);
          Residues product = matrix.times(idempotent);
          const std::uint64_t eigenvalue = field_.multiply(product[0], field_.inverse(idempotent[0]));
          field_.add_multiple(product, field_.negative(eigenvalue), idempotent);
          if (product != Residues(product.size())) return false;
          if (pieces.contains(eigenvalue)) continue;
          pieces.emplace(eigenvalue, CentralPart{std::move(idempotent), permuted(piece.witness, power_map)});
          pending.push_back(eigenvalue);
        }
      }
    }
    Residues sum(sizes_.size());
    for (const auto& entry : pieces) field_.add_multiple(sum, 1, entry.second.idempotent);
    if (sum != part.idempotent) return false;
    for (const std::uint64_t eigenvalue : eigenvalues) parts_.push_back(std::move(pieces.at(eigenvalue)));
    return true;
  }

  bool is_composite(const CentralPart& part) const {
    for (std::size_t c = 1; c < sizes_.size(); ++c) {
      if (splits(c, part)) return true;
    }
    return false;
  }

  /// If a count proves that no part in the space has more than two characters, splits those that have two, with no
  /// class product. Returns the parts that it proves primitive.
  std::vector<std::size_t> split_pairs(const Eigenspace& space) {
    const auto composite = std::ranges::count_if(space.members, [&](std::size_t i) { return is_composite(parts_[i]); });
    if (space.members.size() + composite != space.dimension) return {};
    std::vector<std::size_t> primitive;
    for (const std::size_t i : space.members) {
      if (!is_composite(parts_[i])) {
        primitive.push_back(i);
      } else if (const auto first = only_possible_half(parts_[i])) {
        field_.add_multiple(parts_[i].idempotent, field_.negative(1), *first);
        parts_[i].witness = parts_[i].idempotent;
        primitive.insert(primitive.end(), {i, parts_.size()});
        parts_.push_back({*first, *first});
      }
    }
    return primitive;
  }

  /// With e = e1 + e2 of degrees a and b, the element of the part that vanishes at the identity is a multiple of
  /// b^2 e1 - a^2 e2, and its square shows which up to sign. That leaves a few candidates for e1.
  std::optional<Residues> only_possible_half(const CentralPart& part) const {
    const Residues& whole = part.idempotent;
    Residues odd = part.witness;
    field_.add_multiple(odd, field_.negative(field_.multiply(odd[0], field_.inverse(whole[0]))), whole);
    std::uint64_t square = 0;
    for (std::size_t c = 0; c < odd.size(); ++c) {
      field_.add_product(square, field_.multiply(odd[c], inverse_sizes_[c]), odd[classes_.power(c, -1)]);
    }
    const std::uint64_t root = n_sqrtmod(field_.multiply(square, field_.inverse(whole[0])), field_.characteristic());
    const std::uint64_t squares = field_.multiply(whole[0], order_);
    const std::uint64_t share = field_.inverse(squares);

    std::vector<Residues> possible;
    for (const std::uint64_t a : divisors_up_to(order_, n_sqrt(squares / 2))) {
      checkpoint();
      if (n_is_square(squares - a * a) == 0) continue;
      const std::uint64_t b = n_sqrt(squares - a * a);
      for (const std::uint64_t signed_root : {root, field_.negative(root)}) {
        Residues first(whole.size());
        field_.add_multiple(first, field_.multiply(a * a, share), whole);
        field_.add_multiple(first, field_.multiply(field_.multiply(a * b, share), field_.inverse(signed_root)), odd);
        Residues second = whole;
        field_.add_multiple(second, field_.negative(1), first);
        if (could_be_primitive(first) && could_be_primitive(second)) possible.push_back(std::move(first));
        if (a == b) break;
      }
    }
    return possible.size() == 1 ? std::optional(possible.front()) : std::nullopt;
  }

  bool could_be_primitive(const Residues& idempotent) const {
    const Residues character = character_of(idempotent);
    for (std::size_t c = 1; c < character.size(); ++c) {
      if (!eigenvalue_multiplicities(classes_, field_, character, c)) return false;
    }
    return true;
  }

  const ConjugacyClasses& classes_;
  const SplittingField& field_;
  groups::ClassProducts products_;
  CharacterSearch search_;
  std::size_t taken_ = 0;        // how many of the search's characters have been split off
  std::uint64_t allowance_ = 0;  // the work that the search may do in all
  std::uint64_t order_;
  Residues sizes_;
  Residues inverse_sizes_;
  std::vector<CentralPart> parts_;
  std::vector<ClassMatrix> matrices_;  // the class matrices used so far
};

}  // namespace

std::vector<Residues> dixon_characters(const ConjugacyClasses& classes, const SplittingField& field) {
  CentreSplitter splitter(classes, field);
  std::mt19937_64 random;
  while (true) {
    if (auto characters = splitter.characters(random)) return std::move(*characters);
  }
}

}  // namespace lozenge::representations
