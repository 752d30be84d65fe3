"""The parts of a Word file, and what they number: bookmarks, lists and pictures."""

import io
import zipfile
from datetime import datetime
from itertools import count

from docx.opc.constants import CONTENT_TYPE as TYPES
from docx.opc.constants import RELATIONSHIP_TYPE as RELATIONS
from docx.opc.packuri import PackURI
from docx.opc.part import Part, XmlPart
from docx.oxml.parser import parse_xml
from docx.package import Package

from calcdoc.report.theme import PROSE_INDENT_MM
from calcdoc.report.word.pictures import Picture
from calcdoc.report.word.wml import NAMESPACES, bookmark_name, escape, printable, setting, twips

_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"
_SVG_EXTENSION = '<a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">'
_SVG_NAMESPACE = "http://schemas.microsoft.com/office/drawing/2016/SVG/main"
_EMU_PER_MM = 36000
_EARLIEST = (1980, 1, 1, 0, 0, 0)  # that a zip file can say
_PARTS = {
    "styles": (TYPES.WML_STYLES, RELATIONS.STYLES),
    "settings": (TYPES.WML_SETTINGS, RELATIONS.SETTINGS),
    "numbering": (TYPES.WML_NUMBERING, RELATIONS.NUMBERING),
    "header1": (TYPES.WML_HEADER, RELATIONS.HEADER),
    "footer1": (TYPES.WML_FOOTER, RELATIONS.FOOTER),
}


class WordFile:
    """It starts empty: python-docx's own template has another author's styles, properties and thumbnail."""

    def __init__(self) -> None:
        self._package = Package()
        self._parts = {"document": self._xml_part("document", TYPES.WML_DOCUMENT_MAIN)}
        self._package.relate_to(self._parts["document"], RELATIONS.OFFICE_DOCUMENT)
        self._parts |= {name: self._xml_part(name, kind) for name, (kind, _) in _PARTS.items()}
        self.ids = {name: self._parts["document"].relate_to(self._parts[name], _PARTS[name][1]) for name in _PARTS}
        self._media: dict[bytes, Part] = {}
        self._lists: list[str] = []
        self._serial = count(1)

    def _xml_part(self, name: str, content_type: str) -> XmlPart:
        empty = parse_xml(f"<w:unwritten {NAMESPACES}/>")
        return XmlPart(PackURI(f"/word/{name}.xml"), content_type, empty, self._package)

    def write(self, name: str, xml: str) -> None:
        self._parts[name]._element = parse_xml(xml)

    def bookmarked(self, anchor: str, content: str) -> str:
        if not anchor:
            return content
        number = next(self._serial)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{bookmark_name(anchor)}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'

    def new_list(self, start: int | None, left_mm: float) -> str:
        """Begin a list, and return what makes a paragraph one of its items. A list with no `start` has bullets."""
        kind, mark = ("bullet", "•") if start is None else ("decimal", "%1.")
        self._lists.append(
            f'<w:lvl w:ilvl="0">{setting("start", start or 0)}{setting("numFmt", kind)}{setting("lvlText", mark)}'
            f'<w:pPr><w:ind w:left="{twips(left_mm)}" w:hanging="{twips(PROSE_INDENT_MM)}"/></w:pPr></w:lvl>'
        )
        return f"<w:numPr>{setting('ilvl', 0)}{setting('numId', len(self._lists))}</w:numPr>"

    def _embedded(self, content: bytes, media_type: str, owner: str) -> str:
        if content not in self._media:
            name = f"/word/media/image{len(self._media) + 1}.{media_type.partition('/')[2].removesuffix('+xml')}"
            self._media[content] = Part(PackURI(name), media_type, content, self._package)
        return f'r:embed="{self._parts[owner].relate_to(self._media[content], RELATIONS.IMAGE)}"'

    def picture(self, picture: Picture, description: str, owner: str = "document") -> str:
        number = next(self._serial)
        size = f'cx="{round(picture.width_mm * _EMU_PER_MM)}" cy="{round(picture.height_mm * _EMU_PER_MM)}"'
        pixels, vector = self._embedded(picture.content, picture.media_type, owner), ""
        if picture.svg:
            blip = f'<svg:svgBlip xmlns:svg="{_SVG_NAMESPACE}" {self._embedded(picture.svg, "image/svg+xml", owner)}/>'
            vector = f"<a:extLst>{_SVG_EXTENSION}{blip}</a:ext></a:extLst>"
        named = f'id="{number}" name="Picture {number}"'
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
            f'<wp:docPr {named} descr="{escape(description)}"/>'
            f'<a:graphic xmlns:a="{_DRAWING}/main"><a:graphicData uri="{_DRAWING}/picture">'
            f'<pic:pic xmlns:pic="{_DRAWING}/picture"><pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/></pic:nvPicPr>'
            f"<pic:blipFill><a:blip {pixels}>{vector}</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def describe(self, day: str, **texts: str) -> None:
        """Set the core properties, dated by the revision and not by the clock."""
        properties = self._package.core_properties
        properties.created = properties.modified = datetime.fromisoformat(day) if day else datetime(*_EARLIEST)
        for name, text in texts.items():
            setattr(properties, name, printable(text)[:255])

    def content(self) -> bytes:
        lists = list(enumerate(self._lists, 1))
        kinds = "".join(f'<w:abstractNum w:abstractNumId="{n}">{level}</w:abstractNum>' for n, level in lists)
        uses = "".join(f'<w:num w:numId="{n}">{setting("abstractNumId", n)}</w:num>' for n, _ in lists)
        self.write("numbering", f"<w:numbering {NAMESPACES}>{kinds}{uses}</w:numbering>")
        dated, undated = io.BytesIO(), io.BytesIO()
        self._package.save(dated)
        with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
            for name in source.namelist():
                member = zipfile.ZipInfo(name, _EARLIEST)
                member.create_system = 0  # or it would say which system wrote it
                target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
        return undated.getvalue()
