"""GeoPackages and other SQLite files, which hold users' tables beside ours."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis, QgsVectorLayer

from ...gdal_state import quiet_gdal

SUFFIXES = (".gpkg", ".sqlite")
STYLES = "layer_styles"
_INTERNAL = ("gpkg_", "rtree_", "sqlite_", "idx_", "geometry_columns", "spatial_ref_sys", STYLES)
RECORD_URI = "urn:flight_accuracy:record"
PATIENCE = 2.0  # seconds to wait for another program's lock


def is_package(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def table_name(path: Path) -> str:
    """The file's name, as far as GeoPackage and QGIS's sources allow it for a table."""
    name = re.sub(r"""[|"'\\\x00-\x1f]|^[^\w]""", "_", path.stem)
    if path.suffix.lower() == ".sqlite":  # its driver would change these, unknown to QGIS
        name = re.sub("[#-]", "_", name)
    return f"_{name}" if name.lower().startswith(("gpkg", *_INTERNAL)) else name


def has_content(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0


def connect(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=PATIENCE, isolation_level=None, check_same_thread=False)


def probe(path: Path) -> None:
    """Raise `sqlite3.Error` unless this is a database that can be written now."""
    with closing(connect(path)) as database:
        database.execute("BEGIN IMMEDIATE")
        database.execute("ROLLBACK")


def tables(path: Path) -> dict[str, bool]:
    """The tables that hold data, in lower case and in order, and whether we wrote each."""
    if not has_content(path):
        return {}
    with closing(connect(path)) as database:
        names = [
            name.lower()
            for (name,) in database.execute(
                "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')"
            )
        ]
        ours = []
        if "gpkg_metadata_reference" in names:
            ours = [
                str(name).lower()
                for (name,) in database.execute(
                    "SELECT table_name FROM gpkg_metadata_reference JOIN gpkg_metadata "
                    "ON md_file_id = id WHERE md_standard_uri || metadata LIKE '%flight_accuracy%'"
                )
            ]
    return {name: name in ours for name in names if not name.startswith(_INTERNAL)}


def copy(source: sqlite3.Connection, target: Path, check: Callable[[], object] = bool) -> None:
    """In one transaction, so that the target is whole at any moment, even while it is open.

    `check` may raise to stop it.
    """

    def step(status: int, *_: int) -> None:
        if status in (5, 6):  # busy and locked, on which Python would wait for ever
            raise sqlite3.OperationalError("database is locked")
        check()

    with closing(connect(target)) as database:
        (mode,) = database.execute("PRAGMA journal_mode").fetchone()
        source.backup(database, pages=4096, progress=step)
        if mode != "wal":
            with suppress(sqlite3.Error):  # the copy brings its source's mode along
                database.execute("PRAGMA journal_mode = DELETE")


def announce_change(path: Path) -> None:
    """Have QGIS note that a package is newer than when it last read it.

    QGIS 3.22 does so only when a table is opened by name. Opened by its path alone, a changed
    package makes it read freed memory as it loads the style, and at times crash. 3.40 is sound.
    """
    if Qgis.QGIS_VERSION_INT >= 34000:
        return
    names = []
    with suppress(sqlite3.Error), closing(connect(path)) as database:
        names = database.execute(
            "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes')"
        ).fetchall()
    if names:
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
        QgsVectorLayer(f"{path}|layername={names[0][0]}", "", "ogr", options)


def version(database: sqlite3.Connection) -> int:
    """Changes when any other connection commits."""
    return int(database.execute("PRAGMA data_version").fetchone()[0])


def drop_table(path: Path, table: str) -> None:
    with quiet_gdal():
        package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_UPDATE)
        package.ExecuteSQL(f"DELLAYER:{table}")


def drop_style(path: Path, table: str, name: str) -> None:
    """QGIS would ask before it saves over a style, even on a worker thread."""
    with closing(connect(path)) as database, suppress(sqlite3.OperationalError):
        database.execute(
            "DELETE FROM layer_styles WHERE f_table_name = ? COLLATE NOCASE AND styleName = ?",
            (table, name),
        )


def store_raster_record(path: Path, table: str, record: str) -> None:
    """In place of the metadata that GDAL wrote for a raster, as that of its column of tiles.

    GDAL 3.10 copies a table's own metadata into an .aux.xml file whenever it reads it.
    """
    with closing(connect(path)) as database:
        database.execute(
            "UPDATE gpkg_metadata SET metadata = ?, mime_type = 'application/json', "
            "md_standard_uri = ? WHERE id IN "
            "(SELECT md_file_id FROM gpkg_metadata_reference WHERE table_name = ?)",
            (record, RECORD_URI, table),
        )
        database.execute(
            "UPDATE gpkg_metadata_reference SET reference_scope = 'column', "
            "column_name = 'tile_data' WHERE table_name = ?",
            (table,),
        )


def stored_raster_record(path: Path, table: str) -> str | None:
    """Of this table; without a name, of the first that has one."""
    with closing(connect(path)) as database, suppress(sqlite3.Error):
        for (record,) in database.execute(
            "SELECT metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON md_file_id = id "
            "WHERE md_standard_uri = ? AND ? IN (table_name, '')",
            (RECORD_URI, table),
        ):
            return str(record)
    return None
