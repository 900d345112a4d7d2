"""The size of a PNG or JPEG picture, from its own header."""

import struct
import zlib

_PNG = b"\x89PNG\r\n\x1a\n"
_FRAMES = (0xC0, 0xC1, 0xC2)  # the kinds of JPEG that browsers and PDF readers show


def pixels(picture: bytes) -> tuple[int, int] | None:
    """Width and height, or None for anything else, and for a picture that is cut short."""
    try:
        size = _png(picture) if picture.startswith(_PNG) else _jpeg(picture)
    except struct.error:
        return None
    return size if size and all(size) else None


def _png(picture: bytes) -> tuple[int, int] | None:
    start, kind = len(_PNG), b""
    while kind != b"IEND":
        length, kind = struct.unpack_from(">I4s", picture, start)
        end = start + 8 + length
        if struct.unpack_from(">I", picture, end)[0] != zlib.crc32(picture[start + 4 : end]):
            return None
        start = end + 4
    width, height = struct.unpack_from(">II", picture, 16)
    return width, height


def _jpeg(picture: bytes) -> tuple[int, int] | None:
    start = 2
    while picture.startswith(b"\xff\xd8") and picture[start : start + 1] == b"\xff":
        marker, length = struct.unpack_from(">BH", picture, start + 1)
        if marker in _FRAMES:
            height, width = struct.unpack_from(">HH", picture, start + 5)
            return (width, height) if b"\xff\xd9" in picture[start:] else None
        start += 1 if marker == 0xFF else 2 + length
    return None
