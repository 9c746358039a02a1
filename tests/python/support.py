"""What the tests of the package share."""
import doctest
import inspect
import os
import pathlib
import re

ROOT = pathlib.Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("TORICLD_PROGRAM", ROOT / "build/toricld")


def run_examples(text, name, names):
    test = doctest.DocTestParser().get_doctest(text, dict(names), name, None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert result.attempted > 0, f"{name} has no example"
    assert result.failed == 0, name


def docstrings(package):
    """The name and docstring of the package, of what it exports, and of their own public members."""
    yield package.__name__, package.__doc__
    for name in package.__all__:
        exported = getattr(package, name)
        yield name, exported.__doc__
        for base in exported.__mro__ if inspect.isclass(exported) else ():
            for member in vars(base):
                if base.__module__.startswith("toricld") and not member.startswith("_"):
                    yield f"{name}.{member}", getattr(exported, member).__doc__


def manual(part):
    """The examples of docs/python.md before its section on SageMath (part 0), or from there on (part 1)."""
    text = (ROOT / "docs/python.md").read_text().split("## SageMath")[part]
    return "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.DOTALL))
