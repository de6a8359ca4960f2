// Builds a formula from the tree of formats/report/maths-tree.ts. Nothing here evaluates text.
#let variants = (
  normal: math.upright,
  italic: math.italic,
  bold: it => math.bold(math.upright(it)),
  bold-italic: math.bold,
  double-struck: math.bb,
  script: math.cal,
  fraktur: math.frak,
  sans-serif: it => math.sans(math.upright(it)),
  monospace: math.mono,
)
#let wrappers = (
  overline: math.overline,
  underline: math.underline,
  overbrace: math.overbrace,
  underbrace: math.underbrace,
  cancel: math.cancel,
  phantom: hide,
  display: math.display,
  inline: it => math.inline(it, cramped: false),
  box: it => rect(stroke: 0.5pt, inset: 0.35em, math.equation(it)),
)
#let sign(letter) = if letter.codepoints().len() == 1 { [#symbol(letter)] } else { [#letter] }

#let token(node) = {
  let shown = if node.kind == "symbol" { sign(node.text) } else if node.kind == "function" { math.op(node.text) } else { [#node.text] }
  // TeX sets no space around these.
  if node.kind == "symbol" and node.text in ("/", "|", "‖", ".", "%") { shown = math.class("normal", shown) }
  if "size" in node { shown = math.stretch(shown, size: node.size * 1em) }
  let variant = node.at("variant", default: if node.kind == "text" { "normal" } else { "" })
  variants.at(variant, default: it => it)(shown)
}

#let build(node) = {
  let kind = node.kind
  let (body, above, below, index) = (none,) * 4
  if "body" in node { body = build(node.body) }
  if "above" in node { above = build(node.above) }
  if "below" in node { below = build(node.below) }
  if "index" in node { index = build(node.index) }
  if "text" in node {
    token(node)
  } else if kind == "row" {
    []
    for part in node.parts { build(part) }
  } else if kind == "space" {
    h(node.em * 1em)
  } else if kind == "break" {
    linebreak()
  } else if kind == "fraction" {
    if node.hasBar { math.frac(above, below) } else { math.vec(delim: none, above, below) }
  } else if kind == "root" {
    math.root(index, body)
  } else if kind == "scripts" {
    let base = if node.areLimits { math.limits(body) } else { math.scripts(body) }
    math.attach(base, t: above, b: below)
  } else if kind == "accent" {
    math.accent(body, node.accent)
  } else if kind == "fenced" {
    math.lr(sign(node.open) + body + sign(node.close))
  } else if kind == "table" {
    let rows = ()
    for row in node.rows {
      let cells = ()
      for cell in row { cells.push(build(cell)) }
      rows.push(if node.align == "alternate" { (cells.join($&$.body),) } else { cells })
    }
    math.mat(delim: none, align: if node.align == "left" { left } else { center }, column-gap: 0.9em, row-gap: 0.45em, ..rows)
  } else {
    wrappers.at(kind)(body)
  }
}
