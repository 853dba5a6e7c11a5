"""The errors that fraccolor raises on purpose. Each message is written for the user."""


class FraccolorError(Exception):
    """The root of every refusal: its message says what is wrong and what to do next."""


class InputError(FraccolorError, ValueError):
    """A file, link, option or rule cannot be used as given."""


class ConflictError(InputError):
    """Rules cannot all hold."""

    def __init__(self, finding: str) -> None:
        super().__init__(finding)
        self.finding = finding

    def __str__(self) -> str:
        return f"{self.finding} Remove one of them."


class TooLargeError(InputError):
    """A graph or a model is past a size limit."""


class AmbiguousError(InputError):
    """A file can be read in several ways that are equally likely."""

    def __init__(self, message: str, formats: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.formats = formats


class SolverError(FraccolorError):
    """The solver crashed, was killed, or gave an answer that failed its check."""


class ContradictionError(SolverError):
    """Two findings disagree, so no bound of that run can be trusted."""
