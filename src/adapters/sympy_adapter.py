#!/usr/bin/env python3
"""Puts sympy.physics.continuum_mechanics.beam.Beam behind the beamcheck protocol.

Whatever Beam has a call for is passed on, and whatever it answers is passed
back: steps in EI through join(), support movement through bc_deflection and
bc_slope, hinges through apply_rotation_hinge(). Only signs are converted.
"""

import json
import sys
from typing import Any, Optional

import sympy
from sympy import Rational, SingularityFunction, Symbol
from sympy.physics.continuum_mechanics.beam import Beam

Json = dict[str, Any]

FORCE, COUPLE = -1, -2  # The orders of their singularity functions.


def lacking(beam: Json) -> Optional[str]:
    """What the beam has that SymPy has no way to state."""
    if beam["foundations"]:
        return "no foundations"
    if any(s.get("k") or s.get("kr") for s in beam["supports"]):
        return "no springs"
    if any(part["EI"][0] != part["EI"][1] for part in beam["sections"]):
        return "no tapered sections"
    if any(load["type"] == "sine" for load in beam["loads"]):
        return "no sine loads"
    if beam["hinges"] and not hasattr(Beam, "apply_rotation_hinge"):
        return "no apply_rotation_hinge in this version"
    return None


def joined(sections: list[Json]) -> Any:
    pieces = [Beam(s["to"] - s["from"], 1, s["EI"][0]) for s in sections]
    whole = pieces[0]
    for piece in pieces[1:]:
        whole = whole.join(piece, "fixed")
    return whole


def apply_load(model: Any, load: Json) -> None:
    if load["type"] == "force":
        model.apply_load(load["value"], load["at"], FORCE)
    elif load["type"] == "couple":
        model.apply_load(-load["value"], load["at"], COUPLE)
    else:
        start, end = load["from"], load["to"]
        if load["type"] == "distributed":
            first, last = load["value"]
            coefficients = [first, (last - first) / (end - start)]
        else:
            coefficients = load["coefficients"]
        for order, value in enumerate(coefficients):
            if value:
                model.apply_load(value, start, order, end=end)


def apply_support(model: Any, support: Json, index: int) -> dict[str, Any]:
    """Returns the support's unknown force and moment, where it has them."""
    at, unknowns = support["at"], {}
    if support["type"] in ("pin", "roller", "fixed"):
        unknowns["force"] = Symbol(f"R{index}")
        model.apply_load(unknowns["force"], at, FORCE)
        model.bc_deflection.append((at, support.get("settlement", 0)))
    if support["type"] in ("fixed", "guided"):
        unknowns["moment"] = Symbol(f"M{index}")
        model.apply_load(unknowns["moment"], at, COUPLE)
        model.bc_slope.append((at, support.get("rotation", 0)))
    return unknowns


def one_sided(curve: Any, variable: Any, x: Any, from_right: bool) -> float:
    """The curve's limit at x. Substitution gives infinity at a couple or hinge."""
    values = {}
    for bracket in curve.atoms(SingularityFunction):
        _, at, order = bracket.args
        past = at < x or (at == x and from_right)
        values[bracket] = (x - at) ** order if past and order >= 0 else sympy.S.Zero
    value = curve.xreplace(values).xreplace({variable: x})
    return float(value) if value.is_real else float("nan")


def solve(beam: Json, stations: list[Json]) -> Json:
    reason = lacking(beam)
    if reason:
        return {"unsupported": reason}
    model = joined(beam["sections"])
    for at in beam["hinges"]:
        model.apply_rotation_hinge(at)
    for load in beam["loads"]:
        apply_load(model, load)
    unknowns = [apply_support(model, s, i) for i, s in enumerate(beam["supports"])]

    # Beam has no test of stability. For a mechanism its equations have no
    # solution, which raises IndexError, or many, which leaves symbols behind.
    try:
        model.solve_for_reaction_loads(*(u for s in unknowns for u in s.values()))
    except IndexError:
        return {"unstable": True}
    curves = {
        "deflection": model.deflection(),
        "slope": model.slope(),
        "moment": -model.bending_moment(),
        "shear": -model.shear_force(),
    }
    if any(curve.free_symbols - {model.variable} for curve in curves.values()):
        return {"unstable": True}

    def read(station: Json) -> Json:
        x = station["x"]
        right = x == 0 or (x < beam["length"] and station.get("side") != "left")
        return {q: one_sided(c, model.variable, x, right) for q, c in curves.items()}

    def reaction(support: Json, unknown: dict[str, Any]) -> Json:
        found = {name: model.reaction_loads[u] for name, u in unknown.items()}
        return {
            "at": float(support["at"]),
            "force": float(found.get("force", 0)),
            "moment": -float(found.get("moment", 0)),
        }

    return {
        "reactions": [reaction(s, u) for s, u in zip(beam["supports"], unknowns)],
        "stations": [read(station) for station in stations],
    }


def main() -> None:
    for line in sys.stdin:
        # Beam needs exact numbers: it fails on floats.
        request = json.loads(line, parse_float=Rational, parse_int=Rational)
        if "protocol" in request:
            reply = {"protocol": 1, "name": "sympy", "version": sympy.__version__}
        else:
            try:
                reply = solve(request["beam"], request["stations"])
            except Exception as error:
                reply = {"error": f"{type(error).__name__}: {error}"}
            reply["id"] = int(request["id"])
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
