"""Conventions for a camera's attitude, to and from `Photos.rotation`.

Angles are (photos, 3) in radians. The rows of a rotation are the image's top, its right-hand side
and the direction of view, in east, north and up.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Places, transposed

NED = np.array([[0, 1, 0], [1, 0, 0], [0, 0, -1.0]])  # between north-east-down and east-north-up


def _about(axis: int, angles: Floats) -> Floats:
    i, j = (axis + 1) % 3, (axis + 2) % 3
    matrix = np.tile(np.eye(3), (len(angles), 1, 1))
    matrix[:, i, i] = matrix[:, j, j] = np.cos(angles)
    matrix[:, j, i], matrix[:, i, j] = np.sin(angles), -np.sin(angles)
    return matrix


def from_yaw_pitch_roll(angles: Floats) -> Floats:
    """As OpenDroneMap, Metashape and PIX4D have them: an aircraft's angles, with a camera in its
    floor. At zero it looks down with its top to the north, and pitch turns its view forward."""
    yaw, pitch, roll = angles.T
    return transposed(NED @ _about(2, yaw) @ _about(1, pitch) @ _about(0, roll))


def to_yaw_pitch_roll(rotation: Floats) -> Floats:
    body = NED @ transposed(rotation)
    yaw, roll = np.arctan2(body[:, 1, 0], body[:, 0, 0]), np.arctan2(body[:, 2, 1], body[:, 2, 2])
    return np.column_stack([yaw % (2 * np.pi), -np.arcsin(body[:, 2, 0].clip(-1, 1)), roll])


def from_gimbal(angles: Floats) -> Floats:
    """DJI's yaw, pitch and roll: the camera is in the aircraft's nose, so −90° looks down."""
    ahead, right, down = np.moveaxis(from_yaw_pitch_roll(angles), 1, 0)
    return np.stack([-down, right, ahead], axis=1)


def from_omega_phi_kappa(angles: Floats) -> Floats:
    """R = Rx(ω) Ry(φ) Rz(κ) from the camera (x right, y up, z backwards) to the map's grid."""
    omega, phi, kappa = angles.T
    return from_camera_axes(_about(0, omega) @ _about(1, phi) @ _about(2, kappa))


def from_camera_axes(matrix: Floats) -> Floats:
    """From R of `from_omega_phi_kappa`, whose columns are the camera's axes."""
    right, top, back = np.moveaxis(matrix, 2, 0)
    return np.stack([top, right, -back], axis=1)


def to_omega_phi_kappa(matrix: Floats) -> Floats:
    """From that R too."""
    omega = np.arctan2(-matrix[:, 1, 2], matrix[:, 2, 2])
    kappa = np.arctan2(-matrix[:, 0, 1], matrix[:, 0, 0])
    return np.column_stack([omega, np.arcsin(matrix[:, 0, 2].clip(-1, 1)), kappa])


def from_axis_angle(vectors: Floats) -> Floats:
    """OpenSfM's, from the map's grid to the camera (x right, y down, z forward), by Rodrigues."""
    angle = np.linalg.norm(vectors, axis=1)[:, None, None]
    cross = np.cross(np.eye(3), vectors[:, None]) / np.maximum(angle, 1e-300)
    matrix = np.eye(3) + np.sin(angle) * cross + (1 - np.cos(angle)) * cross @ cross
    return np.stack([-matrix[:, 1], matrix[:, 0], matrix[:, 2]], axis=1)


def about_vertical(rotation: Floats, turn: Places) -> Floats:
    """In another frame, into which the unit complex numbers `turn` take horizontal vectors."""
    return rotation @ _about(2, -np.angle(turn))


def tilts(rotation: Floats) -> Floats:
    """Radians from the nadir."""
    return np.arccos((-rotation[:, 2, 2]).clip(-1, 1))


def _tops(rotation: Floats, course: Places) -> Places:
    """Where each image's top points on the ground, with the direction of flight as 1."""
    return (rotation[:, 0, 0] + 1j * rotation[:, 0, 1]) / course


def skews(rotation: Floats, course: Places) -> Floats:
    """Radians between the direction of flight and the nearest side of each image."""
    return np.abs(np.angle(_tops(rotation, course) ** 4)) / 4


def is_x_along_track(rotation: Floats, course: Places) -> bool:
    """Whether the width of most images lies along the track, and their top to one side."""
    tops = _tops(rotation, course)
    return bool(len(tops) and np.mean(np.abs(tops.imag) > np.abs(tops.real)) > 0.7)


def quarter_turned(rotation: Floats) -> Floats:
    """About the direction of view, so that the image's right-hand side becomes its top."""
    top, right, view = np.moveaxis(rotation, 1, 0)
    return np.stack([right, -top, view], axis=1)


def is_gimbal_pitch(pitch: Floats) -> bool:
    """Whether pitches count from the horizon: from the nadir, all would look far backwards."""
    known = pitch[~np.isnan(pitch)]
    return bool(len(known) and np.median(known) <= np.radians(-44) and np.mean(known > 0.2) < 0.1)
