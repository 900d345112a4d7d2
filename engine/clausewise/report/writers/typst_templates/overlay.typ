// Pages with only the letterhead and their number, for a report that is set in pieces.

#import "page.typ": fonts, letterhead, overlay

#let report = json(bytes(sys.inputs.report))
#let head = if report.letterhead != none { letterhead(report.letterhead) }
#let frame = report + (letterhead: if head != none { (:) })

#set text(font: fonts, lang: report.language, region: report.region)
#for number in range(report.start, report.end) {
  page(paper: "a4", margin: 0mm, overlay(frame, head, number + 1, report.pages))
}
