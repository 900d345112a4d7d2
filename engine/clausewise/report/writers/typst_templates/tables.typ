// Text within a line, and tables that always fit the page.

#import "maths.typ": equation, fitted

#let shade = luma(228)

// A word longer than `longest` may break anywhere, so that it cannot run off the page.
#let breakable(longest, string) = {
  // A unit such as N/mm² does not break at its stroke.
  show regex("\b[A-Za-z]{1,3}/[a-z]{1,2}[²³]"): box
  if string.len() < longest { [#string] } else {
    show regex("\S{" + str(longest) + ",}"): word => word.text.clusters().map(box).join()
    string
  }
}

// The mark at 1 stands at four fifths. A check that fails is solid black.
#let bar(item) = box({
  box(width: 20mm, height: 0.7em, {
    let share = calc.clamp(item.utilisation, 0, 1.25) * 80%
    place(rect(width: 80%, height: 100%, fill: white, stroke: 0.4pt))
    place(rect(width: share, height: 100%, fill: if item.holds { luma(150) } else { black }))
    place(dx: 80%, dy: -25%, line(angle: 90deg, length: 1.05em, stroke: 0.8pt))
  })
  h(0.4em)
  if item.holds { item.text } else { strong(item.text) }
})

// Without `room`, formulas keep their natural width.
#let inline(parts, targets, room) = [#for part in parts {
  if type(part) == str { breakable(40, part) }
  else if part.is == "Strong" { strong(breakable(40, part.text)) }
  else if part.is == "Code" { text(font: "DejaVu Sans Mono", size: 0.8em, breakable(40, part.text)) }
  else if part.is == "Bar" { bar(part) }
  else if part.is == "Link" {
    let body = breakable(40, part.text)
    if part.anchor in targets { link(targets.at(part.anchor), body) } else { body }
  } else if room == none { equation(part, targets) }
  else { fitted(part, targets, room) }
}]

// Where links to `target` lead. joining.py finds the place of an address by this small link.
#let mark(target) = {
  if type(target) == label [#metadata(none)#target]
  else { place(top + left, link("at:" + target.slice(3), box(width: 1pt, height: 1pt))) }
}

#let anchor(name, targets) = if name in targets { mark(targets.at(name)) }

// The width of the widest thing in a line that should not be broken.
#let narrowest(parts, room) = calc.max(0pt, ..parts.map(part => {
  if type(part) == str or part.is in ("Strong", "Link") {
    let words = (if type(part) == str { part } else { part.text }).split()
    let longest = words.sorted(key: word => word.len()).rev().slice(0, calc.min(3, words.len()))
    let fitting = longest.map(word => word.clusters()).map(word => word.slice(0, calc.min(40, word.len())))
    calc.max(0pt, ..fitting.map(word => measure(strong(word.join())).width))
  } else {
    let width = measure(inline((part,), (:), none)).width
    if part.is == "Box" { calc.min(width, room / 4) } else { width }
  }
}))

// The widths of the columns, and the factor on the size of type that makes them fit.
#let measures(item, room) = {
  let padding = 0.9 * text.size
  let (least, most) = ((), ())
  for (position, title) in item.header.enumerate() {
    let cells = item.widest.at(position)
    let parted = title.map(part => if type(part) == str { part.replace("_", "_ ") } else { part })
    let low = calc.max(..(cells + (parted,)).map(cell => narrowest(cell, room)))
    let natural = cells.map(cell => measure(inline(cell, (:), none)).width)
    let high = calc.max(measure(strong(inline(title, (:), none))).width, low, ..natural)
    // A short cell, like a number with its unit, stays on one line.
    let short = calc.max(low, ..natural.filter(width => width < room / 8))
    least.push(short + padding)
    most.push(calc.min(high, calc.max(room, short)) + padding)
  }
  if least.sum() >= room { return (least.map(low => low * (room / least.sum())), room / least.sum()) }
  if most.sum() > room {
    let share = (room - least.sum()) / (most.sum() - least.sum())
    return (least.zip(most).map(((low, high)) => low + (high - low) * share), 1)
  }
  let wide = item.columns.clusters().filter(letter => letter == "w").len()
  let widths = most.zip(item.columns.clusters()).map(((high, letter)) => {
    high + if letter == "w" { (room - most.sum()) / wide } else { 0pt }
  })
  (widths, 1)
}

#let ruled(item, targets) = {
  set text(size: 0.9em)
  block(breakable: not item.small, layout(size => {
    let (widths, factor) = measures(item, size.width)
    set text(size: 1em * factor)
    context table(
      columns: widths,
      align: (x, _) => if item.columns.at(x) == "r" { right + horizon } else { left + horizon },
      stroke: (_, y) => (bottom: if y == 0 { 0.7pt } else { 0.3pt + luma(170) }),
      table.header(..item.header.enumerate().map(((x, title)) => {
        show "_": sign => box(sign)  // a long name may break here
        strong(inline(title, (:), widths.at(x) - 0.8 * text.size))
      })),
      ..item.rows.map(row => row.cells.enumerate().map(((x, cell)) => {
        let body = inline(cell, targets, widths.at(x) - 0.8 * text.size)
        let first = if x == 0 { anchor(row.anchor, targets) }
        let marks = if row.marked { (fill: shade) + if x == 0 { (stroke: (left: 2.5pt)) } } else { (:) }
        table.cell(..marks, breakable: not row.small, first + body)
      })).flatten(),
    )
  }))
}
