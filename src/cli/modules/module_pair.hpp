#pragma once

#include <optional>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/modules/module.hpp"

// The options of the commands that take two modules.
namespace lozenge::cli {

struct ModulePair {
  Module first;
  Module second;
  /// What they are, in the user's words.
  Report description;
};

/// How two modules are to go together.
enum class Pairing {
  hom,     ///< on one side; the second is by default the first
  tensor,  ///< on opposite sides; the second is by default trivial
};

/// `others`, then --module, --with, --side and --augmentation.
std::vector<Parameter> module_pair_parameters(std::vector<Parameter> others);

/// The algebra in FILE. --set also reaches the parameters that the files of the two modules add.
Algebra load_algebra_of_pair(const Arguments& arguments, Report& result);

/// The modules of --module and --with; the first is by default trivial. A file settles the side of both. On the trivial
/// module the generators act as --augmentation says, or else as `augmentation` does.
ModulePair module_pair(const Arguments& arguments, const Algebra& algebra, Pairing pairing,
                       std::vector<Coefficient> augmentation = {});

}  // namespace lozenge::cli
