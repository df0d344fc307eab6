// Sets the pieces that mathematics.py and symbols.py make. Fractions keep their size however deep they lie.

#import "style.typ": small

#let script(words) = if words != "" { math.inline(text(size: small, words), cramped: true) }

#let piece(node) = {
  let kind = node.at(0)
  if kind == "row" {
    for part in node.slice(1) { piece(part) }
  } else if kind == "letter" {
    let (_, letter, below, above) = node
    if below + above == "" [#symbol(letter)] else { math.attach(symbol(letter), br: script(below), tr: script(above)) }
  } else if kind == "upright" {
    math.class("normal", math.upright(node.at(1)))
  } else if kind == "sign" {
    if node.at(1) == "·" [#sym.dot.op] else [#symbol(node.at(1))]
  } else if kind == "space" {
    h(0.12em)
  } else if kind == "comma" {
    math.class("binary", h(-0.22em) + symbol(",") + h(0.1em))
  } else if kind == "minus" {
    math.class("normal", sym.minus)
  } else if kind == "whole" {
    math.class("normal", for part in node.slice(1) { piece(part) })
  } else if kind == "fraction" {
    math.frac(math.display(piece(node.at(1))), math.display(piece(node.at(2))))
  } else if kind == "power" {
    math.attach(piece(node.at(1)), tr: script(node.at(2)))
  } else if kind == "root" {
    math.sqrt(piece(node.at(1)))
  } else if kind == "fenced" {
    math.lr([#symbol(node.at(1))#piece(node.at(3))#symbol(node.at(2))])
  } else {
    panic("unknown piece " + kind)
  }
}

#let equation(body) = math.equation(math.display(body))

// A piece, or text.
#let value(node) = if type(node) == array { equation(piece(node)) } else { node }
