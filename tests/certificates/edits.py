#!/usr/bin/env python3
"""Edits true certificates in every small way, and holds scripts/verify to two things.

    edits.py PROGRAM

No edit is accepted for a radius that the named decoder does not guarantee. And no check is idle: each `require`,
each refusal and each penalty has a certificate that is refused by it alone.
"""
import ast
import copy
import functools
import json
import math
import multiprocessing
import pathlib
import random
import subprocess
import sys
import tempfile
from fractions import Fraction

sys.dont_write_bytecode = True
from loading import SOURCE, load_verifier  # noqa: E402

STEPS = 1_000_000
PAIRS = 150
HOLED = [(x, y) for x in range(1, 11) for y in range(1, 11) if x + y < 19]
TRIANGLE = "0,0;2,1;1,2"
LINE = [(2, y) for y in range(8)] + [(0, 1)]
HOLLOW = ";".join(f"{i},{j},{k}" for k in range(5) for i in range(5 - k) for j in range(6 - k - i) if (i, j) != (1, 1))
CODES = {
    "pyramid": ["--q", 16, "--polytope", "simplex:2,1", "--method", "pyramid", "--r", 2],
    "skew": ["--q", 16, "--polytope", TRIANGLE, "--method", "pyramid"],
    "fine": ["--q", 13, "--polytope", TRIANGLE, "--method", "fine"],
    "layered": ["--q", 8, "--affine", "--monomials", "0,0;1,0;0,1", "--method", "layered"],
    "largest": ["--q", 8, "--polytope", "0,0;1,0;0,1;1,1", "--method", "largest"],
    "best": ["--q", 7, "--polytope", TRIANGLE, "--method", "best"],
    "subfield": ["--q", 8, "--polytope", TRIANGLE, "--method", "subfield", "--r", 2],
    "ag": ["--q", 9, "--sides", "7,8", "--polytope", "box:1,2", "--method", "ag", "--r", 2],
    "stages": ["--q", 11, "--polytope", TRIANGLE, "--method", "multistage", "--r", 3],
    "solid": ["--q", 7, "--polytope", "simplex:3,1", "--method", "multistage", "--r", 4],
    "line": ["--q", 16, "--polytope", "simplex:1,1", "--method", "multistage", "--r", 2],
    "chart": ["--q", 8, "--points", LINE, "--polytope", "2,0;0,2", "--method", "subfield"],
    "set": ["--q", 7, "--polytope", "0,0;1,0;0,1", "--index-set", HOLLOW],
    "nested set": ["--q", 5, "--affine", "--polytope", "0,0;1,0;0,1", "--index-polytope", "0,0,0;3,0,0;0,3,0;0,0,3"],
    "half": ["--q", 8, "--affine", "--polytope", "box:1,3", "--method", "multistage"],
    **{f"holed {name}": ["--q", 13, "--points", HOLED, "--polytope", "simplex:2,1", "--method", method, "--r", r]
       for name, method, r in [("pyramid", "pyramid", 1), ("stages", "multistage", 3), ("half", "multistage", 1)]},
}
WORDS = {
    "method": ["pyramid", "fine", "layered", "largest", "best", "subfield", "ag", "multistage", "own"],
    "bound": ["footprint", "schwartz-zippel", "closed-form", "recursive", "relaxed"],
    "count": ["plain", "layer"],
}
# What is charged without a refusal of its own, and the text that does not charge it.
PENALTIES = [
    ("max(0, code.n - prod(s))", "0"),
    ("e if zero else e - least", "e - least"),
    ("not has_zero[len(spans)]", "True"),
    ("prod(code.outer) - t", "code.n - t"),
    (" + prod(code.outer) - code.n", ""),
    ("outer if code.n == prod(outer) else (1,) * m", "code.inner"),
    ("y < 1 and ", ""),
    ("[(r, m - 1)] + ", ""),
    (" + ([(2, m - 2)] if m > 2 else [])", ""),
]


def listed(points, between=";"):
    return between.join(",".join(map(str, point)) for point in points)


