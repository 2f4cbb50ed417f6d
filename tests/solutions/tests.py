"""A model solution of the task `tests`."""

import networkx as nx

import bcast
import generators


def test_solver(solver):
    graphs = [G for G in nx.graph_atlas_g()[1:] if len(G) <= 6 and nx.is_connected(G)]
    graphs += generators.all_trees(9)
    graphs += [nx.path_graph(200)]
    for G in graphs:
        f = solver(len(G), list(G.edges))
        assert bcast.is_independent_broadcast(G, f)
        assert sum(f) == bcast.broadcast_independence_number(G)
