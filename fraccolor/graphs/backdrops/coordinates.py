"""What a map's numbers mean: degrees, meters, feet, or units of its own."""

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from fraccolor.graphs.backdrops import epsg
from fraccolor.graphs.backdrops.masts import EARTH_METERS

NOT_DEGREES = (
    "The file says that it is in degrees, but its numbers cannot be longitudes and latitudes. "
    "Distances are in its own units."
)
_METERS_PER_DEGREE = math.radians(EARTH_METERS)
_METERS_PER_FOOT = 0.3048  # a survey foot is two millionths longer
_EQUATOR_RADIUS = 6_378_137
_MAX_WKT = 20_000
_NUMBER = r"([-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)"
_WKT_KIND = re.compile(r"\b(PROJ(?:CS|CRS)|GEO[GD](?:CS|CRS)|LOCAL_CS|ENGCRS)\s*\[", re.I)
_WKT_UNIT = re.compile(rf'UNIT\s*\[\s*"[^"]*"\s*,\s*{_NUMBER}', re.I)
_WKT_CODE = re.compile(r'(?:AUTHORITY|ID)\["EPSG",\s*"?(\d{1,6})"?\]\s*\]\s*$', re.I)
_MERCATOR = re.compile(r'(PROJECTION|METHOD)\s*\[\s*"(Popular.Visuali.ation.*?)?Mercator', re.I)


@dataclass(frozen=True)
class System:
    """A coordinate system, as far as distances need it."""

    is_geographic: bool = False
    meters: float | None = None  # in one unit of a flat map, where that is known
    # Of a Mercator map, in its own units: the radius of its cylinder, and the y of the equator.
    mercator: tuple[float, float] | None = None
    crs: Any = None  # the member by which the older GeoJSON states it

    @property
    def is_in_meters(self) -> bool:
        """Whether distances can be given in meters. Otherwise they are in the map's own units."""
        return self.is_geographic or self.meters is not None

    def scales(self, y: np.ndarray) -> np.ndarray:
        """Give the length on the ground of one unit across and one unit up, at each y."""
        up = np.full(np.shape(y), self.meters or 1.0)
        across = up
        if self.is_geographic:
            up = np.full(np.shape(y), _METERS_PER_DEGREE)
            across = up * np.maximum(np.cos(np.radians(y)), 0.01)
        elif self.mercator:
            radius, equator = self.mercator
            up = _EQUATOR_RADIUS / radius / np.cosh(np.clip((y - equator) / radius, -5, 5))
            across = up
        return np.stack([across, up], axis=-1)

    def for_distances(self, points: np.ndarray) -> tuple[np.ndarray, bool]:
        """Convert points to degrees or to true lengths, and say whether they are degrees."""
        if self.mercator:
            radius, equator = self.mercator
            latitudes = np.arctan(np.sinh(np.clip((points[:, 1] - equator) / radius, -20, 20)))
            return np.degrees(np.column_stack([points[:, 0] / radius, latitudes])), True
        return points * (self.meters or 1), self.is_geographic


def of_member(crs: Any) -> System | None:
    """Read the `crs` member of the older GeoJSON. Give None if it states nothing that we know."""
    stated = crs.get("properties") if isinstance(crs, dict) else crs
    if isinstance(stated, dict):
        stated = next((stated[key] for key in ("name", "code", "href") if key in stated), "")
    name = str(stated)[:_MAX_WKT].strip()
    if _WKT_KIND.search(name):
        return of_wkt(name)
    if re.search(r"CRS:?(84|83|27)h?$|^WGS.?84$|\+proj=(longlat|latlong)", name, re.I):
        return System(is_geographic=True, crs=crs)
    code = re.search(r"(?:^|(?:EPSG|ESRI)(?:[:/][\d.]*)?[:/#])(\d{4,6})(?:/\D.*|/)?$", name, re.I)
    if code:
        return of_code(int(code[1]), crs)
    return System(crs=crs) if "+proj=" in name else None


def of_code(code: int, crs: Any = None) -> System:
    """Look up the system with this number of EPSG's or Esri's."""
    crs = crs or _member(f"urn:ogc:def:crs:EPSG::{code}")
    if epsg.is_among(code, epsg.DEGREES):
        return System(is_geographic=True, crs=crs)
    if epsg.is_among(code, epsg.MERCATOR):
        return System(meters=1, mercator=(_EQUATOR_RADIUS, 0), crs=crs)
    if epsg.is_among(code, epsg.OTHER_UNITS):
        return System(crs=crs)
    return System(meters=_METERS_PER_FOOT if epsg.is_among(code, epsg.FEET) else 1, crs=crs)


def of_wkt(text: str) -> System | None:
    """Read the well-known text of a .prj file or a GeoPackage. Give None if it is none."""
    text = text[:_MAX_WKT].strip()
    kind = _WKT_KIND.search(text)
    if not kind:
        return None
    code = _WKT_CODE.search(text)
    crs = _member(f"urn:ogc:def:crs:EPSG::{code[1]}" if code else text)
    horizontal = re.split(r"(?i)VERT_?CS|VERTCRS|TARGETCRS", text)[0]
    units = [float(unit) for unit in _WKT_UNIT.findall(horizontal)]
    if kind[1].upper().startswith("GEO"):
        is_in_grads = any(math.isclose(unit, math.pi / 200, rel_tol=1e-4) for unit in units)
        return System(is_geographic=not is_in_grads, crs=crs)
    # The unit of the axes comes last, after those of the angles.
    if not units or not 1e-6 < units[-1] < 1e6:
        return System(crs=crs)
    meters = units[-1]
    if not _MERCATOR.search(horizontal):
        return System(meters=meters, crs=crs)
    parallel = _parameter(horizontal, "standard.parallel", 0)
    scale = _parameter(horizontal, "scale.factor", 1) * math.cos(math.radians(parallel))
    equator = _parameter(horizontal, "false.northing", 0)
    radius = _EQUATOR_RADIUS * max(scale, 0.01) / meters
    return System(meters=meters, mercator=(radius, equator), crs=crs)


def could_be_degrees(points: np.ndarray) -> bool:
    """Say whether all points are on the earth, if they are longitudes and latitudes."""
    return bool((abs(points) <= (360, 90.001)).all())


def of_corners(points: np.ndarray) -> System:
    """Judge a map that states no system by its corners. Round numbers make it a drawing."""
    if not could_be_degrees(points):
        return System()
    farthest = abs(points[:, 0]).max()
    if farthest > 181:
        return System(is_geographic=bool((points != points.round(1)).any()))
    return System(is_geographic=bool(150 < farthest <= 180 or (points % 1).any()))


def _parameter(text: str, name: str, default: float) -> float:
    found = re.search(rf'PARAMETER\s*\[\s*"[^"]*{name}[^"]*"\s*,\s*{_NUMBER}', text, re.I)
    return float(found[1]) if found and abs(float(found[1])) < 1e15 else default


def _member(name: str) -> dict[str, Any]:
    return {"type": "name", "properties": {"name": name}}