def run(*words):
    """A list among the words is a file of points, and a dictionary has the text of a file. Gives None for a refusal."""
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder, "points")
        for points in (word for word in words if isinstance(word, list)):
            path.write_text(listed(points, "\n") + "\n")
        for word in (word for word in words if isinstance(word, dict)):
            path.with_name("text").write_text(word["text"])
        words = [str({list: path, dict: path.with_name("text")}.get(type(word), word)) for word in words]
        done = subprocess.run([sys.argv[1], *words, "--format", "json"], capture_output=True)
    assert done.returncode in (0, 2), (words, done.stderr)
    return json.loads(done.stdout) if done.returncode == 0 else None


@functools.cache
def radius_of(question):
    proof = run("certify", *json.loads(question))
    return proof["radius"] if proof else -1


def as_layers(whole):
    """The index set of a certificate, in its coordinates."""
    image = whole["image"]
    shared = f'"{listed(image["matrix"])}","{listed([image["translation"]])}"'
    return {"text": "k,length,i1,i2,image,translation\n" + "".join(
        f"{k},{length},{listed([exponent])},{shared}\n" for k, exponent, length in whole["proof"]["fibres"])}


def guarantee(whole):
    """That of the decoder which an accepted certificate names, or None if it names no code."""
    exponents, points = whole["exponents"], whole["points"]
    code = ["--q", whole["q"], "--polytope-format", "rows"]
    code += ["--monomials", listed(exponents["monomials"])] if "monomials" in exponents else \
        ["--polytope", listed(exponents["vertices"])]
    code += ["--points", points["box"] + points["others"]] if "box" in points else \
        ["--sides", listed([points["sides"]]), *["--affine"] * points["affine"]]
    plan = ["--method", whole["method"], "--r", whole["r"]]
    if whole["method"] in ("pyramid", "fine", "layered"):
        plan += ["--lambda", whole["proof"]["lambda"]]
    if whole["method"] == "own":
        plan += ["--index-set", as_layers(whole)]
    radius = radius_of(json.dumps(code + plan))
    listing = plan if whole["method"] == "own" else ["--method", "pyramid"]
    return radius if radius >= 0 or run("layers", *code, *listing) else None


def variants(value, key=None):
    """Each value that differs from this one in one place. In a long list only the ends are edited."""
    if isinstance(value, bool):
        yield from (not value, int(value))
    elif isinstance(value, int):
        yield from {value + 1, value - 1, 2 * value, -value, 0, 1} - {value}
        yield value + 0.5
    elif isinstance(value, str):
        yield from (word for word in WORDS.get(key, []) + ["?"] if word != value)
    elif isinstance(value, list):
        yield from (value[::-1], value + value[-1:], [])
        for at in range(len(value)) if len(value) <= 5 else (0, len(value) - 1):
            yield value[:at] + value[at + 1:]
            yield from (value[:at] + [other] + value[at + 1:] for other in variants(value[at]))
    elif isinstance(value, dict):
        yield {**value, "extra": 1}
        for name in value:
            yield from ({**value, name: other} for other in variants(value[name], name))


def claiming(whole, radius):
    """The certificate with that radius, and with the length that its points have."""
    points = whole["points"]
    n = len(points["box"]) + len(points["others"]) if "box" in points else math.prod(points["sides"])
    return {**whole, "n": n, "t": n - radius, "radius": radius}


def edited(whole, **changes):
    """Each name is a path, with __ between its steps."""
    whole = copy.deepcopy(whole)
    for path, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("__"))
        functools.reduce(lambda inner, step: inner[step], steps, whole)[last] = value
    return whole


def accepts(verifier, whole):
    verifier.steps_taken, verifier.MOST_STEPS = 0, STEPS
    try:
        verifier.verify(whole if isinstance(whole, str) else json.dumps(whole))
    except (verifier.Refusal, verifier.TooLarge):
        return False
    return True


class Recorder(ast.NodeTransformer):
    """Makes each check note its line in `refusals`, and go on."""

    def __init__(self):
        self.checks = set()

    def noting(self, node, condition):
        self.checks.add(node.lineno)
        note = ast.parse(f"0 or refusals.add({node.lineno})").body[0]
        note.value.values[0] = condition
        return ast.copy_location(note, node)

    def visit_FunctionDef(self, node):
        return node if node.name == "require" else self.generic_visit(node)

    def visit_Expr(self, node):
        is_check = isinstance(node.value, ast.Call) and ast.unparse(node.value.func) == "require"
        return self.noting(node, node.value.args[0]) if is_check else node

    def visit_Raise(self, node):
        return self.noting(node, ast.Constant(0)) if ast.unparse(node.exc).startswith("Refusal") else node


