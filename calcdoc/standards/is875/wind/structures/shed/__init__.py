"""Line loads on the frames of a shed."""
