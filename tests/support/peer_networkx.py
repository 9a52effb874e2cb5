"""Solves the edge problem in a native file with NetworkX, and prints the cost."""
import sys

import networkx

if __name__ == "__main__":
    graph, offered = networkx.Graph(), {}
    with open(sys.argv[1], encoding="utf-8") as file:
        for kind, *words in filter(None, map(str.split, file)):
            if kind == "edge":
                graph.add_edge(*words[:2])
            elif kind == "candidate":
                offered[tuple(words[:2])] = float(words[2])
    chosen = networkx.k_edge_augmentation(graph, 2, avail=offered)
    print(sum(offered.get(link, offered.get(link[::-1])) for link in chosen))
