// One calculation: the signed page, inputs, results, steps, charts, and what it rests on.

#import "mathematics.typ": equation, piece, value
#import "style.typ": *

#let with-unit(number, unit) = box[#value(number)#if unit != "" [ #unit]]

#let bar(share, outcome) = box(width: 62pt, height: 6.5pt, stroke: 0.4pt + quiet, align(left, rect(
  width: share * 100%, height: 100%, fill: if outcome == "FAIL" { rgb("B3261E") } else { rgb("1F5FA8") },
)))

#let criteria(rows, title) = ruled(
  (1fr, auto, auto, auto, auto, auto, auto),
  (left, right, right, left, center, right, left),
  (title, "Demand", "Capacity", "Unit", "Result", "Utilisation", ""),
  ..for row in rows {
    let marked(body) = if row.governs { strong(body) } else { body }
    (
      marked(row.title + if row.governs { " (governs)" }), value(row.demand), value(row.capacity), row.unit,
      table.cell(fill: tone(row.status), row.status), marked(row.utilisation),
      if row.utilisation != "" { bar(row.bar, row.status) },
    )
  },
)

// The signed page lists so many cases. The section Load cases has them all.
#let most-signed-cases = 8

#let cases-in-brief(cases, worst) = {
  let first = cases.rows.slice(0, calc.min(cases.rows.len(), most-signed-cases))
  let rows = first + cases.rows.slice(first.len()).filter(row => row.name == worst)
  let titles = cases.loads.map(((title, unit)) => [#title#if unit != "" [, #unit]])
  let absent = if cases.not_given.len() > 0 [Not given: #cases.not_given.join(", ").]
  let more = if rows.len() < cases.rows.len() [The section Load cases has #(cases.rows.len() - rows.len()) more.]
  ruled(
    (auto, ..titles.map(_ => 1fr), auto, auto), (left, ..titles.map(_ => right), right, center),
    ("Load case", ..titles, "Utilisation", "Verdict"),
    ..for row in rows { (row.name, ..row.loads.map(value), row.utilisation, table.cell(fill: tone(row.tone), row.verdict)) },
    ..if absent != none or more != none { (table.cell(colspan: titles.len() + 3, note[#more #absent]),) },
  )
}

#let findings(data, item, end) = {
  let (fields, several) = (item.fields, item.cases.rows.len() > 1)
  letterhead(data, item.title)
  title-block(
    field("Project", fields.project, span: 2), field("Document number", fields.document, span: 2),
    field("Tag", fields.tag, span: 2), field("Revision", fields.revision, span: 2),
    ..signatures(fields),
  )
  let left-out = item.not_checked.map(((title, name, where)) => [#title #note[(#name#where)]])
  let assumed = context [What the model itself leaves out is on page #link(end, str(locate(end).page())).]
  ruled(
    (72pt, 1fr), (left, left), (),
    text(size: 13pt, weight: "bold", fill: ink)[Verdict],
    table.cell(fill: tone(item.tone), inset: 6pt)[
      #text(size: 13pt, weight: "bold", item.verdict) #h(6pt) in the case #item.case#if item.utilisation != "" [. Utilisation #item.utilisation#if item.tone == "FAIL" [, not met]: #item.governing].
    ],
    ..if not several {
      ([Load cases], [Operating only.#if item.cases.not_given.len() > 0 [ Not given: #item.cases.not_given.join(", ").]])
    },
    [Not checked],
    if left-out.len() == 0 [No input is lacking. #assumed] else { table.cell(fill: amber)[#left-out.join("; "). #assumed] },
    [Warnings], if item.warnings.len() == 0 [None.] else { table.cell(fill: amber, item.warnings.join(linebreak())) },
    ..if item.examples > 0 {
      ([Example values], table.cell(fill: orange)[Inputs that are still those of an invented example: #item.examples.])
    },
  )
  if several { cases-in-brief(item.cases, item.case) }
  criteria(item.criteria, if several [Criterion, in the case #item.case] else [Criterion])
}

#let main-inputs(rows, title) = ruled(
  (1fr, auto), (left, right), (title, ""),
  ..rows.map(row => (row.title, if row.blank { "not given" } else { with-unit(row.value, row.unit) })).flatten(),
)

#let signed(data, item, end) = {
  set text(size: 9.5pt)
  set block(spacing: 9pt)
  show table: set par(leading: 0.5em)
  let (above, title) = (findings(data, item, end), "Main inputs of the design")
  let sketch = if item.sketch != "" {
    block(breakable: false, align(center)[#image(bytes(item.sketch), format: "svg") #note[Sketch of the usual form, not to scale]])
  }
  let side-by-side(columns, ..parts) = block(breakable: false, grid(columns: columns, column-gutter: 8pt, ..parts))
  let usual = above + side-by-side((1fr, auto), main-inputs(item.main, title), sketch)
  // On a crowded page the inputs take two columns, so that only the sketch moves to the next.
  layout(room => if measure(usual, width: room.width).height <= room.height { usual } else {
    let half = calc.ceil(item.main.len() / 2)
    above
    side-by-side((1fr, 1fr), main-inputs(item.main.slice(0, half), title), main-inputs(item.main.slice(half), ""))
    sketch
  })
}

#let inputs(item) = {
  set text(size: 9.5pt)
  ruled(
    (2.3fr, auto, auto, auto, 1.7fr), (left, left, right, left, left), ("Input", "Symbol", "Value", "Unit", "Origin"),
    ..for group in item.groups {
      (table.header(level: 2, table.cell(colspan: 5, fill: band, strong(group.title))),)
      for row in group.rows {
        let origin = if row.origin == "example" { table.cell(fill: orange, note(row.origin)) } else { note(row.origin) }
        (row.title, value(row.symbol), value(row.value), row.unit, origin)
      }
    },
  )
  for curve in item.curves {
    heading(level: 3, curve.title)
    ruled((70pt, 70pt), (right, right), curve.units, ..for point in curve.points { point.map(value) })
  }
}

#let load-cases(cases) = for rows in cases.rows.chunks(5) {
  set text(size: 9.5pt)
  block(breakable: false, ruled(
    (1fr, ..rows.map(_ => 62pt)), (left, ..rows.map(_ => right)), ("Load case", ..rows.map(row => row.name)),
    ..for (at, title) in cases.titles.enumerate() {
      if str(at) in cases.bands { (table.cell(colspan: rows.len() + 1, fill: band, strong(cases.bands.at(str(at)))),) }
      (title, ..rows.map(row => value(row.cells.at(at))))
    },
    strong[Verdict], ..rows.map(row => table.cell(fill: tone(row.tone), row.verdict)),
  ))
}

#let results(item) = {
  set text(size: 9.5pt)
  if item.results.len() > 0 {
    block(breakable: false, ruled(
      (1fr, auto, auto, auto), (left, left, right, left), ("Result", "Symbol", "Value", "Unit"),
      ..for row in item.results { (row.title, value(row.symbol), value(row.value), row.unit) },
    ))
  }
  let compared = item.comparison
  if compared != none {
    block(breakable: false, {
      ruled(
        (1fr, ..compared.headings.map(_ => auto), auto), (left, ..compared.headings.map(_ => right), left),
        (compared.title, ..compared.headings, "Unit"), ..for row in compared.rows { row.map(value) },
      )
      v(-4pt)
      note(compared.note)
    })
  }
}

#let step(worked) = block(breakable: false, width: 100%, above: 8.5pt, below: 8.5pt, {
  grid(columns: (1fr, auto), column-gutter: 12pt, text(size: 9.5pt, worked.title), note(worked.source))
  set par(leading: 6pt, hanging-indent: 26pt)
  set text(top-edge: "bounds", bottom-edge: "bounds")
  block(above: 4.5pt, inset: (left: 14pt), par({
    let equal(node) = $=$.body + piece(node)
    let first = piece(worked.symbol) + if worked.symbolic != none { equal(worked.symbolic) }
    let second = if worked.numeric != none { equal(worked.numeric) }
    if worked.broken { equation(first) + linebreak() + equation(second) } else { equation(first + second) }
    if worked.result != none {
      let result = if type(worked.result) == array { equation(math.bold(piece(worked.result))) } else { strong(worked.result) }
      [ #box[$=$ #result#if worked.unit != "" [ #strong(worked.unit)]]]
    }
    if worked.words != "" [ #h(10pt) #note[#worked.words #worked.reads.map(value).join(", ")]]
    if worked.since.len() > 0 [ #h(10pt) #note[since #worked.since.map(value).join(" and ")]]
  }))
})

#let repeated(rows) = {
  set text(size: 9.5pt)
  block(sticky: true, note[The earlier equations, worked again for this state, give these values. Their symbols are marked °.])
  grid(
    columns: (1fr, 1fr, 1fr), row-gutter: 8.5pt,
    ..rows.map(row => [#value(row.symbol) = #with-unit(row.value, row.unit)]),
  )
}

#let chart(drawn) = block(breakable: false, inset: (top: 5pt))[
  #heading(level: 3, drawn.title)
  #image(bytes(drawn.svg), format: "svg")
]

#let closing(item) = {
  set text(size: 9.5pt)
  for (title, lines) in (("What this calculation assumes", item.assumptions), ("Sources", item.references)) {
    if lines.len() > 0 [#heading(level: 2, title) #list(..lines)]
  }
  heading(level: 2)[What produced it]
  ruled(
    (auto, 1fr), (left, left), (),
    [Program], item.version,
    [Workbook], [#item.file, #item.place],
    [SHA-256], text(font: "DejaVu Sans Mono", size: small, item.hash),
  )
}

#let calculation(data, item, start) = {
  let end = label(str(start) + " closing")
  signed(data, item, end)
  // Where many warnings have pushed the sketch on, the inputs follow it.
  context if here().page() == locate(start).page() { colbreak() }
  heading(level: 2)[Inputs]
  let several = item.cases.rows.len() > 1
  if several [These are the design's own. The section Load cases has what each case changes.]
  inputs(item)
  if several [#heading(level: 2)[Load cases] #load-cases(item.cases)]
  if item.results.len() > 0 or item.comparison != none [
    #heading(level: 2)[Results]
    #if several { block(sticky: true, note(item.whose_results)) }
    #results(item)
  ]
  heading(level: 2)[Steps]
  block(sticky: true, note[
    #if several [The steps and charts are those of the worst case, #item.case.]
    A number is put in with as many digits as its result needs. Of a formula with several branches, the one that applies
    is shown. A step that only renames or halves is left out.
    #if item.units == "us" [Constants are converted to these units, and a load of 1 MPa or 1 N keeps its size unless the unit is one per load.]
  ])
  for section in item.sections {
    heading(level: 3, section.title)
    if section.repeated.len() > 0 { repeated(section.repeated) }
    // The last steps stay with what follows them, so that the last page is never nearly empty.
    let held = if item.charts.len() == 0 and section == item.sections.last() { 4 } else { 0 }
    for (at, worked) in section.steps.enumerate() {
      if at + held >= section.steps.len() { block(sticky: true, step(worked)) } else { step(worked) }
    }
  }
  for drawn in item.charts.slice(0, calc.max(0, item.charts.len() - 1)) { chart(drawn) }
  block(breakable: false, width: 100%, {
    if item.charts.len() > 0 { chart(item.charts.last()) }
    [#metadata(none)#end]
    closing(item)
  })
}
