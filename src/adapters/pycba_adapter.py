#!/usr/bin/env python3
"""Puts PyCBA's BeamAnalysis behind the beamcheck protocol.

The model is the one a user would build: a node wherever a support, a hinge, a
section or a foundation needs one, loads on the members, and PyCBA's default
grid of results. No node is added at a load or a station to help it.
"""

import json
import sys
from bisect import bisect_left, bisect_right
from typing import Any, Optional

import numpy
import pycba

Json = dict[str, Any]

HELD = -1
RIGID_ENDS, HINGED_ON_RIGHT = 1, 2
UNIFORM, FORCE, PARTIAL, COUPLE, TRAPEZOID = 1, 2, 3, 4, 5


def lacking(beam: Json) -> Optional[str]:
    """What the beam has that PyCBA has no way to state."""
    for load in beam["loads"]:
        if load["type"] in ("polynomial", "sine"):
            return f"no {load['type']} loads"
    for s in beam["supports"]:
        if (s.get("k") and s.get("settlement")) or (s.get("kr") and s.get("rotation")):
            return "no movement of a spring's base"
    return None


def ends(parts: list[Json]) -> set[float]:
    return {p[key] for p in parts for key in ("at", "from", "to") if key in p}


def linear(part: Json, key: str, x: float) -> float:
    first, last = part[key]
    return float(first + (last - first) * (x - part["from"]) / (part["to"] - part["from"]))


def covering(parts: list[Json], start: float) -> Optional[Json]:
    return next((p for p in parts if p["from"] <= start < p["to"]), None)


def rigidity(sections: list[Json], start: float, end: float) -> Any:
    section = next(s for s in sections if start < s["to"])
    first, last = linear(section, "EI", start), linear(section, "EI", end)
    if first == last:
        return first
    return pycba.SectionEI([("linear", [0.0, end - start], [first, last])])


def member_at(nodes: list[float], x: float, from_right: bool) -> int:
    index = (bisect_right if from_right else bisect_left)(nodes, x) - 1
    return min(max(index, 0), len(nodes) - 2)


def load_rows(load: Json, nodes: list[float]) -> list[list[float]]:
    """Rows of the load matrix, whose forces are positive downward."""
    if "at" in load:
        i = member_at(nodes, load["at"], True)
        if load["type"] == "force":
            return [[i + 1, FORCE, -load["value"], load["at"] - nodes[i]]]
        return [[i + 1, COUPLE, load["value"], load["at"] - nodes[i]]]
    rows = []
    for member, (left, right) in enumerate(zip(nodes, nodes[1:]), start=1):
        start, end = max(left, load["from"]), min(right, load["to"])
        if start >= end:
            continue
        first, last = -linear(load, "value", start), -linear(load, "value", end)
        if first != last:
            rows.append([member, TRAPEZOID, first, last, start - left, end - start])
        elif (start, end) != (left, right):
            rows.append([member, PARTIAL, first, start - left, end - start])
        else:
            rows.append([member, UNIFORM, first])
    return rows


def restraints(support: Json) -> list[float]:
    kind = support.get("type")
    return [
        HELD if kind in ("pin", "roller", "fixed") else support.get("k", 0),
        HELD if kind in ("fixed", "guided") else support.get("kr", 0),
    ]


def build(beam: Json, nodes: list[float]) -> Any:
    members = list(zip(nodes, nodes[1:]))
    by_position = {s["at"]: s for s in beam["supports"]}
    supports = [by_position.get(x, {}) for x in nodes]
    beds = [covering(beam["foundations"], start) for start, _ in members]
    return pycba.BeamAnalysis(
        L=[end - start for start, end in members],
        EI=[rigidity(beam["sections"], start, end) for start, end in members],
        R=[r for s in supports for r in restraints(s)],
        LM=[row for load in beam["loads"] for row in load_rows(load, nodes)],
        eletype=[HINGED_ON_RIGHT if x in beam["hinges"] else RIGID_ENDS for x in nodes[1:]],
        D=[s.get(key) or None for s in supports for key in ("settlement", "rotation")],
        kf=[bed["k"] if bed else None for bed in beds],
    )


def reactions(supports: list[Json], results: Any) -> list[Json]:
    rigid, elastic = iter(results.R), iter(results.Rs)
    found = []
    for support in supports:
        force, moment = (
            float(next(rigid if r == HELD else elastic)) if r else 0.0
            for r in restraints(support)
        )
        found.append({"at": support["at"], "force": force, "moment": moment})
    return found


def read(station: Json, nodes: list[float], breaks: list[float], results: Any) -> Json:
    """Reads a station off the grid of its member.

    Deflection and slope are interpolated linearly, as BeamAnalysis.at does.
    That would blur a jump in moment or shear, so those are read from a cubic
    through the nearest four points that no load or element boundary separates
    from the station, and left out where the grid has fewer.
    """
    x, from_right = station["x"], station.get("side") != "left"
    member = results.vRes[member_at(nodes, x, from_right)]
    margin = 1e-9 * (member.x[-1] - member.x[0])
    # Repeated points only close the diagrams of a member or a foundation's element.
    computed = numpy.append(numpy.flatnonzero(numpy.diff(member.x) > margin), -2)
    grid = member.x[computed]
    values = {
        "deflection": float(numpy.interp(x, grid, member.D[computed])),
        "slope": float(numpy.interp(x, grid, member.R[computed])),
    }
    seams = member.x[1:][numpy.diff(member.x) <= margin]
    cuts = sorted({*breaks, *(s for s in seams if min(abs(s - b) for b in breaks) > margin)})
    stretch = member_at(cuts, x, from_right)
    inside = (grid > cuts[stretch] + margin) & (grid < cuts[stretch + 1] - margin)
    nearest = numpy.flatnonzero(inside)[numpy.argsort(abs(grid[inside] - x))[:4]]
    if len(nearest) == 4:
        arms = (grid[nearest] - x) / (grid[1] - grid[0])
        for name, curve in (("moment", member.M), ("shear", member.V)):
            values[name] = float(numpy.polyfit(arms, curve[computed][nearest], 3)[-1])
    return values


def solve(beam: Json, stations: list[Json]) -> Json:
    reason = lacking(beam)
    if reason:
        return {"unsupported": reason}
    parts = beam["sections"] + beam["supports"] + beam["foundations"]
    nodes = sorted(ends(parts) | set(beam["hinges"]))
    try:
        analysis = build(beam, nodes)
        analysis.analyze()
    except NotImplementedError as refusal:
        return {"unsupported": str(refusal)}
    except ValueError as error:
        if "geometrically unstable" in str(error):
            return {"unstable": True}
        raise
    results = analysis.beam_results
    breaks = sorted(set(nodes) | ends(beam["loads"]))
    return {
        "reactions": reactions(beam["supports"], results),
        "stations": [read(station, nodes, breaks, results) for station in stations],
    }


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line, parse_int=float)
        if "protocol" in request:
            reply = {"protocol": 1, "name": "pycba", "version": pycba.__version__}
        else:
            try:
                reply = solve(request["beam"], request["stations"])
            except Exception as error:
                reply = {"error": f"{type(error).__name__}: {error}"}
            reply["id"] = int(request["id"])
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
