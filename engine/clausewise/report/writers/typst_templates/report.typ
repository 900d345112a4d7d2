// Sets the blocks of a report. They arrive as data, and nothing in them is ever evaluated.

#import "maths.typ": equation, fitted, leaf
#import "page.typ": fonts, letterhead, margins, number-room, overlay, shortened
#import "tables.typ": anchor, breakable, inline, mark, ruled, shade

#let report = json(bytes(sys.inputs.report))
#let (page-room, margin, gutter) = (170mm, 25mm, 4mm)
#let usual = if report.compact { 9pt } else { 10pt }

#set document(title: report.title, date: none)
#set text(font: fonts, size: usual, lang: report.language, region: report.region)
#set par(spacing: 0.8em, leading: if report.compact { 0.48em } else { 0.55em })
#set table(inset: (x: 0.4em, y: if report.compact { 0.34em } else { 0.42em }))
#set block(spacing: if report.compact { 0.7em } else { 0.9em })
#show heading: set block(above: if report.compact { 1.05em } else { 1.4em }, below: if report.compact { 0.55em } else { 0.7em })
#show heading.where(level: 1): set text(size: if report.compact { 14pt } else { 17pt })
#show heading.where(level: 2): set text(size: if report.compact { 10pt } else { 12pt })

// A piece cannot refer to another, so its links are addresses that joining.py resolves.
#let target(id) = if report.whole { label(id) } else { "to:" + id }

#let running(chapter) = {
  set text(size: 8.5pt)
  let words = chapter.running_verdict
  let stamp = if chapter.passes { box(stroke: 0.6pt, inset: 3pt, strong(words)) }
    else if words != "" { box(fill: black, inset: 3pt, text(fill: white, strong(words))) }
  block(stroke: (bottom: 0.4pt), inset: (bottom: 4pt), grid(
    columns: (1fr, auto), gutter: gutter, align: horizon,
    breakable(40, shortened(chapter.running_title, 180)), stamp,
  ))
}

#let verdict(item) = {
  let passes = item.verdict == "pass"
  set text(fill: if passes { black } else { white })
  block(width: 100%, inset: usual - 2pt, stroke: 1pt, fill: if not passes { black }, grid(
    columns: (auto, 1fr), gutter: 14pt, align: horizon,
    text(size: if item.words.len() > 20 { 12pt } else { 18pt }, strong(item.words)), text(size: usual * 1.05, breakable(30, item.detail)),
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

// The title, the lines run together, and the clause side by side.
#let compact-step(item, targets) = context {
  let (title-room, clause-room, gap) = (38mm, 22mm, 2mm)
  let room = page-room - title-room - clause-room - 2 * gap
  set text(size: 8.5pt)
  let equals = if item.subject == none { h(1.2em) } else {
    h(0.25em) + box(equation(leaf("operator", "="), targets) + h(0.25em))
  }
  let parts = ((item.subject,) + item.lines).filter(node => node != none)
  let work = {
    set par(leading: 0.6em, hanging-indent: 4mm)
    let (first, ..others) = parts.map(node => fitted(node, targets, room - 9mm)) + ([],)
    let kept((position, part)) = if measure(part).width < room - 9mm { box(equals + part) }
      else { if position > 0 { linebreak() } + equals + part }
    let notes = item.notes.map(note => text(size: 7.5pt, context inline(note, targets, room - 5mm)))
    let notes = notes.map(note => if measure(note).width < room - 5mm { box(note) } else { note })
    par(first + others.slice(0, calc.max(0, parts.len() - 1)).enumerate().map(kept).join(sym.zws) + notes.map(note => h(1em, weak: true) + note).join())
    if item.grid != none { ruled(item.grid, targets) }
  }
  let whole = grid(
    columns: (title-room, room, clause-room), column-gutter: gap, inset: (y: 2.6pt), align: horizon,
    anchor(item.anchor, targets) + {
      // "Seite a" stays whole, or its last syllable would stand alone with the letter.
      show regex("\b\p{L}{1,8}\u{a0}\p{L}$"): box
      text(size: 8pt, hyphenate: true, context inline(item.title, targets, title-room))
    },
    work,
    text(size: 7pt, hyphenate: true, breakable(22, item.clause)),
  )
  block(
    breakable: measure(whole, width: page-room).height > 80mm, spacing: 0pt, width: 100%,
    fill: if item.marked { shade }, outset: (left: if item.marked { 5pt } else { 0pt }),
    stroke: (bottom: 0.3pt + luma(170), left: if item.marked { 3pt }), whole,
  )
}

// In a compact report the roles stand side by side.
#let signatures(item) = block(breakable: false, above: 1.2em, table(
  columns: (auto, 3fr, 2fr, 3fr) * if report.compact { item.roles.len() } else { 1 },
  rows: if report.compact { 10mm } else { 13mm }, stroke: 0.4pt, inset: 4pt,
  ..item.roles.map(role => (
    table.cell(align: horizon, strong(role)),
    ..item.fields.map(field => text(size: 7.5pt, field)),
  )).flatten(),
))

