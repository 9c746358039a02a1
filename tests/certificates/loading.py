"""scripts/verify as a module."""
import pathlib
import sys
import types

ROOT = pathlib.Path(__file__).resolve().parents[2]
SOURCE = (ROOT / "scripts/verify").read_text()


def load_verifier(source=SOURCE):
    """The source is a text or a syntax tree."""
    module = sys.modules["verifier"] = types.ModuleType("verifier")
    exec(compile(source, "verify", "exec"), vars(module))
    return module
