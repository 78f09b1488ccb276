"""What a suite needs. A suite is a module in suites/ whose tables() yields Comparison and Table objects."""
from .measure import BUILD, BenchmarkError, Contender, Timing, algebra, ask, lozenge, program
from .tables import Case, Comparison, Table, floor, ceiling

__all__ = ['BUILD', 'BenchmarkError', 'Case', 'Comparison', 'Contender', 'Table', 'Timing', 'algebra', 'ask',
           'ceiling', 'floor', 'lozenge', 'program']
