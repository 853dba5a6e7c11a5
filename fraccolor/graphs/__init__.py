"""Where graphs come from: files, samples and generators."""
