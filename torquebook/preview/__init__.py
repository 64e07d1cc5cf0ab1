"""The live preview: a server on localhost that makes each file when the browser asks for it."""