RECORDER = Recorder()
LENIENT = load_verifier(ast.fix_missing_locations(RECORDER.visit(ast.parse(SOURCE))))
VERIFIER = load_verifier()


def sole_refusal(whole):
    """The line of the one check that fails, if there is just one. Without it, what follows may break."""
    LENIENT.refusals = set()
    try:
        accepts(LENIENT, whole)
    except (ArithmeticError, LookupError, TypeError, ValueError, AttributeError, NameError):
        assert LENIENT.refusals, whole
    return LENIENT.refusals if len(LENIENT.refusals) == 1 else set()


def try_edits(case):
    """Gives the checks that alone refuse some edit, and the number of edits that still prove some radius."""
    name, original = case
    rng, edits, needed, proofs = random.Random(name), list(variants(original)), set(), 0
    sound = [whole for whole in edits if accepts(VERIFIER, whole) or is_a_proof(whole)]
    for whole in edits + [rng.choice(list(variants(rng.choice(sound)))) for _ in range(PAIRS)]:
        needed |= sole_refusal(whole)
        if not is_a_proof(whole):
            assert not accepts(VERIFIER, whole) or whole["radius"] <= guarantee(whole), (name, whole)
        elif (radius := guarantee(whole)) is not None:
            proofs += 1
            assert not accepts(VERIFIER, claiming(whole, radius + 1)), (name, claiming(whole, radius + 1))
            needed |= sole_refusal(claiming(whole, radius + 1))
    return needed, proofs


def is_a_proof(whole):
    return accepts(VERIFIER, claiming(whole, 0))


def made(method, r, q, sides, monomials, radius, proof):
    """A certificate for these monomials on a box in the torus, in their own coordinates."""
    m = len(sides)
    return claiming({
        "format": "toricld certificate", "version": 1, "method": method, "r": r, "q": q,
        "exponents": {"monomials": monomials}, "points": {"sides": sides, "affine": False},
        "image": {"matrix": [[int(i == j) for j in range(m)] for i in range(m)], "translation": [0] * m,
                  "reduced": False},
        "order": list(range(1, m + 1)), "proof": proof}, radius)


def stage(tail, rho, r=0, stages=()):
    return {"tail": tail, "rho": rho, "r": r, "stages": list(stages)}


def staged(r, q, sides, monomials, radius, *stages):
    return made("multistage", r, q, sides, monomials, radius, {"kind": "stages", "stages": list(stages)})


