"""What a worker can be asked for besides a solve."""
