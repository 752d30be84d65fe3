"""The site's factors of IS 875 (Part 3), model-written from the standard and sharing no code with calcdoc.

Heights are in m, fetches in km and speeds in m/s. A `size` is a 1987 class, or None for the 2015 edition.
"""

import math
from itertools import pairwise


def hundredths(text):
    return [int(each) / 100 for each in text.split()]


ZONES = (33, 39, 44, 47, 50, 55)
RISK = {
    5: hundredths("82 76 73 71 70 67"),
    25: hundredths("94 92 91 90 90 89"),
    50: hundredths("100 100 100 100 100 100"),
    100: hundredths("105 106 107 107 108 108"),
}
EXTREMES = {33: (83.2, 9.2), 39: (84, 14), 44: (88, 18), 47: (88, 20.5), 50: (88.8, 22.8), 55: (90.8, 27.3)}

HEIGHTS = (10, 15, 20, 30, 50, 100, 150, 200, 250, 300, 350, 400, 450, 500)
TABLE_2 = {
    (1, None): hundredths("105 109 112 115 120 126 130 132 134 135 135 135 135 135"),
    (2, None): hundredths("100 105 107 112 117 124 128 130 132 134 135 135 135 135"),
    (3, None): hundredths("91 97 101 106 112 120 124 127 129 131 132 134 135 135"),
    (4, None): hundredths("80 80 80 97 110 120 124 127 128 130 131 132 133 134"),
    (1, "A"): hundredths("105 109 112 115 120 126 130 132 134 135 137 138 139 140"),
    (1, "B"): hundredths("103 107 110 113 118 124 128 130 132 134 135 136 137 138"),
    (1, "C"): hundredths("99 103 106 109 114 120 124 126 128 130 131 132 133 134"),
    (2, "A"): hundredths("100 105 107 112 117 124 128 130 132 134 136 137 138 139"),
    (2, "B"): hundredths("98 102 105 110 115 122 125 128 131 132 134 135 136 137"),
    (2, "C"): hundredths("93 97 100 104 110 117 121 124 126 128 129 130 131 132"),
    (3, "A"): hundredths("91 97 101 106 112 120 124 127 129 131 132 134 135 136"),
    (3, "B"): hundredths("88 94 98 103 109 117 121 124 126 128 130 131 132 133"),
    (3, "C"): hundredths("82 87 91 96 102 110 115 118 120 122 124 125 126 128"),
    (4, "A"): hundredths("80 80 80 97 110 120 124 127 128 130 131 132 133 134"),
    (4, "B"): hundredths("76 76 76 93 105 115 120 122 124 126 127 128 129 130"),
    (4, "C"): hundredths("67 67 67 83 95 105 110 113 116 117 119 120 121 122"),
}

FETCHES = (0.2, 0.5, 1, 2, 5, 10, 20, 50)
TABLE_3 = {
    1: (12, 20, 25, 35, 60, 80, 120, 180),
    2: (20, 30, 45, 65, 100, 140, 200, 300),
    3: (35, 35, 80, 110, 170, 250, 350, 400),
    4: (60, 95, 130, 190, 300, 450, 500, 500),
}

# Points (X/Le, H/Le, s) on the drawn contours, model-read from the scan apart from the digitised charts.
_UPWIND = [(-1.25, 0, 0.05), (-0.91, 0, 0.1), (-0.6, 0, 0.2), (-0.42, 0, 0.4), (-0.24, 0, 0.6), (-0.5, 0.88, 0.1)]
CONTOURS = {
    "hill": [
        *_UPWIND,
        *[(0, 0.43, 0.4), (0, 0.8, 0.2), (0, 1.32, 0.1), (0.25, 0, 0.6), (0.49, 0, 0.4), (0.75, 0, 0.2)],
        *[(0.5, 0.43, 0.2), (1, 0.7, 0.1), (1.34, 0, 0.1), (1.5, 1.38, 0.05), (2.09, 0, 0.05)],
    ],
    "escarpment": [
        *_UPWIND,
        *[(0, 0.44, 0.4), (0, 0.83, 0.2), (0, 1.34, 0.1), (0.4, 0, 0.4), (0.84, 0.27, 0.6), (1, 0.44, 0.4)],
        *[(1, 0.82, 0.2), (1.25, 0, 0.2), (1.94, 0.25, 0.4), (2, 1.08, 0.1), (2.49, 0.33, 0.2)],
    ],
}

