"""Drivers for the other systems. Each gives a Contender whose time leaves out start-up and printing."""
from .groebner import groebner_peers, letterplace, macaulay2
from .plural import fingerprint, plural, plural_center, plural_ideal, plural_left_basis
from .resolutions import PLURAL_METHODS, macaulay2_betti, plural_betti, plural_tor
from .systems import gap

__all__ = ['PLURAL_METHODS', 'macaulay2_betti', 'plural_betti', 'plural_tor',
           'fingerprint', 'gap', 'groebner_peers', 'letterplace', 'macaulay2', 'plural', 'plural_ideal',
           'plural_center', 'plural_left_basis']
