"""Finished runs, one JSON line each, so that an interrupted experiment can resume."""

import json
import os
from dataclasses import asdict, dataclass
from pathlib import Path

from fraccolor.errors import InputError
from fraccolor.experiments.plans import Trial
from fraccolor.solving.options import Options

VERSION = 2
_LINE_START = b'{"version": '


@dataclass(frozen=True)
class Record:
    trial: Trial
    status: str  # "optimal", "time_limit" or "too_large"
    colors: int = 0
    lower_bound: int = 0
    seconds: float = 0.0
    set_seconds: float | None = None
    nodes: int | None = None


class ResultsFile:
    def __init__(self, path: Path) -> None:
        self.path = path

    def read(self) -> dict[Trial, Record]:
        return parse(self.path.read_bytes())[0] if self.path.exists() else {}

    def resume(self) -> dict[Trial, Record]:
        """Read the finished runs, and cut off a line that a kill left half written."""
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self.path.open("a+b") as file:
                file.seek(0)
                data = file.read()
                records, whole = parse(data)
                if whole < len(data):
                    file.truncate(whole)
                elif data and not data.endswith(b"\n"):
                    file.write(b"\n")
        except OSError as error:
            raise InputError(
                f"Cannot use {self.path.name} for results: {error.strerror}."
            ) from error
        return records

    def append(self, record: Record) -> None:
        with self.path.open("ab") as file:
            file.write(as_line(record))
            file.flush()
            os.fsync(file.fileno())


def as_line(record: Record) -> bytes:
    return json.dumps({"version": VERSION, **asdict(record)}).encode() + b"\n"


def parse(data: bytes) -> tuple[dict[Trial, Record], int]:
    """The records, and how many bytes of ``data`` hold whole ones."""
    records = {}
    lines = data.split(b"\n")
    for number, line in enumerate(lines, 1):
        try:
            if line.strip():
                record = _record(json.loads(line), number)
                records[record.trial] = record
        except InputError:
            raise
        except (ValueError, TypeError, LookupError, AttributeError, RecursionError) as error:
            if number == len(lines) and _LINE_START.startswith(line[: len(_LINE_START)]):
                return records, len(data) - len(line)
            raise InputError(
                f"Line {number} of the results file is not a finished run. The file was left as "
                "it is: mend that line, or choose another file."
            ) from error
    return records, len(data)


def _record(content: dict, number: int) -> Record:
    if (version := content.pop("version")) > VERSION:
        raise InputError(
            f"Line {number} of the results file is from a newer fraccolor (format {version}). "
            "Update fraccolor to read it."
        )
    trial = content.pop("trial")
    if version == 1:
        # Its runs of the pair model had these cuts built in, so none is of the paper's model.
        built_in = Options(trial["method"], trial["cuts"], extra_cuts=("star", "pair-size"))
        trial["extra_cuts"] = built_in.families
    record = Record(Trial(**trial | {"extra_cuts": tuple(trial["extra_cuts"])}), **content)
    sound = (
        0 <= record.lower_bound <= record.colors and record.seconds + (record.set_seconds or 0) >= 0
    )
    proved = record.lower_bound == record.colors
    if not sound or record.status not in ("too_large", "optimal" if proved else "time_limit"):
        raise ValueError("the run contradicts itself")
    return record
