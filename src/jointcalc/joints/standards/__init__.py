"""Standard flanges, pipes, rings, gaskets and materials: the tables, and what they supply to a joint."""
