"""What outlasts a restart, and its file."""
