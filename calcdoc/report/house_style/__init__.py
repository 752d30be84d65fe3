"""A firm's own templates: run in a sandbox, and held to what a report must show. Loaded only if there are any."""
