// The peer of the paths benchmark: LEMON's Suurballe, once for each sink of a DIMACS file.
// Usage: lemon_suurballe FILE SOURCE [shared]. With `shared`, the first search is made only once.
// It prints the sinks that have a pair, their total cost, and the seconds without reading the file.
#include <lemon/smart_graph.h>
#include <lemon/suurballe.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>

using Graph = lemon::SmartDigraph;
using Lengths = Graph::ArcMap<long>;

static Graph::Node node_of(Graph &graph, int id) {
    while (graph.nodeNum() <= id)
        graph.addNode();
    return Graph::nodeFromId(id);
}

int main(int argc, char **argv) {
    if (argc < 3)
        return 2;
    Graph graph;
    Lengths lengths(graph);
    std::ifstream file(argv[1]);
    for (std::string line; std::getline(file, line);) {
        int tail = 0, head = 0;
        long length = 0;
        if (std::sscanf(line.c_str(), "a %d %d %ld", &tail, &head, &length) == 3)
            lengths[graph.addArc(node_of(graph, tail), node_of(graph, head))] = length;
    }
    const Graph::Node source = node_of(graph, std::stoi(argv[2]));
    const bool shared = argc > 3;

    const auto started = std::chrono::steady_clock::now();
    lemon::Suurballe<Graph, Lengths> suurballe(graph, lengths);
    if (shared)
        suurballe.fullInit(source);
    long sinks = 0, total = 0;
    for (Graph::NodeIt sink(graph); sink != lemon::INVALID; ++sink) {
        if (!shared)
            suurballe.init(source);
        if (sink != source && suurballe.findFlow(sink, 2) == 2) {
            sinks++;
            total += suurballe.totalLength();
        }
    }
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - started;
    std::printf("%ld %ld %f\n", sinks, total, taken.count());
}
