"""An export's format, and its files: all of them whole, or none."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from ...core.problems import InputError
from ...core.text import listing, tr
from ..outputs.storage.destinations import destination, given
from ..outputs.storage.drafts import drafts_of, writing
from ..run import Run


def _named_suffix(run: Run) -> str:
    """Empty unless the user wrote one."""
    file = destination(run, "OUTPUT")
    return (
        file.path.suffix.lower() if file and given(run, "OUTPUT").endswith(file.path.suffix) else ""
    )


def read_format(run: Run, suffixes: Sequence[str]) -> int:
    """The option chosen; else the first with the output's suffix; else the first."""
    named = _named_suffix(run)
    if run.value("FORMAT") is None:
        return suffixes.index(named) if named in suffixes else 0
    option = run.choice("FORMAT")
    if named not in ("", ".txt", suffixes[option]):
        form = tr("The file is named {named}, but programs expect {suffix} for this format.")
        run.warn(form.format(named=named, suffix=suffixes[option]))
    return option


def write_files(run: Run, suffix: str, contents: dict[str, bytes | Callable[[Path], None]]) -> str:
    """Each key is added to the output's stem. Returns the draft of the output itself.

    The further parts of an earlier export are removed, so that none is flown by mistake.
    """
    file, drafts = destination(run, "OUTPUT"), drafts_of(run)
    temporary = run.algorithm.parameterDefinition("OUTPUT").generateTemporaryDestination
    final = file.path if file else Path(temporary())
    final = final if _named_suffix(run) else final.with_suffix(suffix)
    targets = [final.with_name(final.stem + key + final.suffix) for key in contents]
    part = re.compile(rf"{re.escape(final.stem)}-part\d+{re.escape(final.suffix)}")
    there = sorted(final.parent.iterdir()) if final.parent.is_dir() else []
    stale = [path for path in there if part.fullmatch(path.name) and path not in targets]
    if taken := [path for path in (*targets, *stale) if path.resolve() in drafts.inputs]:
        form = tr("{label} would overwrite the input {path}. Choose another file.")
        raise InputError(form.format(label=run.label("OUTPUT"), path=taken[0]))
    draft = drafts.draft(final, run.label("OUTPUT"))
    draft.stale = stale
    for key, content in contents.items():
        path = draft.path.with_name(draft.path.stem + key + draft.path.suffix)
        with writing(draft.label, final):
            path.write_bytes(content) if isinstance(content, bytes) else content(path)
    run.info(tr("Files: {names}").format(names=listing(path.name for path in targets)))
    if stale:
        form = tr("These parts of an earlier export are removed: {names}.")
        run.warn(form.format(names=listing(path.name for path in stale)))
    return str(draft.path)
