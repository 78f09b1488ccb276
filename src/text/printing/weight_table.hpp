#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lozenge/text/report.hpp"

namespace lozenge::detail {

/// `Ext^n` or `Tor_n`, for the name of any functor.
inline Report functor_symbol(const std::string& name, std::size_t n, bool is_homology) {
  const std::string mark = is_homology ? "_" : "^";
  return Report::symbol(name + mark + std::to_string(n),
                        "\\mathrm{" + name + "}" + mark + "{" + std::to_string(n) + "}");
}

/// `HH^n`, or `HH_n`.
inline Report hochschild_symbol(std::size_t n, bool is_homology = false) {
  return functor_symbol("HH", n, is_homology);
}

inline std::string weight_key(std::optional<std::int64_t> weight) { return weight ? std::to_string(*weight) : "all"; }

inline Report weight_cell(std::optional<std::int64_t> weight) { return weight ? Report(*weight) : Report("all"); }

/// A table with rows by weight and a column for each homological degree. JSON has a record by weight.
class WeightTable {
 public:
  /// `labels` head the columns between the weight and the degrees.
  WeightTable(std::vector<Report> labels, std::size_t up_to, bool is_homology = false,
              const std::string& functor = "HH")
      : header_(std::move(labels)) {
    header_.insert(header_.begin(), "weight");
    for (std::size_t n = 0; n <= up_to; ++n) header_.push_back(functor_symbol(functor, n, is_homology));
  }

  template <class Cell>
  void add_row(std::optional<std::int64_t> weight, std::vector<Report> labels, const std::vector<Cell>& cells) {
    labels.insert(labels.begin(), weight_cell(weight));
    labels.insert(labels.end(), cells.begin(), cells.end());
    rows_.push_back(std::move(labels));
  }
  void set_data(std::optional<std::int64_t> weight, Report value) { data_.set(weight_key(weight), std::move(value)); }
  Report so_far() const { return Report::shown_as(data_, Report::table(header_, rows_)); }

 private:
  std::vector<Report> header_;
  std::vector<std::vector<Report>> rows_;
  Report data_ = Report::record();
};

}  // namespace lozenge::detail
