"""What was assumed while a schedule was read."""

from fraccolor.graphs.draft import quoted


class Doubts:
    """One sentence for each kind of doubt, about the first line that raised it."""

    def __init__(self) -> None:
        self._sentences: dict[str, str] = {}

    def add(self, line: int, text: str, remark: str) -> None:
        """Note a doubt about this text, such as "was only partly read"."""
        self._sentences.setdefault(remark, f"Line {line}: {quoted(text)} {remark}.")

    def listed(self) -> list[str]:
        """Give the sentences, in the order in which they arose."""
        return list(self._sentences.values())
