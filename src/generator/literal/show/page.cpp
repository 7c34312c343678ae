#include "generator/literal/show/page.hpp"

#include <utility>

namespace amplgen::literal {
namespace {

/// Formulas are set as ragged paragraphs, so that TeX breaks them into lines and pages.
constexpr const char* latex_preamble = R"(\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\emergencystretch}{3em}
\binoppenalty=0
\newcommand{\sla}[1]{{\ooalign{\hidewidth$/$\hidewidth\cr$#1$}}}
\newcommand{\formula}[2]{{\raggedright\parskip=.6ex\lineskip=.6ex\lineskiplimit=.6ex\leftskip=#1\hangindent=3em
  \everymath{\displaystyle}\noindent#2\par}}
\begin{document}
)";

}  // namespace

Page::Page(Format format, const std::string& title) : latex_(format == Format::latex) {
  text_ = latex_ ? latex_preamble + (R"(\section*{)" + title + "}\n")
                 : title + "\n" + std::string(title.size(), '=') + "\n";
}

void Page::heading(const std::string& text) {
  text_ += latex_ ? "\n\\subsection*{" + text + "}\n" : "\n\n" + text + "\n" + std::string(text.size(), '-') + "\n";
  after_formula_ = false;
}

void Page::paragraph(const std::string& text) {
  text_ += "\n" + broken_into_lines(text, Breaks::between_words, 0, 0);
  after_formula_ = false;
}

void Page::line(const std::string& text, bool continues) {
  if (!after_formula_) text_ += "\n";
  after_formula_ = true;
  if (latex_) {
    const std::string indent = continues ? "3em" : "1.5em";
    text_ += broken_into_lines(R"(\formula{)" + indent + "}{" + text + "}", Breaks::between_words, 0, 2);
  } else {
    text_ += broken_into_lines(text, Breaks::before_operators, continues ? 4 : 2, 10);
  }
}

void Page::formula(const std::string& formula, const std::string& label) {
  line((label.empty() ? "" : label + (latex_ ? R"(:\quad )" : ":  ")) + math(formula), false);
}

void Page::equation(const std::string& name, const std::vector<Signed>& terms, bool dense) {
  if (terms.size() <= 1) return formula(name + " = " + sum_of(terms).whole());
  formula(name + " =");
  // LaTeX's source is about three times as long as what it prints.
  const std::size_t room = !dense ? 0 : (latex_ ? 300 : 106);
  std::string packed;
  for (const Signed& term : terms) {
    const std::string text = (term.negative ? "- " : "+ ") + term.as_factor();
    if (!packed.empty() && packed.size() + text.size() >= room) line(math(std::exchange(packed, "")), true);
    packed += (packed.empty() ? (latex_ ? "{}" : "") : " ") + text;
  }
  line(math(packed), true);
}

std::string Page::finished() const { return latex_ ? text_ + "\n\\end{document}\n" : text_; }

}  // namespace amplgen::literal
