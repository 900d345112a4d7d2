"""Pieces to one PDF. Each is written out and forgotten before the next is read.

Typst cannot link from one piece to another. In a piece every link is therefore an address,
`to:ID`, and every target is marked by a link to `at:ID`. Here they become links to pages.
"""

import gc
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO

from pypdf import PdfReader
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    IndirectObject,
    NameObject,
    NullObject,
    NumberObject,
    TextStringObject,
)

_HEADROOM = 14  # points shown above a target


def survey(piece: Path) -> dict[str, Any]:
    """The number of pages, and the page and height of each target."""
    pages = PdfReader(piece).pages
    places = {
        address[3:]: (number, float(link["/Rect"][3]))
        for number, page in enumerate(pages)
        for address, link in _links(page)
        if address.startswith("at:")
    }
    return {"pages": len(pages), "places": places}


def join(plan: dict[str, Any], target: Path) -> None:
    """`plan` names the pieces, and the overlays that hold a letterhead and number for each page."""
    with target.open("wb") as stream:
        file = _File(stream)
        tree, pages = file.reserve(), [file.reserve() for _ in range(plan["pages"])]

        def destination(id: str) -> list[Any]:
            page, height = plan["places"][id]
            return [pages[page], "/XYZ", 0, FloatObject(height + _HEADROOM), NullObject()]

        overlays = [_overlay(file, page) for page in _pages(file, plan["overlays"])]
        for page, own, overlay in zip(_pages(file, plan["pieces"]), pages, overlays, strict=True):
            links = [
                {"/Type": "/Annot", "/Subtype": "/Link", "/Rect": link["/Rect"]}
                | {"/Border": [0, 0, 0], "/Dest": destination(address[3:])}
                for address, link in _links(page)
                if address.startswith("to:") and address[3:] in plan["places"]
            ]
            file.add(_overlaid(file, page, overlay) | {"/Parent": tree, "/Annots": links}, own)
        file.add({"/Type": "/Pages", "/Kids": pages, "/Count": len(pages)}, tree)
        marks = [
            (level, text, destination(id))
            for level, text, id in plan["bookmarks"]
            if id in plan["places"]
        ]
        catalogue = {
            "/Type": "/Catalog",
            "/Pages": tree,
            "/Outlines": _outline(file, marks),
            "/Lang": TextStringObject(plan["language"]),
            "/PageLabels": {"/Nums": [0, {"/S": "/D", "/St": plan["first_page"]}]},
        }
        file.finish(file.add(catalogue), file.add({"/Title": TextStringObject(plan["title"])}))


class _File:
    """A PDF that is written as it goes. pypdf's own writer would hold all of it."""

    def __init__(self, stream: BinaryIO) -> None:
        self.stream = stream
        self.offsets: list[int] = []
        self.copies: dict[int, IndirectObject] = {}  # of the objects of the piece at hand
        stream.write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    def reserve(self) -> IndirectObject:
        self.offsets.append(0)
        return IndirectObject(len(self.offsets), 0, self)

    def add(self, item: Any, reserved: IndirectObject | None = None) -> IndirectObject:
        own = self.reserve() if reserved is None else reserved
        item = self._adopted(item)
        self.offsets[own.idnum - 1] = self.stream.tell()
        self.stream.write(b"%d 0 obj\n" % own.idnum)
        item.write_to_stream(self.stream)
        self.stream.write(b"\nendobj\n")
        return own

    def finish(self, catalogue: IndirectObject, facts: IndirectObject) -> None:
        start, size = self.stream.tell(), len(self.offsets) + 1
        self.stream.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self.stream.writelines(b"%010d 00000 n \n" % offset for offset in self.offsets)
        self.stream.write(b"trailer\n")
        trailer = {"/Size": size, "/Root": catalogue, "/Info": facts}
        self._adopted(trailer).write_to_stream(self.stream)
        self.stream.write(b"\nstartxref\n%d\n%%%%EOF\n" % start)

    def _adopted(self, item: Any) -> Any:
        """As pypdf's objects, with all that it refers to in a piece copied to this file."""
        if isinstance(item, IndirectObject):
            if item.pdf is self:
                return item
            if item.idnum not in self.copies:
                self.copies[item.idnum] = self.reserve()
                self.add(item.get_object(), self.copies[item.idnum])
            return self.copies[item.idnum]
        if isinstance(item, dict):
            own = item if isinstance(item, DictionaryObject) else DictionaryObject()
            own.update({NameObject(key): self._adopted(value) for key, value in item.items()})
            return own
        if isinstance(item, list):
            return ArrayObject(map(self._adopted, item))
        if type(item) is str:
            return NameObject(item)
        return NumberObject(item) if type(item) is int else item


def _pages(file: _File, paths: list[str]) -> Iterator[Any]:
    for path in paths:
        file.copies = {}
        gc.collect()  # a reader and its objects refer to each other
        yield from PdfReader(path).pages


def _links(page: Any) -> Iterator[tuple[str, Any]]:
    for reference in page.get("/Annots", ArrayObject()).get_object():
        link = reference.get_object()
        yield str(link["/A"]["/URI"]), link


def _stream(content: bytes) -> DecodedStreamObject:
    stream = DecodedStreamObject()
    stream.set_data(content)
    return stream


def _overlay(file: _File, page: Any) -> IndirectObject:
    form = page["/Contents"]
    form.update({NameObject("/Subtype"): NameObject("/Form"), NameObject("/BBox"): page.mediabox})
    form[NameObject("/Resources")] = page.raw_get("/Resources")
    return file.add(form)


def _overlaid(file: _File, page: Any, overlay: IndirectObject) -> dict[str, Any]:
    resources = dict(page["/Resources"].items())
    forms = resources.get("/XObject", DictionaryObject()).get_object()
    return {
        "/Type": "/Page",
        "/MediaBox": page.mediabox,
        "/Resources": resources | {"/XObject": dict(forms.items()) | {"/Overlay": overlay}},
        "/Contents": [file.add(_stream(b"/Overlay Do\n")), page.raw_get("/Contents")],
    }


def _outline(file: _File, marks: list[tuple[int, str, list[Any]]]) -> IndirectObject:
    root = file.reserve()
    entries: dict[int, dict[str, Any]] = {root.idnum: {"/Type": "/Outlines"}}
    above = [(0, root)]
    for level, text, destination in marks:
        while above[-1][0] >= level:
            above.pop()
        own, parent = file.reserve(), above[-1][1]
        entry = {"/Title": TextStringObject(text), "/Parent": parent, "/Dest": destination}
        family = entries[parent.idnum]
        if "/Last" in family:
            entry["/Prev"] = family["/Last"]
            entries[family["/Last"].idnum]["/Next"] = own
        family.setdefault("/First", own)
        family["/Last"] = own
        # A count below zero shows the entry folded.
        family["/Count"] = family.get("/Count", 0) + (1 if parent is root else -1)
        entries[own.idnum] = entry
        above.append((level, own))
    for number, entry in entries.items():
        file.add(entry, IndirectObject(number, 0, file))
    return root