# Appendix A of 1987, by speed.
CITIES_1987 = {
    33: "Bangalore, Mysore",
    39: "Ahmadabad, Aurangabad, Bhilai, Bhopal, Calicut, Coimbatore, Gaya, Kurnool, Lakshadweep, Madurai, Mandi, "
    "Mangalore, Nasik, Panjim, Pune, Raipur, Rajkot, Ranchi, Roorkee, Rourkela, Simla, Srinagar, Trivandrum",
    44: "Bombay, Hyderabad, Kohima, Nagpur, Port Blair, Surat, Vadodara",
    47: "Agra, Ajmer, Almora, Amritsar, Asansol, Bahraich, Barauni, Bareilly, Bhatinda, Bikaner, Bokaro, Chandigarh, "
    "Darjeeling, Dehra Dun, Delhi, Durgapur, Gangtok, Gorakhpur, Imphal, Jabalpur, Jaipur, Jamshedpur, Jhansi, "
    "Jodhpur, Kanpur, Lucknow, Ludhiana, Moradabad, Nainital, Patiala, Patna, Tiruchchirappalli, Udaipur, Varanasi",
    50: "Bhubaneswar, Bhuj, Calcutta, Cuttack, Gauhati, Madras, Nellore, Pondicherry, Vijaywada, Visakhapatnam",
    55: "Darbhanga",
}


def between(x, xs, ys):
    """Linear between the points, and level before the first."""
    if x <= xs[0]:
        return ys[0]
    for (x_0, y_0), (x_1, y_1) in pairwise(zip(xs, ys, strict=True)):
        if x <= x_1:
            return y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)
    raise ValueError(f"{x} is beyond the table")


def k_1(speed, life, risk=0.63):
    if risk == 0.63 and life in RISK:
        return RISK[life][ZONES.index(speed)]
    a, b = EXTREMES[speed]
    return (a - b * math.log(-math.log(1 - risk) / life)) / (a + 4 * b)


def size_class(dimension):
    return "A" if dimension < 20 else "B" if dimension <= 50 else "C"


def developed_height(fetch, terrain):
    return between(fetch, FETCHES, TABLE_3[terrain])


def boundaries(terrain, fetch):
    """The developed height of each terrain but the furthest. `fetch` is (distance, terrain beyond), nearest first."""
    nearer = [terrain, *(beyond for _, beyond in fetch)]
    return [developed_height(distance, each) for (distance, _), each in zip(fetch, nearer, strict=False)]


def _annex_b(z, terrain, size, fetch):
    """The wind reaches the nearest change with the profile of all that is beyond, and keeps it above h_x."""
    own = between(z, HEIGHTS, TABLE_2[terrain, size])
    if not fetch:
        return own
    (distance, beyond), *further = fetch
    top = developed_height(distance, terrain)
    while further and developed_height(further[0][0], beyond) <= top:
        (_, beyond), *further = further
    if z > top:
        return _annex_b(z, beyond, size, further)
    return min(own, _annex_b(top, beyond, size, further)) if beyond > terrain else own


def k_2(z, terrain, size=None, fetch=()):
    """Held, where the annex would let it fall with height."""
    lower = [top for top in boundaries(terrain, fetch) if top < z]
    return max(_annex_b(height, terrain, size, fetch) for height in (z, *lower))


def k_2_least_rough(z, terrain, size=None, fetch=()):
    return k_2(z, min([terrain, *(beyond for _, beyond in fetch)]), size)


def hill(height, length):
    """The effective length and C of Annex C; None where the slope is too slight to count."""
    slope = math.degrees(math.atan2(height, length))
    if slope <= 3:
        return None
    return (length, 1.2 * height / length) if slope <= 17 else (height / 0.3, 0.36)


def k_3(height, length, x, z, chart):
    """`x` is negative upwind, and `chart` gives s from X/Le and H/Le. Never less than at 10 m, below it."""
    if not hill(height, length):
        return 1.0
    effective, c = hill(height, length)
    if not -1.5 <= x / effective <= 2.5:
        return 1.0
    s = max(chart(x / effective, height / effective) for height in (z, max(z, 10)))
    return min(1.36, 1 + c * s)


def roof_interference(distance, breadth):
    return between(min(distance / breadth, 20), (5, 20), (1.25, 1.0))


def tall_interference(along, across, height_ratio):
    """Fig. 8, with distances in breadths and `along` positive upwind. On a boundary the higher zone holds."""
    if along >= 0:
        zones = [(along < 4 + across / 5, 1.25), (along <= 10, 1.35), (along <= 15, 1.25), (along <= 20, 1.15)]
    else:
        zones = [(-along <= 2 + across / 5, 1.25), (-along <= 4, 1.15)]
    full = next((factor for inside, factor in zones if inside and across <= 5), 1.07)
    return between(min(height_ratio, 1), (1 / 3, 1), (1.0, full))
