# Finds the headers of gemmi and of PEGTL, which its grammar of CIF is written in. Nothing of either is linked or
# installed, so only the build needs them.

find_path(Gemmi_INCLUDE_DIR gemmi/cif.hpp)
find_path(Pegtl_INCLUDE_DIR tao/pegtl.hpp HINTS ${Gemmi_INCLUDE_DIR}/gemmi/third_party)
mark_as_advanced(Gemmi_INCLUDE_DIR Pegtl_INCLUDE_DIR)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Gemmi REQUIRED_VARS Gemmi_INCLUDE_DIR Pegtl_INCLUDE_DIR)
