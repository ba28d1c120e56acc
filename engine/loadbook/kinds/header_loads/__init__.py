"""The uniform load on a header or a beam, and the bearing that it needs."""
