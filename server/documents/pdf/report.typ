// The pages of a design report, after ABNT NBR 14724 or plain. report.ts prepares its data.
#import "parts.typ": breaking-words, data, draw, given, sans, sheet-style, small, standing, stored, tone
#import "report-nodes.typ": abnt, anchored, bold, capitals, nodes, place-of, runs, sheet, single-spaced, small-size

#let cover = data.cover
#let is-revision = "edition" in data
#let institution = cover.at("institution", default: given(data, "team"))

#set document(title: data.title, author: if cover.authors.len() > 0 { cover.authors } else { data.at("team", default: ()) }, date: none)
#set text(lang: data.lang, hyphenate: false, ..if abnt { (font: ("Libertinus Serif", "New Computer Modern Math", "Inter"), size: 12pt) } else { (font: sans, size: 10pt, fill: tone("ink")) })
#set par(justify: abnt, leading: if abnt { 0.85em } else { 0.75em }, spacing: if abnt { 1em } else { 1.3em })
#set smartquote(enabled: false)
#show: breaking-words
#show footnote.entry: it => text(size: small-size, single-spaced(it))
#show heading: it => block(above: 1.9em, below: if abnt { 1.4em } else { 1em }, sticky: true, single-spaced(if abnt {
  text(size: 12pt, weight: if it.level < 4 { 700 } else { 400 }, style: if it.level > 2 { "italic" } else { "normal" }, it.body)
} else {
  text(size: (16pt, 13pt, 11pt).at(it.level - 1, default: 10pt), weight: 600, it.body)
}))

#let footer(numbered) = context text(font: sans, small(grid(
  columns: (1fr, auto),
  column-gutter: 1cm,
  if is-revision { data.footer },
  if numbered { counter(page).display("1 / 1", both: true) },
)))
#set page(paper: "a4", margin: if abnt { (top: 3cm, left: 3cm, bottom: 2cm, right: 2cm) } else { 2.5cm }, footer: footer(false))

#single-spaced({
  set align(if abnt { center } else { left })
  if given(data, "logo") != none { block(below: 1.2em, stored(data.logo, height: 1.8cm)) }
  if institution != none { par(bold(capitals(institution))) }
  if is-revision and institution != data.team { par(data.team) }
  if abnt {
    v(1fr)
    par(cover.authors.map(upper).join(linebreak()))
  } else {
    line(length: 100%, stroke: 1.2pt + tone("accent"))
  }
  v(2fr)
  if is-revision and not abnt { block(below: 1.4em, text(fill: tone("accent"), weight: 600, data.kind)) }
  par(text(size: if abnt { 16pt } else { 26pt }, bold(data.title)))
  if "subtitle" in cover { par(text(size: 14pt, cover.subtitle)) }
  if is-revision and abnt { block(above: 2em, data.kind) }
  if not abnt { block(above: 2.5em, text(size: 11pt, cover.authors.join(linebreak()))) }
  v(3fr)
  if is-revision {
    align(left, sheet-style({
      for notice in data.notices { (draw.callout)(notice) }
      standing()
    }))
  }
  par((given(cover, "place"), given(cover, "date")).filter(it => it != none).join(linebreak()))
})
#pagebreak()
#if abnt { counter(page).update(1) }
#set page(footer: footer(not abnt))

#let front(title, body) = {
  if abnt { pagebreak(weak: true) }
  block(width: 100%, sticky: true, above: 2.5em, below: 1.4em, align(if abnt { center } else { left }, heading(outlined: false, capitals(title))))
  body
}

#let listing(title, entries, width) = if entries.len() > 0 {
  front(title, single-spaced(for entry in entries {
    let is-top = entry.level == 1 and title == data.words.contents
    let style = if is-top { bold } else { it => it }
    block(above: if is-top { 1.2em } else { 0.8em }, below: 0.8em, breakable: false, link(place-of(entry.anchor), style(grid(
      columns: (width, 1fr, 2em),
      align: (left, left, right + bottom),
      given(entry, "label"),
      [#runs(entry.content, is-top: is-top) #box(width: 1fr, text(weight: 400, fill: tone("muted"), repeat(gap: 0.25em)[.]))],
      context counter(page).at(place-of(entry.anchor)).first(),
    ))))
  }))
}

#if cover.abstract.len() > 0 {
  front(data.words.abstract, {
    block(nodes(cover.abstract, tight: true))
    if cover.keywords.len() > 0 { par[#bold(data.words.keywords + ":") #cover.keywords.join("; ").] }
  })
}
#let sections = data.contents.sec.filter(entry => entry.level <= 5)
#let contents = listing(data.words.contents, sections, 1em + 0.45em * calc.max(1, ..sections.map(entry => entry.at("label", default: "").len())))
#if not abnt { contents }
#listing(data.words.figures, data.contents.fig, 5.4em)
#listing(data.words.tables, data.contents.tbl, 5.4em)
#if abnt { contents }

#pagebreak(weak: true)
#set page(header: if abnt { context align(right, text(size: 10pt, counter(page).display())) })
#nodes(data.before)
#single-spaced(for reference in data.references {
  let words = for part in reference.parts {
    if "href" in part { link(part.href, part.text) } else if "strong" in part { bold(part.text) } else { [#part.text] }
  }
  anchored(reference.anchor, block(spacing: 1.4em, if "label" in reference { grid(columns: (2.6em, 1fr), reference.label, words) } else { words }))
})
#nodes(data.after)
#sheet(data.appendix)