def closed_form_case(r, sides, exponent):
    """The constants, with so many layers of the one monomial that the count holds. The radius is what the formula of
    Theorem 2.4 gives, outside its hypotheses."""
    n, m = math.prod(sides), len(sides)
    zeros = math.floor(n * (1 - math.prod(1 - Fraction(e, r * s) for e, s in zip(exponent, sides))))
    fibres = [[k, [0, *exponent[1:]], exponent[0] + 1] for k in range(n * math.comb(m + r, m + 1) // exponent[0] + 1)]
    return made("largest", r, 16, sides, [[0] * m], max(0, n - 1 - zeros),
                {"kind": "fibres", "bound": "closed-form", "count": "plain", "fibres": fibres})


def special_cases(true):
    """False or malformed certificates that the small edits do not reach."""
    yield edited(claiming(true["line"], 9), r=1, proof__stages__0__r=1)
    yield edited(claiming(true["skew"], 49), proof__lambda=5, proof__inequalities=[[3, 1, 1]])
    yield json.dumps(true["ag"])[:-1]
    yield json.dumps(true["ag"]).replace('"r": 2,', '"r": 2, "r": 2,')
    yield edited(true["half"], exponents={"monomials": []})
    yield edited(true["holed half"], points__others__0=[13, 1], q=13, radius=0, t=true["holed half"]["n"])
    yield edited(claiming(true["half"], 0), image__translation=[1, 0])
    yield made("ag", 1, 8, [7, 7], [[0, 0], [0, 1]], 5,
               {"kind": "curve", "sides": [7, 7], "factors": [[0]], "weights": [7, 7]})
    yield made("multistage", 1, 8, [5, 2, 2], [[0, 3, 3]], 2, {"kind": "half-distance"})
    yield staged(2, 8, [7, 7], [[0, 0], [0, 1]], 20, stage([0], 4), stage([1], 3))
    yield staged(2, 8, [7], [[0]], 6, stage([], 1, 0, [stage([], 1)]))
    yield staged(2, 16, [15, 4], [[0, 0], [1, 0], [0, 1], [1, 1]], 0,
                 stage([1], 3, 1, [stage([], 1, 2)]), stage([0], 2))
    # The sheared image of a box is no box, so it has only the bound of the whole torus.
    yield edited(made("fine", 1, 16, [15, 3], [[0, 0], [1, 1]], 7,
                      {"kind": "pyramid", "bound": "footprint", "count": "plain", "lambda": 9,
                       "inequalities": [[0, 0, 1], [0, 0, -1], [1, 1, 0], [0, -1, 0]]}),
                 image__matrix=[[1, 0], [-1, 1]])
    # A power of a coordinate that can be 0 does not slide.
    yield edited(made("fine", 1, 16, [8], [[1], [2]], 0, {}), version=2, points__affine=True, t=4, radius=4,
                 proof={"kind": "pyramid", "bound": "footprint", "count": "plain", "lambda": 3,
                        "inequalities": [[2, 1], [-1, -1]], "slides": True})
    yield edited(made("own", 1, 16, [8], [[1], [2]], 4, {}), version=3, points__affine=True,
                 proof={"kind": "set", "bound": "footprint", "count": "plain",
                        "fibres": [[k, [3 - k], 4 - k] for k in range(4)]})
    yield edited(true["chart"], exponents={"monomials": [[0, 0], [1, 0], [0, 2]]})
    yield edited(true["chart"], points={"box": [[0, y] for y in range(8)], "others": [[1, 1]]})
    yield edited(claiming(true["holed half"], 0), version=2, punctured=True, order=[1])
    yield edited(true["staircase"], exponents={"monomials": [[0, 0]]}, image__translation=[0, 0])
    yield edited(true["pyramid"], version=2, proof__slides=True)
    yield edited(claiming(true["chart"], 0), method="pyramid",
                 proof={"kind": "pyramid", "bound": "footprint", "count": "plain", "lambda": 2,
                        "inequalities": [[2, 1], [0, -1]]})
    yield closed_form_case(2, [6, 6], [5, 4])
    yield closed_form_case(4, [6, 6], [18, 4])
    yield closed_form_case(4, [5, 5, 2], [4, 3, 3])
    yield closed_form_case(9, [3, 3, 2], [2, 2, 16])


def main():
    true = {name: run("certify", *options) for name, options in CODES.items()}
    rules = {"staircase": {"bound": "relaxed", "widths": [1, 1]}, "simplex": {"bound": "schwartz-zippel"}}
    for kind, rest in rules.items():
        whole = edited(true["largest"], version=2, method="best", proof={"kind": kind, "count": "layer", **rest})
        true[kind] = max((claiming(whole, radius) for radius in range(whole["n"])),
                         key=lambda each: accepts(VERIFIER, each) * (1 + each["radius"]))
    assert all(accepts(VERIFIER, whole) for whole in true.values())
    with multiprocessing.get_context("fork").Pool() as pool:
        results = pool.map(try_edits, true.items(), chunksize=1)
    print(sum(proofs for _, proofs in results), "edits prove a radius, and none a false one")
    needed = set().union(*(lines for lines, _ in results))
    false = list(special_cases(true)) + [claiming(whole, whole["radius"] + 1) for whole in true.values()]
    for whole in false:
        assert not accepts(VERIFIER, whole), whole
        needed |= sole_refusal(whole)
    idle = [SOURCE.splitlines()[line - 1].strip() for line in sorted(RECORDER.checks - needed)]
    for charge, without in PENALTIES:
        assert SOURCE.count(charge) == 1, charge
        mutant = load_verifier(SOURCE.replace(charge, without))
        idle += [] if any(accepts(mutant, whole) for whole in false) else [charge]
    assert not idle, "\n".join(["no certificate needs these:", *idle])
    print(len(RECORDER.checks), "checks and", len(PENALTIES), "penalties are each needed")


if __name__ == "__main__":
    main()
