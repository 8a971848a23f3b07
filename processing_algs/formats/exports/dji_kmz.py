"""The KMZ of DJI's enterprise aircraft: a template, and the waylines that are flown."""

from __future__ import annotations

import io
import zipfile
from dataclasses import dataclass
from itertools import count
from typing import Any

from ....core.geometry.mission import Waypoint
from ..missions.dji import MATRICE_4, MATRICE_30, MAVIC, P1_LENSES, P1_TYPE
from ..missions.values import leg
from .markup import XML_DECLARATION, tag
from .records import MissionToFly, decimals

NAMESPACES = {
    "xmlns": "http://www.opengis.net/kml/2.2",
    "xmlns:wpml": "http://www.dji.com/wpmz/1.0.2",
}
STOP_AND_TURN, FLY_THROUGH = "toPointAndStopWithDiscontinuityCurvature", "coordinateTurn"


@dataclass(frozen=True)
class Drone:
    """DJI's codes of an aircraft, and of the cameras that it carries, by their presets' names."""

    code: tuple[int, int]
    payloads: dict[str, tuple[int, int]]


_P1 = {f"DJI Zenmuse P1 ({mm} mm)": (int(P1_TYPE), int(lens)) for lens, mm in P1_LENSES.items()}
DJI_DRONES = {
    "Mavic 3E": Drone((77, 0), {MAVIC: (66, 0)}),
    "Matrice 4E": Drone((99, 0), {MATRICE_4: (88, 0)}),
    "Matrice 30": Drone((67, 0), {MATRICE_30: (52, 0)}),
    "Matrice 30T": Drone((67, 1), {MATRICE_30: (53, 0)}),
    "Matrice 300 RTK": Drone((60, 0), _P1),
    "Matrice 350 RTK": Drone((89, 0), _P1),
}


def _wpml(**values: Any) -> list[str]:
    """Elements of DJI's namespace. A dictionary holds further ones."""
    return [
        tag(
            f"wpml:{name}",
            _wpml(**value)
            if isinstance(value, dict)
            else value
            if isinstance(value, (str, list))
            else decimals(value, 4),
        )
        for name, value in values.items()
    ]


def kmz_file(mission: MissionToFly, drone: Drone, camera: str) -> bytes:
    payload, lens = drone.payloads[camera]
    config = {
        "flyToWaylineMode": "safely",
        "finishAction": "goHome",
        "exitOnRCLost": "executeLostAction",
        "executeRCLostAction": "goBack",
        "takeOffSecurityHeight": round(max(mission.waypoints[0].height or 0, 2), 2),
        "globalTransitionalSpeed": mission.speed,
        "globalRTHHeight": mission.return_height,
        "droneInfo": dict(zip(("droneEnumValue", "droneSubEnumValue"), drone.code)),
        "payloadInfo": {
            "payloadEnumValue": payload,
            "payloadSubEnumValue": lens,
            "payloadPositionIndex": 0,
        },
    }
    home = mission.home.imag, mission.home.real, round(mission.home_height, 2)
    reference = {"takeOffRefPoint": ",".join(decimals(value, 8) for value in home)}
    files = {
        "template.kml": (config | reference, _template(mission)),
        "waylines.wpml": (config, _waylines(mission)),
    }
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, (settings, folder) in files.items():
            document = tag("Document", [*_wpml(missionConfig=settings), tag("Folder", folder)])
            archive.writestr(f"wpmz/{name}", XML_DECLARATION + tag("kml", [document], **NAMESPACES))
    return stream.getvalue()


def _template(mission: MissionToFly) -> list[str]:
    folder = _wpml(
        templateType="waypoint",
        templateId=0,
        waylineCoordinateSysParam={"coordinateMode": "WGS84", "heightMode": "relativeToStartPoint"},
        autoFlightSpeed=mission.speed,
        globalHeight=round(mission.waypoints[0].height or 0, 2),
        globalWaypointHeadingParam=_heading(None),
        globalWaypointTurnMode=STOP_AND_TURN,
        globalUseStraightLine=1,
    )
    flags = ("useGlobalHeight", "useGlobalSpeed", "useGlobalHeadingParam", "useGlobalTurnParam")
    return folder + _placemarks(mission, ("ellipsoidHeight", "height"), dict.fromkeys(flags, 0))


