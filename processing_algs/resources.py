"""Where the shipped files are."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
ICON = RESOURCES / "icon.svg"
CAMERAS = RESOURCES / "cameras.json"
RANGES = RESOURCES / "ranges.json"
PROFILES = RESOURCES / "profiles"
MODELS = RESOURCES / "models"
TEMPLATE = RESOURCES / "report.qpt"
SAMPLES = RESOURCES / "samples"
TRANSLATIONS = RESOURCES / "i18n"
TITLE = "Flight Accuracy"
PROVIDER = "flightaccuracy"
