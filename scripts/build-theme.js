// Prepares what the browser loads: the client script and the fonts.
