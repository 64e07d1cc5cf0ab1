"""publications.yaml."""

from torquebook.content.schema.base import Model


class PublicationsFile(Model):
    pass
