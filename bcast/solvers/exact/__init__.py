"""The method "exact": α_b of any connected graph, and α of any graph. Read `search` first.

docs/mathematics/exact.md has the proofs.

search            the steps of the method, and the route without reductions
candidates        which vertices need to broadcast at all
pairs             α_b as a choice among pairs of a candidate and a value
thresholds        cliques of pairs: the rows of the linear program
relaxation        the linear program, with generated rows and columns
dual              its upper bound, proved in integers
bound             that bound on its own
counting          a weaker bound that takes no time
starts            good broadcasts to start from
remainder         the 0/1 model of what the linear program leaves open
model             the 0/1 model of the whole problem
independent_set   the 0/1 model of α
highs, cpsat      thin layers over the two outside solvers
limits            how large a graph may be
"""

from bcast.solvers.exact.bound import lp_bounds
from bcast.solvers.exact.independent_set import maximum_independent_set
from bcast.solvers.exact.search import solve

__all__ = ["lp_bounds", "maximum_independent_set", "solve"]
