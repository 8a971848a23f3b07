"""Files are written as drafts in a temporary folder, and put in place when all are whole."""

from __future__ import annotations

import os
import re
import shutil
import sqlite3
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ....core.problems import InputError
from ....core.text import tr
from ...run import Run
from . import packages

WORKING_FILES = ("-wal", "-shm", "-journal")


@dataclass
class Draft:
    """The file at `path` is to become `final`, and the others in its folder go beside that.

    Those in `renamed` change their names, or are left out for None. `stale` files are removed.
    `original` is the open package that the draft began as a copy of, at that `version`.
    """

    label: str
    final: Path
    path: Path
    renamed: dict[str, str | None] = field(default_factory=dict)
    stale: list[Path] = field(default_factory=list)
    original: sqlite3.Connection | None = None
    version: int = 0

    def moves(self) -> dict[Path, Path]:
        """Where each file goes, but for a package that is copied into its original."""
        folder = self.final.resolve().parent
        return {
            file: folder / name if file != self.path else self.final.resolve()
            for file in sorted(self.path.parent.iterdir())
            if (name := self.renamed.get(file.name, self._final_name(file.name)))
            and not name.endswith(WORKING_FILES)
            and not (file == self.path and self.original)
        }

    def _final_name(self, name: str) -> str:
        stem = self.path.stem
        return self.final.stem + name.removeprefix(stem) if name.startswith(stem) else name


def _draft_name(final: Path) -> str:
    """Without what QGIS or GDAL would read as more than a name.

    QGIS takes all after the first dot of a package for its suffix, and so finds no driver.
    """
    unsafe = r"""[|"'\\:?*<>%#&=;\x00-\x1f]|^[ .]""" + (r"|\." * packages.is_package(final))
    return re.sub(unsafe, "_", final.stem) + final.suffix


class Drafts:
    """Of one run and all that it runs.

    `afterwards` is called once the files are in place, and `undo` if they never are.
    """

    def __init__(self, run: Run) -> None:
        self._run, self.undo = run, run.undo
        self.by_file: dict[Path, Draft] = {}
        self.inputs: set[Path] = set()
        self.afterwards: list[Callable[[], None]] = []

    def draft(self, final: Path, label: str) -> Draft:
        """The draft of a file. That of a package starts with all that is in it."""
        if (found := self.by_file.get(final.resolve())) is not None:
            return found
        path = self._run.scratch_folder() / _draft_name(final)
        draft = self.by_file[final.resolve()] = Draft(label, final, path)
        if packages.is_package(final) and packages.has_content(final):
            with writing(label, final):
                draft.original = packages.connect(final)
                self._run.tidy.callback(draft.original.close)
                draft.version = packages.version(draft.original)
                packages.copy(draft.original, path, self._run.progress.check)
        return draft

    def final(self, value: Any) -> Any:
        """A result as it will be known once it is in place."""
        for draft in self.by_file.values() if isinstance(value, str) else ():
            for spelling in (str(draft.path), draft.path.as_posix()):
                if value.startswith(spelling):
                    return str(draft.final) + value.removeprefix(spelling)
        return value

    def close_layers(self) -> None:
        """Those that a later step opened. GDAL would write beside a draft that is gone."""
        store = self._run.context.temporaryLayerStore()
        for key, layer in store.mapLayers().items():
            if layer.providerType() == "gdal" and self.final(layer.source()) != layer.source():
                store.removeMapLayer(key)

    def place(self) -> None:
        """All or nothing, as far as a file system allows."""
        drafts = list(self.by_file.values())
        with ExitStack() as tidy, ExitStack() as undo:
            staged = [self._stage(draft, tidy, undo) for draft in drafts]
            self._run.progress.step(1)
            for draft, files in zip(drafts, staged):
                with writing(draft.label, draft.final):
                    for target in [*draft.stale, *files]:
                        _replace(files.get(target), target, tidy, undo)
            for draft in drafts:
                if draft.original:
                    with (
                        writing(draft.label, draft.final),
                        closing(packages.connect(draft.path)) as new,
                    ):
                        packages.copy(new, draft.final)
            undo.pop_all()
        for draft in drafts:
            if packages.is_package(draft.final) and draft.final.is_file():
                packages.announce_change(draft.final)
        for action in self.afterwards:
            action()

    def _stage(self, draft: Draft, tidy: ExitStack, undo: ExitStack) -> dict[Path, Path]:
        """Copy a draft's files beside their targets, from where a rename puts them in place."""
        staged = {}
        with writing(draft.label, draft.final):
            if draft.original:
                packages.probe(draft.final)
                if packages.version(draft.original) != draft.version:
                    raise OSError(tr("another program changed it meanwhile"))
            parent = draft.final.resolve().parent
            for folder in reversed([parent, *parent.parents]):
                if not folder.exists():
                    folder.mkdir()
                    undo.callback(_remove_folder, folder)
            for file, target in draft.moves().items():
                self._run.progress.check()
                staged[target] = copy = _hidden(target)
                for stack in (tidy, undo):
                    stack.callback(copy.unlink, missing_ok=True)
                if packages.is_package(file):
                    with closing(packages.connect(file)) as source:
                        packages.copy(source, copy)
                else:
                    shutil.copyfile(file, copy)
        draft.stale = [file for file in draft.stale if file not in staged and file.exists()]
        return staged


def _hidden(path: Path) -> Path:
    return path.with_name(f".{uuid.uuid4().hex}.part")


def _remove_folder(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _replace(new: Path | None, target: Path, tidy: ExitStack, undo: ExitStack) -> None:
    """Put a file in place, or remove one, in a way that can be taken back."""
    if not target.exists():
        if new:
            new.replace(target)
            undo.callback(target.unlink)
        return
    kept = _hidden(target)
    tidy.callback(kept.unlink, missing_ok=True)
    try:
        os.link(target, kept)
    except OSError:
        shutil.copy2(target, kept)
    if new:
        with suppress(OSError):
            shutil.copymode(target, new)
        new.replace(target)
    else:
        target.unlink()
    undo.callback(kept.replace, target)


def unwritable(label: str, path: object, reason: object) -> InputError:
    return InputError(
        tr(
            "{label} cannot be written to {path} ({reason}). Close the file in other programs, "
            "or choose another place."
        ).format(
            label=label, path=path, reason=getattr(reason, "strerror", None) or str(reason).strip()
        )
    )


@contextmanager
def writing(label: str, path: object) -> Iterator[None]:
    """Turn what the system, SQLite or GDAL raises into a message about this output."""
    try:
        yield
    except (OSError, sqlite3.Error, RuntimeError) as error:
        raise unwritable(label, path, error) from error


def drafts_of(run: Run) -> Drafts:
    """The steps of a shipped model and the blocks of a comparison share those of the whole."""
    return run.outermost.drafts


def with_drafts(run: Run, work: Callable[[], dict[str, Any]]) -> dict[str, Any]:
    """Do the work of a run, and put its files in place unless it is a step of another."""
    if run.outermost is run:
        run.drafts = drafts = Drafts(run)
        run.tidy.callback(delattr, run, "drafts")  # they refer to each other
        try:
            results = work()
        finally:
            drafts.close_layers()
        drafts.place()
        return {name: drafts.final(value) for name, value in results.items()}
    # The whole may go on without a step that failed, but not with its half-written files.
    drafts = drafts_of(run)
    run.undo.callback(
        vars(drafts).update, by_file=dict(drafts.by_file), afterwards=drafts.afterwards[:]
    )
    return work()
