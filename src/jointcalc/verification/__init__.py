"""The reference cases that ship with the package, and the manual that records a run of them."""
