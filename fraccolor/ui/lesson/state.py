"""The Formulation page's own state."""

from fraccolor.ui.state.session import PageState


class LessonState(PageState):
    step: str | None = None  # None until the address has been read
