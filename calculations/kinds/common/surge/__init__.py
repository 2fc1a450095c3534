"""What the kinds of unsteady flow share: the main, its waves, and the limits on its pressures."""
