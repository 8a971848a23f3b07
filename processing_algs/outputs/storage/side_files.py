"""The style and metadata beside a file. QGIS names them by its stem, which others may share."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer

from ....core.text import tr
from ...gis.provenance import VOCABULARY, side_file_by_full_name
from ...run import Run
from .drafts import Draft, drafts_of

SIDE_SUFFIXES = (".qml", ".qmd")
SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
# Files that have no use for side files. A GeoPackage keeps its styles inside.
NO_CLAIM = (
    *SIDE_SUFFIXES,
    *SHAPEFILE_PARTS,
    *(".gpkg", ".gpkg-wal", ".gpkg-shm", ".pdf", ".png", ".html", ".qgz", ".qgs", ".plan"),
)


def by_full_name(path: Path, suffix: str) -> Path:
    """Where a side file goes if the usual name is taken: a.tif.qml in place of a.qml."""
    return path.with_name(path.name + suffix)


def store_beside(run: Run, layer: QgsMapLayer, draft: Draft) -> None:
    layer.saveNamedStyle(str(draft.path.with_suffix(".qml")))
    layer.saveNamedMetadata(str(draft.path.with_suffix(".qmd")))
    if _may_use_stem(run, draft):
        return
    for suffix in SIDE_SUFFIXES:
        draft.renamed[draft.path.with_suffix(suffix).name] = by_full_name(draft.final, suffix).name
    run.warn(
        tr(
            "{short} belongs to another file, so the style of {file} is {long}, which QGIS does "
            "not load by itself. Give the output a name of its own."
        ).format(
            short=draft.final.with_suffix(".qml").name,
            file=draft.final.name,
            long=by_full_name(draft.final, ".qml").name,
        )
    )


def _may_use_stem(run: Run, draft: Draft) -> bool:
    path, drafts = draft.final.resolve(), drafts_of(run)
    if by_full_name(path, ".qmd").exists():
        return False
    style, metadata = (path.with_suffix(suffix) for suffix in SIDE_SUFFIXES)
    if (style.exists() or metadata.exists()) and not _is_ours(metadata):
        return False

    def shares_stem(other: Path) -> bool:
        return other != path and other.with_suffix("") == path.with_suffix("")

    for file, other in drafts.by_file.items():
        if (
            shares_stem(file)
            and other.path.with_suffix(".qmd").exists()
            and not other.renamed.get(metadata.name)
        ):
            return False
    beside = (
        [file for file in path.parent.iterdir() if shares_stem(file)]
        if path.parent.is_dir()
        else []
    )
    return not any(
        (file in drafts.inputs or file.suffix.lower() not in NO_CLAIM)
        and file.is_file()
        and not by_full_name(file, ".qmd").exists()
        for file in beside
    )


def _is_ours(metadata: Path) -> bool:
    return metadata.is_file() and f'vocabulary="{VOCABULARY}"'.encode() in metadata.read_bytes()


def load_style(layer: QgsMapLayer) -> None:
    if path := side_file_by_full_name(layer, ".qml"):
        layer.loadNamedStyle(path)
    else:
        layer.loadDefaultStyle()
