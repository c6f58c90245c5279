"""What the frontend gets: the scripts, the panels and the websocket commands."""
