"""GDAL's state while the plugin works: how it reports errors, and its options."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from osgeo import gdal, ogr, osr


@contextmanager
def plain_gdal() -> Iterator[None]:
    """By return values, on this thread only, so that other plugins keep what they chose.

    GDAL warns where nothing was chosen. Before 3.7 the choice is one for all, and is left alone.
    """
    with ExitStack() as stack:
        for module in (gdal, ogr, osr):
            if hasattr(module, "ExceptionMgr"):
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        yield


@contextmanager
def quiet_gdal() -> Iterator[None]:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """On this thread only. GDAL has the same from 3.7 on."""
    with ExitStack() as stack:
        for key, value in options.items():
            before = gdal.GetThreadLocalConfigOption(key, None)
            stack.callback(gdal.SetThreadLocalConfigOption, key, before)
            gdal.SetThreadLocalConfigOption(key, value)
        yield
