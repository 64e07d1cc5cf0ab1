"""A version's drawing."""

from torquebook.content.schema.base import Model


class Drawing(Model):
    pass
