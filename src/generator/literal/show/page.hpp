// A page of headings, paragraphs and formulas, as plain text or as a whole LaTeX document.
#pragma once

#include <string>
#include <vector>

#include "generator/literal/show/formula.hpp"

namespace amplgen::literal {

/// All that it is given must already be written for its format.
class Page {
 public:
  Page(Format format, const std::string& title);

  /// A formula for use within a paragraph.
  [[nodiscard]] std::string math(const std::string& formula) const { return latex_ ? "$" + formula + "$" : formula; }

  void heading(const std::string& text);
  void paragraph(const std::string& text);
  /// Starts a line, with a `label` in words before it if there is one.
  void formula(const std::string& formula, const std::string& label = "");
  /// name = the sum of the terms, one to a line, or if `dense` as many as fit.
  void equation(const std::string& name, const std::vector<Signed>& terms, bool dense = false);

  [[nodiscard]] std::string finished() const;

 private:
  void line(const std::string& text, bool continues);

  bool latex_;
  bool after_formula_ = false;
  std::string text_;
};

}  // namespace amplgen::literal
