#include "generator/pictures/page.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/markup.hpp"
#include "generator/pictures/names.hpp"
#include "generator/pictures/svg.hpp"

namespace amplgen::pictures {
namespace {

// Each figure states its size, so the browser need not lay out those that are off the screen.
constexpr const char* page_style = R"(
body { margin: 0; font: 15px/1.4 system-ui, sans-serif; color: #111; background: #fff }
header { position: sticky; top: 0; z-index: 1; padding: 8px 16px; background: #f5f6f8; border-bottom: 1px solid #ccd }
h1 { display: inline; margin-right: 16px; font-size: 20px }
h2 { margin: 20px 0 8px; font-size: 17px }
input { width: min(26em, 90%); margin-right: 8px; padding: 3px 6px; font: inherit }
header p { margin: 4px 0 0; font-size: 13px; color: #444 }
#numbers { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; user-select: all }
main { padding: 0 16px 16px }
section div { display: flex; flex-wrap: wrap; gap: 8px }
figure { position: relative; display: flex; align-items: center; justify-content: center; margin: 0;
         width: var(--width); padding-top: 22px; border: 1px solid #dde; border-radius: 4px;
         content-visibility: auto; break-inside: avoid; scroll-margin-top: 120px }
figure:target { border-color: #0b5cad }
figcaption { position: absolute; top: 2px; left: 6px; font-size: 13px; color: #555 }
figcaption b { margin-right: 6px; color: #111 }
.dropped svg { opacity: 0.3 }
[hidden] { display: none }
@media print { header { position: static } figure { content-visibility: visible } }
)";

// A picture waits in a <noscript> element, which costs a browser nothing, until it nears the screen or there is time.
constexpr const char* page_script = R"(
const figures = [...document.querySelectorAll('figure')];
function paint(figure) {
  const waiting = figure.querySelector('noscript');
  if (waiting) waiting.outerHTML = waiting.textContent;
}
function paintFrom(start) {
  figures.slice(start, start + 10).forEach(paint);
  if (start < Math.min(figures.length, 3000)) setTimeout(paintFrom, 30, start + 10);
}
const watcher = new IntersectionObserver(entries => entries.forEach(e => e.isIntersecting && paint(e.target)),
                                         {rootMargin: '600px'});
figures.forEach(figure => watcher.observe(figure));
addEventListener('beforeprint', () => figures.filter(figure => !figure.hidden).forEach(paint));
setTimeout(paintFrom, 500, 0);

const field = document.getElementById('filter');
function ranges(numbers) {
  const runs = [];
  for (const n of numbers) {
    const last = runs[runs.length - 1];
    if (last && last[1] === n - 1) last[1] = n; else runs.push([n, n]);
  }
  return runs.map(([a, b]) => a === b ? a : a + '-' + b).join(', ');
}
function applyFilter() {
  const wanted = [], unwanted = [], spans = [], shown = [];
  for (const word of field.value.toLowerCase().split(/[\s,]+/).filter(Boolean)) {
    const negated = word.startsWith('-'), rest = negated ? word.slice(1) : word;
    const span = /^(\d+)(?:-(\d*))?$/.exec(rest);
    const last = span && (span[2] === undefined ? +span[1] : +(span[2] || Infinity));
    const test = span ? n => n >= +span[1] && n <= last : (n, words) => words.includes(rest);
    (negated ? unwanted : span ? spans : wanted).push(test);
  }
  for (const section of document.querySelectorAll('section')) {
    const before = shown.length;
    for (const figure of section.querySelectorAll('figure')) {
      const n = +figure.id.slice(1), words = figure.dataset.words.split(' '), holds = test => test(n, words);
      figure.hidden = !wanted.every(holds) || unwanted.some(holds) || (spans.length > 0 && !spans.some(holds));
      if (!figure.hidden && shown.push(n) <= 24) paint(figure);
    }
    section.hidden = shown.length === before;
  }
  document.getElementById('count').textContent = shown.length + ' shown';
  document.getElementById('numbers').textContent = ranges(shown) || 'none';
}
field.addEventListener('input', applyFilter);
field.value = new URLSearchParams(location.search).get('filter') || field.value;
applyFilter();
)";

constexpr const char* filter_help =
    "Filter by numbers (<code>5 20-30</code>), topology (<code>tree</code>, <code>loop</code>, <code>box</code>), a "
    "propagator (<code>g</code>) or a particle in the loop (<code>loop:g</code>); <code>-box</code> hides. Legs are "
    "numbered as in the process: <span style='color: #0b5cad'>incoming</span>, <span style='color: #b3261e'>outgoing"
    "</span>.";

std::string group_title(const Diagram& diagram) {
  if (!diagram.is_loop()) return "Trees";
  std::string name = topology_name(diagram);
  name = static_cast<char>(name.front() - 'a' + 'A') + name.substr(1) + (name.ends_with('x') ? "es" : "s");
  const std::vector<int> shape = ring_shape(outline_of(diagram.graphs.front()).ring_legs);
  return shape.front() == 1 ? name : fmt::format("{} with {} legs", name, fmt::join(shape, " + "));
}

/// The words by which the filter finds a diagram.
std::set<std::string> filter_words(const Diagram& diagram, bool dropped, const Model& model) {
  std::set<std::string> words{topology_name(diagram), diagram.is_loop() ? "loop" : "tree",
                              dropped ? "dropped" : "kept"};
  const auto add = [&](std::size_t particle, bool in_loop) {
    for (const std::size_t either : {particle, model.particles[particle].anti}) {
      words.insert(model.particles[either].name);
      if (in_loop) words.insert("loop:" + model.particles[either].name);
    }
  };
  for (const DiagramGraph& graph : diagram.graphs) {
    for (const DiagramLine& line : graph.lines) {
      if (line.from != DiagramLine::outside) add(line.particle, line.in_loop);
    }
    for (const std::size_t flavour : graph.flavours) add(flavour, true);
  }
  return words;
}

std::string figure_element(const Diagram& diagram, const Picture& picture, bool dropped, const Model& model) {
  std::string remark = remark_on(diagram, model);
  if (dropped) remark = remark.empty() ? "dropped" : "dropped; " + remark;
  return fmt::format(
      "<figure id='d{0}'{1} style='min-height: {2:.0f}px' data-words='{3}'>"
      "<figcaption><b>{0}</b>{4}</figcaption><noscript>{5}</noscript></figure>\n",
      diagram.number, dropped ? " class='dropped'" : "", 2 * picture.bounds.half_height + 2,
      markup_text(fmt::format("{}", fmt::join(filter_words(diagram, dropped, model), " "))), markup_text(remark),
      svg_element(picture));
}

}  // namespace

std::string diagram_page(const std::vector<Diagram>& diagrams, const std::set<int>& dropped, const Process& process,
                         const Model& model, const std::string& comment) {
  std::vector<Picture> pictures;
  pictures.reserve(diagrams.size());
  for (const Diagram& diagram : diagrams) pictures.push_back(draw(diagram, process, model));

  std::string sections;
  for (std::size_t next = 0; next < diagrams.size();) {
    const std::size_t first = next;
    const std::string title = group_title(diagrams[first]);
    std::string figures;
    double width = 190;  // for the caption
    for (; next < diagrams.size() && group_title(diagrams[next]) == title; ++next) {
      figures += figure_element(diagrams[next], pictures[next], dropped.contains(diagrams[next].number), model);
      width = std::max(width, 2 * pictures[next].bounds.half_width + 2);
    }
    sections += fmt::format("<section style='--width: {:.0f}px'><h2>{} ({})</h2><div>\n{}</div></section>\n", width,
                            title, next - first, figures);
  }

  const auto loops = static_cast<std::size_t>(std::ranges::count_if(diagrams, &Diagram::is_loop));
  return fmt::format(
      "<!DOCTYPE html>\n<!-- {0} -->\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n"
      "<meta name='viewport' content='width=device-width, initial-scale=1'>\n<title>Diagrams of {1}</title>\n"
      "<style>{2}</style>\n</head>\n<body>\n<header>\n<h1>{1}</h1>\n"
      "<input id='filter' type='search' placeholder='Filter' aria-label='Filter' autocomplete='off'>\n"
      "{3} tree and {4} loop diagrams, <span id='count'>all shown</span>\n<p>{5}</p>\n"
      "<p><code id='numbers' title='The numbers shown, as a card takes them'></code></p>\n</header>\n"
      "<svg width='0' height='0' style='position: absolute'>{6}</svg>\n<main>\n{7}</main>\n"
      "<script>{8}</script>\n</body>\n</html>\n",
      comment, markup_text(process.text), page_style, diagrams.size() - loops, loops, filter_help, svg_shapes(pictures),
      sections, page_script);
}

}  // namespace amplgen::pictures
