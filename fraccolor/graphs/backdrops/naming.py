"""Which of their properties names the features of a map."""

import re
from collections.abc import Sequence
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.account import spoken
from fraccolor.graphs.backdrops.features import Feature
from fraccolor.graphs.draft import Draft, quoted, some_of

_NAMES = re.compile(r"name|^nom|^naam|^navn|^namn|^gen$|admin$|label|title|_nm$|nm$", re.I)


def add_vertices(features: Sequence[Feature], column: str | int | None, draft: Draft) -> str:
    """Add a vertex for each feature, and say how they are named, as in "named by NAME".

    A feature's key is its id where those differ, and tells repeated names apart.
    """
    keys = list(dict.fromkeys(key for feature in features for key in feature.properties))
    values = {key: [_text(feature.properties.get(key)) for feature in features] for key in keys}
    ids = [_text(feature.id) or str(i) for i, feature in enumerate(features, 1)]
    ids = ids if len(set(ids)) == len(ids) else [str(i + 1) for i in range(len(ids))]
    values.setdefault("id", ids)

    def merit(key: str) -> tuple[float, ...]:
        words = [value for value in values[key] if re.search(r"[^\W\d]", value)]
        is_fit = len(set(words)) > 0.4 * len(features)
        likeness = 0  # of the key to "name"
        if is_fit and _NAMES.search(key):
            likeness = 2 if key.lower() == "name" else 1
        return is_fit, likeness, len(set(values[key]) - {""}), -list(values).index(key)

    draft.headings = list(values)
    matches = [key for key in values if key.casefold() == str(column).casefold()]
    if column is not None and not matches:
        raise InputError(
            f"The features have no property {quoted(str(column))}. "
            f"They have {some_of(draft.headings)}."
        )
    if column is None:
        chosen = max(values, key=merit)
    else:
        chosen = str(column) if column in values else matches[0]
    draft.columns = (chosen,)
    for key, name in zip(ids, values[str(chosen)], strict=True):
        draft.label(draft.vertex(key), name)
    if chosen not in keys and ids != [_text(feature.id) for feature in features]:
        return "numbered in order"
    return f"named by {spoken(str(chosen))}"


def _text(value: Any) -> str:
    return "" if value is None or isinstance(value, dict | list) else str(value).strip()
