// The layout of every document but a design report. typeset.ts prepares its data.
#import "parts.typ": *

#show: breaking-words
#set document(title: data.title, author: data.team, date: none)
#set text(font: sans, lang: data.lang)
#set page(
  paper: "a4",
  margin: (x: 2cm, top: 2.2cm, bottom: 2.2cm),
  footer: context small(grid(
    columns: (1fr, auto),
    column-gutter: 1cm,
    data.footer,
    counter(page).display("1 / 1", both: true),
  )),
)
#show: sheet-style

#grid(
  columns: (auto, 1fr, auto),
  align: bottom,
  if given(data, "logo") != none { pad(right: 10pt, stored(data.logo, height: 1.2cm)) },
  strong(data.team),
  text(fill: tone("accent"), weight: 600, data.kind),
)
#line(length: 100%, stroke: 1.2pt + tone("accent"))
#block(above: 1.4em, below: 1.1em, text(size: 18pt, weight: 600, data.title))
#standing()

#for item in data.notices + data.blocks { (draw.at(item.kind))(item) }
