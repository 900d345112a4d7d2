// Sets the blocks of a report. They arrive as data, and nothing in them is ever evaluated.

#import "maths.typ": equation, fitted, leaf
#import "tables.typ": anchor, breakable, inline, ruled, shade

#let report = json(bytes(sys.inputs.report))
#let (page-room, margin, gutter) = (170mm, 25mm, 4mm)

#set document(title: report.title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt)
#set par(spacing: 0.8em, leading: 0.55em)
#set block(spacing: 0.9em)
#show heading: set block(above: 1.4em, below: 0.7em)
#show heading.where(level: 1): set text(size: 17pt)

#let shortened(string, most) = {
  let letters = string.replace("\n", " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() }
}

#let running(chapter) = {
  set text(size: 8.5pt)
  let words = chapter.running_verdict
  let stamp = if upper(words) == "PASS" { box(stroke: 0.6pt, inset: 3pt, strong(words)) }
    else if words != "" { box(fill: black, inset: 3pt, text(fill: white, strong(words))) }
  block(stroke: (bottom: 0.4pt), inset: (bottom: 4pt), grid(
    columns: (1fr, auto), gutter: gutter, align: horizon,
    breakable(40, shortened(chapter.running_title, 180)), stamp,
  ))
}

#let verdict(item) = {
  let passes = item.verdict == "pass"
  set text(fill: if passes { black } else { white })
  block(width: 100%, inset: 10pt, stroke: 1pt, fill: if not passes { black }, grid(
    columns: (auto, 1fr), gutter: 14pt, align: horizon,
    text(size: 18pt, strong(item.words)), text(size: 10.5pt, breakable(30, item.detail)),
  ))
}

#let formulas(item, targets, room) = {
  set par(leading: 0.7em)
  if item.subject == none {
    for node in item.lines { block(spacing: 0.75em, fitted(node, targets, room)) }
    return
  }
  let subject = fitted(item.subject, targets, room / 3)
  let indent = measure(subject).width
  let equals = h(0.3em) + equation(leaf("operator", "="), targets) + h(0.3em)
  let hanging = indent + measure(box(equals)).width
  for (position, node) in item.lines.enumerate() {
    let start = if position == 0 { subject } else { h(indent) }
    let body = box(start + equals) + fitted(node, targets, room - hanging - 2pt)
    block(spacing: 0.75em, par(hanging-indent: hanging, body))
  }
}

#let step(item, targets) = context {
  let room = page-room - margin - gutter - 6pt
  let body = {
    block(sticky: true, anchor(item.anchor, targets) + inline(item.title, targets, room))
    pad(left: 4mm, {
      formulas(item, targets, room - 4mm)
      for note in item.notes {
        block(spacing: 0.7em, text(size: 9pt, context inline(note, targets, room - 4mm)))
      }
      if item.grid != none { ruled(item.grid, targets) }
    })
  }
  let whole = grid(
    columns: (margin + gutter, 1fr),
    grid.cell(inset: (right: gutter, y: 3pt), text(size: 8pt, breakable(18, item.clause))),
    grid.cell(
      inset: (left: 6pt, y: 3pt), fill: if item.marked { shade },
      stroke: (left: if item.marked { 3pt } else { 0.3pt + luma(150) }), body,
    ),
  )
  block(breakable: measure(whole, width: page-room).height > 80mm, whole)
}

#let signatures(item) = block(breakable: false, above: 1.6em, table(
  columns: (auto, 3fr, 1.5fr, 3fr), rows: 13mm, stroke: 0.4pt,
  ..item.roles.map(role => (
    table.cell(align: horizon, strong(role)),
    ..("Name", "Date", "Signature").map(field => text(size: 7.5pt, field)),
  )).flatten(),
))

#let typeset(item, targets) = context {
  let kind = item.is
  if kind == "Heading" { heading(level: item.level, breakable(30, item.text)) }
  else if kind == "Paragraph" {
    block(text(size: if item.small { 8.5pt } else { 10pt }, context inline(item.line, targets, page-room)))
  } else if kind == "Facts" {
    grid(columns: (margin, 1fr), column-gutter: gutter, row-gutter: 0.65em, ..item.items.map(
      ((name, value)) => (strong(breakable(16, name)), inline(value, targets, page-room - margin - gutter)),
    ).flatten())
  } else if kind == "Items" {
    let mark = if item.ticks { box(width: 0.8em, height: 0.8em, stroke: 0.6pt) } else [•]
    for parts in item.lines {
      block(spacing: 0.7em, grid(columns: (6mm, 1fr), mark, inline(parts, targets, page-room - 6mm)))
    }
  } else if kind == "Picture" {
    block(breakable: false, width: 100%, align(center, {
      image(bytes(item.svg), format: "svg", alt: item.caption, height: 58mm, width: 100%, fit: "contain")
      text(size: 8.5pt, item.caption)
    }))
  } else if kind == "Verdict" { verdict(item) }
  else if kind == "Grid" { ruled(item, targets) }
  else if kind == "Step" { step(item, targets) }
  else if kind == "Signatures" { signatures(item) }
  else { panic("no way to set " + kind) }
}

// Labels are made from positions, so that no name has to be a valid label.
#let labels(names, prefix) = {
  names.filter(name => name != "").enumerate()
    .map(((position, name)) => (name, label(prefix + str(position)))).to-dict()
}

#let anchors(item) = {
  if item.is == "Grid" { item.rows.map(row => row.anchor) }
  else if item.is == "Step" { (item.anchor,) + if item.grid != none { anchors(item.grid) } }
  else { () }
}

#set page(paper: "a4", margin: (x: 20mm, top: 25mm, bottom: 22mm), footer: context {
  set text(size: 8pt)
  grid(
    columns: (1fr, auto), gutter: gutter, breakable(40, shortened(report.footer, 300)),
    [Page #counter(page).display() of #counter(page).final().first()],
  )
})

#let chapters = labels(report.chapters.map(chapter => chapter.anchor), "chapter-")
#for (number, chapter) in report.chapters.enumerate() {
  let targets = chapters + labels(chapter.blocks.map(anchors).flatten(), "in-" + str(number) + "-")
  set page(header: running(chapter))
  anchor(chapter.anchor, chapters)
  for item in chapter.blocks {
    if item.is == "Heading" and item.new_page { pagebreak(weak: true) }
    typeset(item, targets)
  }
}
