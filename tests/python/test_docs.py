"""The docstrings, the manual and the notebook are run."""
import inspect
import os

import nbclient
import nbformat
import pytest
from support import ROOT, docstrings, manual, run_examples

import toricld

DOCSTRINGS = dict(docstrings(toricld))


@pytest.mark.parametrize("name", DOCSTRINGS)
def test_every_public_name_has_an_example(name):
    run_examples(DOCSTRINGS[name] or "", name, {"toricld": toricld})


def test_no_public_name_is_left_out():
    public = {name for name, value in vars(toricld).items() if name[0] != "_" and not inspect.ismodule(value)}
    assert public == set(toricld.__all__)


def test_manual():
    run_examples(manual(0), "python.md", {})


def texts_of(notebook):
    """The words of the results, but for the estimates of time, which may be refitted."""
    texts = [output.data["text/plain"] for cell in notebook.cells for output in cell.get("outputs", [])
             if output.output_type == "execute_result"]
    return [word for text in texts for word in text.split() if word.isalnum()]


def test_notebook(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", os.path.dirname(toricld.__path__[0]))
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    notebook = nbformat.read(ROOT / "docs/radius.ipynb", as_version=4)
    stored = texts_of(notebook)
    nbclient.NotebookClient(notebook, timeout=600).execute()
    if os.environ.get("TORICLD_STORE_NOTEBOOK"):
        for cell in notebook.cells:
            cell.metadata.pop("execution", None)
        nbformat.write(notebook, ROOT / "docs/radius.ipynb")
    else:
        assert texts_of(notebook) == stored, "the stored outputs are out of date; see CONTRIBUTING.md"
    shown = [output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("<table>" in data.get("text/html", "") for data in shown)
    assert "image/png" in shown[-1]
    assert (tmp_path / "radius.pdf").stat().st_size > 0
