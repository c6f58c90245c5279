"""The actions: checking a call, and finding the browsers that it may reach."""
