"""The HTML and style sheets that the web and print editions share."""
