"""Judge certificates and time stamps against the roots that the user trusts. Nothing is fetched."""
