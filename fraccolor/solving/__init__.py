"""From a graph and options to a stream of checked events, in a child process."""
