"""What several kinds share. Nothing here is a kind of its own."""
