// Boxes as mathematics. `targets` maps a name to the label that its symbol links to.

#let relations = ("=", "≠", "<", ">", "≤", "≥", "≈", "∈", "∉")
#let binaries = ("+", "−", "-", "·", "⋅", "×")
#let letters(string) = string.clusters().map(one => symbol(one)).join()
#let upright(string) = math.class("normal", box(text(font: "New Computer Modern", string)))

#let operator(sign) = {
  if sign in relations { math.class("relation", symbol(sign)) }
  else if sign in binaries { math.class("vary", symbol(sign)) }
  else if sign in (",", ";") { math.class("punctuation", symbol(sign)) }
  else if sign.clusters().len() == 1 { letters(sign) }
  else { math.class("relation", upright(sign)) }
}

#let maths(node, targets) = {
  let parts = node.children.map(child => maths(child, targets))
  let kind = node.kind
  let body = if kind == "row" {
    for (position, child) in node.children.enumerate() {
      let before = if position > 0 { node.children.at(position - 1).kind } else { "operator" }
      let called = child.kind == "fence" and parts.len() == 2
      if (before, child.kind).all(own => own not in ("operator", "bracket")) and not called {
        h(if child.kind == "unit" { 0.2em } else { 0.4em })
      }
      parts.at(position)
    }
  } else if kind == "fraction" { math.frac(..parts) }
  else if kind == "subscript" { math.attach(math.scripts(parts.first()), b: parts.last()) }
  else if kind == "power" {
    math.attach(math.scripts(math.class("normal", parts.first())), t: parts.last())
  } else if kind == "root" { math.sqrt(parts.first()) }
  else if kind == "fence" {
    let (open, close) = node.text.clusters().map(one => symbol(one))
    math.lr(math.class("opening", open) + parts.first() + math.class("closing", close))
  } else if kind == "operator" { operator(node.text) }
  else if kind == "symbol" and node.text.clusters().len() > 2 {
    // Mathematical italics are spaced as a product of letters, which is no way to set a word.
    math.class("normal", text(font: "New Computer Modern", style: "italic", node.text))
  } else if kind == "symbol" { math.italic([#letters(node.text)]) }
  else if kind == "number" and "," in node.text {
    // A decimal comma is no punctuation, and gets no room after it.
    math.class("normal", node.text.split(",").map(text).join(math.class("normal", symbol(","))))
  } else if node.text == "√" {
    // The sign of the mathematical font hangs below the line, where a bar would meet it.
    math.class("normal", box(text(font: "Libertinus Serif", node.text)))
  } else { math.upright(math.class("normal", text(node.text))) }
  if node.name in targets { link(targets.at(node.name), [#body]) } else { [#body] }
}

#let equation(node, targets) = box({
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  math.equation(math.display(maths(node, targets)))
})

#let leaf(kind, string, ..children) = (kind: kind, text: string, children: children.pos(), name: "")

// The pieces between which a line may break, or none if this box cannot be taken apart.
#let pieces(node) = {
  let bracketed(inner) = leaf("fence", "()", inner)
  if node.kind == "fence" {
    let (open, close) = node.text.clusters()
    (leaf("word", open), node.children.first(), leaf("word", close))
  } else if node.kind == "fraction" {
    (bracketed(node.children.first()), leaf("word", "/"), bracketed(node.children.last()))
  } else if node.kind == "root" {
    (leaf("word", "√"), bracketed(node.children.first()))
  } else if node.kind == "power" and node.children.any(child => child.children.len() > 0) {
    let (base, exponent) = node.children
    (base, leaf("word", "^"), if exponent.children.len() > 0 { bracketed(exponent) } else { exponent })
  } else if node.kind == "row" { node.children }
}

// Whole if it fits, or nearly so; else broken into lines; and scaled down as the last resort.
#let fitted(node, targets, room) = {
  let whole = equation(node, targets)
  let width = measure(whole).width
  if width <= room { return whole }
  let parts = pieces(node)
  if parts == none or width * 0.88 <= room {
    return box(scale(room / width * 99%, reflow: true, whole))
  }
  let gap(part) = {
    let spaced = part.kind in ("operator", "word") and part.text.match(regex("^[,;()√^]$")) == none
    if spaced { h(0.2em) }
  }
  for (position, part) in parts.enumerate() {
    let separates = part.kind == "operator" and part.text in (",", ";")
    // No line starts with the mark that parts a list, or with a unit.
    if separates or part.kind == "unit" { sym.wj }
    if position > 0 and not separates { h(0.1em) + if part.kind == "unit" { sym.wj } }
    gap(part) + fitted(part, targets, room - 0.5em.to-absolute()) + gap(part)
    if separates { h(0.2em) }
  }
}
