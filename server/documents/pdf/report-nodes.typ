// Draws the nodes of a design report, as report-data.ts prepares them.
#import "parts.typ": data, draw, given, marks, rule, sheet-style, stored, tone
#import "maths.typ": build

#let abnt = data.cover.layout == "abnt"
#let bold(body) = text(weight: if abnt { 700 } else { 600 }, body)
// Greek letters keep their case, which is their meaning.
#let capitals(words) = if abnt { words.replace(regex("[a-zà-ÿ]+"), found => upper(found.text)) } else { words }
#let small-size = if abnt { 10pt } else { 8.5pt }
#let single-spaced(body) = {
  set par(leading: 0.55em, spacing: 0.8em, justify: false, first-line-indent: 0pt)
  body
}
#let placeholder(words) = highlight(fill: tone("warn").lighten(88%), text(fill: tone("warn"), words))
#let place-of(id) = label(data.anchors.at(id))
#let anchored(id, body) = [#body#place-of(id)]

#let formula(index, block: false) = {
  let tree = given(data.formulas.at(index), "tree")
  if tree == none { return placeholder(data.words.brokenMaths) }
  text(size: if abnt { 1em } else { 1.12em }, math.equation(if block { math.display(build(tree)) } else { build(tree) }))
}

#let styles = (strong: bold, emphasis: emph, strike: strike, underline: underline, sub: sub.with(typographic: false, size: 0.7em), sup: super.with(typographic: false, size: 0.7em))

// `nodes` draws a footnote's own.
#let runs(content, nodes: none, is-top: false) = for run in content {
  let shown = if run.kind == "break" {
    linebreak()
  } else if run.kind == "math" {
    formula(run.formula)
  } else if run.kind == "note" {
    if "nodes" in run { footnote(numbering: _ => run.number, nodes(run.nodes, tight: true)) } else { super(run.number) }
  } else if run.kind == "picture" {
    let picture = run.picture
    if "missing" in picture { placeholder(picture.missing) } else { box(stored(picture.sha256, width: picture.width * 1pt)) }
  } else if run.kind == "placeholder" {
    placeholder(run.text)
  } else if "status" in run {
    text(fill: tone(run.status))[#marks.at(run.status)~#run.text]
  } else {
    [#if is-top and run.kind == "text" { capitals(run.text) } else { run.text }]
  }
  for mark in run.at("marks", default: ()) {
    shown = if mark == "code" { text(font: "DejaVu Sans Mono", size: 0.82em, shown) } else { styles.at(mark)(shown) }
  }
  let tinted = if abnt { shown } else { text(fill: tone("accent"), shown) }
  if "href" in run { link(run.href, tinted) } else if run.at("target", default: "") in data.anchors { link(place-of(run.target), tinted) } else { shown }
}

// Shrinks what is wider than its room.
#let fitted(body) = layout(space => {
  let width = measure(body).width
  if width <= space.width { body } else { scale(space.width / width * 100%, reflow: true, box(width: width, body)) }
})

#let numbered(node, body) = anchored(node.anchor, block(width: 100%, spacing: 1.3em, breakable: false, single-spaced({
  let side = if "number" in node { 2.6em } else { 0pt }
  grid(columns: (side, 1fr, side), align: (left, center + horizon, right + horizon), [], body, if "number" in node [(#node.number)])
})))

#let captioned(node, words, body, above: true, breakable: true) = {
  let parts = (if "label" in node { if abnt { node.label } else { bold(node.label) } }, words).filter(part => part != none)
  let caption = if parts.len() > 0 { block(width: 100%, sticky: above, spacing: 0.7em, align(center, text(size: small-size, parts.join[ – ]))) }
  block(width: 100%, spacing: 1.6em, breakable: breakable, single-spaced({
    if caption == none { anchored(node.anchor, metadata(none)) } else { caption = anchored(node.anchor, caption) }
    if above { caption + body } else { body + caption }
  }))
}

#let picture-of(picture) = align(center, if "missing" in picture {
  let edge = (paint: tone("warn"), thickness: 0.6pt, dash: "dashed")
  block(width: 85%, inset: (x: 1em, y: 1.4em), stroke: edge, fill: tone("warn").lighten(94%), text(size: 9pt, fill: tone("warn"), picture.missing))
} else {
  stored(picture.sha256, width: picture.width * 1pt)
})

