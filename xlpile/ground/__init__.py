"""The ground: CPTs, their files, soil layers and stresses. Levels are in m NAP, up is positive."""

from xlpile.ground.boundary import BoundaryRule, propose_friction_boundary
from xlpile.ground.classify import propose_layers
from xlpile.ground.cpt import Cpt
from xlpile.ground.readers import LeftOut, Site, read_cpt, read_site
from xlpile.ground.soil import Layer, Soil, SoilProfile

__all__ = [
    "BoundaryRule",
    "Cpt",
    "Layer",
    "LeftOut",
    "Site",
    "Soil",
    "SoilProfile",
    "propose_friction_boundary",
    "propose_layers",
    "read_cpt",
    "read_site",
]
