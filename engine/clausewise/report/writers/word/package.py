"""The parts of a document, packed into one file. Only this module needs python-docx."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from docx.image import exceptions
from docx.image.image import Image
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from clausewise.problems import Mistake
from clausewise.report.writers.word.markup import escaped
from clausewise.report.writers.word.pages import LOGO, Logo

_KINDS = {
    "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "numbering": (CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "header": (CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER),
    "footer": (CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER),
}
_DAMAGED = (
    exceptions.InvalidImageStreamError,
    exceptions.UnexpectedEndOfFileError,
    exceptions.UnrecognizedImageError,
    ValueError,
)


def measured(logo: bytes) -> Logo:
    try:
        image = Image.from_blob(logo)
        if image.px_width and image.px_height:
            return Logo(image.px_width, image.px_height)
    except _DAMAGED:
        pass
    raise Mistake("unreadable-file", "the logo cannot be read", "Save it again as PNG or JPEG.")


def packed(document: bytes, parts: dict[str, bytes], logo: bytes, title: str) -> bytes:
    """A part's name is its kind, perhaps with a number, and names its relationship too."""
    package = OpcPackage()
    main = _part("word/document.xml", CONTENT_TYPE.WML_DOCUMENT_MAIN, document)
    core = _part("docProps/core.xml", CONTENT_TYPE.OPC_CORE_PROPERTIES, _properties(title))
    package.relate_to(main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
    package.relate_to(core, RELATIONSHIP_TYPE.CORE_PROPERTIES)
    picture = None
    if logo:
        image = Image.from_blob(logo)
        picture = _part(f"word/media/logo.{image.ext}", image.content_type, logo)
    for name, content in parts.items():
        kind = name.rstrip("0123456789")
        content_type, relationship = _KINDS[kind]
        part = _part(f"word/{name}.xml", content_type, content)
        main.load_rel(relationship, part, name)
        if picture and kind == "header":
            part.load_rel(RELATIONSHIP_TYPE.IMAGE, picture, LOGO)
    saved = BytesIO()
    package.save(saved)
    return _undated(saved)


def _part(path: str, content_type: str, content: bytes) -> Part:
    return Part(PackURI(f"/{path}"), content_type, content)


def _properties(title: str) -> bytes:
    return (
        '<cp:coreProperties xmlns:dc="http://purl.org/dc/elements/1.1/"'
        ' xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties">'
        f"<dc:title>{escaped(title[:255])}</dc:title></cp:coreProperties>"
    ).encode()


def _undated(saved: BytesIO) -> bytes:
    result = BytesIO()
    with ZipFile(saved) as dated, ZipFile(result, "w") as undated:
        for name in dated.namelist():
            entry = ZipInfo(name)
            entry.create_system = 0
            undated.writestr(entry, dated.read(name), ZIP_DEFLATED)
    return result.getvalue()
