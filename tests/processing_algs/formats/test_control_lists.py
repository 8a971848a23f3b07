"""Control lists in which a column could be guessed wrongly, or dropped."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from support.examples import DATA
from support.files import WKT, text
from support.maps import Log

UTM = {"CRS": "EPSG:32632"}
FOUR_AND_TWO = [None] * 4 + ["check"] * 2
ROW = "5540100.123,500100.456,210.51"
POINT = {"x": [500100.456], "y": [5540100.123], "z": [210.51]}
FEET = "EPSG:2227"  # California zone 3
CALIFORNIA = {"x": [6000000.5], "y": [2100000.5], "z": [30.48006]}


def check(found, expected):
    for key, values in expected.items():
        assert [point[key] for point in found][: len(values)] == pytest.approx(values, rel=1e-7)


@pytest.mark.parametrize(
    "name, parameters, expected, warning",
    [
        ("type_checkpoint.csv", UTM, {"fixes": FOUR_AND_TWO}, None),
        ("type_checkpoint_noheader.csv", UTM, {"fixes": FOUR_AND_TWO, "z": [210]}, None),
        ("metashape_enable.txt", UTM, {"fixes": [None] * 3 + ["check"]}, None),
        ("point_code_n_e_z.csv", UTM, POINT | {"name": list("123")}, None),
        ("odm_unknown_header.txt", {}, {"x": [-120.2001], "y": [36.1001], "z": [12.5]}, "swapped"),
        ("odm_named_grid.txt", {"CRS": "EPSG:2180"}, {"x": [450100.5], "z": [80.5] * 3}, "MYGRID"),
        ("utm_no_space.txt", {}, {"crs": ["EPSG:32632"], "x": [500100]}, None),
        ("odm_quoted_header.txt", {}, {"crs": ["EPSG:32632"], "name": ["g1", "g2"]}, None),
        ("odm_short_row.txt", {}, {"z": [400.1, None, 400.1]}, "line 4"),
        ("odm_spaced_names.txt", {}, {"name": ["GCP 1", "GCP 2"]}, None),
        ("pnezd_numeric_codes.csv", UTM, POINT | {"sigma": [None] * 4}, "sigma=5"),
        ("rmsh_rmsv.csv", UTM, {"sigma": [0.009, 0.85], "sigma_z": [0.02, 1.6]}, None),
        ("orthometric.csv", UTM, {"z": [210.1]}, None),
        ("local_id.csv", {}, {"name": ["23", "2", "1"]}, None),
        ("emlid_feet_no_csname.csv", {}, {"z": [152.4], "sigma": [0.012192]}, "feet"),
        ("metashape_height_in_feet.csv", {}, {"z": [304.8006], "sigma_z": [0.02]}, None),
        ("metashape_lv95.txt", {}, {"crs": ["EPSG:2056"], "x": [2683000]}, None),
        ("metashape_two_accuracies.csv", {}, {"sigma": [0.02], "sigma_z": [0.05]}, None),
        ("metashape_unplaced_marker.csv", {}, {"name": ["a"]}, "coordinates: point 2"),
        ("metashape_short_rows.txt", {}, {"z": [909.422444]}, "fewer cells"),
    ],
)
def test_lists_that_mislead(read, name, parameters, expected, warning):
    log = Log()
    check(read(DATA / "control" / name, log, **parameters), expected)
    assert [warning in line for line in log.warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    "content, parameters, expected",
    [
        # Trimble Access, with descriptions and a null height
        (
            f"CP1,{ROW},ctl,nail,1 of 2,7\nCP2,5540200.1,500100.4,-99999,ctl",
            UTM,
            POINT | {"z": [210.51, None]},
        ),
        # Carlson: standard, CLM and Autocogo
        (f'101,{ROW},"IRON PIN, FOUND"', UTM, POINT | {"name": ["101"]}),
        ("PNT 101 500100.456 5540100.123", UTM, {"x": [500100.456], "z": [None]}),
        ("101 500100.456 5540100.123 210.51 IRON PIN", UTM, POINT | {"name": ["101"]}),
        # Civil 3D: NEZ, PENZD
        (ROW, UTM, POINT),
        ("7 500100.456 5540100.123 210.51 101", UTM, POINT | {"sigma": [None]}),
        # Propeller, DroneDeploy, Skycatch, RealityScan
        ("ID,Easting,Northing,Elevation\nA,500100.456,5540100.123,210.51", UTM, POINT),
        (
            "GCP Label,Northing,Easting,Elevation (m)\nCheckpoint 1,2100000.5,6000000.5,30.48006",
            {"CRS": FEET},
            CALIFORNIA | {"fixes": ["check"]},
        ),
        (
            "name,type,y,x,z\nA,CHP,2100000.5,6000000.5,100",
            {"CRS": FEET},
            CALIFORNIA | {"fixes": ["check"]},
        ),
        (f"name,y,x,z,calibrationType\nA,{ROW},2", UTM, POINT | {"fixes": ["check"]}),
        # The same kinds in other spellings
        (f"1,7,{ROW}", UTM, POINT),
        (f"{ROW},kerb", UTM, POINT | {"name": ["kerb"]}),
        (f"{ROW},0.03,0.06", UTM, POINT | {"sigma": [0.03], "sigma_z": [0.06]}),
        (f"A,{ROW},1.8", UTM, {"sigma": [None]}),
        (f"name,N,E,z,Enable\nA,{ROW},0.0\nTotal,1,2,3,1", UTM, {"fixes": ["check"]}),
        (f"A,{ROW},CHK", UTM, {"fixes": ["check"]}),
        ("point 7 500100.456 5540100.123 210.51", UTM, POINT | {"name": ["point 7"]}),
        (f"EPSG:32632\nA,{ROW},0.02,0.05", {}, POINT | {"sigma": [0.02]}),
        (
            "500100.456 5540100.123 210.51 1 2 my photo.jpg CHK-1 0.1",
            UTM,
            POINT | {"name": ["CHK-1"], "fixes": ["check"]},
        ),
        (
            f"Pt,N,E,H,SD E,SD N,SD H\nA,{ROW},0.03,0.03,0.07",
            UTM,
            {"sigma": [0.03], "sigma_z": [0.07]},
        ),
        (
            f"No,N,E,Elev_ft,Hz Prec (mm),VRMS\nA,{ROW},9,1",
            UTM,
            {"z": [64.163448], "sigma": [0.009], "sigma_z": [0.3048]},
        ),
        (
            f"name,N,E,z,role\nA,{ROW},GCP\nB,5540200,500100,3,CP\nC,5540300,500100,3,gcp",
            UTM,
            {"fixes": [None, "check", None]},
        ),
        (f"name,N,E,z,Type\nA,{ROW},2D GCP", UTM, {"fixes": ["position"]}),
        (f"name,N,E,z,Status\nA,{ROW},Check point", UTM, {"fixes": ["check"]}),
        (f"name,N,E,z,Checkpoint\nA,{ROW},TRUE", UTM, {"fixes": ["check"]}),
        (
            f"name,N,E,z,Accuracy (m)\nA,{ROW},0.03/0.03/0.1",
            UTM,
            {"sigma": [0.03], "sigma_z": [0.1]},
        ),
        # The vertical CRS comes before the horizontal one
        (
            "name,N,E,z,CS name\nA,2100000.5,6000000.5,30.48006,NAD83 / California zone 3 (ftUS) "
            "+ NAVD88(GEOID18) height",
            {},
            CALIFORNIA,
        ),
        (
            f"name,N,E,z,CS name\nA,{ROW},WGS 84 / UTM zone 32N + NAVD88 height (ftUS)",
            {},
            {"z": [64.163576]},
        ),
        (f"EPSG:32632+6360\nA,{ROW}", {}, {"z": [64.163576]}),
        (f"+proj=utm +zone=32 +datum=WGS84 +vunits=ft\nA,{ROW}", {}, {"z": [64.163448]}),
        ("name,lat,lon,z\nA,37,-122,100", {"CRS": "EPSG:7406"}, {"z": [30.48006]}),
        # The user's word
        (f"A,{ROW},1,2", UTM | {"COLUMNS": "sigma=5, sigma_z=6"}, {"sigma": [1], "sigma_z": [2]}),
        (
            "210,7,A,500100,5540100",
            UTM | {"COLUMNS": "z, -, name, east, north"},
            {"z": [210], "name": ["A"], "y": [5540100]},
        ),
        (f"Nom,Y1,X1,Cote\nA,{ROW}", UTM | {"COLUMNS": "east=X1; north=Y1; z=Cote"}, POINT),
        (
            f"name,N,E,z,h2\nCHK1,{ROW},3",
            UTM | {"COLUMNS": "z=h2,role=none"},
            {"z": [3], "fixes": [None]},
        ),
        (f"name,N,E,z\nA,{ROW}", UTM | {"HEIGHT_UNIT": 2}, {"z": [64.163448]}),
    ],
)
def test_layouts(read, content, parameters, expected):
    check(read(content, **parameters), expected)


@pytest.mark.parametrize(
    "code, x, y", [(31467, 3_500_100, 5_540_100), (2180, 450_100, 500_200), (4326, 10, 50)]
)
@pytest.mark.parametrize("with_code", [True, False])
def test_wkt_with_northing_as_its_first_axis(read, code, x, y, with_code):
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    body, ending = crs.toWkt().rsplit(",AUTHORITY", 1)
    wkt = body + ',AXIS["Northing",NORTH],AXIS["Easting",EAST]' * ("AXIS" not in body)
    wkt += f",AUTHORITY{ending}" if with_code else "]"
    for content in (
        text(f"# CoordinateSystem: {wkt}", "#Label,X/Easting,Y/Northing", f"a,{x},{y}"),
        text(wkt, f"{x} {y} 5 1 2 a.jpg"),
    ):
        (found,) = read(content)
        assert (found["x"], found["y"], found["crs"]) == (x, y, crs.authid())


def test_wkt_whose_unit_was_changed_is_not_its_code(read):
    wkt = WKT.replace('UNIT["metre",1]', 'UNIT["foot",0.3048]')
    (found,) = read(
        text(f"# CoordinateSystem: {wkt}", "#Label,X/Easting,Y/Northing,Z", "a,500100,18000000,10")
    )
    assert found["crs"] != "EPSG:32632"
    assert found["z"] == pytest.approx(3.048)


def test_the_log_accounts_for_every_column(read):
    log = Log()
    read(f"Point ID,North,East,Elevation,HRMS,Code,PDOP\nA,{ROW},0.01,nail,1.2", log, **UTM)
    assert (
        "Columns: east = East; north = North; name = Point ID; z = Elevation; sigma = HRMS"
        in log.infos
    )
    assert "Columns not used: Code, PDOP" in log.infos


@pytest.mark.parametrize(
    "content, parameters, warning",
    [
        (f"name,N,E,Top of kerb elevation\nA,{ROW}", {}, "set COLUMNS to z=Top of kerb elevation"),
        (f"name,N,E,z,Status\nA,{ROW},Float", {}, "A (Float): no fixed solution"),
        (f"name,N,E,z,Type\nA,{ROW},spare", {}, "spare, which name no role"),
        (f"name,N,E,z (m)\nA,{ROW}", {"HEIGHT_UNIT": 2}, "another unit of heights"),
        ("A N50.113068642 E009.234174724 210", {"CRS": "EPSG:4326", "AXIS_ORDER": 2}, "SurvNET"),
    ],
)
def test_doubts_are_warned_of(read, content, parameters, warning):
    log = Log()
    read(content, log, **UTM | parameters)
    assert warning in " ".join(log.warnings)


@pytest.mark.parametrize(
    "content, parameters, message",
    [
        (DATA / "control/odm_named_grid.txt", {}, "“MYGRID1992” is not known. Choose one as CRS"),
        (f"A,{ROW},0.1,0.2,0.3", UTM, "ambiguous. Name them in COLUMNS"),
        (f"name,N (ft),E (ft),z\nA,{ROW}", UTM, "not in the unit of EPSG:32632"),
        ("name,Latitude (DD.MMSS),Longitude (DD.MMSS)\nA,50.1130,9.2341", {}, "packs minutes"),
        (f"A,{ROW}", {"COLUMNS": "name,nroth"}, "“nroth” is not known"),
        (f"A,{ROW}", {"COLUMNS": "z=9"}, "has 4 columns"),
        (f"name,N,E,z\nA,{ROW}", {"COLUMNS": "z=Level"}, "no row of headings has “Level”"),
        ("name,N,E\nA1,,\nB1,,3\n", {}, "value is missing"),
    ],
)
def test_what_cannot_be_guessed_is_asked(read, content, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        read(content, **parameters)
