// The house style. No text is smaller than `small`, and none on a signed page smaller than 9 points.

#let ink = rgb("1F3552")
#let quiet = rgb("4F5B69")
#let rule = 0.4pt + rgb("B9C2CC")
#let band = rgb("E6ECF3")
#let amber = rgb("FDE9B0")
#let orange = rgb("FFD9AE")
#let small = 8.5pt
#let tone(outcome) = if outcome == "PASS" { rgb("C9E9D0") } else if outcome == "FAIL" { rgb("F7C6C2") } else { amber }

#let note(body) = text(size: 9pt, fill: quiet, body)

#let ruled(columns, align, heading, ..cells) = table(
  columns: columns,
  align: align.map(side => side + horizon),
  inset: (x: 3.5pt, y: 3.4pt),
  stroke: (x: none, y: rule),
  ..if heading.len() > 0 {
    (table.header(..heading.map(title => table.cell(fill: ink, text(fill: white, weight: "bold", title)))),)
  },
  ..cells,
)

#let letterhead(data, title) = grid(
  columns: (1fr, auto),
  column-gutter: 12pt,
  align: horizon,
  {
    note(if data.company == "" [Calculation report] else [#strong(data.company) · Calculation report])
    v(-5pt)
    text(size: 15pt, weight: "bold", fill: ink, title)
  },
  if data.logo != none { box(width: 120pt, height: 36pt, align(right, image(data.logo, height: 100%, fit: "contain"))) },
)

#let field(title, value, span: 1) = table.cell(colspan: span)[#note(title) #h(4pt) #value]

#let signatures(fields) = for (title, who, when) in (
  ("Author", fields.author, fields.date),
  ("Checker", fields.checker, fields.check_date),
) {
  (field(title, who), field("Date", when), field("Signature", box(height: 15pt, baseline: 4pt), span: 2))
}

#let title-block(..cells) = table(
  columns: (3.2fr, 1.7fr, 2.4fr, 1.5fr),
  inset: (x: 4pt, y: 4.5pt),
  stroke: 0.5pt + ink,
  align: horizon,
  ..cells,
)
