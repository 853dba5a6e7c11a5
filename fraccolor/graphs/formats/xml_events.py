"""An XML file as a stream of closed elements. No entity is expanded, and the depth is limited."""

from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from fraccolor.errors import InputError
from fraccolor.graphs.limits import check_depth


@dataclass(slots=True)
class Element:
    """Tags and attributes have no namespace: tools disagree about them, and none is needed."""

    tag: str
    attributes: dict[str, str]
    line: int
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def required(self, *names: str) -> str:
        """The first of these attributes that is present."""
        for name in names:
            if name in self.attributes:
                return self.attributes[name]
        raise InputError(f'Line {self.line}: the <{self.tag}> element has no "{names[0]}".')


Handler = Callable[[Element, list[Element]], None]


def walk(text: str | bytes, opened: Handler, closed: Handler) -> None:
    """Call the handlers with each element and the elements around it."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    around: list[Element] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        check_depth(len(around))
        element = Element(tag.rpartition(":")[2].lower(), attributes, parser.CurrentLineNumber)
        opened(element, around)
        around.append(element)

    def refuse_entity(*_: object) -> None:
        raise InputError(
            f"Line {parser.CurrentLineNumber}: the file declares XML entities, which are not "
            "expanded. Save it without them."
        )

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: closed(around.pop(), around)
    parser.CharacterDataHandler = lambda piece: around[-1].pieces.append(piece)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise InputError(f"Line {error.lineno}: the XML is damaged ({cause}).") from error
