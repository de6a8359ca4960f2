// What every document is drawn with. Users' text arrives as data, and is never read as markup.
#let data = json(bytes(sys.inputs.data))
#let tone(name) = rgb(data.palette.at(if name == "unknown" { "warn" } else { name }))
#let rule = 0.5pt + tone("grid").darken(8%)
#let small(body) = text(size: 7.5pt, fill: tone("muted"), body)
#let strong(body) = text(weight: 600, body)
#let given(record, name) = record.at(name, default: none)

// A picture by its checksum; its first bytes tell its format.
#let stored(sha256, ..options) = image(read(sha256, encoding: none), ..options)
#let sans = ("Inter", "Libertinus Serif", "New Computer Modern Math")

// Lets a long file name break into pieces instead of running off the page.
#let (long-word, piece) = (32, 16)
#let breaking-words(body) = {
  show regex("[^\s]{" + str(long-word) + ",}"): word => word.text.clusters().chunks(piece).map(array.join).map(box).join()
  body
}

#let sheet-style(body) = {
  set text(font: sans, size: 9pt, fill: tone("ink"))
  set par(leading: 0.65em, spacing: 1em, justify: false, first-line-indent: 0pt)
  show heading: it => block(above: 1.7em, below: 0.9em, sticky: true, text(size: if it.level == 1 { 11.5pt } else { 9.5pt }, weight: 600, it.body))
  show figure.caption: it => align(left, text(size: 8pt, fill: tone("muted"), it))
  show figure.where(kind: table): set figure.caption(position: top)
  show figure.where(kind: table): set block(breakable: true)
  show figure: set block(spacing: 1.4em)
  show figure.caption.where(position: top): set block(sticky: true)
  set table(stroke: (x: none, top: none, bottom: rule), inset: (x: 5pt, y: 5pt), align: left)
  body
}

#let marks = (pass: "✓", warn: "!", fail: "✗", unknown: "?")
#let badge(status, words) = box(text(fill: tone(status), weight: 600)[#marks.at(status) #words])

#let maths(source) = text(size: 10pt, top-edge: "bounds", bottom-edge: "bounds", eval("display(" + source + ")", mode: "math"))

// The formula and its numbers on one line if they fit; else on two, each shrunk to the column if it must be.
#let equation(step) = layout(space => {
  let parts = (maths(step.formula),)
  if given(step, "numbers") != none { parts.push(text(fill: tone("muted"), maths(step.numbers))) }
  let fitted(part) = {
    let width = measure(part).width
    scale(calc.min(1, space.width / width) * 100%, reflow: true, box(width: width, part))
  }
  let line = parts.join(h(3pt))
  if measure(line).width <= space.width { line } else { stack(spacing: 6pt, ..parts.map(fitted)) }
})

#let cell(value) = if given(value, "status") == none { value.text } else { badge(value.status, value.text) }

// The words of a text, each as wide as `breaking-words` leaves it.
#let words-of(string) = string.split().map(word => if word.clusters().len() < long-word { word } else { word.clusters().slice(0, piece).join() })

// Each column gets its longest word or number, and wrapped text shares what is left. If even those do not fit, the type shrinks.
#let fitted-table(it) = layout(space => {
  let inset = 5pt
  let widest(parts) = measure(stack(..parts)).width + 2 * inset + 0.1pt
  let drawn(columns, shrink) = text(size: shrink * 1em, table(
    columns: columns,
    inset: shrink * inset,
    align: it.columns.map(column => if column.numeric { right } else { left }),
    table.header(..it.columns.map(column => table.cell(fill: tone("grid").lighten(45%), strong(column.label)))),
    ..it.rows.flatten().map(cell),
  ))
  let columns = it.columns.enumerate().map(((at, column)) => (..column, values: it.rows.map(row => row.at(at))))
  let most = columns.map(column => widest((strong(column.label),) + column.values.map(cell)))
  if most.sum() <= space.width { return drawn((1fr,) + (auto,) * (columns.len() - 1), 1) }

  let least = columns.map(((label, numeric, values)) => {
    let whole = values.filter(value => numeric or given(value, "status") != none)
    let words = if numeric { () } else { values.map(value => words-of(value.text)).flatten() }
    widest(words-of(label).map(strong) + whole.map(cell) + words)
  })
  let shrink = calc.min(1, space.width / least.sum())
  let share = if shrink < 1 { 0 } else { (space.width - least.sum()) / (most.sum() - least.sum()) }
  drawn(least.zip(most).map(((low, high)) => shrink * low + share * (high - low)), shrink)
})

#let draw = (
  heading: it => heading(level: it.level, it.text),
  pageBreak: it => pagebreak(weak: true),
  paragraph: it => par(it.text),
  list: it => list(..it.items),
  callout: it => block(
    width: 100%,
    inset: 9pt,
    breakable: false,
    sticky: true,
    fill: tone(it.status).lighten(93%),
    stroke: (left: 2pt + tone(it.status)),
  )[
    #text(fill: tone(it.status), weight: 600)[#marks.at(it.status) #it.title]
    #if given(it, "text") != none [\ #it.text]
  ],
  facts: it => table(
    columns: (1fr, auto, 1fr),
    ..it.facts.map(fact => (
      text(fill: tone("muted"), fact.label),
      if given(fact, "symbol") != none { eval(fact.symbol, mode: "math") },
      fact.value,
    )).flatten(),
  ),
  table: it => figure(kind: table, caption: it.title, fitted-table(it)),
  figure: it => figure(caption: it.title, image(bytes(it.svg), format: "svg", width: 100%)),
  pictures: it => grid(
    columns: (1fr,) * 3,
    gutter: 8pt,
    ..it.pictures.map(one => block(breakable: false, stack(
      spacing: 4pt,
      stored(one.sha256, width: 100%, height: 5.2cm, fit: "contain"),
      small(one.caption),
    ))),
  ),
  steps: it => for step in it.steps {
    block(breakable: false, spacing: 0pt, inset: (x: 5pt, y: 6pt), stroke: (bottom: rule), grid(
      columns: (5.2cm, 1fr, auto),
      column-gutter: 10pt,
      align: horizon,
      [#step.label\ #small(step.source)],
      equation(step),
      strong(step.result),
    ))
  },
  checks: it => for check in it.checks {
    block(breakable: false, spacing: 0pt, inset: (x: 5pt, y: 6pt), stroke: (bottom: rule), {
      grid(
        columns: (2.5cm, 1fr, auto, 1.4cm),
        column-gutter: 8pt,
        align: (left, left, right, right),
        badge(check.status, check.verdict),
        [#check.label\ #small(check.source)],
        given(check, "comparison"),
        if given(check, "utilisation") != none { text(fill: tone("muted"), check.utilisation.text) },
      )
      if given(check, "advice") != none { pad(left: 2.5cm + 8pt, top: -3pt, text(size: 8pt, check.advice)) }
      for caveat in check.caveats { pad(left: 2.5cm + 8pt, top: -3pt, text(size: 8pt, fill: tone("warn"), caveat)) }
    })
  },
)

// The revision, who decided what on it, and where to check its signature.
#let standing() = block(width: 100%, inset: 9pt, below: 1.4em, stroke: rule, radius: 3pt, grid(columns: (1fr, auto), column-gutter: 10pt, align: horizon, [
  #strong(data.edition)\
  #data.issued
  #for decision in data.decisions [
    \ #decision.said, #decision.when#if decision.note != "" [: “#decision.note”]
  ]
], if given(data, "verify") != none {
  link(data.verify.url, align(center, stack(image(bytes(data.verify.svg), format: "svg", width: 2.3cm), small(data.verify.label))))
}))
