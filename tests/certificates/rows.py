#!/usr/bin/env python3
"""Certifies guaranteed rows, and checks each certificate with scripts/verify.

    rows.py PROGRAM random FIRST LAST    the rows of the random codes with these seeds
    rows.py PROGRAM results              the rows behind results/
"""
import csv
import json
import multiprocessing
import os
import pathlib
import random
import subprocess
import sys
import tempfile
from collections import Counter

sys.dont_write_bytecode = True
from loading import ROOT, load_verifier  # noqa: E402

METHODS = "pyramid,fine,layered,largest,best,subfield,ag,multistage"
ATLAS_FIELD = "32"
# No small code is proved by a staircase or a simplex, and none has a set of its own.
LARGE = [(("--q", 256, "--polytope", "box:3,12"), "best", 8, 39617),
         (("--q", 32, "--polytope", "simplex:2,2"), "best", 1024, 593),
         (("--q", 32, "--polytope", "simplex:2,2", "--index-polytope", "0,0,0;34,0,0;0,34,0;0,0,17"), "own", 2, 433)]
verifier = load_verifier()


def run(*words):
    return subprocess.run([sys.argv[1], *map(str, words), "--format", "json"], capture_output=True)


def check(code, method, r, radius):
    """Returns what kind of proof it was."""
    words = ["certify", *code, "--method", method, "--r", r]
    made = run(*words)
    assert made.returncode == 0, (words, made.stderr)
    certificate = json.loads(made.stdout)
    assert int(certificate["radius"]) >= int(radius), (words, radius)
    verifier.steps_taken = 0
    verifier.recursive.cache_clear()
    try:
        assert f"within {certificate['radius']} errors" in verifier.verify(made.stdout)
    except verifier.TooLarge:
        return "too large"
    except verifier.Refusal as refusal:
        raise AssertionError((words, str(refusal))) from None
    return certificate["proof"]["kind"]


def listed(points):
    return ";".join(",".join(map(str, point)) for point in points)


def random_code(rng, folder):
    m = rng.choice([1, 2, 2, 2, 3])
    q = rng.choice([7, 8, 9, 11] if m == 3 else [7, 8, 13, 16, 17, 25, 27, 32])
    affine, reach = rng.random() < 0.3, rng.choice([1, 2, 3, q // 2, q + 2])
    low = 0 if affine else rng.choice([0, 0, -2])
    exponents = {tuple(rng.randint(low, reach) for _ in range(m)) for _ in range(rng.randint(1, 5))}
    code = ["--q", q, rng.choice(["--polytope", "--monomials"]), listed(sorted(exponents))]
    sides = [rng.randint(q // 2, q - 1) for _ in range(m)]
    shape = rng.choice(["whole", "whole", "box", "points"])
    if shape == "points":
        box = [()]
        for side in sides:
            start = int(not affine or rng.random() < 0.3)
            box = [point + (x,) for point in box for x in range(start, start + side)]
        points = rng.sample(box, len(box) - rng.randint(0, len(box) // 8))
        pathlib.Path(folder, "points").write_text(listed(points).replace(";", "\n") + "\n")
        code += ["--points", f"{folder}/points"]
    else:
        code += ["--affine"] * affine + ["--sides", listed([sides])] * (shape == "box")
    return code + ["--reduce"] * (rng.random() < 0.3)


def check_random(seed):
    rng = random.Random(seed)
    with tempfile.TemporaryDirectory() as folder:
        code = random_code(rng, folder)
        table = run("bounds", *code, "--method", METHODS, "--r", rng.randint(1, 4), "--budget", 0.001)
        if table.returncode == 2:  # the monomials are dependent
            return []
        return [check(code, row["method"], row["r"], row["radius"])
                for row in json.loads(table.stdout)["rows"] if row["guaranteed"]]


def check_result(row):
    return [check(*row)]


def options_of(row):
    """No table records --reduce, and it changes nothing where it is not needed."""
    exponents = "--monomials" if row["polytope"].startswith("hyperbolic") else "--polytope"
    sides = ("--sides", row["sides"].replace("x", ",")) if "sides" in row else ()
    affine = ("--affine",) if row.get("affine") == "true" else ()
    return ("--q", row.get("q", ATLAS_FIELD), exponents, row["polytope"], "--reduce", *sides, *affine)


def result_rows():
    rows = set()
    for name in ("sweep", "rank", "estimates"):
        for path in ROOT.glob(f"results/*/{name}.csv"):
            with path.open() as file:
                rows |= {(options_of(row), row["method"], row["r"], row["radius"]) for row in csv.DictReader(file)
                         if row.get("guaranteed", "true") == "true" and "-" not in row["method"]}
    return sorted(rows)


def published_rows():
    """That table numbers the codes of the reference data, and has the best radius for r up to 8."""
    data = pathlib.Path(os.environ.get("TORICLD_DATA", ROOT.parent / "shared/data"), "toric-codes.tsv")
    if not data.exists():
        print(f"notice: the published codes are skipped, because {data} is absent")
        return []
    with data.open() as file:
        codes = list(csv.DictReader((line for line in file if line[0] != "#"), delimiter="\t"))
    rows = []
    for code in codes:
        options = ("--q", code["q"], "--polytope", code["vertices"])
        table = json.loads(run("bounds", *options, "--r", "1..8", "--method", "pyramid,best,multistage",
                               "--budget", 0.001).stdout)["rows"]
        best = {row["method"]: row for row in sorted((row for row in table if row["guaranteed"]),
                                                     key=lambda row: (row["radius"], -row["r"]))}
        rows += [(options, row["method"], row["r"], row["radius"]) for row in best.values()]
    return rows


def main():
    if sys.argv[2] == "random":
        job, cases = check_random, range(int(sys.argv[3]), int(sys.argv[4]) + 1)
    else:
        job, cases = check_result, result_rows() + published_rows()
    with multiprocessing.get_context("fork").Pool() as pool:
        kinds = Counter(kind for found in pool.imap_unordered(job, cases) for kind in found)
    kinds.update(check(*row) for row in LARGE)
    print(dict(kinds))
    assert set(kinds) >= set(verifier.CHECKERS), "some kind of proof was never checked"


if __name__ == "__main__":
    main()
