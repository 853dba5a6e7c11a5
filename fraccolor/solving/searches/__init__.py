"""What runs inside a worker to solve a graph. Every search reports to a scoreboard."""