#let table-of(node, words) = layout(space => {
  set text(size: calc.min(if abnt { 10pt } else { 9pt }, space.width / node.narrowest))
  let cell(it, style) = table.cell(colspan: it.columns, style[#words(it.content)])
  let edge = 0.8pt + tone("ink")
  align(center, table(
    columns: node.align.len(),
    align: node.align.map(name => (left: left, center: center, right: right).at(name)),
    inset: (x: 0.55em, y: 0.5em),
    stroke: (x: none, y: rule),
    table.hline(stroke: edge),
    ..if node.head.len() > 0 { (table.header(..node.head.map(it => cell(it, bold)), table.hline(stroke: 0.5pt + tone("ink"))),) },
    ..node.cells.map(it => cell(it, body => body)),
    table.hline(stroke: edge),
  ))
})

// The report numbers its own figures and tables, so those of a sheet only keep their titles.
#let sheet(blocks) = sheet-style({
  set heading(outlined: false)
  set figure(numbering: none)
  for item in blocks { (draw.at(item.kind))(item) }
})

// `tight` is for what stands inside a list, quotation or footnote, where a page cannot be broken.
#let nodes(all, tight: false) = for (at, node) in all.enumerate() {
  let words = runs.with(nodes: nodes)
  let kind = node.kind
  if kind == "paragraph" {
    if tight {
      if at > 0 { parbreak() }
      words(node.content)
    } else {
      par(first-line-indent: (amount: if abnt and not node.continues { 1.25cm } else { 0pt }, all: true), words(node.content))
    }
  } else if kind == "heading" {
    if abnt and node.level == 1 and not tight { pagebreak(weak: true) }
    let title = heading(level: node.level, [#if "label" in node [#node.label ]#words(node.content, is-top: node.level == 1)])
    anchored(node.anchor, if abnt and node.level == 1 and "label" not in node { block(width: 100%, sticky: true, below: 1.4em, align(center, title)) } else { title })
  } else if kind == "list" {
    let items = ()
    for item in node.items { items.push([#nodes(item, tight: true)]) }
    let indent = if abnt and not tight { 1.25cm } else { 0.5em }
    let block = block.with(above: if tight { 0.8em } else { auto })
    if "order" in node {
      let pattern = node.order.style + if node.order.style == "1" { "." } else { ")" }
      block(enum(indent: indent, start: node.order.start, numbering: pattern, ..items))
    } else {
      block(list(indent: indent, ..items))
    }
  } else if kind == "quote" {
    let body = nodes(node.nodes, tight: true)
    if abnt and not tight {
      block(inset: (left: 4cm), spacing: 1.5em, text(size: 10pt, { set par(leading: 0.55em); body }))
    } else {
      block(inset: (left: 1em, y: 0.3em), stroke: (left: 2pt + tone("grid")), body)
    }
  } else if kind == "code" {
    block(width: 100%, inset: 8pt, fill: tone("grid").lighten(55%), single-spaced(raw(node.text, block: true)))
  } else if kind == "rule" {
    line(length: 100%, stroke: rule)
  } else if kind == "pageBreak" {
    if not tight { pagebreak(weak: true) }
  } else if kind == "equation" {
    numbered(node, fitted(box(text(top-edge: "bounds", bottom-edge: "bounds", formula(node.formula, block: true)))))
  } else if kind == "placeholder" {
    numbered(node, placeholder(node.text))
  } else if kind == "figure" {
    captioned(node, words(node.caption), picture-of(node.picture), above: abnt, breakable: false)
  } else if kind == "table" {
    captioned(node, words(node.caption), table-of(node, words), breakable: node.cells.len() > 12 * node.align.len() or node.letters > 1200)
  } else if kind == "live" {
    let blocks = node.blocks.filter(it => it.kind != "pageBreak")
    let is-picture = blocks.len() == 1 and blocks.first().kind == "figure"
    captioned(node, words(node.caption), block(width: 100%, spacing: 0.7em, sheet(blocks)), above: abnt or not is-picture, breakable: not is-picture)
  }
}
