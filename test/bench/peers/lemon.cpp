// Times LEMON's NetworkSimplex on a problem that peers/native.ts wrote. Only run() is timed.
// Usage: lemon FILE RUNS. Prints the optimum, then the milliseconds of each run.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <vector>

using Graph = lemon::SmartDigraph;

static std::vector<double> readDoubles(FILE* file, size_t count) {
  std::vector<double> values(count);
  if (fread(values.data(), sizeof(double), count, file) != count) exit(2);
  return values;
}

struct Problem {
  std::vector<double> balance, tail, head, cost, minimum, maximum;
};

template <typename Cost>
static int measure(const Problem& problem, int runs) {
  Graph graph;
  for (size_t node = 0; node < problem.balance.size(); node++) graph.addNode();
  for (size_t arc = 0; arc < problem.cost.size(); arc++) {
    graph.addArc(graph.nodeFromId(problem.tail[arc]), graph.nodeFromId(problem.head[arc]));
  }
  Graph::NodeMap<int> balance(graph);
  Graph::ArcMap<int> minimum(graph), maximum(graph);
  Graph::ArcMap<Cost> cost(graph);
  for (Graph::NodeIt node(graph); node != lemon::INVALID; ++node) balance[node] = problem.balance[graph.id(node)];
  const bool limited = !problem.minimum.empty();
  for (Graph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) {
    const int index = graph.id(arc);
    cost[arc] = std::llround(problem.cost[index]);
    if (!limited) continue;
    minimum[arc] = problem.minimum[index];
    maximum[arc] = std::fmin(problem.maximum[index], std::numeric_limits<int>::max());
  }
  for (int run = 0; run < runs; run++) {
    lemon::NetworkSimplex<Graph, int, Cost> simplex(graph);
    simplex.costMap(cost).supplyMap(balance);
    if (limited) simplex.lowerMap(minimum).upperMap(maximum);
    const clock_t start = clock();
    if (simplex.run() != simplex.OPTIMAL) return 1;
    const double milliseconds = 1000.0 * (clock() - start) / CLOCKS_PER_SEC;
    if (run == 0) printf("%lld", simplex.template totalCost<long long>());
    printf(" %f", milliseconds);
  }
  return 0;
}

int main(int, char** arguments) {
  FILE* file = fopen(arguments[1], "rb");
  const auto sizes = readDoubles(file, 3);
  const size_t arcs = sizes[1], limits = sizes[2];
  const Problem problem{readDoubles(file, sizes[0]), readDoubles(file, arcs),   readDoubles(file, arcs),
                        readDoubles(file, arcs),     readDoubles(file, limits), readDoubles(file, limits)};
  double dearest = 0;
  for (double cost : problem.cost) dearest = std::fmax(dearest, std::fabs(cost));
  // 32-bit costs are LEMON's faster case, so it gets them wherever its potentials have room.
  const int runs = atoi(arguments[2]);
  return dearest < 2e6 ? measure<int>(problem, runs) : measure<long long>(problem, runs);
}
