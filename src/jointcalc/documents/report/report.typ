// The document. Its data comes as JSON, and every text in it is set as it is.

#import "calculation.typ": calculation
#import "style.typ": *

#let data = json(bytes(sys.inputs.data))
#let items = data.calculations
#let name(item) = {
  let own = if item.fields.tag != "" { item.fields.tag } else { item.file }
  if item.alone { own } else { own + ", " + item.place }
}
#let cut(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }
#let footer(words) = context note[#words #h(1fr) Page #here().page() of #counter(page).final().first()]

#set document(title: "Calculation report", author: data.company, date: none)
#set page(
  paper: if items.first().units == "us" { "us-letter" } else { "a4" },
  margin: (left: 56pt, right: 44pt, top: 40pt, bottom: 50pt),
  footer: footer("Calculation report"),
)
#set text(font: "Libertinus Serif", size: 10pt, hyphenate: false, ligatures: false)
#set par(leading: 0.55em)
#show heading.where(level: 1): none
#show heading.where(level: 2): set text(size: 12pt, fill: ink)
#show heading.where(level: 3): it => block(
  sticky: true, width: 100%, fill: band, inset: 4pt, above: 12pt, below: 7pt, text(size: 10pt, fill: ink, it.body),
)

#if items.len() > 1 or data.left_out.len() > 0 {
  set text(size: 9.5pt)
  let common(key) = {
    let values = items.map(item => item.fields.at(key)).dedup()
    if values.len() == 1 { values.first() } else { "" }
  }
  let count(outcome) = items.filter(item => item.tone == outcome).len()
  let incomplete = items.filter(item => item.not_checked.len() > 0).len()
  heading[Verdicts]
  letterhead(data, "Verdicts")
  title-block(
    field("Project", common("project"), span: 4),
    ..signatures(("author", "date", "checker", "check_date").map(key => (key, common(key))).to-dict()),
  )
  block(width: 100%, fill: band, inset: 8pt, text(size: 12pt, strong[
    #count("PASS") PASS, #count("FAIL") FAIL, #count("NOT CHECKED") with no plain verdict#if data.left_out.len() > 0 [, #data.left_out.len() not in this report].
    #if incomplete > 0 [Something is not checked in #incomplete.]
  ]))
  ruled(
    (2.1fr, 1.4fr, 1.6fr, 3fr, auto), (left, left, left, left, right),
    ("Calculation", "Verdict", "Utilisation", "Not checked", "Page"),
    ..for (at, item) in items.enumerate() {
      let start = label("calculation " + str(at))
      let remarks = (
        ..if item.warnings.len() > 0 { ([Warnings: #item.warnings.len().],) },
        ..if item.examples > 0 { ([Example values: #item.examples.],) },
      )
      (
        [#strong(name(item)) \ #note(item.title)],
        table.cell(fill: tone(item.tone))[#strong(item.verdict) \ #item.case],
        [#item.utilisation \ #note(item.governing)],
        [#note(item.not_checked.map(parts => parts.first()).join("; ", default: "")) #remarks.join(" ")],
        context link(start, str(locate(start).page())),
      ).map(cell => if cell.func() == table.cell { cell } else { table.cell(breakable: false, cell) })
    },
  )
  if data.left_out.len() > 0 {
    heading(level: 2)[Not in this report]
    ruled((1fr, 3fr), (left, left), (), ..data.left_out.flatten())
  }
  block(breakable: false)[
    #heading(level: 2)[How to read it]
    - Each calculation begins with a page to sign. Its inputs, steps, charts and assumptions follow.
    - A utilisation is a criterion's demand over its capacity, and above 1 fails. The highest governs.
    - Where there are several load cases, the verdict is that of the worst, which is named under it.
    - PASS covers the criteria that were checked, under the assumptions at the end of each calculation. What is
      listed as not checked was left out for want of its inputs, and has not passed.
    - Example values are inputs that are still those of an invented design.
    - Each workbook was recalculated for this report. Where it gives a verdict of its own, that agrees with this one.
      Its SHA-256 stands at the end of its calculation.
  ]
}

#for (at, item) in items.enumerate() {
  let revision = if item.fields.revision != "" { "revision " + item.fields.revision } else { "" }
  set page(footer: footer((name(item), item.fields.document, revision).filter(part => part != "").map(part => cut(part, 32)).join(", ")))
  [#heading(name(item))#label("calculation " + str(at))]
  calculation(data, item, label("calculation " + str(at)))
}
