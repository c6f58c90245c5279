"""What UIX's integration kept: Forge's stored foundries, foundry files, and the settings for styles."""
