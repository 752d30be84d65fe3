"""What the library says of itself: its declarations as data, and that data for a terminal and for the manual."""
