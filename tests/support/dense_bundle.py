"""A bundle of its own, to hold ours against.

It places its own photos, projects with Euler angles, takes numerical derivatives, and inverts one
dense matrix. It borrows only where the tie points lie, since another placing moves the result.
"""

import math
from dataclasses import dataclass, replace

import numpy as np


@dataclass(frozen=True)
class Pass:
    """A straight line, flown from `start` to `end`. Angles are degrees, and `look` an azimuth.

    `camera` is the focal length and the two sides in pixels.
    """

    start: complex
    end: complex
    height: float
    spacing: float
    camera: tuple
    tilt: float = 0.0
    look: float = None


def place_photos(passes, ground, follow):
    """Rows of position, yaw, pitch and roll; and the pass of each."""
    poses, owners = [], []
    for number, own in enumerate(passes):
        count = math.ceil(abs(own.end - own.start) / own.spacing - 0.05) + 1
        yaw = np.angle(own.end - own.start) if own.look is None else np.radians(90 - own.look)
        for place in np.linspace(own.start, own.end, count):
            poses.append([place.real, place.imag, own.height, yaw, -np.radians(own.tilt), 0])
            owners.append(number)
    poses = np.array(poses)
    below = ground(poses[:, 0] + 1j * poses[:, 1])
    poses[:, 2] += below if follow else below.mean()
    return poses, np.array(owners)


def rotation(axis, angles):
    i, j = (axis + 1) % 3, (axis + 2) % 3
    matrix = np.tile(np.eye(3), (len(angles), 1, 1))
    matrix[:, i, i] = matrix[:, j, j] = np.cos(angles)
    matrix[:, j, i], matrix[:, i, j] = np.sin(angles), -np.sin(angles)
    return matrix


def attitudes(angles):
    yaw, pitch, roll = angles.T
    return rotation(2, yaw) @ rotation(1, pitch) @ rotation(0, roll + np.pi)


def wobbled(poses, wobble):
    x, y = np.broadcast_to(wobble, (len(poses), 2)).T
    turned = attitudes(poses[:, 3:]) @ rotation(0, x) @ rotation(1, y)
    return np.column_stack([poses[:, :3], euler_angles(turned)])


def euler_angles(turned):
    yaw, pitch = np.arctan2(turned[:, 1, 0], turned[:, 0, 0]), -np.arcsin(turned[:, 2, 0])
    return np.column_stack([yaw, pitch, np.arctan2(-turned[:, 2, 1], -turned[:, 2, 2])])


def ebner(x, y, a, b):
    """(12, 2, ...): his polynomials as textbooks print them, for a grid of ±a by ±b."""
    k, m, none = x * x - 2 * a * a / 3, y * y - 2 * b * b / 3, 0 * x
    dx = [x, y, -2 * k, x * y, m, none, x * m, none, k * y, none, k * m, none]
    dy = [-y, x, x * y, -2 * m, none, k, none, k * y, none, x * m, none, k * m]
    return np.stack([dx, dy], axis=1)


def project(unknowns, grids=None):
    """Pixels and depth, from rows of position, yaw, pitch, roll, point and calibration.

    With the `grids` of the rows' cameras, twelve more values follow, for Ebner's terms.
    """
    ray = np.einsum("nji,nj->ni", attitudes(unknowns[:, 3:6]), unknowns[:, 6:9] - unknowns[:, :3])
    x, y = ray[:, 0] / ray[:, 2], ray[:, 1] / ray[:, 2]
    f, x0, y0, k1, k2, k3, p1, p2 = unknowns[:, 9:17].T
    r = x * x + y * y
    radial = 1 + k1 * r + k2 * r**2 + k3 * r**3
    u = f * (x * radial + 2 * p1 * x * y + p2 * (r + 2 * x * x)) + x0
    v = f * (y * radial + p1 * (r + 2 * y * y) + 2 * p2 * x * y) + y0
    if grids is not None:
        du, dv = f * np.einsum("nt,tan->an", unknowns[:, 17:], ebner(x, y, *grids.T))
        u, v = u + du, v + dv
    return np.column_stack([u, v]), ray[:, 2]


