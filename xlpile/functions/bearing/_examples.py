"""The input that the examples of ground and bearing capacity share."""

from xlpile._rows import Rows

# Clay of 1 MPa on sand of 10 MPa, in which Koppejan's averages are plain to see.
CPT: Rows = [
    ["niveau", "qc"],
    *([round(-9.4 - 0.2 * row, 1), 1] for row in range(4)),
    *([round(-10 - 0.2 * row, 1), 10] for row in range(19)),
]

# The soil profile of the Geomet advice, under ground level −0.90 with groundwater at −2.00.
LAYERS: Rows = [
    [-2, "zand", 17, 17, 30],
    [-2.5, "klei", 14, 14, 20],
    [-4, "veen", 11, 11, 15],
    [-12, "klei", 15, 15, 22.5],
    [-19, "zand", 20, 20, 30],
    [-23.5, "klei", 15, 15, 22.5],
]

# What NIVEAU_TABEL and ADVIES_TABEL give, without their headers.
LEVEL_TABLE: Rows = [[tip, -23, -23, "", ""] for tip in (-26, -26.5, -27)]
ADVICE_TABLE: Rows = [
    ["26,5", "26,5", "", -26.5, -23, 20, "ja", "", "onvolledig", ""],
    ["26,5", "26,5", "", -26.5, "", "", "", "", "", ""],
    ["niet berekend", "niet berekend", "", "", "", "", "", "", "", ""],
]

GEOMET = "a foundation advice by Geomet (2021)"
