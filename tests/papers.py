"""An invented approval of a post base as a PDF, and other papers to order."""

from functools import cache
from pathlib import Path

import typst

PAGE = r"""
#set page(
  paper: "a4",
  header: context if here().page() > 1 [7 Invented Products Board #h(1fr) Approval PB-24],
  footer: context [Page #here().page() of #counter(page).final().first() #h(1fr) 14 March 2026],
)
#set text(size: 10pt)
#set heading(numbering: "1.1")
"""

POST_BASE = r"""
#text(size: 20pt)[Approval PB-24]

Steel post base for timber columns. This paper is invented, and nothing may be built on it.

Valid from 14 March 2026 to 13 March 2031.

#pagebreak()
#outline()
#pagebreak()

= Subject and field of use
The post base carries a timber column on concrete. It may be used between −25 °C and 65 °C.
The concrete shall have a strength of at least 22,5 N/mm#super[2].

= Product
== Dimensions
The side of the column shall be $b >= 85$ mm and $b <= 240$ mm. The free height of the stem shall
not exceed 0,32 m. The distance to an edge of the concrete shall be at least 135 mm.

== Marking
Each base shall bear the number of this approval.

= Design
== Compression
The characteristic resistance $R_k$ is given in Table 1. The partial factor is $gamma_M = 1.35$.

Table 1: Characteristic resistances in kN

#table(
  columns: 4,
  [Stem in mm], [Compression], [Tension], [Shear],
  [16], [48,6], [17,3], [3,85],
  [20], [76,2], [27,9], [6,14],
  [24], [109,5], [39,4], [9,72],
  [30], [171,8], [58,7], [14,6],
)

The resistance in compression shall be multiplied by the factor for the free height $h$ in mm, which
allows for the buckling of the stem:

$ k_h = 1.18 - 4.7 dot 10^(-4) dot h <= 1 $

The design load shall in no case exceed 125 000 N.

#pagebreak()
== Bearing on the timber
The resistance of the end grain, in N, follows from the side $b$ in mm:

$ R_t = 36.4 dot b^1.65 $

== Inclination
An inclination of 12 ‰ shall be added to that of the column. The sum shall not exceed 45 ‰.

== Tension and shear
The factor for the duration of the load is 0,65 if it is permanent and 0,92 if it is short. Tension
and shear together shall satisfy:

$ (N_d / N_(R d))^1.4 + (V_d / V_(R d))^1.4 <= 1 $

= Installation
The nut shall be tightened with the torque of Annex C2. The gap under the plate shall be grouted.

#pagebreak()
Table C1: Torque

#table(
  columns: 5,
  [Stem in mm], [16], [20], [24], [30],
  [Torque in Nm], [82], [155], [270], [540],
)

#v(1fr)
Annex C2
"""


@cache
def pdf_bytes(body: str = POST_BASE, page: str = PAGE) -> bytes:
    """`body` is Typst markup. `page` sets the header, the footer and the numbers of headings."""
    return typst.compile((page + body).encode(), ignore_system_fonts=True)


def write_pdf(path: Path, body: str = POST_BASE, page: str = PAGE) -> Path:
    path.write_bytes(pdf_bytes(body, page))
    return path