def derivatives(values, grids=None):
    steps = 1e-5 * np.eye(values.shape[1])
    changes = [project(values + s, grids)[0] - project(values - s, grids)[0] for s in steps]
    return np.stack(changes, 2) / 2e-5


def lens_sigmas(camera, shifts, additional=0):
    """Of the 8 or 20 terms, each of which moves the corner by a share of half the diagonal."""
    focal, along, across = camera
    corner = math.hypot(along, across) / 2
    r = corner / focal
    scale, centre, radial, tangential = np.maximum(shifts, 1e-12)
    terms = [radial / r**n for n in (2, 4, 6)] + 2 * [tangential / r / 2]
    if additional:
        x, y = along / focal / 2, across / focal / 2
        terms += list(additional * r / np.hypot(*ebner(x, y, 0.8 * x, 0.8 * y).T))
    return np.array([scale * focal, centre * corner, centre * corner, *terms])


class DenseBundle:
    """`ties` are places and the m² of each; `ground` gives the height of places.

    The unknowns are the photos, the cameras, two offsets, a boresight for each camera, a shift and
    a drift for each pass, and the points. `wobble` turns each photo about its own x and y.
    """

    def __init__(self, passes, ground, ties, model, control, navigation, follow=False, wobble=0):
        self.planned, self.owner = place_photos(passes, ground, follow)
        self.poses = wobbled(self.planned, wobble)
        self.ground, self.model, self.control = ground, model, control
        self.cameras = list(dict.fromkeys(own.camera for own in passes))
        self.camera = np.array([self.cameras.index(own.camera) for own in passes])[self.owner]
        self.height = np.array([own.height for own in passes])[self.owner]
        middles = np.array([(own.start + own.end) / 2 for own in passes])[self.owner]
        aheads = np.array([np.exp(1j * np.angle(own.end - own.start)) for own in passes])
        self.along = ((self.planned[:, :2] @ [1, 1j] - middles) / aheads[self.owner]).real
        self.ties, self.navigation = ties, navigation
        self.first_lens = self.poses.size
        self.terms = 20 if model.additional else 8
        self.offset = self.first_lens + self.terms * len(self.cameras)
        self.boresight = self.offset + 6
        self.first_strip = self.boresight + 3 * len(self.cameras)
        self.first_point = self.first_strip + 6 * len(passes)

    def rays(self, places):
        """The photo, the place, the unknowns' values and their columns, for each ray."""
        points = np.column_stack([places.real, places.imag, self.ground(places)])
        photo, spot = (index.ravel() for index in np.indices((len(self.poses), len(points))))
        figures = np.array(self.cameras)[self.camera[photo]]
        values = np.column_stack(
            [self.planned[photo], points[spot], np.zeros((len(spot), self.terms))]
        )
        values[:, 9] = figures[:, 0]
        pixels, depth = project(values)
        seen = (depth > 0) & np.all(np.abs(pixels) < figures[:, 1:] / 2, axis=1)
        seen &= np.bincount(spot, seen)[spot] > 1
        values[:, :6] = self.poses[photo]
        photo, spot = photo[seen], spot[seen]
        columns = np.column_stack(
            [
                6 * photo[:, None] + np.arange(6),
                self.first_point + 3 * spot[:, None] + np.arange(3),
                self.first_lens + self.terms * self.camera[photo, None] + np.arange(self.terms),
            ]
        )
        return photo, spot, values[seen], columns

    def jacobian(self, photo, values):
        figures = np.array(self.cameras)[self.camera[photo]]
        grids = 0.4 * figures[:, 1:] / figures[:, :1] if self.model.additional else None
        return derivatives(values, grids) / self.model.image_sigma

    def weights(self, photo, spot):
        """Of rays to the control and then the tie points."""
        focal, along, across = np.array(self.cameras)[self.camera[photo]].T
        covered = along * across * (self.height[photo] / focal) ** 2
        areas = np.concatenate([np.zeros(len(self.control)), self.ties[1]])[spot]
        return np.where(spot >= len(self.control), self.model.tie_points * areas / covered, 1)

    def normals(self):
        """By kind of observation."""
        known = np.array([point.place for point in self.control], complex)
        places = np.concatenate([known, self.ties[0]])
        photo, spot, values, columns = self.rays(places)
        is_tie, weight = spot >= len(known), self.weights(photo, spot)
        jacobian = self.jacobian(photo, values)
        products = np.einsum("n,nai,naj->nij", weight, jacobian, jacobian)
        size = self.first_point + 3 * len(places)
        groups = {name: np.zeros((size, size)) for name in ("ties", "control", "rest")}
        for name, own in (("ties", is_tie), ("control", ~is_tie)):
            np.add.at(groups[name], (columns[own, :, None], columns[own, None]), products[own])
        at = self.first_point + np.arange(3 * len(places))
        groups["rest"][at, at] = np.repeat(np.bincount(spot, minlength=len(places)) == 0, 3)
        for k, p in enumerate(self.control):
            weights = [("position" in p.fixes) / p.sigma**2] * 2 + [
                ("height" in p.fixes) / p.sigma_z**2
            ]
            groups["control"][at[3 * k :][:3], at[3 * k :][:3]] += weights
        lens = np.concatenate(
            [
                lens_sigmas(one, self.model.calibration, self.model.additional)
                for one in self.cameras
            ]
        )
        groups["calibration"] = np.diag(np.pad(lens**-2, (self.first_lens, size - self.offset)))
        groups["gnss"] = self.navigation_normals(size)
        return groups

    def navigation_normals(self, size):
        own, gnss, ins = self.navigation, self.navigation.gnss, self.navigation.ins
        is_poor = bool(gnss and gnss.sigma >= 0.3)  # all its positions share an error of that size
        priors = [
            *[own.offset_sigma] * 3,
            *((gnss.sigma, gnss.sigma, gnss.sigma_z) if is_poor else [10] * 3),
            *[ins.boresight_sigma if ins else 0] * (self.first_strip - self.boresight),
            *np.tile(np.repeat([own.strip_shift, own.strip_drift], 3), self.owner.max() + 1),
        ]
        weights = np.maximum(priors, 1e-10) ** -2.0
        normals = np.diag(np.pad(weights, (self.offset, size - self.first_point)))

        def observe(columns, factors, sigma):
            normals[np.ix_(columns, columns)] += np.outer(factors, factors) / sigma**2

        for k, axis in np.ndindex(len(self.poses), 3):
            strip = self.first_strip + 6 * self.owner[k] + axis
            if gnss:
                columns = [
                    6 * k + axis,
                    self.offset + axis,
                    strip,
                    strip + 3,
                    self.offset + 3 + axis,
                ]
                observe(
                    columns,
                    [1, 1, 1, self.along[k], is_poor],
                    gnss.sigma_z if axis == 2 else gnss.sigma,
                )
            elif own.geotags:
                observe([6 * k + axis, self.offset + 3 + axis], [1, 1], (5, 5, 10)[axis])
            if ins:
                first = self.boresight + 3 * self.camera[k]
                columns = [*range(6 * k + 3, 6 * k + 6), *range(first, first + 3)]
                sigma = ins.heading_sigma if axis == 2 else ins.tilt_sigma
                observe(columns, platform_turns(self.poses[k, 3:])[axis], sigma)
        return normals

    def new_points(self, places, size):
        """For each place: how its error follows from those of the unknowns, and its own."""
        photo, spot, values, columns = self.rays(places)
        jacobian = self.jacobian(photo, values)
        for k in range(len(places)):
            own, others = jacobian[spot == k][:, :, 6:9], np.r_[0:6, 9 : 9 + self.terms]
            inverse = np.linalg.inv(np.einsum("nai,naj->ij", own, own))
            gain = np.zeros((size, 3))
            coupling = np.einsum("nai,naj->nji", own, jacobian[spot == k][:, :, others])
            np.add.at(gain, columns[spot == k][:, others], coupling)
            yield -inverse @ gain.T, inverse

    def covariance(self, places):
        """Rows like a field's."""
        normals = sum(self.normals().values())
        inverse = scaled_inverse(normals)
        found = [g @ inverse @ g.T + own for g, own in self.new_points(places, len(normals))]
        return np.array(found)[:, [0, 1, 0, 2], [0, 1, 1, 2]]


