"""A channel or part-full pipe with its water surface, alone or as a step of a plant."""
