"""Studies that work on any joint: solving for an input, sensitivity and scatter."""