#let contents(item) = {
  heading(level: 2, bookmarked: false, item.title)
  for entry in item.entries {
    let number = if report.whole { context locate(label(entry.id)).page() + report.first_page - 1 }
      else { entry.at("page", default: 0) }
    block(spacing: 0.65em, breakable: false, link(target(entry.id), grid(
      columns: (1fr, 11mm), align: (left, right + bottom),
      breakable(40, entry.text) + h(0.4em) + box(width: 1fr, repeat(gap: 0.25em)[.]), [#number],
    )))
  }
}

#let titled(item) = {
  let body = item.line.map(part => if type(part) == str { breakable(30, part) } else { equation(part, (:)) }).sum(default: [])
  if report.whole [#heading(level: item.level, body)#label(item.id)]
  else { heading(level: item.level, box(mark(target(item.id))) + body) }
}

// `next` is the kind of block that follows. A list keeps its lead, and the signatures keep the end
// of a list, as they must not have a page to themselves.
#let typeset(item, targets, next) = context {
  let kind = item.is
  if kind == "Heading" { titled(item) }
  else if kind == "Contents" { contents(item) }
  else if kind == "Paragraph" {
    block(sticky: next == "Items", text(size: if item.small { usual * 0.87 } else { usual }, context inline(item.line, targets, page-room)))
  } else if kind == "Facts" {
    grid(columns: (margin, 1fr), column-gutter: gutter, row-gutter: if report.compact { 0.5em } else { 0.65em }, ..item.items.map(
      ((name, value)) => (strong(text(hyphenate: true, breakable(26, name))), inline(value, targets, page-room - margin - gutter)),
    ).flatten())
  } else if kind == "Items" {
    let bullet = if item.ticks { box(width: 0.8em, height: 0.8em, stroke: 0.6pt) } else [•]
    let (size, gap, indent) = if report.compact { (8pt, 0.55em, 4mm) } else { (usual, 0.7em, 6mm) }
    set text(size: size)
    for (position, parts) in item.lines.enumerate() {
      let sticky = next == "Signatures" and position >= item.lines.len() - 2
      block(spacing: gap, sticky: sticky, grid(columns: (indent, 1fr), bullet, context inline(parts, targets, page-room - indent)))
    }
  } else if kind == "Picture" {
    block(breakable: false, width: 100%, align(center, {
      image(bytes(item.svg), format: "svg", alt: item.caption, height: if report.compact { 42mm } else { 58mm }, width: 100%, fit: "contain")
      text(size: 8.5pt, item.caption)
    }))
  } else if kind == "Verdict" { verdict(item) }
  else if kind == "Grid" { ruled(item, targets) }
  else if kind == "Step" { if report.compact { compact-step(item, targets) } else { step(item, targets) } }
  else if kind == "Signatures" { signatures(item) }
  else { panic("no way to set " + kind) }
}

#let head = if report.whole and report.letterhead != none { letterhead(report.letterhead) }
#let frame = (
  letterhead: if report.letterhead != none { (:) },
  page_words: report.page_words, first_page: report.first_page,
)
#set page(
  paper: "a4", margin: margins(report), footer-descent: 6mm,
  header-ascent: if report.letterhead == none { 30% } else { 3.5mm },
  footer: pad(right: number-room, text(size: 8pt, breakable(40, shortened(report.footer, 300)))),
  foreground: if report.whole {
    context overlay(frame, head, here().page(), counter(page).final().first())
  },
)

#for chapter in report.chapters {
  let targets = chapter.targets.pairs().map(((name, id)) => (name, target(id))).to-dict()
  set page(header: running(chapter))
  if chapter.id != none { mark(target(chapter.id)) }
  for (position, item) in chapter.blocks.enumerate() {
    if item.is == "Heading" and item.new_page and position > 0 { pagebreak(weak: true) }
    let next = chapter.blocks.at(position + 1, default: none)
    typeset(item, targets, if next != none { next.is })
  }
}
