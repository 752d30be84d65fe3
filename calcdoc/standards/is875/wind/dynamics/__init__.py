"""The dynamic effects of wind: when they must be examined, and the gust factor method."""
