#include "scalars/coefficients/parameter_names.hpp"

#include <functional>
#include <mutex>
#include <set>
#include <string>

namespace lozenge::detail {
namespace {

struct DeclaredParameters {
  std::mutex mutex;
  std::set<std::string, std::less<>> names;
};

DeclaredParameters& declared_parameters() {
  static DeclaredParameters declared;
  return declared;
}

}  // namespace

void declare_parameter(std::string_view name) {
  DeclaredParameters& declared = declared_parameters();
  const std::lock_guard lock(declared.mutex);
  if (!declared.names.contains(name)) declared.names.emplace(name);
}

bool is_declared_parameter(std::string_view name) {
  DeclaredParameters& declared = declared_parameters();
  const std::lock_guard lock(declared.mutex);
  return declared.names.contains(name);
}

std::vector<std::string> scalar_names(const GroundField& field) {
  std::vector<std::string> names = field.parameters;
  if (field.extension && !field.extension->name().empty()) names.push_back(field.extension->name());
  return names;
}

}  // namespace lozenge::detail