class DenseRig(DenseBundle):
    """`heads` are (camera, tilt, look in degrees from ahead), and the first is the platform.

    Each head's photos start as photos of their own. Their unknowns are then replaced by the
    platform's and by three angles for each further head, with numerical derivatives.
    """

    def __init__(self, passes, heads, ground, ties, model, control, navigation, wobble):
        each = [replace(one, camera=camera) for camera, _, _ in heads for one in passes]
        super().__init__(each, ground, ties, model, control, navigation)
        self.count, self.heads = len(self.poses) // len(heads), heads
        self.platform = wobbled(self.planned[: self.count], wobble)
        self.planned = self.mounted(self.planned[: self.count], np.zeros((len(heads), 3)))
        self.poses = self.mounted(self.platform, np.zeros((len(heads), 3)))

    def mounted(self, platform, mountings):
        found = []
        for (_, tilt, look), turn in zip(self.heads, mountings):
            head = attitudes(np.radians([[-look, -tilt, 0]]))
            head = head @ rotation(0, turn[:1]) @ rotation(1, turn[1:2]) @ rotation(2, turn[2:])
            turned = attitudes(platform[:, 3:]) @ attitudes(np.zeros((1, 3)))[0].T @ head
            found.append(np.column_stack([platform[:, :3], euler_angles(turned)]))
        return np.vstack(found)

    def navigation_normals(self, size):
        """Only the platform is observed."""
        everything, self.poses = self.poses, self.platform
        normals, self.poses = super().navigation_normals(size), everything
        return normals

    def covariance(self, places):
        normals, further = sum(self.normals().values()), 3 * len(self.heads) - 3

        def poses(change):
            platform, mountings = np.split(change, [self.platform.size])
            mountings = np.append(np.zeros(3), mountings).reshape(-1, 3)
            return self.mounted(self.platform + platform.reshape(-1, 6), mountings).ravel()

        steps = 1e-6 * np.eye(self.platform.size + further)
        turns = [(poses(s) - poses(-s) + np.pi) % (2 * np.pi) - np.pi for s in steps]
        rest = len(normals) - self.first_lens
        spread = np.zeros((len(normals), len(steps) + rest))
        spread[: self.first_lens, : len(steps)] = np.transpose(turns) / 2e-6
        spread[self.first_lens :, len(steps) :] = np.eye(rest)
        reduced, mountings = spread.T @ normals @ spread, np.arange(self.platform.size, len(steps))
        reduced[mountings, mountings] += max(self.model.calibration[0], 1e-12) ** -2
        inverse = spread @ scaled_inverse(reduced) @ spread.T
        found = [g @ inverse @ g.T + own for g, own in self.new_points(places, len(normals))]
        return np.array(found)[:, [0, 1, 0, 2], [0, 1, 1, 2]]


def scaled_inverse(normals):
    scale = np.outer(*2 * [np.diag(normals) ** -0.5])
    return np.linalg.inv(normals * scale) * scale


def platform_turns(angles):
    """How the INS turns about east, north and up with yaw, pitch, roll and the boresight."""
    columns = []
    for step in 1e-7 * np.eye(6):
        mount = rotation(0, step[3:4]) @ rotation(1, step[4:5]) @ rotation(2, step[5:])
        turn = (attitudes(angles[None] + step[:3]) @ mount)[0] @ attitudes(angles[None])[0].T
        columns.append([turn[2, 1], turn[0, 2], turn[1, 0]])
    return np.transpose(columns) / 1e-7
