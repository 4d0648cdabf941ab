note: Synthetic records drawn from the published curves. They are not measurements.
family: 7075