def _waylines(mission: MissionToFly) -> list[str]:
    points = mission.waypoints
    folder = _wpml(
        templateId=0,
        executeHeightMode="relativeToStartPoint",
        waylineId=0,
        distance=round(sum(leg(a.degrees, b.degrees)[1] for a, b in zip(points, points[1:]))),
        duration=round(60 * mission.minutes),
        autoFlightSpeed=mission.speed,
    )
    return folder + _placemarks(mission, ("executeHeight",), {})


def _heading(azimuth: float | None) -> dict[str, Any]:
    return {
        "waypointHeadingMode": "followWayline" if azimuth is None else "smoothTransition",
        **({} if azimuth is None else {"waypointHeadingAngle": (azimuth + 180) % 360 - 180}),
        "waypointHeadingPathMode": "followBadArc",
    }


def _placemarks(
    mission: MissionToFly, heights: tuple[str, ...], flags: dict[str, int]
) -> list[str]:
    marks, tilts, groups, points = [], mission.new_tilts(), count(), mission.waypoints
    for at, point in enumerate(points):
        place = f"{decimals(point.degrees.real, 8)},{decimals(point.degrees.imag, 8)}"
        is_inside = point.shooting and points[at - 1].shooting
        values = {"index": at, **dict.fromkeys(heights, round(point.height or 0, 2)), **flags}
        values |= {"waypointSpeed": mission.speed}
        elements = _wpml(
            **values,
            waypointHeadingParam=_heading(points[at - point.photo].heading),
            waypointTurnParam={
                "waypointTurnMode": FLY_THROUGH if is_inside else STOP_AND_TURN,
                "waypointTurnDampingDist": 0.3 if is_inside else 0.2,
            },
            useStraightLine=1,
        )
        for end, trigger, actions in _actions(at, point, tilts.get(at)):
            group = _wpml(
                actionGroupId=next(groups),
                actionGroupStartIndex=at,
                actionGroupEndIndex=end,
                actionGroupMode="sequence",
                actionTrigger=trigger,
            )
            for number, (name, parameters) in enumerate(actions.items()):
                action = {"actionId": number, "actionActuatorFunc": name}
                group += _wpml(action=action | {"actionActuatorFuncParam": parameters})
            elements += _wpml(actionGroup=group)
        marks.append(tag("Placemark", [tag("Point", [tag("coordinates", place)]), *elements]))
    return marks


def _actions(at: int, point: Waypoint, pitch: float | None) -> list[tuple[int, Any, Any]]:
    """For each group of actions at a waypoint: its last waypoint, its trigger, and the actions."""
    photo = {"takePhoto": {"payloadPositionIndex": 0, "useGlobalPayloadLensIndex": 0}}
    here: dict[str, Any] = dict(photo) if point.photo else {}
    if pitch is not None:
        here["gimbalRotate"] = {
            "gimbalHeadingYawBase": "north",
            "gimbalRotateMode": "absoluteAngle",
            "gimbalPitchRotateEnable": 1,
            "gimbalPitchRotateAngle": pitch,
            **{
                f"gimbal{axis}Rotate{what}": 0
                for axis in ("Roll", "Yaw")
                for what in ("Enable", "Angle")
            },
            "gimbalRotateTimeEnable": 0,
            "gimbalRotateTime": 0,
            "payloadPositionIndex": 0,
        }
    groups = [(at, {"actionTriggerType": "reachPoint"}, here)] if here else []
    trigger = {"actionTriggerType": "multipleDistance", "actionTriggerParam": point.spacing}
    return [*groups, *[(at + 1, trigger, photo)] * point.shooting]
