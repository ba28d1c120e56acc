"""What makes a file PDF/A-2u and PDF/UA-1, besides its tags: its description of itself, and of its colours."""

from functools import cache
from html import escape
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from loadbook.base.version import __version__
from loadbook.publish.model.book import source_date
from loadbook.publish.print.pdf_file import PdfFile, string

PRODUCER = f"Loadbook {__version__}"
_XMP = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
 xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaid:part>2</pdfaid:part><pdfaid:conformance>U</pdfaid:conformance><pdfuaid:part>1</pdfuaid:part>
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema><pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource"><pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType><pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289</pdfaProperty:description></rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
{}</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="r"?>"""


class About(NamedTuple):
    title: str
    author: str
    language: str
    subject: str = ""


def _in_any_language(name: str, text: str) -> str:
    return f'<dc:{name}><rdf:Alt><rdf:li xml:lang="x-default">{escape(text)}</rdf:li></rdf:Alt></dc:{name}>'


def described(file: PdfFile, about: About) -> tuple[str, str]:
    """Entries for the catalog, and the dictionary of information, which must agree with them."""
    title, author, _, subject = (" ".join(text.split()) for text in about)
    info = f"/Title{string(title or '–')}/Author{string(author)}/Producer({PRODUCER})"
    facts = _in_any_language("title", title or "–") + f"<pdf:Producer>{PRODUCER}</pdf:Producer>"
    facts += f"<dc:creator><rdf:Seq><rdf:li>{escape(author)}</rdf:li></rdf:Seq></dc:creator>"
    if subject:
        info, facts = f"{info}/Subject{string(subject)}", facts + _in_any_language("description", subject)
    if date := source_date():
        info += "".join(f"/{name}({date:D:%Y%m%d%H%M%SZ})" for name in ("CreationDate", "ModDate"))
        facts += "".join(f"<xmp:{name}>{date:%Y-%m-%dT%H:%M:%SZ}</xmp:{name}>" for name in ("CreateDate", "ModifyDate"))
    xmp = file.stream("/Type/Metadata/Subtype/XML", _XMP.format(facts).encode(), compress=False)
    profile = file.stream("/N 3", _srgb())
    intent = (
        f"<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB IEC61966-2.1)/DestOutputProfile {profile}>>"
    )
    entries = f"/Metadata {xmp}/OutputIntents[{intent}]/Lang({about.language})/MarkInfo<</Marked true>>"
    return f"{entries}/ViewerPreferences<</DisplayDocTitle true>>", file.add(f"<<{info}>>")


@cache
def _srgb() -> bytes:
    """The International Color Consortium's profile, which WeasyPrint carries."""
    return Path(str(distribution("weasyprint").locate_file("weasyprint/pdf/sRGB2014.icc"))).read_bytes()
