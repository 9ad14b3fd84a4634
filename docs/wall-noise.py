#!/usr/bin/env python3
"""Prints the noise on the wall of a flat plate, for each folder of results that is named. Needs NumPy.

The noise is the RMS departure from a quartic in log x over 0.2 < x < 1.9: of cp, and of the friction's logarithm.
"""
import json
import sys
from pathlib import Path

import numpy as np


def departure(x, values):
    return np.std(values - np.polyval(np.polyfit(np.log(x), values, 4), np.log(x)))


for folder in map(Path, sys.argv[1:]):
    alpha = np.radians(json.loads((folder / "summary.json").read_text())["alpha"])
    wall = np.genfromtxt(folder / "surface.csv", delimiter=",", names=True)
    along = wall["x"] * np.cos(alpha) + wall["y"] * np.sin(alpha)
    friction = wall["cf_x"] * np.cos(alpha) + wall["cf_y"] * np.sin(alpha)
    kept = (along > 0.2) & (along < 1.9)
    print(
        f"{folder}: cp {departure(along[kept], wall['cp'][kept]):.1e},"
        f" cf {100 * departure(along[kept], np.log(friction[kept])):.2f}%"
    )
