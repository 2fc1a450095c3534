"""What a sewer overflow and a side weir share: their flows, their outlet and their outfall."""
