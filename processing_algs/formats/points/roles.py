"""What each point of a list is for: control, or a check that stays out of the adjustment."""

from __future__ import annotations

import re

from ....core.plan import fixes_text, parse_fixes
from ....core.text import listing, tr
from ..table import MISSING, TextTable, plain
from .columns import NamedColumns

CONTROL, CHECK = "", "check"
_WORDS = {
    CONTROL: "gcp gcps control controlpoint groundcontrol groundcontrolpoint ctrl ctl 3dgcp 3d xyz "
    "full hv passpunkt",
    CHECK: "check checks checkpoint checkpoints checkpt chk chkpt chp ckp icp gcpcheck "
    "verification validation groundtest test testpoint kontrollpunkt tie tiepoint mtp disabled "
    "unused",
    "position": "2dgcp 2d xy horizontal horizontalcontrol plan position",
    "height": "1d z vertical verticalcontrol height",
}
ROLES = {word: role for role, words in _WORDS.items() for word in words.split()}
YES, NO = ("1", "true", "yes", "y", "on", "x"), ("0", "false", "no", "n", "off")
# As OpenDroneMap (CHK-1) and DroneDeploy (Checkpoint 1) have it.
CHECK_NAME = re.compile(r"^(chk|chp|check)(?![a-z])|check[ _-]?point", re.IGNORECASE)


def read_roles(table: TextTable, named: NamedColumns) -> tuple[list[str], list[int]]:
    """What each row fixes (empty: what control usually does), and the columns that say so."""
    found: dict[int, list[str]] = {}
    if "fixes" in table.columns:
        stated = table.optional("fixes", lambda text: fixes_text(parse_fixes(text)))
        found[table.columns["fixes"]] = [text or CONTROL for text in stated]
    if named.get("role") != "":
        found |= _switches(table) | _in_words(table)
    if "name" in table.columns and not found and "role" not in named:
        found |= _in_names(table)
    roles = [next(filter(None, row), CONTROL) for row in zip(*found.values())]
    return roles or [CONTROL] * len(table.rows), list(found)


def _switches(table: TextTable) -> dict[int, list[str]]:
    """Metashape's Enable, a column that marks checks, and RealityScan's 0 tie, 1 control, 2
    test."""
    meanings = {
        "enabled": dict.fromkeys(YES, CONTROL) | dict.fromkeys(NO, CHECK),
        "check": dict.fromkeys(NO, CONTROL) | dict.fromkeys(YES, CHECK),
        "calibration_type": {"0": CHECK, "1": CONTROL, "2": CHECK},
    }
    found = {}
    for key, meaning in meanings.items():
        words = [re.sub(r"[.,]0*$", "", text.lower()) for text in table.texts(key)]
        if key in table.columns and set(words) <= {*meaning, *MISSING}:
            found[table.columns[key]] = [meaning.get(word, CONTROL) for word in words]
        elif key in table.columns:
            table.file.note(
                tr("“{name}” holds more than yes and no, so it marks no check points.").format(
                    name=table.heading(key)
                )
            )
    return found


def _in_words(table: TextTable) -> dict[int, list[str]]:
    """The column of roles, and any other, such as a code, that names check points."""
    found = {}
    others = {
        at for key, at in table.columns.items() if key not in ("role", "status", "enabled", "check")
    }
    for at in sorted(set(range(table.width)) - others):
        words = [re.sub(r"(?<=\D)\d+$", "", plain(cell)) for cell in table.cells_at(at)]
        is_role = at == table.columns.get("role")
        # In free text, only the words that leave no doubt.
        known = (
            ROLES if is_role else {w: r for w, r in ROLES.items() if w[:2] in ("gc", "ch", "co")}
        )
        roles = {known[word] for word in words if word in known}
        if "cp" in words and len(roles) == 1:  # short for whichever the list does not spell out
            known = known | {"cp": CONTROL if CHECK in roles else CHECK}
            table.file.note(
                tr("“CP” in {column} is taken to mean {role} point.").format(
                    column=table.title(at), role=known["cp"] or "control"
                )
            )
        if is_role or any(known.get(word) for word in words):
            found[at] = [known.get(word, CONTROL) for word in words]
            unknown = [c for c, word in zip(table.cells_at(at), words) if c and word not in known]
            if unknown and is_role:
                table.file.note(
                    tr(
                        "{column} holds {words}, which name no role: those points are taken as "
                        "control. Write check for a check point."
                    ).format(column=table.title(at), words=listing(dict.fromkeys(unknown)))
                )
    return found


def _in_names(table: TextTable) -> dict[int, list[str]]:
    names = table.texts("name")
    checks = list(dict.fromkeys(filter(CHECK_NAME.search, names)))
    if not checks:
        return {}
    table.file.note(
        tr(
            "taken as check points, by their names: {names}. Set COLUMNS to role=none if they are "
            "control."
        ).format(names=listing(checks))
    )
    return {table.columns["name"]: [CHECK if CHECK_NAME.search(n) else CONTROL for n in names]}
