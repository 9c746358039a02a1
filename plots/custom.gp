set offsets graph 0.04, graph 0.04, graph 0.04, graph 0.04
