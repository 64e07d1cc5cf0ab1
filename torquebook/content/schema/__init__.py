"""The shape of each content file, as pydantic models. Sense is checked on the whole model."""
