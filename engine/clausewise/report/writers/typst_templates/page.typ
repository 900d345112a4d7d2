// What stands round the text of every page. A report set in pieces gets the letterhead and the
// page numbers from overlay.typ, once the pages are counted.

#import "tables.typ": breakable

#let fonts = ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono")
#let (side, number-room) = (20mm, 32mm)

// The letterhead moves the text down, and takes none of its height.
#let margins(report) = {
  let shift = if report.letterhead == none { 0mm } else { 4mm }
  (x: side, top: 25mm + shift, bottom: 22mm - shift)
}

#let shortened(string, most) = {
  let letters = string.replace("\n", " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join(default: "") }
}

#let letterhead(item) = context {
  let picture = if item.logo.len() > 0 {
    let logo = image.with(bytes(item.logo), alt: item.name)
    if measure(logo(height: 9mm)).width > 40mm { logo(width: 40mm) } else { logo(height: 9mm) }
  }
  set par(leading: 0.4em)
  let facts = item.facts.map(((name, value)) => [#name #strong(breakable(30, shortened(value, 60)))])
  grid(
    columns: (auto, 1fr, auto), rows: 9mm, align: (horizon, horizon, horizon + right),
    column-gutter: (if picture == none { 0mm } else { 3mm }, 4mm),
    picture, text(size: 10pt, strong(breakable(30, shortened(item.name, 100)))),
    text(size: 8.5pt, facts.join(if facts.len() > 3 [ · ] else { linebreak() })),
  )
}

// `head` is the letterhead, set once for all pages. `number` counts from 1.
#let overlay(report, head, number, pages) = {
  let words = report.page_words.replace("{page}", str(number + report.first_page - 1))
  place(top + left, dx: side, dy: 8mm, block(width: 100% - 2 * side, head))
  place(
    top + right, dx: -side, dy: 100% - margins(report).bottom + 6mm,
    text(size: 8pt, words.replace("{pages}", str(pages))),
  )
}
