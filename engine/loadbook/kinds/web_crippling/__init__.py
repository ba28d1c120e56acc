"""Web crippling loads, and the wall heights that they allow."""
