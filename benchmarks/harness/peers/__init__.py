"""Drivers for the other systems. Each gives a Contender whose time leaves out start-up and printing."""
from .groebner import groebner_peers, letterplace, macaulay2
from .plural import fingerprint, plural, plural_ideal, plural_left_basis
from .systems import gap

__all__ = ['fingerprint', 'gap', 'groebner_peers', 'letterplace', 'macaulay2', 'plural', 'plural_ideal',
           'plural_left_basis']
